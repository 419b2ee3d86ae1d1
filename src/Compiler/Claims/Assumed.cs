using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Faults;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Claims;

/// <summary>The wording of the assumptions that several kinds of claim share.</summary>
internal static class Assumed
{
    public static Assumption AllZeros { get; } = new("input: all zeros");

    public static Assumption Set(FaultSet set) => new($"fault set: {FaultSetNames.Spell(set)}");

    /// <summary>For a claim that holds only if the qubits outside any required input start in |0⟩.</summary>
    public static Assumption Start(RequiredInput? input, int width)
    {
        if (input is null)
        {
            return AllZeros;
        }

        return new(Describe(input) + (width > input.Code.QubitCount ? ", and zeros on the rest" : ""));
    }

    /// <summary>For a claim that holds whatever state those qubits start in.</summary>
    public static IEnumerable<Assumption> Input(RequiredInput? input) => input is null ? [] : [new(Describe(input))];

    /// <summary>For a claim that a Pauli under a sweep bit could change.</summary>
    public static IEnumerable<Assumption> NoSweepBits(Circuit circuit, ParsedCircuit? text) =>
        circuit
            .WrittenLines()
            .Where(HasSweepBit)
            .Take(1)
            .Select(line =>
                Assumption.OfGap(
                    ProblemKind.NotCompared,
                    "Gates under sweep bits were left out: the proof takes every such bit to be 0.",
                    PlaceIn(text, line)
                )
            );

    public static bool HasSweepBit(Instruction line) => Array.Exists(line.TargetArray, target => target.Kind == TargetKind.Sweep);

    /// <summary>The set of faults, and if it was left to the default, the operations that it does not let fail as a whole.</summary>
    public static IEnumerable<Assumption> Faults(CountedFaults faults, FaultSet asked, Circuit circuit, ParsedCircuit? text)
    {
        yield return Set(faults.Set);
        bool countsOperations = faults.Has(FaultSet.Operations | FaultSet.JointMeasurements);
        if (countsOperations && circuit.WrittenLines().Any(line => line.Tag == Operations.Noiseless))
        {
            yield return new($"lines tagged noiseless: {(faults.SparesNoiseless ? "cannot fail" : "can fail too")}");
        }

        if (asked == FaultSet.Default && UncountedFaults.Find(circuit, faults).ToArray() is [var first, ..] uncounted)
        {
            Place? place = PlaceIn(text, first.Line);
            int? line =
                text is null ? new LineNumbers(circuit).Of(first.Line)
                : place is { } known ? text.Input.Position(known.Start).Line
                : null;
            string others =
                uncounted.Length == 1 ? "" : $", nor can {Spelling.Count(uncounted.Length - 1, "other operation")} on several qubits";
            FaultSet wider = uncounted.Aggregate(faults.Set, (set, found) => set | found.CountedBy);
            string sentences =
                $"The {first.Line.Name}{(line is null ? "" : $" at line {line}")} cannot fail as a whole{others}: "
                + $"the default fault set is {FaultSetNames.Spell(faults.Set)}. To count such faults, set FaultSet = "
                + $"{FaultSetNames.InCSharp(wider)}, or in the tool pass --fault-set {FaultSetNames.Spell(wider)}.";
            yield return Assumption.OfGap(ProblemKind.UncountedFaults, sentences, place);
        }
    }

    private static Place? PlaceIn(ParsedCircuit? text, Instruction line) =>
        text?.PlaceOf(line) is { Length: not null } place ? place : null;

    private static string Describe(RequiredInput input)
    {
        StabilizerCode block = input.BlockCode;
        string code =
            block.LogicalQubitCount == 0 ? "the required state" : $"the required [[{block.QubitCount},{block.LogicalQubitCount}]] code";
        string blocks = input.Blocks == 1 ? "" : $"{input.Blocks} blocks of ";
        return $"input: {blocks}{code} on {Spelling.Qubits([.. Enumerable.Range(0, input.Code.QubitCount)])}";
    }
}
