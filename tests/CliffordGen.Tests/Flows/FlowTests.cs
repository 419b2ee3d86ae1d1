using CliffordGen.Compiler;
using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Declarations.Contracts;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Flows;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Tests;

public sealed class FlowTests
{
    [Fact]
    public void True_and_false_flows_get_the_verdict_of_a_dense_simulation()
    {
        Random random = new(11);
        int[] verdicts = [0, 0];
        for (int trial = 0; trial < 120; trial++)
        {
            string[] lines = random.NextLines(3, 11);
            Circuit circuit = CircuitReader.Read(string.Join('\n', lines) + "\nI 2");
            StateVector start = StateVector.Random(3, random);
            List<Branch> branches = DenseChannel.Branches(start, lines);
            foreach (
                Flow flow in new ForwardWalk(circuit, Clifford.Identity(3).Images, Work()).Flows.SelectMany(flow =>
                    Variations(flow, circuit, random)
                )
            )
            {
                bool holds = DenseChannel.HasFlow(start, branches, flow.Input, flow.Output, flow.Records);

                Assert.True(
                    holds == (Check(string.Join('\n', lines) + "\nI 2", flow.Describe(circuit.MeasurementCount)) is null),
                    $"{flow.Describe(circuit.MeasurementCount)} on {circuit}"
                );
                verdicts[holds ? 1 : 0]++;
            }
        }

        Assert.All(verdicts, count => Assert.True(count > 400));
    }

    [Fact]
    public void A_loop_gives_the_origins_and_the_verdicts_of_its_unrolling()
    {
        Random random = new(12);
        for (int trial = 0; trial < 300; trial++)
        {
            string body =
                string.Join(';', random.NextLines(3, random.Next(1, 6)))
                + (trial % 2 == 0 ? "; CX rec[-3] 1" : "")
                + (trial % 3 == 0 ? "; DETECTOR rec[-1] rec[-2]" : "; OBSERVABLE_INCLUDE(0) rec[-1]");
            int passes = random.Next(1, 40);
            Circuit Read(string middle) => CircuitReader.Read($"M 0 1 2; {middle}; DETECTOR rec[-3]");
            (Circuit looped, Circuit unrolled) = (
                Read($"REPEAT {passes} {{ {body} }}"),
                Read(string.Join(';', Enumerable.Repeat(body, passes)))
            );
            Flow[] flows =
            [
                .. new ForwardWalk(unrolled, Clifford.Identity(3).Images, Work())
                    .Flows.OrderBy(_ => random.Next())
                    .Take(3)
                    .SelectMany(flow => Variations(flow, looped, random)),
            ];

            Assert.Equal(BackwardWalk.FindRandom(unrolled, Work()).Count > 0, BackwardWalk.FindRandom(looped, Work()).Count > 0);
            Assert.All(flows, flow =>
                Assert.Equal(
                    BackwardWalk.FindOrigins(unrolled, [flow], Work())![0].Input,
                    BackwardWalk.FindOrigins(looped, [flow], Work())![0].Input
                )
            );
        }
    }

    [Fact]
    public void Nested_loops_give_the_origins_and_the_verdicts_of_their_unrolling()
    {
        Random random = new(14);
        string[] extras = ["CX rec[-3] 1", "DETECTOR rec[-1] rec[-2]", "OBSERVABLE_INCLUDE(0) rec[-2]", "MR 2; DETECTOR rec[-1]", "TICK"];
        for (int trial = 0; trial < 200; trial++)
        {
            string looped = "";
            string unrolled = "";
            for (int depth = 0; depth < 5; depth++)
            {
                string Lines() =>
                    random.Next(3) > 0 ? ""
                    : random.NextBit() ? random.NextLines(3, 1)[0]
                    : extras[random.Next(extras.Length)];
                (string before, string after, int passes) = (Lines(), Lines(), random.Next(2, 4));
                looped = $"REPEAT {passes} {{ {before}; {looped}; {after} }}";
                unrolled = string.Join(';', Enumerable.Repeat($"{before}; {unrolled}; {after}", passes));
            }

            Circuit Read(string middle) => CircuitReader.Read($"M 0 1 2; {middle}; DETECTOR rec[-3]; OBSERVABLE_INCLUDE(0)");
            (Circuit nested, Circuit flat) = (Read(looped), Read(unrolled));
            IEnumerable<Flow> chosen = ForwardWalk.FindGenerators(flat, Work()).OrderBy(_ => random.Next()).Take(3);
            Flow[] flows = [.. chosen.SelectMany(flow => new[] { flow, flow with { Observables = [0] } })];

            Assert.Equal(BackwardWalk.FindRandom(flat, Work()).Count > 0, BackwardWalk.FindRandom(nested, Work()).Count > 0);
            Assert.Equal(
                BackwardWalk.FindOrigins(flat, flows, Work())!.Select(origin => origin.Input),
                BackwardWalk.FindOrigins(nested, flows, Work())!.Select(origin => origin.Input)
            );
        }
    }

