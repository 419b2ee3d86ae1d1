namespace CliffordGen.Generator;

/// <summary>Writes a circuit's steps as calls on <c>target</c>. Loops stay loops.</summary>
/// <param name="code">The body being written.</param>
/// <param name="placed">Whether qubits go through the span <c>qubits</c>.</param>
internal sealed class CallEmitter(CodeWriter code, bool placed)
{
    public void Emit(Circuit circuit, int depth = 0)
    {
        foreach (Step step in circuit.Steps)
        {
            switch (step.Kind)
            {
                case StepKind.OneQubitGate:
                    code.Line($"target.Apply({Names.Runtime}Gate.{step.Gate}, {Qubit(step.Qubit)});");
                    break;
                case StepKind.TwoQubitGate:
                    code.Line($"target.Apply({Names.Runtime}Gate.{step.Gate}, {Qubit(step.Qubit)}, {Qubit(step.Other)});");
                    break;
                case StepKind.Loop when step.Body.GateCount > 0 || !step.Body.IsUnitary:
                    code.Block($"for (int pass{depth} = 0; pass{depth} < {step.Count}; pass{depth}++)", () => Emit(step.Body, depth + 1));
                    break;
            }
        }
    }

    private string Qubit(int qubit) => placed ? $"qubits[{qubit}]" : $"{qubit}";
}
