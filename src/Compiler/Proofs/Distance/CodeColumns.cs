using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Distance;

/// <summary>
/// A code as columns: X, Z and Y on each qubit in turn, with the stabilizers and the logical operators that they anticommute with. Two
/// letters on one qubit add up to the third, so a lightest set of columns has at most one on each qubit.
/// </summary>
internal static class CodeColumns
{
    private static readonly Pauli[] Letters = [Pauli.X, Pauli.Z, Pauli.Y];

    public static SymptomSet[] Of(StabilizerCode code)
    {
        int n = code.QubitCount;
        PauliRows stabilizers = code.StabilizerRows;
        IEnumerable<PauliTerm[]> checks = stabilizers.ToArray().Select(check => check.Terms.ToArray());

        // A CSS group has the X part and the Z part of each of its members. Those make its two sectors plain, however it was written.
        if (stabilizers.XParts().Rank() + stabilizers.ZParts().Rank() == n - code.LogicalQubitCount)
        {
            checks = checks.SelectMany(check => new[] { PartOf(check, Pauli.X), PartOf(check, Pauli.Z) });
        }

        // With no logical qubit, the distance is that of the lightest stabilizer. Any but the identity anticommutes with one letter.
        IEnumerable<PauliTerm[]> observables =
            code.LogicalQubitCount > 0
                ? code.LogicalRows.ToArray().Select(logical => logical.Terms.ToArray())
                : Enumerable.Range(0, 2 * n).Select(row => new[] { Clifford.Generator(n, row) });

        List<Symptom>[] columns = [.. Enumerable.Range(0, Letters.Length * n).Select(_ => new List<Symptom>())];
        AddRows(columns, checks, Symptom.Detector);
        AddRows(columns, observables, Symptom.Observable);
        return Array.ConvertAll(columns, column => new SymptomSet([.. column]));
    }

    public static int ColumnOf(Pauli letter, int qubit) => (Letters.Length * qubit) + Array.IndexOf(Letters, letter);

    /// <summary>The product of some columns' letters, with the sign +.</summary>
    public static PauliString ToOperator(int qubitCount, int[] columns)
    {
        IEnumerable<PauliTerm> terms = columns
            .GroupBy(column => column / Letters.Length, column => Letters[column % Letters.Length])
            .Select(qubit => new PauliTerm(qubit.Aggregate((product, letter) => product ^ letter), qubit.Key));
        return PauliString.FromTerms(qubitCount, terms.Where(term => term.Pauli != Pauli.I));
    }

    private static PauliTerm[] PartOf(PauliTerm[] check, Pauli letter) =>
        [.. check.Where(term => term.Pauli == letter || term.Pauli == Pauli.Y).Select(term => new PauliTerm(letter, term.Qubit))];

    private static void AddRows(List<Symptom>[] columns, IEnumerable<PauliTerm[]> rows, Func<long, Symptom> symptomOfRow)
    {
        int index = 0;
        foreach (PauliTerm[] row in rows)
        {
            foreach (PauliTerm term in row)
            {
                for (int letter = 0; letter < Letters.Length; letter++)
                {
                    if (Letters[letter] != term.Pauli)
                    {
                        columns[(Letters.Length * term.Qubit) + letter].Add(symptomOfRow(index));
                    }
                }
            }

            index++;
        }
    }
}
