using CliffordGen.Compiler.Synthesis.Model;

namespace CliffordGen.Compiler.Declarations;

/// <summary>Finds the measurements, resets and feedback that device options leave as they are, though the device may lack them.</summary>
internal static class UntranslatedSteps
{
    /// <summary>The first such step and its note, or null if there is none.</summary>
    public static (Step Step, string Message)? FindFirst(Circuit circuit, SynthesisOptions options)
    {
        if (circuit.IsUnitary || options is { Coupling: null, OneQubitGates: null })
        {
            return null;
        }

        var request = SynthesisRequest.Create(options with { SpareQubits = 0 }, circuit.QubitCount, CancellationToken.None);
        foreach (Step step in circuit.WrittenSteps())
        {
            if (Objection(step, request) is { } objection)
            {
                return (
                    step,
                    $"{step.Source.Name} stays as it is, though {objection}: device options change only gates. "
                        + "The command's OpenQASM output, as with 'compile --to qasm3', spells it in the device's gates."
                );
            }
        }

        return null;
    }

    private static string? Objection(Step step, SynthesisRequest request)
    {
        if (step.Kind == StepKind.Feedback)
        {
            return request.Native.Has(step.Pauli) ? null : $"its feedback {step.Pauli} is not among the one-qubit gates";
        }

        if (step.Terms.Length > 1 && request.Graph is { } graph)
        {
            int[] qubits = [.. step.Terms.Select(term => term.Qubit).OrderBy(qubit => qubit)];
            if (!graph.Among(qubits).IsConnected)
            {
                return "no edges of the coupling join its qubits";
            }
        }

        bool needsTurn = step.Kind == StepKind.Reset ? step.Pauli != Pauli.Z : Array.Exists(step.Terms, term => term.Pauli != Pauli.Z);
        return needsTurn && request.HasOneQubitGates ? "it is not in the Z basis" : null;
    }
}
