using CliffordGen.Compiler;

namespace CliffordGen.Tests.Faults;

/// <summary>Fault tolerance on several blocks, with each fault set, and where the output is not simply the input's code.</summary>
public sealed class GadgetTests
{
    private const string Transversal = "CX 0 7 1 8 2 9 3 10 4 11 5 12 6 13";

    private static readonly StabilizerCode Steane = StabilizerCode.Parse("IIIXXXX, IXXIIXX, XIXIXIX, IIIZZZZ, IZZIIZZ, ZIZIZIZ");
    private static readonly StabilizerCode Repetition = StabilizerCode.Parse("ZZIII, IZZII, IIZZI, IIIZZ");

    [Theory]
    [InlineData(Transversal, true)]
    [InlineData(Transversal + "; SWAP 0 7 1 8 2 9 3 10 4 11 5 12 6 13", true)]
    [InlineData(Transversal + "; II 8 9", false)]
    [InlineData("SWAP 0 7", true)]
    [InlineData("SWAP 0 7; II 7 1", false)]
    [InlineData("SWAP 0 14 1 16 2 18 3 20 4 22 5 24 6 26 7 15 8 17 9 19 10 21 11 23 12 25 13 27; II 14 15", true)]
    [InlineData("SWAP 0 14 1 16 2 18 3 20 4 22 5 24 6 26 7 15 8 17 9 19 10 21 11 23 12 25 13 27; II 14 26", false)]
    public void Errors_are_weighed_on_each_block_wherever_it_ends(string circuit, bool expected) =>
        Assert.Equal(expected, Prover.ProveFaultTolerant(CircuitReader.Read(circuit), Steane, faults: 1, new() { Blocks = 2 }).IsProved);

    [Theory]
    [InlineData(FaultSet.Operations, 1)]
    [InlineData(FaultSet.Operations, 2)]
    [InlineData(FaultSet.Operations | FaultSet.JointMeasurements, 1)]
    [InlineData(FaultSet.Operations | FaultSet.JointMeasurements, 2)]
    [InlineData(FaultSet.JointMeasurements, 2)]
    [InlineData(FaultSet.Noise, 1)]
    [InlineData(FaultSet.Noise | FaultSet.JointMeasurements, 2)]
    [InlineData(FaultSet.Noise | FaultSet.Operations, 2)]
    [InlineData(FaultSet.Noise | FaultSet.Operations | FaultSet.JointMeasurements, 1)]
    public void Random_gadgets_get_the_verdict_of_trying_every_set_of_faults(FaultSet set, int blocks)
    {
        Random random = new(20 + (int)set);
        HashSet<int> seen = [];
        for (int trial = 0; trial < 80; trial++)
        {
            StabilizerCode code = trial % 2 == 0 ? Repetition : new(Repetition.GetLogicalPlus().Stabilizers);
            (Circuit circuit, PauliString[] stabilizers) = NextGadget(random, code, blocks);
            int? expected = new FaultEnumeration(circuit, stabilizers) { Faults = set, Blocks = blocks }.FewestHarmful(2);

            ProofResult result = Prover.ProveFaultTolerant(circuit, code, faults: 2, new() { FaultSet = set, Blocks = blocks });

            Assert.True(
                (expected is null, expected ?? 0) == (result.IsProved, result.Faults.Count),
                $"{expected}, not {result}\n{circuit}"
            );
            seen.Add(expected ?? 0);
        }

        Assert.InRange(seen.Count, 2, 3);
    }

    [Fact]
    public void Blocks_that_a_stabilizer_ties_together_are_still_weighed_apart()
    {
        // Two cat states become one. Its errors are weighed up to X on all ten qubits.
        StabilizerCode cat = new(Repetition.GetLogicalPlus().Stabilizers);
        const string Join = "MZZ 0 5; CX rec[-1] 5 rec[-1] 6 rec[-1] 7 rec[-1] 8 rec[-1] 9";
        PauliString[] joined =
        [
            .. Enumerable.Range(0, 9).Select(qubit => PauliString.Parse($"Z{qubit}*Z{qubit + 1}", 10)),
            PauliString.Parse("XXXXXXXXXX"),
        ];
        Random random = new(21);
        HashSet<int> seen = [];
        for (int trial = 0; trial < 100; trial++)
        {
            IEnumerable<string> noise = Enumerable.Range(0, 3).Select(_ => random.NextChannel(random.NextPermutation(10)));
            Circuit circuit = CircuitReader.Read($"{Join}; {string.Join("; ", noise)}; E(0.1) X0 X9");
            int? expected = new FaultEnumeration(circuit, joined) { Faults = FaultSet.Noise, Blocks = 2 }.FewestHarmful(2);

            ProofResult result = Prover.ProveFaultTolerant(circuit, cat, faults: 2, new() { FaultSet = FaultSet.Noise, Blocks = 2 });

            Assert.Equal((expected is null, expected ?? 0), (result.IsProved, result.Faults.Count));
            seen.Add(expected ?? 0);
        }

        Assert.Superset(new HashSet<int> { 0, 1 }, seen);
    }

