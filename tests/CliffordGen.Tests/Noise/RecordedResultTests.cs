using System.Globalization;
using System.Text.RegularExpressions;
using CliffordGen.Compiler;
using CliffordGen.Noise;

namespace CliffordGen.Tests.Noise;

public sealed class RecordedResultTests
{
    /// <summary>All its results are certain, whatever the sweep bits are.</summary>
    private const string Swept = """
        RX 0; RY 1; X 3
        CZ sweep[0] 0; CY sweep[1] 2; XCZ 1 sweep[3]
        REPEAT 3 {
            CX sweep[2] 2 2 3; X_ERROR(0.5) 2
            MR(0.5) 3; CZ rec[-1] 0; DETECTOR rec[-1]
            REPEAT 1001 { CX sweep[0] 2 }
        }
        MPP X0*Y1; DETECTOR rec[-1] rec[-3]
        MRY !1; MY 1; DETECTOR rec[-1]; DETECTOR rec[-2]
        M 2; OBSERVABLE_INCLUDE(1) rec[-1] rec[-4]
        """;

    [Fact]
    public void A_sweep_bit_counts_as_its_Pauli_would_if_it_were_written_out()
    {
        const int Shots = 70;
        Circuit circuit = CircuitReader.Read(Swept);
        (FrameBits results, FrameBits sweep) = (RandomTable(7, Shots), RandomTable(4, Shots));
        (FrameBits detectors, FrameBits observables) = (RandomTable(6, Shots), RandomTable(2, Shots));

        circuit.ComputeDetectors(results, sweep, detectors);
        circuit.ComputeObservables(results, sweep, observables);

        Assert.Equal(4, circuit.SweepBitCount);
        for (int shot = 0; shot < Shots; shot++)
        {
            (bool[] recorded, bool[] bits) = (Column(results, shot), Column(sweep, shot));
            Circuit plain = WithSweepBits(bits);
            (bool[] expected, bool[] single) = (new bool[8], new bool[8]);
            plain.ComputeDetectors(recorded, expected);
            plain.ComputeObservables(recorded, expected.AsSpan(6));
            circuit.ComputeDetectors(recorded, bits, single);
            circuit.ComputeObservables(recorded, bits, single.AsSpan(6));

            Assert.Equal(expected, single);
            Assert.Equal(expected, Column(detectors, shot).Concat(Column(observables, shot)));
        }
    }

    /// <summary>The expected values are those of <c>stim m2d</c>.</summary>
    [Theory]
    [InlineData(false, false, "1000")]
    [InlineData(true, false, "0000")]
    [InlineData(false, true, "1100")]
    [InlineData(true, true, "0100")]
    public void Pauli_targets_of_observables_count_as_in_Stim(bool result, bool sweep, string expected)
    {
        Circuit circuit = CircuitReader.Read(
            "X 0; M 0; OBSERVABLE_INCLUDE(0) rec[-1] Z0; CX sweep[0] 1; OBSERVABLE_INCLUDE(1) Z1; X 2; OBSERVABLE_INCLUDE(2) Z2; "
                + "OBSERVABLE_INCLUDE(3) X3"
        );
        bool[] observables = new bool[4];

        circuit.ComputeObservables([result], [sweep], observables);

        Assert.Equal(expected.Select(digit => digit == '1'), observables);
    }

    [Fact]
    public void Results_are_not_flips_and_no_sweep_bits_are_all_false()
    {
        Circuit circuit = CircuitReader.Read("X 0; CX sweep[0] 0; M 0; DETECTOR rec[-1]");
        (FrameBits results, FrameBits detectors) = (new(1, 2) { [0, 1] = true }, new(1, 2));
        bool[] single = new bool[1];

        circuit.ComputeDetectors(results, sweepBits: null, detectors);
        circuit.ComputeDetectors([false], sweepBits: [], single);

        Assert.Equal((true, false, true), (detectors[0, 0], detectors[0, 1], single[0]));
    }

    [Fact]
    public void Tables_of_the_wrong_shape_are_refused()
    {
        Circuit circuit = CircuitReader.Read("CX sweep[1] 0; M 0; DETECTOR rec[-1]");
        FrameBits table = new(1, 5);

        Assert.Throws<ArgumentException>("sweepBits", () => circuit.ComputeDetectors([true], [false], new bool[1]));
        Assert.Throws<ArgumentException>("sweepBits", () => circuit.ComputeDetectors(table, new FrameBits(1, 5), new FrameBits(1, 5)));
        Assert.Throws<ArgumentException>("sweepBits", () => circuit.ComputeDetectors(table, new FrameBits(2, 6), new FrameBits(1, 5)));
        Assert.Throws<ArgumentException>("results", () => circuit.ComputeDetectors(new FrameBits(0, 5), null, table));
        Assert.Throws<ArgumentException>("detectors", () => circuit.ComputeDetectors(table, null, table));
    }

    [Fact]
    public void Wide_shots_come_in_small_batches_whose_gates_still_act()
    {
        const int Padding = 4_200_000;
        MeasurementSampler sampler = new(CircuitReader.Read($"REPEAT {Padding} {{ MPAD 0 }}; H 0; CX 0 1; M 0 1"), seed: 1);

        sampler.Series.Take(64);

        FrameBits batch = sampler.Series.Table;
        Assert.Equal((64, 1), (batch.FrameCount, batch.Stride));
        Assert.Equal(batch.GetRow(Padding)[0], batch.GetRow(Padding + 1)[0]);
        Assert.InRange(ulong.PopCount(batch.GetRow(Padding)[0]), 12UL, 52UL);
    }

    private static Circuit WithSweepBits(bool[] bits)
    {
        string Gate(Match gate) =>
            $"{(bits[int.Parse(gate.Groups[2].Value, CultureInfo.InvariantCulture)] ? gate.Groups[1].Value : "I")} {gate.Groups[3].Value}";

        string text = Swept.Replace("XCZ 1 sweep[3]", "CX sweep[3] 1").Replace("2 2 3", "2; CX 2 3");
        return CircuitReader.Read(Regex.Replace(text, @"C([XYZ]) sweep\[(\d)\] (\d)", Gate));
    }

    private static bool[] Column(FrameBits table, int frame) => [.. Enumerable.Range(0, table.RowCount).Select(row => table[row, frame])];

    private static FrameBits RandomTable(int rows, int frames)
    {
        Random random = new(rows);
        FrameBits table = new(rows, frames);
        for (int cell = 0; cell < rows * frames; cell++)
        {
            table[cell / frames, cell % frames] = random.Next(2) == 1;
        }

        return table;
    }
}
