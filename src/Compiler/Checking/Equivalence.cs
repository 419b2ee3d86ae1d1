namespace CliffordGen.Compiler.Checking;

/// <summary>Decides whether two declarations do the same.</summary>
internal static class Equivalence
{
    /// <summary>A Pauli on which they differ, in a sentence, or null if they are equivalent. The narrower has idle qubits added.</summary>
    public static string? FindDifference(Product first, string firstName, Product second, string secondName)
    {
        int width = Math.Max(first.Circuit.QubitCount, second.Circuit.QubitCount);
        if (first.Tableau is null || second.Tableau is null)
        {
            return first.Circuit == second.Circuit ? null : "They measure.";
        }

        Clifford Widened(Clifford clifford) => clifford.Tensor(Clifford.Identity(width - clifford.QubitCount));
        (Clifford left, Clifford right) = (Widened(first.Tableau), Widened(second.Tableau));

        // A specification that leaves freedom is met by many operators, and the one that ships is no better than another.
        foreach ((Product own, string ownName, Clifford other, string otherName) in new[] { (second, secondName, left, firstName), (first, firstName, right, secondName) })
        {
            if (own.Specification is { Operator: null } specification)
            {
                return specification.QubitCount != width ? $"{ownName} has {Spelling.Count(specification.QubitCount, "qubit")}, but {otherName} has {width}."
                    : specification.Examine(other).Where(demand => demand.Verdict != 1).Select(demand => $"{otherName} does not do what {ownName} specifies: {demand.Explain()}.").FirstOrDefault();
            }
        }

        if (left.FirstDifference(right) is not { } term)
        {
            return null;
        }

        PauliString witness = PauliString.FromTerms(width, [term]);
        return $"{firstName} takes {term} to {left.Conjugate(witness).Describe()}, but {secondName} takes it to {right.Conjugate(witness).Describe()}.";
    }
}