    [Fact]
    public void Signs_that_software_corrects_give_the_verdict_of_feedback()
    {
        Random random = new(22);
        HashSet<bool> seen = [];
        for (int trial = 0; trial < 60; trial++)
        {
            // Each teleportation leaves a Z that feedback takes off. Nothing follows that reads it.
            string before = random.GetItems(["I 0", "II 0 1", "H 0 1 2 3 4 5 6", "II 2 8"], 1)[0];
            string[] lines =
            [
                before,
                .. random.NextPermutation(7).Take(random.Next(1, 8)).SelectMany(qubit => RandomExperiments.Teleport(qubit, spare: 7)),
            ];
            Circuit withFeedback = CircuitReader.Read(string.Join('\n', lines));
            Circuit without = CircuitReader.Read(string.Join('\n', lines.Where(line => !line.Contains("rec"))));
            bool expected = new FaultEnumeration(withFeedback, Steane.Stabilizers).FewestHarmful(1) is null;

            ProofResult result = Prover.ProveFaultTolerant(without, Steane, faults: 1);

            Assert.Equal(expected, result.IsProved);
            Assert.Contains(result.Assumptions, text =>
                text.StartsWith("signs: corrected in software, by rec[-", StringComparison.Ordinal)
            );
            seen.Add(expected);
        }

        Assert.Equal(2, seen.Count);
    }

    [Fact]
    public void A_wrong_result_that_sets_a_sign_does_harm_unless_a_detector_catches_it()
    {
        // The result says whether all of the second cat state must be flipped.
        StabilizerCode cat = new(Repetition.GetLogicalPlus().Stabilizers);
        ProofResult Judge(string circuit) => Prover.ProveFaultTolerant(CircuitReader.Read(circuit), cat, faults: 1, new() { Blocks = 2 });

        Assert.Equal(ProofStatus.Refuted, Judge("MZZ 0 5").Status);
        Assert.Equal(ProofStatus.Refuted, Judge("MZZ 0 5; MZZ 0 5; DETECTOR rec[-1] rec[-2]").Status);
        Assert.Equal(ProofStatus.Proved, Judge("MZZ 0 5 1 6; DETECTOR rec[-1] rec[-2]").Status);
    }

    [Theory]
    [InlineData("CX 0 7; H 7; R 7; I 0", "no results tell it")]
    [InlineData("R 0 1 2 3 4 5 6", "resets a logical qubit")]
    [InlineData("M 0 1 2 3 4 5 6", "measure no logical operator")]
    public void A_gadget_that_loses_part_of_its_input_is_refuted(string circuit, string expected) =>
        Assert.Contains(expected, Prover.ProveFaultTolerant(CircuitReader.Read(circuit), Steane, faults: 1).Message);

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_gadget_that_decodes_to_a_bare_qubit_is_refuted(int faults)
    {
        Circuit decoder = Synthesizer.Synthesize(Steane).Circuit.Inverse().Then(CircuitReader.Read("R 1 2 3 4 5 6"));

        ProofResult result = Prover.ProveFaultTolerant(decoder, Steane, faults);

        Assert.Equal((ProofStatus.Refuted, 1), (result.Status, result.Pauli?.Weight));
        Assert.Contains("Its output has the distance 1", result.Message);
    }

    [Fact]
    public void A_distance_that_was_low_all_along_refutes_nothing() =>
        Assert.True(Prover.ProveFaultTolerant(CircuitReader.Read("H 0 1 2 3 4 5 6"), Steane, faults: 3).IsProved);

    [Fact]
    public void A_set_that_leaves_no_fault_proves_nothing() =>
        Assert.Throws<ArgumentException>(() =>
            Prover.ProveFaultTolerant(CircuitReader.Read("II 0 1"), Steane, faults: 1, new() { FaultSet = FaultSet.Noise })
        );

    /// <summary>Checks that are measured jointly, teleportations, transversal gates and noise. Each keeps the stabilizers' group.</summary>
    private static (Circuit Circuit, PauliString[] Stabilizers) NextGadget(Random random, StabilizerCode code, int blocks)
    {
        int n = code.QubitCount;
        int width = n * blocks;
        PauliString[] stabilizers =
        [
            .. from block in Enumerable.Range(0, blocks)
            from check in code.Stabilizers
            select PauliString.FromTerms(width, check.Terms.Select(term => term with { Qubit = term.Qubit + (block * n) })),
        ];
        List<string> lines = [$"X_ERROR(0.1) {width - 1}", $"MZZ {width} {width + 1}"];
        for (int step = random.Next(1, 7); step > 0; step--)
        {
            int[] qubits = random.NextPermutation(width);
            lines.AddRange(
                random.Next(6) switch
                {
                    0 => RandomExperiments.Teleport(qubits[0], spare: width),
                    1 when blocks > 1 => [$"CX {string.Join(' ', Enumerable.Range(0, n).Select(qubit => $"{qubit} {n + qubit}"))}"],
                    2 => [random.NextChannel(qubits)],
                    3 => [$"II {qubits[0]} {qubits[1]}"],
                    _ => [$"MPP {string.Join('*', random.GetItems(stabilizers, 1)[0].Terms)}", "DETECTOR rec[-1]"],
                }
            );
        }

        return (CircuitReader.Read(string.Join('\n', lines)), stabilizers);
    }
}
