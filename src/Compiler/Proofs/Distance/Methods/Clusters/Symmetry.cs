using System.Runtime.CompilerServices;
using CliffordGen.Compiler.Proofs.Distance.Columns;
using CliffordGen.Compiler.Proofs.Gates;

namespace CliffordGen.Compiler.Proofs.Distance.Methods.Clusters;

/// <summary>
/// Finds one-to-one maps between the columns of two problems that take logicals to logicals. From a problem to itself, such a map is a
/// symmetry, and the columns that symmetries take to each other are an <em>orbit</em>.
/// </summary>
/// <remarks>
/// Maps are proposed by colour refinement on the graph of checks and columns, with one column singled out at a time. Each is then proved by
/// linear algebra, so a poor proposal can cost time but never make a bound wrong.
/// </remarks>
internal sealed class Symmetry
{
    private readonly ColumnSet _from;
    private readonly ColumnSet _to;
    private readonly WorkMeter _work;
    private readonly Lazy<(RowSpace Checks, RowSpace All)> _spans;

    private Symmetry(ColumnSet from, ColumnSet to, WorkMeter work)
    {
        (_from, _to, _work) = (from, to, work);
        _spans = new(() => (new RowSpace(to, to.ColumnsOfCheck), new RowSpace(to, [.. to.ColumnsOfCheck, .. to.ColumnsOfObservable])));
    }

    /// <summary>About what it takes to find a problem's symmetries, or null if it is too large.</summary>
    public static long? Cost(ColumnSet columns) =>
        ReducedChecks.Fits(columns) ? (2_000 * columns.Entries) + (8 * ReducedChecks.Cost(columns)) : null;

    /// <summary>For each column, the least one of its orbit under the symmetries that were found before the work ran out.</summary>
    public static int[] FindOrbits(ColumnSet columns, WorkMeter work) => Find(columns, work).Orbits;

    /// <summary>The same, with the symmetries that generate them. Each gives the image of every column.</summary>
    public static (int[] Orbits, List<int[]> Generators) Find(ColumnSet columns, WorkMeter work)
    {
        Symmetry symmetry = new(columns, columns, work);
        List<int[]> generators = [];
        DisjointSets orbits = new(columns.Count);
        ulong[] colours = symmetry.Refine(columns, new ulong[columns.Count]);
        foreach (int[] alike in Enumerable.Range(0, columns.Count).GroupBy(column => colours[column]).Select(cell => cell.ToArray()))
        {
            ulong[]? first = null;
            foreach (int other in alike.Skip(1).Where(other => orbits.Find(other) == other && !work.IsSpent))
            {
                first ??= symmetry.SingleOut(columns, colours, alike[0]);
                if (symmetry.FindMap(first, symmetry.SingleOut(columns, colours, other)) is not { } map)
                {
                    continue;
                }

                generators.Add(map);
                for (int column = 0; column < map.Length; column++)
                {
                    orbits.Join(column, map[column]);
                }
            }
        }

        return ([.. Enumerable.Range(0, columns.Count).Select(orbits.Find)], generators);
    }

    /// <summary>Whether a map was found, as between the X and Z sectors of many codes. The two then have the same distance.</summary>
    public static bool AreAlike(ColumnSet first, ColumnSet second, WorkMeter work)
    {
        if (first.Count != second.Count || first.CheckCount != second.CheckCount)
        {
            return false;
        }

        Symmetry symmetry = new(first, second, work);
        return symmetry.FindMap(symmetry.Refine(first, new ulong[first.Count]), symmetry.Refine(second, new ulong[second.Count]))
            is not null;
    }

    private static ulong Total(ulong[] colours) => colours.Aggregate(0UL, (total, colour) => total + colour);

    /// <summary>A proved map that keeps the colours, or null.</summary>
    private int[]? FindMap(ulong[] fromColours, ulong[] toColours)
    {
        if (Total(fromColours) != Total(toColours))
        {
            return null;
        }

        _work.Spend(100L * _to.Count);
        ILookup<ulong, int> cells = Enumerable.Range(0, _to.Count).ToLookup(column => toColours[column]);
        int open = Array.FindIndex(fromColours, colour => cells[colour].Count() != 1);
        if (open < 0)
        {
            int[] map = Array.ConvertAll(fromColours, colour => cells[colour].Single());
            return Prove(map) ? map : null;
        }

        ulong[] singledOut = SingleOut(_from, fromColours, open);
        return cells[fromColours[open]]
            .TakeWhile(_ => !_work.IsSpent)
            .Select(image => FindMap(singledOut, SingleOut(_to, toColours, image)))
            .FirstOrDefault(map => map is not null);
    }

    private ulong[] SingleOut(ColumnSet columns, ulong[] colours, int column)
    {
        ulong[] marked = [.. colours];
        marked[column]++;
        return Refine(columns, marked);
    }

    /// <summary>Mixes each column's colour with those of its neighbours, until that tells no more columns apart.</summary>
    [MethodImpl(Bits.Optimized)]
    private ulong[] Refine(ColumnSet columns, ulong[] colours)
    {
        HashSet<ulong> distinct = [];
        for (int before = -1; distinct.Count > before; )
        {
            before = distinct.Count;
            _work.Spend((4 * columns.Entries) + (20L * columns.Count));
            ulong[] checkColours = Array.ConvertAll(columns.ColumnsOfCheck, neighbours => Blend(0, neighbours, colours));
            distinct.Clear();
            for (int column = 0; column < colours.Length; column++)
            {
                colours[column] = Blend(RandomBits.Mix(colours[column]), columns.Checks[column], checkColours);
                distinct.Add(colours[column]);
            }
        }

        return colours;
    }

    [MethodImpl(Bits.Optimized)]
    private static ulong Blend(ulong own, int[] neighbours, ulong[] colours)
    {
        foreach (int neighbour in neighbours)
        {
            own += colours[neighbour];
        }

        return RandomBits.Mix(own);
    }

    /// <summary>
    /// A map takes logicals to logicals, and nothing else to one, if it keeps the span of the checks and that of all rows.
    /// </summary>
    private bool Prove(int[] map)
    {
        _work.Spend(2 * ReducedChecks.Cost(_from));
        return map.Distinct().Count() == map.Length
            && _spans.Value.Checks.IsSpannedBy(_from.ToMatrix(_from.ColumnsOfCheck, map))
            && _spans.Value.All.IsSpannedBy(_from.ToMatrix([.. _from.ColumnsOfCheck, .. _from.ColumnsOfObservable], map));
    }

    /// <summary>The span of some rows, held as its reduced row echelon form, which is unique.</summary>
    private sealed class RowSpace(ColumnSet columns, int[][] rows)
    {
        private readonly BitMatrix _basis = Reduce(columns.ToMatrix(rows));

        public bool IsSpannedBy(BitMatrix others) => Reduce(others) == _basis;

        private static BitMatrix Reduce(BitMatrix rows)
        {
            int rank = rows.Reduce(rows.ColumnCount).Count;
            return rows.Block(0, 0, rank, rows.ColumnCount);
        }
    }
}
