using System.Text.Json;
using CliffordGen.Compiler;

namespace CliffordGen.Tests.Faults;

public sealed class FaultToleranceTests
{
    // Chao and Reichardt, Phys. Rev. Lett. 121, 050502: a flag around the middle gates catches the faults that spread to two qubits.
    private const string FlaggedSteaneCheck = "RX 7; R 8; CX 7 3 7 8 7 4 7 5 7 8 7 6; MX 7; M 8; DETECTOR rec[-1]; DETECTOR rec[-2]";
    private const string FlaggedFiveQubitCheck =
        "RX 5; R 6; CX 5 0 5 6; CZ 5 1 5 2; CX 5 6 5 3; MX 5; M 6; DETECTOR rec[-1]; DETECTOR rec[-2]";

    private static readonly StabilizerCode Steane = StabilizerCode.Parse("IIIXXXX, IXXIIXX, XIXIXIX, IIIZZZZ, IZZIIZZ, ZIZIZIZ");
    private static readonly StabilizerCode FiveQubitCode = StabilizerCode.Parse("XZZXI, IXZZX, XIXZZ, ZXIXZ");

    [Theory]
    [InlineData(FlaggedSteaneCheck, ProofStatus.Proved)]
    [InlineData("RX 7; R 8; CX 7 3 7 4 7 5 7 8 7 8 7 6; MX 7; M 8; DETECTOR rec[-1]; DETECTOR rec[-2]", ProofStatus.Refuted)]
    [InlineData("H 0 1 2 3 4 5 6", ProofStatus.Proved)]
    [InlineData("S 0 1 2 3 4 5 6; SWAP 0 1", ProofStatus.Refuted)]
    public void A_gadget_is_judged_on_the_image_of_its_code(string circuit, ProofStatus expected) =>
        Assert.Equal(expected, Prover.ProveFaultTolerant(CircuitReader.Read(circuit), Steane, faults: 1).Status);

    [Fact]
    public void A_check_of_a_code_that_is_not_css_needs_its_flag()
    {
        Assert.True(Prover.ProveFaultTolerant(CircuitReader.Read(FlaggedFiveQubitCheck), FiveQubitCode, faults: 1).IsProved);
        Assert.Equal(
            2,
            Prover
                .ProveFaultTolerant(CircuitReader.Read(FlaggedFiveQubitCheck.Replace("; DETECTOR rec[-1]", "")), FiveQubitCode, faults: 1)
                .Pauli?.Weight
        );
    }

    [Fact]
    public void A_code_that_is_teleported_is_weighed_where_it_lands()
    {
        StabilizerCode pair = StabilizerCode.Parse("ZZI, IZZ");
        const string Teleport = "CX 0 3 1 4 2 5; MX 0 1 2";

        ProofResult uncorrected = Prover.ProveFaultTolerant(CircuitReader.Read(Teleport), pair, faults: 1);

        Assert.True(uncorrected.IsProved);
        Assert.Contains("signs: corrected in software, by rec[-3], rec[-2] and rec[-1]", uncorrected.Assumptions);
        Assert.True(
            Prover.ProveFaultTolerant(CircuitReader.Read(Teleport + "; CZ rec[-1] 5 rec[-2] 4 rec[-3] 3"), pair, faults: 1).IsProved
        );
        Assert.False(
            Prover
                .ProveFaultTolerant(
                    CircuitReader.Read(Teleport + "; CZ rec[-1] 5 rec[-2] 4 rec[-3] 3; SWAP 3 4"),
                    StabilizerCode.Parse("ZZI"),
                    faults: 1
                )
                .IsProved
        );
    }

    [Fact]
    public void A_state_that_is_moved_is_weighed_where_it_lands()
    {
        var cat = StabilizerCode.Parse("XXXX, ZZII, IZZI, IIZZ");

        Assert.Equal(
            2,
            Prover
                .ProveFaultTolerant(CircuitReader.Read("CX 0 4 1 5 2 6 3 7 4 0 5 1 6 2 7 3; R 0 1 2 3; CX 4 5 4 5"), cat, faults: 1)
                .Pauli?.Weight
        );
    }

