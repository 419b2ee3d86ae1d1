using CliffordGen.Compiler.Proofs.Flows;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Checks;

/// <summary>
/// Proves that every detector and observable is deterministic from the all-zero state, or from every input that is required.
/// </summary>
internal static class DetectorCheck
{
    /// <summary>One wrong gate upsets many detectors, so only the earliest is reported.</summary>
    /// <param name="circuit">The circuit to judge.</param>
    /// <param name="input">What it starts from, if not all zeros.</param>
    /// <param name="sequence">The text that its measurements, resets and detectors come from, if there is one.</param>
    /// <param name="exempt">The observables that may be random.</param>
    /// <param name="bound">The bound on work.</param>
    public static Verdict Judge(Circuit circuit, RequiredInput? input, ParsedCircuit? sequence, IEnumerable<int> exempt, ProofBound bound)
    {
        if (circuit.DetectorCount == 0 && circuit.ObservableCount == 0)
        {
            return Verdict.Proved;
        }

        // The sparse pass costs little on any real experiment. But it goes through a loop that never settles one pass at a time,
        // where the dense walk raises the loop to a power.
        Circuit run = input?.PreparationFor(circuit.QubitCount).Then(circuit) ?? circuit;
        WorkMeter work = bound.Start();
        List<RandomParity> random = ParityPass.FindRandom(run, work, exempt);
        if (work.IsSpent && random.Count == 0)
        {
            work = bound.Start();
            random = BackwardWalk.FindRandom(run, work, exempt);
        }

        LineNumbers? lines = sequence is null && random.Count > 0 ? new LineNumbers(circuit) : null;
        if (random.OrderBy(found => sequence?.PlaceOf(found.Source).Start ?? lines?.Of(found.Source)).FirstOrDefault() is { } earliest)
        {
            string message = Describe(earliest, circuit.QubitCount, input, sequence);
            return sequence is null
                ? Verdict.Refuted($"Line {lines?.Of(earliest.Source)}: {message}")
                : Verdict.Refuted(message, new Witness { Places = [sequence.PlaceOf(earliest.Source)] });
        }

        const string Undecided = "The detectors and observables are not proved deterministic: the work bound was reached first.";
        return work.IsSpent ? Verdict.Undecided(Undecided) : Verdict.Proved;
    }

    /// <summary>The observables that are random only because they read the input, as the measurement of a logical operator does.</summary>
    /// <param name="circuit">The circuit.</param>
    /// <param name="input">What it starts from, if not all zeros. Any observable may read its logical qubits.</param>
    /// <param name="named">The observables that a proved flow names. They may read any qubit.</param>
    /// <param name="bound">The bound on work.</param>
    public static int[] FindReadersOfInput(Circuit circuit, RequiredInput? input, IReadOnlyCollection<int> named, ProofBound bound)
    {
        if (input is not { Code.LogicalQubitCount: > 0 } && named.Count == 0)
        {
            return [];
        }

        // With a reset on each qubit that starts in |0⟩, only what reads a logical qubit gets as far as the start.
        Instruction zeros = Lines.On("R", Enumerable.Range(0, circuit.QubitCount).Except(input?.Code.InputQubits ?? []));
        Circuit run = new Circuit([zeros]).Then(input?.PreparationFor(circuit.QubitCount).Then(circuit) ?? circuit);
        return
        [
            .. from random in ParityPass.FindRandom(run, bound.Start(), ignoredObservables: [])
            where random.Source.Kind == InstructionKind.Observable
            let observable = (int)random.Source.ArgumentArray[0]
            where random.Obstacle is not { } obstacle || (ReferenceEquals(obstacle.Source, zeros) && named.Contains(observable))
            orderby observable
            select observable,
        ];
    }

    private static string Describe(RandomParity random, int width, RequiredInput? input, ParsedCircuit? sequence)
    {
        bool dependsOnInput =
            random.Obstacle is null && input is not null && (random.Qubit < input.Code.QubitCount || random.Qubit >= width);
        return dependsOnInput
            ? $"{random.Subject} is not deterministic: it depends on the input, and no stabilizer of {input?.Name} fixes it."
            : random.Describe(line => StepText.Locate(line, sequence));
    }
}
