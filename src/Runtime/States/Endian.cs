namespace CliffordGen;

/// <summary>How the index of a dense vector or matrix holds the qubits. Tools differ, so there is no default.</summary>
public enum Endian
{
    /// <summary>Qubit 0 is the most significant bit, as in the paper and in most textbooks.</summary>
    Big = 1,

    /// <summary>Qubit 0 is the least significant bit, as in Qiskit.</summary>
    Little = 2,
}