    [Fact]
    public void Deterministic_results_stand_in_for_detectors_only_when_asked()
    {
        Circuit circuit = CircuitReader.Read("H 0 5; CX 0 1 1 2 2 3 0 4 3 4; M 5 4");
        StabilizerState cat = StabilizerState.Parse("XXXX, ZZII, IZZI, IIZZ");

        Assert.False(Prover.ProveFaultTolerant(circuit, cat, faults: 1).IsProved);
        Assert.True(Prover.ProveFaultTolerant(circuit, cat, faults: 1, new() { ResultsAreDetectors = true }).IsProved);
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 0)]
    [InlineData(true, 1)]
    [InlineData(false, 1)]
    public void Random_circuits_get_the_verdict_of_trying_every_set_of_faults(bool isCss, int logicalQubits)
    {
        Random random = new(8);
        HashSet<int> seen = [];
        for (int trial = 0; trial < 70; trial++)
        {
            (Circuit circuit, PauliString[] stabilizers) = NextCheckedCircuit(random, isCss, logicalQubits);
            int? expected = new FaultEnumeration(circuit, stabilizers).FewestHarmful(2);

            ProofResult result =
                logicalQubits == 0
                    ? Prover.ProveFaultTolerant(circuit, StabilizerState.FromStabilizers(stabilizers), faults: 2)
                    : Prover.ProveFaultTolerant(circuit, new StabilizerCode(stabilizers), faults: 2);

            Assert.Equal((expected is null, expected ?? 0), (result.IsProved, result.Faults.Count));
            seen.Add(expected ?? 0);
        }

        Assert.InRange(seen.Count, 2, 3);
    }

    [CorpusFact]
    public void The_corpus_verdicts_hold_with_qubits_shuffled()
    {
        foreach (JsonElement record in Corpus.Records("fault-tolerant.jsonl"))
        {
            PauliString[] stabilizers = record.Paulis("stabilizers");
            int n = stabilizers.Length;
            int ancillas = CircuitReader.Read(record.Text("circuit")).QubitCount - n;
            int[] order = [.. Shuffles.Order(n, seed: 1), .. Shuffles.Order(ancillas, seed: 2).Select(ancilla => n + ancilla)];
            Circuit circuit = CircuitReader.Read(Shuffles.OfStim(record.Text("circuit"), order));
            var state = StabilizerState.FromStabilizers(stabilizers.Select(stabilizer => Shuffles.Move(stabilizer, order)));
            int fewest = record.GetProperty("fewest_bad_faults").Deserialize<int?>() ?? 0;

            ProofResult result = Prover.ProveFaultTolerant(circuit, state, record.Number("faults"));

            Assert.Equal((record.Text("name"), fewest == 0, fewest), (record.Text("name"), result.IsProved, result.Faults.Count));
        }
    }

    /// <summary>Random gates make a state, or are left out before a code. Then random stabilizers are measured, some with a flag.</summary>
    private static (Circuit Circuit, PauliString[] Stabilizers) NextCheckedCircuit(Random random, bool isCss, int logicalQubits)
    {
        int n = random.Next(6, 10);
        List<string> lines = [$"I {n - 1}", .. Enumerable.Range(0, n).Where(qubit => qubit % 3 == 0).Select(qubit => $"H {qubit}")];
        for (int gate = random.Next(n, 2 * n); gate > 0; gate--)
        {
            int[] qubits = random.NextPermutation(n);
            lines.Add($"{(isCss ? "CX" : random.GetItems(["CX", "CY", "CZ"], 1)[0])} {qubits[0]} {qubits[1]}");
        }

        Clifford encoder = CircuitReader.Read(string.Join('\n', lines)).ToClifford();
        PauliString[] stabilizers = [.. Enumerable.Range(logicalQubits, n - logicalQubits).Select(encoder.ImageOfZ)];
        lines = logicalQubits == 0 ? lines : [lines[0]];
        for (int check = random.Next(logicalQubits == 0 ? 10 : 4); check > 0; check--)
        {
            List<string> gates = [.. stabilizers[random.Next(stabilizers.Length)].Terms.Select(term => $"C{term.Pauli} {n} {term.Qubit}")];
            if (random.Next(4) > 0)
            {
                gates.Insert(gates.Count - 1, $"CX {n} {n + 1}");
                gates.Insert(1, $"CX {n} {n + 1}");
            }

            lines.AddRange([$"RX {n}", $"R {n + 1}", .. gates, $"MX {n}", $"M {n + 1}", "DETECTOR rec[-1]", "DETECTOR rec[-2]"]);
        }

        return (CircuitReader.Read(string.Join('\n', lines)), stabilizers);
    }
}
