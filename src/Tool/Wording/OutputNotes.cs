using CliffordGen.Compiler.Problems;

namespace CliffordGen.Tool.Wording;

/// <summary>Says what an output format cannot hold of a circuit.</summary>
internal static class OutputNotes
{
    private static readonly (string Name, Func<Instruction, bool> IsIn)[] NotInOpenQasm =
    [
        ("noise", line => line.IsNoisy),
        ("detectors", line => line.Kind == InstructionKind.Detector),
        ("observables", line => line.Kind == InstructionKind.Observable),
        ("coordinates", line => line.Kind == InstructionKind.Coordinates),
        ("tags", line => line.Tag.Length > 0 && !DelayLines.IsDelay(line)),
        ("gates under sweep bits", HasSweepBit),
    ];

    /// <summary>Prints notes about a whole file.</summary>
    public static void Print(TextWriter error, string file, IEnumerable<string?> messages)
    {
        foreach (string message in messages.OfType<string>())
        {
            error.Write($"{file}: note {ProblemKind.LeftOut.Id}: {message}\n");
        }
    }

    public static IEnumerable<string> OfStim(Circuit circuit)
    {
        if (circuit.WrittenLines().Any(line => line.Gate == Gate.ECR))
        {
            yield return "Stim has no ECR, so each is written as a CX and three one-qubit gates. 'compile --to qasm3' keeps it whole.";
        }
    }

    public static IEnumerable<string> OfOpenQasm(Circuit circuit, int version)
    {
        string[] lost = [.. NotInOpenQasm.Where(kind => circuit.WrittenLines().Any(kind.IsIn)).Select(kind => kind.Name)];
        if (lost.Length > 0)
        {
            yield return $"OpenQASM cannot hold the circuit's {string.Join(", ", lost)}: they become comments. --to stim keeps them.";
        }

        if (version == 2 && circuit.WrittenLines().Any(DelayLines.IsDelay))
        {
            yield return "OpenQASM 2 has no delays: they become comments. --to qasm3 keeps them.";
        }

        if (version == 2 && circuit.WrittenSteps().Exists(step => step is { Kind: StepKind.Measure, Terms: [], Inverted: true }))
        {
            yield return "OpenQASM 2 cannot set a bit, so a fixed 1 is measured from one more qubit, 'pad'. --to qasm3 needs none.";
        }
    }

    public static IEnumerable<string> OfDrawing(Circuit circuit)
    {
        if (circuit.WrittenLines().Any(HasSweepBit))
        {
            yield return "Gates under sweep bits are not drawn.";
        }
    }

    private static bool HasSweepBit(Instruction line) => Array.Exists(line.TargetArray, target => target.Kind == TargetKind.Sweep);
}
