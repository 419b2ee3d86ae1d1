using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Verdicts;

/// <summary>Tells the user about faults, by the lines of the text that they wrote.</summary>
internal static class FaultText
{
    /// <summary>The faults in one phrase. Without a text, their lines are those of <see cref="Circuit.ToStim"/>.</summary>
    public static string List(IEnumerable<Fault> faults, ParsedCircuit? sequence) =>
        string.Join("; ", faults.Select(fault => Describe(fault, sequence)));

    public static string Describe(Fault fault, ParsedCircuit? sequence) => fault.Describe(LineOf(fault, sequence));

    /// <summary>The fault's line, or null if its instruction is not in the text.</summary>
    public static int? LineOf(Fault fault, ParsedCircuit? sequence)
    {
        if (sequence is null)
        {
            return fault.Line;
        }

        return PlaceOf(fault, sequence) is { } place ? sequence.Input.Position(place.Start).Line : null;
    }

    /// <summary>Where some faults were written, each place once.</summary>
    public static Place[] PlacesOf(IEnumerable<Fault> faults, ParsedCircuit? sequence) =>
        [.. faults.Select(fault => PlaceOf(fault, sequence)).OfType<Place>().Distinct()];

    /// <summary>Where the fault's instruction was written, or null if it is not in the text.</summary>
    public static Place? PlaceOf(Fault fault, ParsedCircuit? sequence)
    {
        if (sequence is null)
        {
            return null;
        }

        // Several statements of OpenQASM may share an instruction, and each has a place of its own.
        bool followsPair = fault.Timing == FaultTiming.After && fault.Instruction.Gate?.GetQubitCount() == 2;
        Step gate = new(StepKind.TwoQubitGate, fault.Instruction) { Qubit = fault.Label.First, Other = fault.Label.Second };
        Place place = followsPair ? sequence.PlaceOf(gate) : sequence.PlaceOf(fault.Instruction);
        return place.Length is null ? null : place;
    }
}
