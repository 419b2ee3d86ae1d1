using System.Text.Json;
using CliffordGen.Compiler;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Tests;

namespace CliffordGen.Roslyn.Tests;

/// <summary>Random claims get the same verdict, with the same assumptions, from the build, the command and the <see cref="Prover"/>.</summary>
public sealed class OneVerdictTests : IDisposable
{
    private const int Trials = 24;
    private const string Code = "ZZIII, IZZII, IIZZI, IIIZZ";
    private const string Cat = "XXXX, ZZII, IZZI, IIZZ";
    private const string AsWritten = "Synthesize(Method = SynthesisMethod.AsWritten)";

    private readonly TemporaryFolder _folder = new();
    private readonly Random _random = new(18);
    private readonly List<HostVerdict> _seen = [];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Fault_distances()
    {
        for (int trial = 0; trial < Trials; trial++)
        {
            Circuit circuit = CircuitReader.Read(_random.NextExperiment(withNoise: _random.NextBit()));
            Setting setting = NextSetting(needsInput: false);
            int distance = _random.Next(1, 3);

            // The command finds the distance that the others are told.
            var json = JsonElement.Parse(ToolRun.Of($"distance - --json {setting.Flags} {setting.FaultSetFlag}", circuit.ToStim()).Output);
            ProofStatus status = json.Text("lower") == $"{distance}" ? ProofStatus.Proved : ProofStatus.Refuted;
            AssertSame(
                Prover.ProveFaultDistance(circuit, distance, setting.Options),
                HostVerdict.OfBuild(
                    setting.Declare(circuit, $"FaultDistance({distance}{setting.FaultSetArgument})"),
                    "CLG039",
                    "the fault distance"
                ),
                HostVerdict.Of(status, json.GetProperty("assumptions").Deserialize<string[]>()!)
            );
        }

        AssertVaried(leastAssumptionLists: 8);
    }

    [Fact]
    public void Fault_tolerance_of_gadgets()
    {
        string[] steps =
        [
            "II 0 1",
            "CX 0 5 1 6 2 7 3 8 4 9",
            "MZZ 0 1; DETECTOR rec[-1]",
            "R 10; CX 2 10; MRX 2; SWAP 2 10",
            "X[noiseless] 0",
            "E(0.1) X0 X1",
        ];
        for (int trial = 0; trial < Trials; trial++)
        {
            // The first line gives every set of faults a member.
            Circuit circuit = CircuitReader.Read(string.Join("; ", ["MZZ(0.1) 10 11", .. _random.GetItems(steps, 2)]));
            Setting setting = NextSetting(needsInput: true);

            AssertSame(
                Prover.ProveFaultTolerant(circuit, setting.Options.Requires!, faults: 1, setting.Options),
                HostVerdict.OfBuild(setting.Declare(circuit, $"FaultTolerant(1{setting.FaultSetArgument})"), "CLG040", "it tolerates"),
                HostVerdict.OfCommand(ToolRun.Of($"check - --faults 1 {setting.Flags} {setting.FaultSetFlag}", circuit.ToStim()))
            );
        }

        AssertVaried(leastAssumptionLists: 8);
    }

    [Fact]
    public void Fault_tolerance_of_preparations()
    {
        string[] checks =
        [
            "I 4",
            "CX 0 4 3 4; M 4; DETECTOR rec[-1]",
            "MZZ 0 3; DETECTOR rec[-1]",
            "MZZ 0 1; DETECTOR rec[-1]",
            "CX sweep[0] 1",
        ];
        for (int trial = 0; trial < Trials; trial++)
        {
            Circuit circuit = CircuitReader.Read($"H 0; CX 0 1 1 2 2 3; MZZ(0.1) 5 6; {string.Join("; ", _random.GetItems(checks, 2))}");
            Setting setting = NextSetting(needsInput: false);
            string attributes = $"StabilizerState(\"{Cat}\"), FaultTolerant(1{setting.FaultSetArgument})";
            string flags = $"--state {_folder.Write("cat.txt", Cat)} {setting.FaultSetFlag}";

            AssertSame(
                Prover.ProveFaultTolerant(circuit, StabilizerState.Parse(Cat), faults: 1, setting.Options),
                HostVerdict.OfBuild(setting.Declare(circuit, attributes), "CLG040", "it tolerates"),
                HostVerdict.OfCommand(ToolRun.Of($"check - --faults 1 {flags}", circuit.ToStim()))
            );
        }

        AssertVaried(leastAssumptionLists: 6);
    }

    [Fact]
    public void Detectors()
    {
        for (int trial = 0; trial < Trials; trial++)
        {
            Circuit circuit = CircuitReader.Read(string.Join('\n', [.. _random.NextLines(4, 2), "MZZ 0 1", "DETECTOR rec[-1]"]));
            Setting setting = NextSetting(needsInput: _random.NextBit());

            AssertSame(
                Prover.ProveDetectors(circuit, setting.Options),
                HostVerdict.OfBuild(setting.Declare(circuit, AsWritten), "CLG025", "its detectors"),
                HostVerdict.OfCommand(ToolRun.Of($"check - {setting.Flags}", circuit.ToStim()))
            );
        }

        AssertVaried(leastAssumptionLists: 3);
    }

