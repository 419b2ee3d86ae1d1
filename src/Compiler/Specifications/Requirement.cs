namespace CliffordGen.Compiler.Specifications;

/// <summary>What part of a specification a <see cref="Requirement"/> is.</summary>
internal enum RequirementKind
{
    /// <summary>The image of a product, under an operator or a map.</summary>
    Image,

    /// <summary>A stabilizer of a state or a code. Its input is the identity.</summary>
    Stabilizer,

    /// <summary>A logical operator of a code. Its input is one letter on an input qubit.</summary>
    Logical,

    /// <summary>
    /// A logical operator that the user left out. It may come from any product on the input qubits, but must not be lost.
    /// </summary>
    FreeLogical,

    /// <summary>The Z of a spare qubit, which must end in |0⟩. Its input is the identity.</summary>
    Spare,
}

/// <summary>How a claim that one Pauli product is another turns out.</summary>
internal enum Agreement
{
    Fails,

    /// <summary>It would hold with the opposite sign, so Paulis after the circuit may mend it.</summary>
    WrongSign,
    Holds,
}

/// <summary>
/// One part of a specification: carried back through the circuit, the output must be the input, times any Zs on qubits that start in |0⟩.
/// </summary>
internal sealed record Requirement(RequirementKind Kind, PauliString Input, PauliString Output)
{
    /// <summary>Compares a product with the one that it should be. Null stands for a random value.</summary>
    public static Agreement Compare(PauliString wanted, PauliString? actual) =>
        actual == wanted ? Agreement.Holds
        : actual == -wanted ? Agreement.WrongSign
        : Agreement.Fails;

    /// <param name="origin">What the output really comes from, or null if it is random.</param>
    /// <param name="zeros">The qubits that start in |0⟩.</param>
    public Agreement Judge(PauliString? origin, BitVector zeros)
    {
        if (origin is null)
        {
            return Agreement.Fails;
        }

        if (Kind == RequirementKind.FreeLogical)
        {
            return Words.CountBoth(PauliRow.X(origin.Data), zeros.Data) == 0 ? Agreement.Holds : Agreement.Fails;
        }

        // An X or a Y on such a qubit keeps its X part, and so differs from the input, which has no letter there.
        ulong[] row = [.. origin.Data];
        for (int word = 0; word < zeros.Data.Length; word++)
        {
            row[word] &= ~zeros.Data[word];
        }

        return Compare(Input, new PauliString(origin.QubitCount, row, origin.TauPhase));
    }
}
