using CliffordGen.Compiler.Proofs.Gates;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Distance.Columns;

/// <summary>
/// Finds sectors from the columns alone. An <em>atom</em> is a column that is not the sum of two others with disjoint checks, as Y is of
/// X and Z. The checks of each atom lie in one sector.
/// </summary>
internal sealed class SectorFinder
{
    private readonly ColumnSet _columns;
    private readonly DisjointSets _sectors;
    private readonly Dictionary<ulong, int> _columnByKey = [];

    /// <summary>Linear hashes of the columns, observables included.</summary>
    private readonly ulong[] _keys;

    /// <summary>For a column that is no atom and spans sectors, the two that it is the sum of.</summary>
    private readonly (int First, int Second)[] _halves;

    private SectorFinder(ColumnSet columns)
    {
        _columns = columns;
        _sectors = new DisjointSets(columns.CheckCount);
        _keys = Array.ConvertAll(columns.Effects, effect => ColumnSet.KeyOf(effect.Items));
        _halves = new (int, int)[columns.Count];
        for (int column = 0; column < columns.Count; column++)
        {
            _columnByKey[_keys[column]] = column;
        }
    }

    /// <summary>The sectors in which an observable can flip. Every column must have a check.</summary>
    public static Sector[] Find(ColumnSet columns, WorkMeter work) => [.. Divide(columns, work).Project()];

    /// <summary>The detectors of each sector, as the columns' effects number them. Every column must have one.</summary>
    public static IEnumerable<Symptom[]> FindDetectors(ColumnSet columns, WorkMeter work)
    {
        SectorFinder finder = Divide(columns, work);
        return Enumerable
            .Range(0, columns.Count)
            .Where(finder.IsInOneSector)
            .GroupBy(finder.SectorOf, column => columns.Effects[column])
            .Select(effects => effects.SelectMany(effect => effect.Items).Where(symptom => symptom.IsDetector).Distinct().ToArray());
    }

    private static SectorFinder Divide(ColumnSet columns, WorkMeter work)
    {
        SectorFinder finder = new(columns);
        int[] lightestFirst = [.. Enumerable.Range(0, columns.Count).OrderBy(column => columns.Checks[column].Length)];
        Array.ForEach(lightestFirst, column => finder.JoinIfAtom(column, work));
        finder.AbsorbSplinters(lightestFirst);
        return finder;
    }

    private void JoinIfAtom(int column, WorkMeter work)
    {
        if (IsInOneSector(column))
        {
            return;
        }

        // One half has the column's first check. With no work left, all count as atoms, which only makes the sectors larger.
        int[] checks = _columns.Checks[column];
        int[] candidates = work.IsSpent ? [] : _columns.ColumnsOfCheck[checks[0]];
        work.Spend(4L * candidates.Length);
        foreach (int first in candidates)
        {
            int rest = checks.Length - _columns.Checks[first].Length;
            if (rest > 0 && _columnByKey.TryGetValue(_keys[column] ^ _keys[first], out int second))
            {
                if (_columns.Checks[second].Length == rest && _columns.Sum([column, first, second]).IsEmpty)
                {
                    _halves[column] = (first, second);
                    return;
                }
            }
        }

        Array.ForEach(checks, check => _sectors.Join(checks[0], check));
    }

    /// <summary>
    /// A check on a code's border can end up almost alone. Cutting it from a column may leave a part that is no column, which loosens the
    /// bound. Such a splinter joins the sector of that part, which it hardly makes larger.
    /// </summary>
    private void AbsorbSplinters(int[] lightestFirst)
    {
        const int SplinterShare = 8;
        Dictionary<int, int> sizes = _sectors.Parts().ToDictionary(checks => checks[0], checks => checks.Length);
        foreach (int column in lightestFirst.Where(column => !IsInOneSector(column)))
        {
            foreach ((int sector, SymptomSet part, _) in CompoundParts(column).ToArray())
            {
                if (_columnByKey.ContainsKey(ColumnSet.KeyOf(part.Items)))
                {
                    continue;
                }

                int size = sizes[_sectors.Find(sector)];
                foreach (int piece in Pieces(column).Where(piece => SplinterShare * sizes[SectorOf(piece)] < size).ToArray())
                {
                    _sectors.Join(sector, SectorOf(piece));
                    sizes[_sectors.Find(sector)] = size;
                }
            }
        }
    }

    private int SectorOf(int column) => _sectors.Find(_columns.Checks[column][0]);

    private bool IsInOneSector(int column)
    {
        int sector = SectorOf(column);
        return Array.TrueForAll(_columns.Checks[column], check => _sectors.Find(check) == sector);
    }

    private IEnumerable<Sector> Project()
    {
        ILookup<bool, int> byPurity = Enumerable.Range(0, _columns.Count).ToLookup(IsInOneSector);
        IGrouping<int, int>[] pure = [.. byPurity[true].GroupBy(SectorOf)];
        ILookup<int, (SymptomSet, int)> mixed = byPurity[false]
            .SelectMany(CompoundParts)
            .ToLookup(part => part.Sector, part => (part.Effect, part.Column));
        foreach (IGrouping<int, int> sector in pure.Where(sector => sector.Any(column => _columns.Observables[column].Length > 0)))
        {
            (SymptomSet, int)[] own = [.. sector.Select(column => (_columns.Effects[column], _columns.Origins[column]))];
            ColumnSet pureColumns = new(own);
            yield return new Sector(mixed.Contains(sector.Key) ? new ColumnSet([.. own, .. mixed[sector.Key]]) : pureColumns, pureColumns);
        }
    }

    /// <summary>The parts of a column that spans sectors, but for those that are plainly columns themselves.</summary>
    private IEnumerable<(int Sector, SymptomSet Effect, int Column)> CompoundParts(int column)
    {
        (int first, int second) = _halves[column];
        if (IsInOneSector(first) && IsInOneSector(second))
        {
            return [];
        }

        return Pieces(column)
            .GroupBy(SectorOf)
            .Where(pieces => pieces.Count() > 1)
            .Select(pieces => (pieces.Key, _columns.Sum(pieces), _columns.Origins[column]));
    }

    /// <summary>Columns that each lie in one sector, and add up to the given one.</summary>
    private IEnumerable<int> Pieces(int column) =>
        IsInOneSector(column) ? [column] : Pieces(_halves[column].First).Concat(Pieces(_halves[column].Second));
}
