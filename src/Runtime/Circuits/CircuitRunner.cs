using System.Runtime.CompilerServices;

namespace CliffordGen;

/// <summary>Sends steps to a target. An empty list of qubits leaves their numbers as they are.</summary>
internal static class CircuitRunner
{
    public static void Apply<TTarget>(ref TTarget target, ReadOnlySpan<Step> steps, ReadOnlySpan<int> qubits)
        where TTarget : IGateTarget
    {
        foreach (ref readonly Step step in steps)
        {
            if (step.Kind != StepKind.Loop)
            {
                ApplyGate(ref target, step, qubits);
                continue;
            }

            for (long pass = step.Body.Acts ? step.Count : 0; pass > 0; pass--)
            {
                Apply(ref target, step.Body.Steps, qubits);
            }
        }
    }

    public static void ApplyInverse<TTarget>(ref TTarget target, ReadOnlySpan<Step> steps, ReadOnlySpan<int> qubits)
        where TTarget : IGateTarget
    {
        for (int i = steps.Length - 1; i >= 0; i--)
        {
            ref readonly Step step = ref steps[i];
            if (step.Kind != StepKind.Loop)
            {
                ApplyGate(ref target, step with { Gate = step.Gate.Inverse() }, qubits);
                continue;
            }

            for (long pass = step.Body.Acts ? step.Count : 0; pass > 0; pass--)
            {
                ApplyInverse(ref target, step.Body.Steps, qubits);
            }
        }
    }

    /// <summary>Applies a step if it is a gate, and otherwise does nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ApplyGate<TTarget>(ref TTarget target, in Step step, ReadOnlySpan<int> qubits)
        where TTarget : IGateTarget
    {
        if (step.Kind == StepKind.OneQubitGate)
        {
            target.Apply(step.Gate, Place(step.Qubit, qubits));
        }
        else if (step.Kind == StepKind.TwoQubitGate)
        {
            target.Apply(step.Gate, Place(step.Qubit, qubits), Place(step.Other, qubits));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Place(int qubit, ReadOnlySpan<int> qubits) => qubits.IsEmpty ? qubit : qubits[qubit];
}
