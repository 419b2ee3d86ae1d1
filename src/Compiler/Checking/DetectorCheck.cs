using CliffordGen.Compiler.Flows;
using CliffordGen.Compiler.Reading;

namespace CliffordGen.Compiler.Checking;

/// <summary>Proves that every detector and observable is deterministic from the all-zero state.</summary>
internal static class DetectorCheck
{
    /// <summary>One wrong gate upsets many detectors, so only the earliest is reported.</summary>
    public static Problem? Run(ParsedCircuit sequence, CancellationToken cancellation)
    {
        Circuit circuit = sequence.Circuit;
        if (circuit.DetectorCount == 0 && circuit.ObservableCount == 0)
        {
            return null;
        }

        ProofWork work = new(cancellation);
        foreach ((Instruction source, Step? obstacle, int qubit) in BackwardWalk.FindRandom(circuit, work).OrderBy(found => sequence.PlaceOf(found.Source).Start))
        {
            string subject = source.Kind == InstructionKind.Detector ? "This detector" : $"Observable {(int)source.ArgumentArray[0]}";
            string cause = obstacle is { } step ? StepText.Describe(step, sequence) : $"the reset that starts qubit {qubit} in |0>";
            return ProblemKind.RandomDetector.At(sequence.PlaceOf(source), $"{subject} is not deterministic: it anticommutes with {cause}.");
        }

        return work.IsSpent ? ProblemKind.Undecided.At(sequence.Input.Whole, "The detectors and observables are not proved deterministic: the work bound was reached first.") : null;
    }
}
