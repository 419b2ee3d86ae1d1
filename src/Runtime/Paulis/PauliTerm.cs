namespace CliffordGen;

/// <summary>One factor of a sparse Pauli product, such as X3.</summary>
/// <param name="Pauli">The operator.</param>
/// <param name="Qubit">The qubit that it acts on.</param>
public readonly record struct PauliTerm(Pauli Pauli, int Qubit)
{
    /// <summary>The letter and the qubit, as in <c>X3</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Pauli}{Qubit}");
}
