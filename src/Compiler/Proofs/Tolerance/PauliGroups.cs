using CliffordGen.Compiler.Proofs.Gates;

namespace CliffordGen.Compiler.Proofs.Tolerance;

/// <summary>Takes apart a group of Pauli products, which is given by independent generators. Signs are of no interest here.</summary>
internal static class PauliGroups
{
    public static Pauli[] AnyLetter { get; } = [Pauli.X, Pauli.Z, Pauli.Y];

    public static PauliTerm[] LettersOn(IEnumerable<int> qubits, params Pauli[] letters) =>
        [.. qubits.SelectMany(qubit => letters.Select(letter => new PauliTerm(letter, qubit)))];

    /// <summary>Generators of the members that commute with each of some letters.</summary>
    public static PauliString[] Commuting(PauliString[] generators, PauliTerm[] letters)
    {
        List<PauliString> kept = [.. generators];
        foreach ((Pauli letter, int qubit) in letters)
        {
            bool Anticommutes(PauliString row) => row[qubit] != Pauli.I && row[qubit] != letter;
            if (kept.Find(Anticommutes) is { } pivot)
            {
                kept = [.. kept.Where(row => !ReferenceEquals(row, pivot)).Select(row => Anticommutes(row) ? row * pivot : row)];
            }
        }

        return [.. kept];
    }

    /// <summary>Generators of the members that have no letter on some qubits.</summary>
    public static PauliString[] Avoiding(PauliString[] generators, IEnumerable<int> qubits) =>
        Commuting(generators, LettersOn(qubits, AnyLetter));

    /// <summary>The finest division of some qubits such that the group, which is on them, is a product of one group on each part.</summary>
    public static int[][] FindFactors(PauliString[] generators, int[] qubits)
    {
        // In reduced form, no generator spans two factors. A qubit has two columns: its X part and its Z part.
        bool HasPart(int row, int column) =>
            generators[row][qubits[column / 2]] is var letter && (column % 2 == 0 ? letter.HasX() : letter.HasZ());
        BitMatrix reduced = BitMatrix.Create(generators.Length, 2 * qubits.Length, HasPart);
        List<int> pivots = reduced.Reduce(reduced.ColumnCount);
        DisjointSets factors = new(qubits.Length);
        for (int row = 0; row < pivots.Count; row++)
        {
            foreach (int column in SetBits.ToList(reduced.Row(row)))
            {
                factors.Join(pivots[row] / 2, column / 2);
            }
        }

        return [.. factors.Parts().Select(part => part.Select(index => qubits[index]).ToArray())];
    }
}
