using CliffordGen.Compiler;
using CliffordGen.Noise;

namespace CliffordGen.Tests.Noise;

public sealed class DecompositionTests
{
    private const string Checks = "MPP X0*X1*X2*X3 X2*X3*X4*X5 Z0*Z1*Z2*Z3 Z2*Z3*Z4*Z5";
    private const string Compare = "DETECTOR rec[-4] rec[-8]; DETECTOR rec[-3] rec[-7]; DETECTOR rec[-2] rec[-6]; DETECTOR rec[-1] rec[-5]";

    [Theory]
    [InlineData(
        "HERALDED_ERASE(0.04) 1; DETECTOR rec[-1]; M 0 1 2; DETECTOR rec[-3] rec[-2]; DETECTOR rec[-2] rec[-1]",
        "error(0.02) D0 ^ D1 D2"
    )]
    [InlineData(
        "X_ERROR(0.01) 0; CX 0 1 0 2; X_ERROR(0.02) 0; M 0 1 2; DETECTOR rec[-3]; DETECTOR rec[-2]; DETECTOR rec[-1]",
        "error(0.01) D0 ^ D1 D2"
    )]
    [InlineData($"{Checks}; PAULI_CHANNEL_1(0, 0.25, 0) 2; {Checks}; {Compare}", "error(0.25) D0 D1 ^ D2 D3")]
    public void A_part_may_be_an_edge_that_no_mechanism_has(string circuit, string expected) =>
        Assert.Contains(expected + "\n", Split(circuit).ToString());

    [Fact]
    public void A_loop_stays_folded_when_its_parts_come_from_other_channels()
    {
        ErrorModel model = Split(
            $"{Checks}; REPEAT 1000000000 {{ X_ERROR(0.01) 2; Y_ERROR(0.02) 2; Z_ERROR(0.01) 2; {Checks}; {Compare} }}"
        );

        Assert.InRange(model.ToString().Count(c => c == '\n'), 1, 99);
        Assert.Matches(@"    error\(0.02\) D\d+ D\d+ \^ D\d+ D\d+\n", model.ToString());
    }

    [Fact]
    public void A_loop_is_unrolled_if_only_its_ends_have_the_edges()
    {
        const string Text = "error(0.1) D0 D1\nerror(0.1) D4 D5\nrepeat 2 {\nerror(0.1) D0 D1 D2 D3\nshift_detectors 4\n}";

        AssertSplits(ErrorModel.Parse(Text), ErrorModel.Parse(Text).Decompose());
    }

    [Fact]
    public void The_likeliest_edges_are_taken()
    {
        const string Text = "error(0.01) D0 D1\nerror(0.01) D2 D3\nerror(0.2) D0 D2 L0\nerror(0.2) D1 D3 L0\nerror[y](0.1) D3 D2 D1 D0";

        Assert.EndsWith("error[y](0.1) D0 D2 L0 ^ D1 D3 L0\n", ErrorModel.Parse(Text).Decompose().ToString());
    }

    [Fact]
    public void A_written_model_of_a_surface_code_splits_into_the_edges_of_its_circuit()
    {
        static IEnumerable<string> EdgesOf(ErrorModel model) =>
            model.Mechanisms.SelectMany(error => error.Parts).Select(part => part.ToString().Split(')')[1]).Distinct().Order();
        Circuit circuit = NoiseModel.Uniform(0.001).ApplyTo(CircuitReader.Read(SurfaceMemory.Write(5)));

        ErrorModel split = ErrorModel.Parse(ErrorModel.FromCircuit(circuit).ToString()).Decompose();

        AssertSplits(ErrorModel.FromCircuit(circuit), split);
        Assert.Equal(EdgesOf(ErrorModel.FromCircuit(circuit, decompose: true)), EdgesOf(split));
    }

    [Fact]
    public void Whatever_is_split_flips_what_it_did()
    {
        Random random = new(19);
        int withParts = 0;
        for (int trial = 0; trial < 300; trial++)
        {
            Circuit circuit = new CircuitBuilder()
                .Append(Instruction.Repeat(random.Next(1, 9), CircuitReader.Read(random.NextExperiment(withNoise: true))))
                .ToCircuit();
            ErrorModel whole = ErrorModel.FromCircuit(circuit);
            foreach (ErrorModel source in new[] { whole, ErrorModel.Parse(whole.ToString()) })
            {
                ErrorModel? split = null;
                Exception? refusal = Record.Exception(() => split = source.Decompose());
                Assert.True(refusal is null or InvalidOperationException, $"{refusal}");
                if (split is not null)
                {
                    AssertSplits(whole, ErrorModel.Parse(split.ToString()));
                    withParts += split.ToString().Contains('^') ? 1 : 0;
                }
            }
        }

        Assert.InRange(withParts, 100, 600);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Of_parallel_edges_the_likelier_comes_first(bool decompose)
    {
        Circuit circuit = CircuitReader.Read(
            "X_ERROR(0.000001) 0; X_ERROR(0.3) 1; M 0 1; DETECTOR rec[-1] rec[-2]; OBSERVABLE_INCLUDE(0) rec[-1]"
        );

        Assert.StartsWith("error(0.3) D0 L0\n", ErrorModel.FromCircuit(circuit, decompose).ToString());
    }

    [Fact]
    public void A_parallel_edge_is_as_likely_as_all_the_errors_that_have_it()
    {
        const string Text = "error(0.15) D1\nshift_detectors 1\nerror(0.1) D0 L0 ^ D1\nerror(0.1) D0 L0\n";

        Assert.StartsWith("error(0.1) D1 L0 ^ D2\n", ErrorModel.Parse(Text).Decompose().ToString());
    }

    [Fact]
    public void Tags_are_kept_and_keep_their_errors_apart()
    {
        const string Circuit =
            "R 0; X_ERROR[leak](0.125) 0; M[read\\Cout](0.25) 0; DETECTOR[flag](3) rec[-1]; "
            + "REPEAT[idle] 100 { X_ERROR[leak](0.5) 1; MR 1; SHIFT_COORDS[t](1); DETECTOR rec[-1] }; OBSERVABLE_INCLUDE[kept](0)";

        ErrorModel model = Split(Circuit);

        Assert.All(
            [
                "error[leak](0.125) D0",
                "error[read\\Cout](0.25) D0",
                "detector[flag](3) D0",
                "repeat[idle] ",
                "    error[leak](0.5)",
                "shift_detectors[t](1)",
                "logical_observable[kept] L0",
            ],
            line => Assert.Contains(line, model.ToString())
        );
        Assert.Equal(
            "flipped rec[0] of the M[read\\Cout] at line 3",
            model.Mechanisms.Single(error => error.Tag == "read]out").Faults.Single().ToString()
        );
        Assert.Equal(model.ToString(), ErrorModel.Parse(model.ToString()).ToString());
    }

    private static ErrorModel Split(string circuit) => ErrorModel.FromCircuit(CircuitReader.Read(circuit), decompose: true);

    private static void AssertSplits(ErrorModel whole, ErrorModel split)
    {
        Examples.AssertSame(whole, split);
        Assert.All(split.Mechanisms.SelectMany(error => error.Parts), part => Assert.InRange(part.Detectors.Count, 0, 2));
    }
}