    [Fact]
    public void Flows()
    {
        for (int trial = 0; trial < Trials; trial++)
        {
            Circuit circuit = CircuitReader.Read(
                string.Join('\n', [.. _random.NextLines(4, 1), _random.NextBit() ? "CZ sweep[0] 3" : "I 3"])
            );
            string flow = _random.GetItems(["Z0 -> Z0", "Z0 -> Z1", "X3 -> X3"], 1)[0];
            Setting setting = NextSetting(needsInput: _random.NextBit());

            AssertSame(
                Prover.ProveFlows(circuit, flow, setting.Options),
                HostVerdict.OfBuild(setting.Declare(circuit, $"Ensures(\"{flow}\"), {AsWritten}"), "CLG024", "its flow"),
                HostVerdict.OfCommand(ToolRun.Of($"check - {setting.Flags} --ensures", circuit.ToStim(), flow))
            );
        }

        AssertVaried(leastAssumptionLists: 4);
    }

    [Fact]
    public void Equivalences()
    {
        string[] extras = ["I 0", "X 1", "CX sweep[0] 0", "X_ERROR(0.1) 2", "QUBIT_COORDS(1) 0", "DETECTOR", "OBSERVABLE_INCLUDE(0)"];
        for (int trial = 0; trial < Trials; trial++)
        {
            string common = string.Join('\n', _random.NextLines(3, 4));
            Circuit[] sides = [.. _random.GetItems(extras, 2).Select(extra => CircuitReader.Read($"{common}\n{extra}"))];
            Setting setting = NextSetting(needsInput: false);
            string other = $"[GateSequence(@\"{sides[1].ToStim()}\"), {AsWritten}] partial class B {{ }}";

            AssertSame(
                Prover.ProveEquivalent(sides[0], sides[1]),
                HostVerdict.OfBuild(
                    other + setting.Declare(sides[0], $"EquivalentTo(typeof(B)), {AsWritten}"),
                    "CLG026",
                    "it is equivalent"
                ),
                HostVerdict.OfCommand(ToolRun.Of($"equiv - {_folder.Write("b.stim", sides[1].ToStim())}", sides[0].ToStim()))
            );
        }

        AssertVaried(leastAssumptionLists: 6);
    }

    [Fact]
    public void Code_distances()
    {
        for (int trial = 0; trial < Trials; trial++)
        {
            var scrambler = Clifford.Random(6, _random);
            StabilizerCode code = new(Enumerable.Range(0, 5).Select(scrambler.ImageOfZ));
            string stabilizers = string.Join(", ", code.Stabilizers);
            int distance = _random.Next(1, 3);

            var run = ToolRun.Of("distance -", stabilizers);
            AssertSame(
                Prover.ProveDistance(code, distance),
                HostVerdict.OfBuild(
                    $"[StabilizerCode(\"{stabilizers}\", Distance = {distance})] partial class A {{ }}",
                    "CLG019",
                    "the code"
                ),
                HostVerdict.OfCommand(
                    run with
                    {
                        Code = run.Output.StartsWith($"distance: {distance}\n", StringComparison.Ordinal) ? 0 : 1,
                    }
                )
            );
        }

        AssertVaried(leastAssumptionLists: 1);
    }

    private Setting NextSetting(bool needsInput) =>
        new(
            _folder,
            needsInput ? Code : null,
            needsInput ? _random.Next(1, 3) : 1,
            _random.NextBit() ? default : (FaultSet)_random.Next(1, 8)
        );

    private void AssertSame(ProofResult proof, HostVerdict build, HostVerdict command)
    {
        Assert.Equal(HostVerdict.Of(proof), build);
        Assert.Equal(HostVerdict.Of(proof), command);
        _seen.Add(build);
    }

    private void AssertVaried(int leastAssumptionLists)
    {
        Assert.Equal([ProofStatus.Proved, ProofStatus.Refuted], _seen.Select(verdict => verdict.Status).Distinct().Order());
        Assert.InRange(_seen.DistinctBy(verdict => verdict.Assumptions).Count(), leastAssumptionLists, Trials);
    }

    /// <summary>The input and the faults of a claim, in each host's spelling.</summary>
    private sealed record Setting(TemporaryFolder Folder, string? Stabilizers, int Blocks, FaultSet FaultSet)
    {
        public ProofOptions Options =>
            new()
            {
                Requires = Stabilizers is null ? null : StabilizerCode.Parse(Stabilizers),
                Blocks = Blocks,
                FaultSet = FaultSet,
            };

        public string Flags => Stabilizers is null ? "" : $"--requires {Folder.Write("code.txt", Stabilizers)} --blocks {Blocks}";

        public string FaultSetFlag => FaultSet == default ? "" : $"--fault-set {FaultSetNames.Spell(FaultSet)}";

        public string FaultSetArgument => FaultSet == default ? "" : $", FaultSet = {FaultSetNames.InCSharp(FaultSet)}";

        public string Declare(Circuit circuit, string attributes)
        {
            string input = Stabilizers is null
                ? ""
                : $"[StabilizerCode(\"{Stabilizers}\")] partial class C {{ }} [Requires(typeof(C), Blocks = {Blocks})]";
            return $"{input}[GateSequence(@\"{circuit.ToStim()}\"), {attributes}] partial class A {{ }}";
        }
    }
}
