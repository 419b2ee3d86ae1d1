using CliffordGen.Compiler;
using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Equivalence;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Tests;

public sealed class EquivalenceTests
{
    private const string Long = "REPEAT 100000000";

    [Theory]
    [InlineData(Long + " { CX 0 1; MR 1 }", Long + " { H 1; CZ 0 1; H 1; MR 1 }")]
    [InlineData(Long + " { MX 0 }", Long + " { H 0; M 0; H 0 }")]
    [InlineData(Long + " { MX 0 }", "H 0; " + Long + " { M 0 }; H 0")]
    [InlineData(Long + " { MZZ 0 1; R 2 }", Long + " { R 2; CX 0 2 1 2; MR 2 }")]
    [InlineData(Long + " { M 0; DETECTOR rec[-1] }", "M 0; DETECTOR rec[-1]; REPEAT 99999999 { MPP Z0; DETECTOR(3) rec[-1] }")]
    [InlineData(Long + " { M 0; OBSERVABLE_INCLUDE(0) rec[-1] }", "REPEAT 50000000 { M 0 0; OBSERVABLE_INCLUDE(0) rec[-1] rec[-2] }")]
    [InlineData("M 1; " + Long + " { CX rec[-1] 0; M 0 }", "M 1; " + Long + " { H 0; CZ rec[-1] 0; MX 0; H 0 }")]
    [InlineData(Long + " { H 0; R 1 }", "H 0; R 1; REPEAT 99999999 { H 0; R 1 }")]
    [InlineData(Long + " { CX 0 1; R 1 }", "REPEAT 50000000 { CX 0 1; R 1; CX 0 1; R 1 }")]
    [InlineData(Long + " { R 0 }", Long + " { R 0 0 }")]
    [InlineData(Long + " { REPEAT 3 { H 0; M 0 } }", "REPEAT 150000000 { REPEAT 2 { H 0; M 0 } }")]
    [InlineData("REPEAT 1000000001 { S 0 }; M 0", "M 0")]
    [InlineData("R 0; OBSERVABLE_INCLUDE(0) Z0; H 0", "RX 0; OBSERVABLE_INCLUDE(0) X0")]
    [InlineData("OBSERVABLE_INCLUDE(0) Z0; M 1", "M 1; OBSERVABLE_INCLUDE(0) Z0")]
    [InlineData("M 0 1; DETECTOR rec[-1] rec[-2]", "M 0 1; DETECTOR rec[-2] rec[-1] rec[-1] rec[-1]")]
    public void Circuits_that_do_the_same_are_proved_so(string first, string second) => Assert.True(Compare(first, second).IsProved);

    [Theory]
    [InlineData(Long + " { M 0 }", "H 0; " + Long + " { M 0 }", "has the flow")]
    [InlineData(Long + " { M 0 }", Long + " { M 0 }; H 0", "has the flow")]
    [InlineData(Long + " { CX 0 1; MR 1 }", Long + " { CX 0 1; MR !1 }", "has the flow")]
    [InlineData("M 1; " + Long + " { CX rec[-1] 0; M 0 }", "M 1; " + Long + " { M 0 }", "has the flow")]
    [InlineData("R 0 1; M 0 1; OBSERVABLE_INCLUDE(0) rec[-1]", "R 0 1; M 0 1; OBSERVABLE_INCLUDE(0) rec[-2]", "Observable 0 differs")]
    [InlineData(
        Long + " { M 0 1; OBSERVABLE_INCLUDE(2) rec[-1] }",
        Long + " { M 0 1; OBSERVABLE_INCLUDE(2) rec[-2] }",
        "Observable 2 differs"
    )]
    [InlineData("R 0 1; OBSERVABLE_INCLUDE(0) Z0", "R 0 1; OBSERVABLE_INCLUDE(0) Z1", "Observable 0 differs")]
    [InlineData("OBSERVABLE_INCLUDE(1) Z0; M 0 1", "OBSERVABLE_INCLUDE(1) Z1; M 0 1", "Observable 1 differs")]
    [InlineData("CX 0 1; OBSERVABLE_INCLUDE(0) Z1", "OBSERVABLE_INCLUDE(0) Z1; CX 0 1", "Observable 0 differs")]
    [InlineData(
        Long + " { M 0; DETECTOR rec[-1] }; DETECTOR rec[-1]",
        Long + " { M 0; DETECTOR rec[-1] }; DETECTOR rec[-2]",
        "Detector 100000000 differs"
    )]
    [InlineData("M 0; DETECTOR rec[-1]", "M 0; DETECTOR rec[-1]; DETECTOR", "1 detector, but")]
    public void A_difference_is_found_with_a_witness(string first, string second, string expected)
    {
        Verdict verdict = Compare(first, second);

        Assert.Equal(ProofStatus.Refuted, verdict.Status);
        Assert.Contains(expected, verdict.Message);
    }

    [Fact]
    public void What_only_one_side_has_is_said_not_to_be_compared()
    {
        Verdict verdict = Compare("M 0; DETECTOR rec[-1]; OBSERVABLE_INCLUDE(0) rec[-1]", "M 0; DETECTOR rec[-1]");

        Assert.Equal((true, "Both have the same 1 detector."), (verdict.IsProved, verdict.Message));
        Assert.Equal(["Observables were not compared: only A has them."], verdict.Gaps.Select(gap => gap.Text));
    }

