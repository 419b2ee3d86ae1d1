namespace CliffordGen;

/// <summary>Carries frames through a circuit one step at a time: the plain twin of a fused kernel.</summary>
internal struct FrameWalker(PauliFrames frames, FrameBits flips)
{
    private int _next;

    public void Run(Circuit circuit)
    {
        foreach (ref readonly Step step in circuit.Steps.AsSpan())
        {
            switch (step.Kind)
            {
                case StepKind.Measure:
                    Record(step.Terms, flips.GetRow(_next++));
                    break;
                case StepKind.Reset:
                    frames.GetXBits(step.Qubit).Clear();
                    frames.GetZBits(step.Qubit).Clear();
                    break;
                case StepKind.Feedback:
                    Words.Xor(frames.GetXBits(step.Qubit), step.Pauli.HasX() ? flips.GetRow(_next - step.Other) : default);
                    Words.Xor(frames.GetZBits(step.Qubit), step.Pauli.HasZ() ? flips.GetRow(_next - step.Other) : default);
                    break;
                case StepKind.Loop:
                    for (long pass = step.Body.Acts ? step.Count : 0; pass > 0; pass--)
                    {
                        Run(step.Body);
                    }

                    break;
                default:
                    PauliFrames target = frames;
                    CircuitRunner.ApplyGate(ref target, step, default);
                    break;
            }
        }
    }

    private readonly void Record(PauliTerm[] terms, Span<ulong> row)
    {
        row.Clear();
        foreach ((Pauli pauli, int qubit) in terms)
        {
            Words.Xor(row, pauli.HasZ() ? frames.GetXBits(qubit) : default);
            Words.Xor(row, pauli.HasX() ? frames.GetZBits(qubit) : default);
        }
    }
}
