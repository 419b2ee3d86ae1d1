using System.ComponentModel;

namespace CliffordGen.CompilerServices;

/// <summary>Argument checks for generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Arguments
{
    /// <summary>Throws unless there are exactly that many qubits, all different and none negative.</summary>
    public static void CheckQubits(ReadOnlySpan<int> qubits, int qubitCount)
    {
        Guard.Size(qubits.Length, qubitCount, "qubits", nameof(qubits));
        Guard.DistinctQubits(qubits, int.MaxValue, nameof(qubits));
    }
}