    [Fact]
    public void Loops_get_the_verdict_of_a_dense_simulation_of_their_unrolling()
    {
        Random random = new(21);
        string[] oneQubitGates = ["H", "S", "X", "SQRT_X", "Z"];
        int[] verdicts = [0, 0];
        int aligned = 0;
        for (int trial = 0; trial < 250; trial++)
        {
            string[] before = ["M 2", .. random.NextLines(3, 2)];
            string[] body =
            [
                .. random.NextLines(3, 2).Where(line => !line.StartsWith("MPAD", StringComparison.Ordinal)),
                .. trial % 3 == 0 ? ["CX rec[-1] 0"] : Array.Empty<string>(),
            ];
            string[] after = random.NextLines(3, 1);
            int passes = random.Next(1, 6);

            // The second circuit gains a gate before the loop, at each end of the body, and after the loop. Often they cancel.
            string Gate() => trial % 2 == 0 ? "H 1" : $"{oneQubitGates[random.Next(oneQubitGates.Length)]} 1";
            string[] otherBefore = [.. before, Gate()];
            string[] otherBody = [Gate(), .. body, Gate()];
            string[] otherAfter = [Gate(), .. after];
            string Text(string[] start, string[] middle, string[] end) =>
                $"{string.Join(';', start)}; REPEAT {passes} {{ {string.Join(';', middle)} }}; {string.Join(';', end)}";
            string[] Unroll(string[] start, string[] middle, string[] end) =>
                [.. start, .. Enumerable.Repeat(middle, passes).SelectMany(lines => lines), .. end];
            (string first, string second) = (Text(before, body, after), Text(otherBefore, otherBody, otherAfter));

            bool areEqual = DenseChannel.AreEqual(
                StateVector.Random(3, random),
                Unroll(before, body, after),
                Unroll(otherBefore, otherBody, otherAfter)
            );
            bool isAligned = new LoopAlignment(3, default(ProofBound).Start()).ProvesEqual(
                CircuitReader.Read(first),
                CircuitReader.Read(second)
            );

            Assert.True(areEqual == Compare(first, second).IsProved, $"{first} | {second}");
            Assert.True(areEqual || !isAligned, $"{first} | {second}");
            verdicts[areEqual ? 1 : 0]++;
            aligned += isAligned ? 1 : 0;
        }

        Assert.All([.. verdicts, aligned], count => Assert.True(count > 70));
    }

    [Fact]
    public void Detectors_and_observables_in_loops_are_compared_as_their_unrolling_is()
    {
        Random random = new(22);
        int[] verdicts = [0, 0];
        for (int trial = 0; trial < 400; trial++)
        {
            string name = trial % 2 == 0 ? "DETECTOR" : "OBSERVABLE_INCLUDE(0)";
            (string Text, List<HashSet<int>> Parities) Make()
            {
                // Twelve passes in all, cut into a lead and a loop of groups. Now and then a pass looks further back.
                int group = random.Next(1, 4);
                int lead = group * random.Next(3);
                int[] distances = [.. Enumerable.Range(0, lead + group).Select(_ => random.Next(12) == 0 ? 2 : 1)];
                string Passes(IEnumerable<int> some) => string.Concat(some.Select(distance => $"M 0; {name} rec[-{distance}];"));
                IEnumerable<int> all = Enumerable
                    .Range(0, 12)
                    .Select(pass => distances[pass < lead ? pass : lead + ((pass - lead) % group)]);
                List<HashSet<int>> parities = [.. all.Select((distance, pass) => new HashSet<int> { pass - distance })];
                if (name != "DETECTOR")
                {
                    parities =
                    [
                        [
                            .. parities
                                .SelectMany(set => set)
                                .GroupBy(record => record)
                                .Where(uses => uses.Count() % 2 == 1)
                                .Select(uses => uses.Key),
                        ],
                    ];
                }

                return ($"M 0; {Passes(distances[..lead])} REPEAT {(12 - lead) / group} {{ {Passes(distances[lead..])} }}", parities);
            }

            (string first, List<HashSet<int>> firstParities) = Make();
            (string second, List<HashSet<int>> secondParities) = Make();
            bool areEqual = firstParities.Zip(secondParities).All(pair => pair.First.SetEquals(pair.Second));

            Assert.True(areEqual == Compare(first, second).IsProved, $"{first} | {second}");
            verdicts[areEqual ? 1 : 0]++;
        }

        Assert.All(verdicts, count => Assert.True(count > 80));
    }

    [Fact]
    public void Each_memory_experiment_is_equivalent_to_its_translation_to_CZ()
    {
        foreach (string path in StimValues.Files("memory", "*.stim"))
        {
            Circuit circuit = CircuitReader.Read(File.ReadAllText(path));
            Circuit translated = Synthesizer.Synthesize(circuit, new SynthesisOptions { GateSet = GateSet.CZ }).Circuit;

            Verdict verdict = Compare(circuit.ToStim(), translated.ToStim());

            Assert.DoesNotContain("CX", translated.ToStim());
            Assert.Equal(
                (true, $"Both have the same {Spelling.Count(circuit.DetectorCount, "detector")} and 1 observable."),
                (verdict.IsProved, verdict.Message)
            );
        }
    }

    private static Verdict Compare(string first, string second) => new EquivalenceClaim(SideOf("A", first), SideOf("B", second)).Judge();

    private static Side SideOf(string name, string text)
    {
        Circuit circuit = CircuitReader.Read(text);
        return new Side(name, Product.From(circuit, [.. Enumerable.Range(0, circuit.QubitCount)], specification: null));
    }
}