    [Theory]
    [InlineData(2, "", "MR 0; DETECTOR rec[-1]", null)]
    [InlineData(3, "H 1; ", "MR 0; DETECTOR rec[-1]", null)]
    [InlineData(3, "X 0; M 0; DETECTOR rec[-1]; ", "S 0", null)]
    [InlineData(2, "H 0; ", "MR 0; DETECTOR rec[-1]", "CLG025")]
    public void Deep_nesting_does_not_multiply_the_work(int passes, string before, string innermost, string? id)
    {
        string text = Enumerable.Range(0, 29).Aggregate(innermost, (inner, _) => $"REPEAT {passes} {{ {before}{inner} }}");

        Assert.Equal(id, CheckDetectors(text)?.Kind.Id);
    }

    [Theory]
    [InlineData("H 4095; REPEAT 2 { H 0 }; M 4095; DETECTOR rec[-1]", "CLG025")]
    [InlineData("H 4095; REPEAT 1000001 { H 4095; S 0 }; M 4095; DETECTOR rec[-1]", null)]
    [InlineData("REPEAT 50 { REPEAT 1000001 { H 0; CX 7 4095 }; M 0; DETECTOR rec[-1] }", "CLG025")]
    [InlineData("REPEAT 1000000000 { TICK }; M 4095; DETECTOR rec[-1]", null)]
    public void A_loop_of_gates_costs_only_its_own_qubits(string text, string? id) => Assert.Equal(id, CheckDetectors(text)?.Kind.Id);

    [Theory]
    [InlineData("RY 0; OBSERVABLE_INCLUDE(0) X0 Z0", "1 -> obs[0]", false)]
    [InlineData("RY 0; OBSERVABLE_INCLUDE(0) X0 Z0", "1 -> -obs[0]", false)]
    [InlineData("RY 0; OBSERVABLE_INCLUDE(0) X0; OBSERVABLE_INCLUDE(0) Z0", "1 -> -obs[0]", false)]
    [InlineData("OBSERVABLE_INCLUDE(0) Z0", "Y0 -> -X0 xor obs[0]", false)]
    [InlineData("OBSERVABLE_INCLUDE(0) Z0", "Y0 -> X0 xor obs[0]", false)]
    [InlineData("OBSERVABLE_INCLUDE(0) Z0; OBSERVABLE_INCLUDE(0) Z0", "X0 -> X0 xor obs[0]", true)]
    [InlineData("OBSERVABLE_INCLUDE(0) X0 X1 Z0 Z1", "Y0*Y1 -> -obs[0]", true)]
    [InlineData("REPEAT 1002 { OBSERVABLE_INCLUDE(0) X0 Z0 }", "1 -> -obs[0]", true)]
    public void Pauli_targets_multiply_with_their_phases(string circuit, string flow, bool holds) =>
        Assert.Equal(holds, Check(circuit, flow) is null);

    [Fact]
    public void An_observable_of_the_input_is_the_plain_parity_of_its_results()
    {
        Circuit circuit = CircuitReader.Read(
            string.Concat(Enumerable.Range(0, 8).Select(qubit => $"MX {qubit}; OBSERVABLE_INCLUDE({qubit}) rec[-1];"))
        );
        bool[] results = [true, false, false, true, true, false, true, false];
        bool[] observables = new bool[8];

        circuit.ComputeObservables(results, observables);

        Assert.Equal(results, observables);
    }

    [Fact]
    public void A_detector_is_accepted_exactly_when_its_parity_is_the_same_in_every_branch()
    {
        Random random = new(13);
        int[] verdicts = [0, 0];
        for (int trial = 0; trial < 300; trial++)
        {
            string[] lines = [.. random.NextLines(3, 7), "M 2"];
            List<Branch> branches = DenseChannel.Branches(new StateVector(3), lines);
            int[] distances = [.. Enumerable.Range(1, branches[0].Results.Count).Where(_ => random.NextBit())];
            bool certain = branches.Select(branch => distances.Count(distance => branch.Results[^distance]) % 2).Distinct().Count() == 1;
            string text =
                $"{string.Join('\n', lines)}\n{(trial % 2 == 0 ? "DETECTOR" : "OBSERVABLE_INCLUDE(1)")} {string.Join(' ', distances.Select(distance => $"rec[-{distance}]"))}";

            Assert.Equal(certain, CheckDetectors(text) is null);
            verdicts[certain ? 1 : 0]++;
        }

        Assert.All(verdicts, count => Assert.True(count > 50));
    }

