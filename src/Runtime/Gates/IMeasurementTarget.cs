namespace CliffordGen;

/// <summary>A target that can also measure and reset. A result is true for the eigenvalue -1, which for Z is the state |1⟩.</summary>
public interface IMeasurementTarget : IGateTarget
{
    /// <summary>Measures X, Y or Z on one qubit.</summary>
    bool Measure(Pauli basis, int qubit);

    /// <summary>Measures a product of two or more letters, on different qubits.</summary>
    bool Measure(ReadOnlySpan<PauliTerm> product);

    /// <summary>Puts a qubit in the +1 eigenstate of X, Y or Z.</summary>
    void Reset(Pauli basis, int qubit);
}
