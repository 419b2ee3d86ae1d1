using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Distance.Columns;

/// <summary>
/// The problem that every distance comes down to. A <em>column</em> is one thing that can go wrong, with the checks and the observables
/// that it flips. A <em>logical</em> is a set of columns that together flip an observable and no check. Its weight is their number.
/// </summary>
/// <remarks>No column is empty, and no two are alike. Checks and observables are numbered from 0, and each has a column.</remarks>
internal sealed class ColumnSet
{
    /// <param name="columns">
    /// What each flips, with a number that names it to the caller. Of two alike, the first stays.
    /// </param>
    public ColumnSet(IEnumerable<(SymptomSet Effect, int Origin)> columns)
    {
        HashSet<SymptomSet> seen = [];
        (SymptomSet Effect, int Origin)[] kept = [.. columns.Where(column => !column.Effect.IsEmpty && seen.Add(column.Effect))];
        Effects = Array.ConvertAll(kept, column => column.Effect);
        Origins = Array.ConvertAll(kept, column => column.Origin);

        Dictionary<Symptom, int> numbers = NumberSymptoms(Effects);
        CheckCount = numbers.Keys.Count(symptom => symptom.IsDetector);
        ObservableCount = numbers.Count - CheckCount;
        Checks = Array.ConvertAll(Effects, effect => Renumber(effect.Detectors, numbers));
        Observables = Array.ConvertAll(Effects, effect => Renumber(effect.Observables, numbers));
        Keys = Array.ConvertAll(Effects, effect => KeyOf(effect.Detectors));
        ColumnsOfCheck = Invert(Checks, CheckCount);
        ColumnsOfObservable = Invert(Observables, ObservableCount);
    }

    public int Count => Effects.Length;

    public int CheckCount { get; }

    public int ObservableCount { get; }

    /// <summary>Each column as it was given.</summary>
    public SymptomSet[] Effects { get; }

    /// <summary>The caller's number for each column.</summary>
    public int[] Origins { get; }

    /// <summary>The checks of each column, ascending. A check with fewer columns has a lower number.</summary>
    public int[][] Checks { get; }

    public int[][] Observables { get; }

    /// <summary>A linear hash of each column's checks: the XOR of some columns' keys is the key of their syndrome.</summary>
    public ulong[] Keys { get; }

    public int[][] ColumnsOfCheck { get; }

    public int[][] ColumnsOfObservable { get; }

    /// <summary>The number of ones in the check matrix.</summary>
    public long Entries => ColumnsOfCheck.Sum(columns => (long)columns.Length);

    public int MostChecksOfColumn => Checks.Select(checks => checks.Length).DefaultIfEmpty().Max();

    /// <summary>A linear hash of a set of symptoms.</summary>
    public static ulong KeyOf(ReadOnlySpan<Symptom> symptoms)
    {
        ulong key = 0;
        foreach (Symptom symptom in symptoms)
        {
            key ^= RandomBits.Mix(RandomBits.Mix((ulong)symptom.Code));
        }

        return key;
    }

    /// <summary>What some columns flip together.</summary>
    public SymptomSet Sum(IEnumerable<int> columns) => SymptomSet.Sum(columns.Select(column => Effects[column]));

    public bool IsLogical(IEnumerable<int> columns) => IsLogical(columns.Select(column => Effects[column]));

    public static bool IsLogical(IEnumerable<SymptomSet> effects) => SymptomSet.Sum(effects).IsLogical;

    /// <summary>Some rows of the problem as a matrix, in which column c stands at <c>places[c]</c>.</summary>
    public BitMatrix ToMatrix(int[][] rows, int[]? places = null)
    {
        BitMatrix matrix = new(rows.Length, Count);
        for (int row = 0; row < rows.Length; row++)
        {
            foreach (int column in rows[row])
            {
                Words.Flip(matrix.Row(row), places?[column] ?? column);
            }
        }

        return matrix;
    }

    private static Dictionary<Symptom, int> NumberSymptoms(SymptomSet[] effects)
    {
        Dictionary<Symptom, int> uses = [];
        foreach (SymptomSet effect in effects)
        {
            foreach (Symptom symptom in effect.Items)
            {
                uses[symptom] = uses.TryGetValue(symptom, out int count) ? count + 1 : 1;
            }
        }

        Dictionary<Symptom, int> numbers = [];
        foreach (IGrouping<bool, Symptom> kind in uses.Keys.GroupBy(symptom => symptom.IsDetector))
        {
            int next = 0;
            foreach (Symptom symptom in kind.OrderBy(symptom => uses[symptom]).ThenBy(symptom => symptom.Code))
            {
                numbers[symptom] = next++;
            }
        }

        return numbers;
    }

    private static int[] Renumber(ReadOnlySpan<Symptom> symptoms, Dictionary<Symptom, int> numbers)
    {
        int[] renumbered = symptoms.IsEmpty ? [] : new int[symptoms.Length];
        for (int i = 0; i < symptoms.Length; i++)
        {
            renumbered[i] = numbers[symptoms[i]];
        }

        Array.Sort(renumbered);
        return renumbered;
    }

    private static int[][] Invert(int[][] rowsOfColumn, int rowCount)
    {
        List<int>[] columnsOfRow = [.. Enumerable.Range(0, rowCount).Select(_ => new List<int>())];
        for (int column = 0; column < rowsOfColumn.Length; column++)
        {
            foreach (int row in rowsOfColumn[column])
            {
                columnsOfRow[row].Add(column);
            }
        }

        return Array.ConvertAll(columnsOfRow, columns => columns.ToArray());
    }
}
