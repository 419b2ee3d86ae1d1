using System.Runtime.CompilerServices;
using CliffordGen.Compiler.Proofs.Distance.Columns;

namespace CliffordGen.Compiler.Proofs.Distance.Methods.Clusters;

/// <summary>
/// The tables by which a <see cref="ClusterWalk"/> prunes. Those that are costly to make are optional, and are added once the search is
/// long enough to repay them.
/// </summary>
internal sealed class ClusterRules
{
    /// <summary>The filter of pairs then takes 32 MB.</summary>
    private const int MostColumnsForPairs = 7_000;

    private readonly (int Word, ulong Bits)[]?[] _neighbourhoods;
    private int[] _orbits;

    public ClusterRules(ColumnSet columns, WorkMeter work)
    {
        Columns = columns;
        MostChecksOfColumn = columns.MostChecksOfColumn;
        _neighbourhoods = new (int, ulong)[]?[columns.CheckCount];
        _orbits = [.. Enumerable.Range(0, columns.Count)];
        Starts = StartColumns.Choose(columns, _orbits, work);
        Singles = new KeyFilter(4L * columns.Count);
        Singles.Add(0);
        Array.ForEach(columns.Keys, Singles.Add);
    }

    public ColumnSet Columns { get; }

    /// <summary>
    /// Whether some columns with no syndrome are what is looked for. A goal is a logical, and so is a smaller set with the same effect.
    /// A goal that falls into two sets with no syndrome has a goal among those.
    /// </summary>
    public required Func<int[], bool> Goal { get; init; }

    public int MostChecksOfColumn { get; }

    /// <summary>Orbits, of which every logical touches one.</summary>
    public int[][] Starts { get; private set; }

    /// <summary>The syndromes of at most one column.</summary>
    public KeyFilter Singles { get; }

    /// <summary>The syndromes of at most two columns.</summary>
    public KeyFilter? Pairs { get; private set; }

    /// <summary>For each column, its partners in <see cref="RedundantPairs"/>.</summary>
    public int[][]? RedundantWith { get; private set; }

    public bool HasSymmetry { get; private set; }

    /// <summary>The work of <see cref="AddPairs"/>, or null if it would take too much memory.</summary>
    public long? PairsCost => Columns.Count <= MostColumnsForPairs ? 2L * Columns.Count * Columns.Count : null;

    /// <summary>Looks for symmetries. That outdates the redundant pairs.</summary>
    public void AddSymmetry(WorkMeter work)
    {
        HasSymmetry = true;
        _orbits = Symmetry.FindOrbits(Columns, work);
        if (_orbits.Distinct().Count() < Columns.Count)
        {
            Starts = StartColumns.Choose(Columns, _orbits, work);
            RedundantWith = null;
        }
    }

    public void AddRedundantPairs() => RedundantWith = RedundantPairs.Find(Columns, _orbits);

    [MethodImpl(Bits.Optimized)]
    public void AddPairs()
    {
        ulong[] keys = [0, .. Columns.Keys];
        KeyFilter pairs = new((long)keys.Length * keys.Length / 2);
        for (int first = 0; first < keys.Length; first++)
        {
            foreach (ulong second in keys.AsSpan(first))
            {
                pairs.Add(keys[first] ^ second);
            }
        }

        Pairs = pairs;
    }

    /// <summary>A check and the later ones that share a column with it, as the words of a row of bits that are not zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Word, ulong Bits)[] NeighbourhoodOf(int check) => _neighbourhoods[check] ??= FindNeighbourhood(check);

    private (int Word, ulong Bits)[] FindNeighbourhood(int check)
    {
        IEnumerable<int> neighbours = Columns.ColumnsOfCheck[check].SelectMany(column => Columns.Checks[column]);
        IEnumerable<IGrouping<int, int>> words = neighbours.Where(other => other >= check).GroupBy(other => other >> 6);
        return [.. words.Select(word => (word.Key, word.Aggregate(0UL, (bits, other) => bits | (1UL << other))))];
    }
}
