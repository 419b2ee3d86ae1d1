using CliffordGen.CompilerServices;

namespace CliffordGen;

// Running a circuit, one step at a time and without noise. Nothing here allocates after the first run.
public sealed partial class Circuit
{
    /// <summary>Sends the gates of a unitary circuit to a target.</summary>
    /// <param name="target">What receives the gates.</param>
    /// <param name="qubits">The target's qubit for each of the circuit's, or nothing to use the same numbers.</param>
    /// <exception cref="InvalidOperationException">The circuit measures or resets.</exception>
    public void Apply<TTarget>(ref TTarget target, ReadOnlySpan<int> qubits = default)
        where TTarget : IGateTarget => CircuitRunner.Apply(ref target, RequireUnitary("needs a span for its results").Steps, Placement(qubits));

    /// <inheritdoc cref="Apply{TTarget}(ref TTarget, ReadOnlySpan{int})"/>
    public void Apply<TTarget>(TTarget target, ReadOnlySpan<int> qubits = default)
        where TTarget : class, IGateTarget => Apply(ref target, qubits);

    /// <summary>Sends the inverse gates of a unitary circuit to a target, in reverse.</summary>
    /// <inheritdoc cref="Apply{TTarget}(ref TTarget, ReadOnlySpan{int})"/>
    public void ApplyInverse<TTarget>(ref TTarget target, ReadOnlySpan<int> qubits = default)
        where TTarget : IGateTarget => CircuitRunner.ApplyInverse(ref target, RequireUnitary("has no inverse").Steps, Placement(qubits));

    /// <inheritdoc cref="ApplyInverse{TTarget}(ref TTarget, ReadOnlySpan{int})"/>
    public void ApplyInverse<TTarget>(TTarget target, ReadOnlySpan<int> qubits = default)
        where TTarget : class, IGateTarget => ApplyInverse(ref target, qubits);

    /// <summary>Conjugates every frame by a unitary circuit, one gate at a time. A generated <c>Propagate</c> is much faster.</summary>
    /// <exception cref="InvalidOperationException">The circuit measures.</exception>
    public void Propagate(PauliFrames frames)
    {
        FrameKernel.Check(frames, QubitCount);
        Apply(frames);
    }

    private ReadOnlySpan<int> Placement(ReadOnlySpan<int> qubits)
    {
        if (!qubits.IsEmpty)
        {
            Arguments.CheckQubits(qubits, QubitCount);
        }

        return qubits;
    }
}