    [Theory]
    [InlineData("R 0; REPEAT 1000000000 { M 0 }", "1 -> rec[0] xor rec[-1] xor rec[-500000000]")]
    [InlineData("REPEAT 100000001 { X 0; M 0; DETECTOR rec[-1] }", "Z0 -> -Z0")]
    [InlineData("REPEAT 1000 { REPEAT 1001 { H 0; MR 1 } }; M 0; OBSERVABLE_INCLUDE(0) rec[-1]", "Z0 -> obs[0]")]
    [InlineData("M 1; REPEAT 1000000001 { S 0 }", "-X0 xor rec[-1] -> -Y0*Z1")]
    public void Long_loops_are_proved_by_their_fixed_point(string circuit, string flow) => Assert.Null(Check(circuit, flow));

    [Fact]
    public void A_proof_that_runs_out_of_work_gives_no_verdict()
    {
        Circuit circuit = CircuitReader.Read($"REPEAT 1000000 {{ M 20\n{new Random(1).NextCircuit(20, 300)} }}");

        Assert.Null(
            BackwardWalk.FindOrigins(
                circuit,
                [new Flow(PauliString.Identity(21), PauliString.OnQubit(21, 0, Pauli.X), [])],
                new WorkMeter(1_000_000, default)
            )
        );
    }

    [Fact]
    public void Detectors_are_relative_to_the_noiseless_run_for_results_and_for_frames()
    {
        Circuit circuit = CircuitReader.Read(
            "X 0; M 0; DETECTOR rec[-1]; REPEAT 2 { M 0 1; DETECTOR rec[-2]; OBSERVABLE_INCLUDE(1) rec[-1] }"
        );
        bool[] detectors = new bool[3],
            observables = new bool[2];
        FrameBits flips = new(5, 70) { [3, 69] = true, [2, 69] = true },
            events = new(3, 70),
            logical = new(2, 70);

        circuit.ComputeDetectors([true, true, true, false, false], detectors);
        circuit.ComputeObservables([true, true, true, false, false], observables);
        circuit.ComputeDetectors(flips, events);
        circuit.ComputeObservables(flips, logical);

        Assert.Equal([false, false, true, false, true], [.. detectors, .. observables]);
        Assert.Equal("001 01 000", $"{events.GetFrame(69)} {logical.GetFrame(69)} {events.GetFrame(68)}");
    }

    private static WorkMeter Work() => default(ProofBound).Start();

    private static Problem? CheckDetectors(string text)
    {
        ParsedCircuit parsed = CircuitReader.Read(new Input(0, text), new CircuitContext());
        Findings findings = new(bound: default);
        findings.Report(
            new DetectorClaim(parsed.Circuit) { Text = parsed }.Judge(),
            ProblemKind.RandomDetector,
            ProblemKind.Undecided,
            default
        );
        return findings.Problems.SingleOrDefault();
    }

    private static Problem? Check(string circuit, string flow)
    {
        CompiledDeclaration compiled = DeclarationCompiler.Compile(
            new Declaration(default)
            {
                Sequence = new SequenceSource(new Input(0, circuit)),
                Options = new SynthesisOptions { Method = SynthesisMethod.AsWritten },
            }
        );
        Assert.Empty(compiled.Problems);
        Problem? problem = DeclarationProver
            .Prove(compiled, [new FlowContract([new Input(1, flow)])], Dependencies.None, default)
            .Problems.SingleOrDefault();
        Assert.Equal("CLG024", problem?.Kind.Id ?? "CLG024");
        return problem;
    }

    private static Flow[] Variations(Flow flow, Circuit circuit, Random random) =>
        [
            flow,
            flow with
            {
                Output = -flow.Output,
            },
            flow with
            {
                Output = random.NextPauli(3, hermitian: true),
            },
            flow with
            {
                Records =
                [
                    .. Enumerable
                        .Range(0, (int)circuit.MeasurementCount)
                        .Select(record => (long)record)
                        .Where(record => flow.Records.Contains(record) != (random.Next(4) == 0)),
                ],
            },
        ];
}
