using System.Runtime.CompilerServices;

namespace CliffordGen.Decoding.Belief;

/// <summary>How an elimination ended.</summary>
internal enum Elimination
{
    Solved,
    Impossible,
    OutOfWork,
}

/// <summary>Explains a shot by Gaussian elimination: it takes columns in the order of some beliefs, until the syndrome is a sum of them.</summary>
/// <remarks>
/// A vector is reduced from its lowest check up, so none spans more checks than the widest column. Only that band of it is stored, and in a
/// circuit's model the band is a round or two.
/// </remarks>
internal sealed class OrderedStatistics
{
    private const int None = -1;

    /// <summary>The words that one elimination may store, for each edge of the graph. That is as much again as the messages take.</summary>
    private const int WordsForAnEdge = 8;

    /// <summary>The words that it may add, for each edge.</summary>
    private const long WorkForAnEdge = 4096;

    /// <summary>A smaller graph has the budgets of one with this many edges: 32 MB, and a few seconds.</summary>
    private const int FewestEdges = 1 << 19;

    /// <summary>Beliefs beyond this size are not told apart.</summary>
    private const int Firmest = 1023;

    /// <summary>Where each tier of beliefs ends. Most eliminations end in the first ones, and the others are then never sorted.</summary>
    private static readonly short[] TierEnds = [47, 95, 159, 255, short.MaxValue];

    private readonly TannerGraph _graph;
    private readonly int[] _tier;
    private readonly int[] _order;
    private readonly int[] _places = new int[(2 * Firmest) + 2];

    /// <summary>For each check, the reduced column whose lowest check it is. Its length is 0 if there is none.</summary>
    private readonly Pivot[] _pivots;

    /// <summary>The checks that have a pivot, in the order of their making.</summary>
    private readonly List<int> _made = [];

    /// <summary>For each check, whether its pivot is in the sum that is taken from the syndrome.</summary>
    private readonly bool[] _isUsed;
    private readonly ulong[] _syndrome;

    /// <summary>The column that is being reduced. It is all zeros between columns.</summary>
    private readonly ulong[] _vector;
    private ulong[] _bands = [];
    private int _bandsLength;
    private long _work;

    public OrderedStatistics(TannerGraph graph)
    {
        _graph = graph;
        (_tier, _order) = (new int[graph.ColumnCount], new int[graph.ColumnCount]);
        (_pivots, _isUsed) = (new Pivot[graph.CheckCount], new bool[graph.CheckCount]);
        (_syndrome, _vector) = (new ulong[(graph.CheckCount + 63) / 64], new ulong[(graph.CheckCount + 63) / 64]);
    }

    private int BudgetedEdges => Math.Max(FewestEdges, _graph.EdgeCount);

    private bool IsOutOfWork => _work > WorkForAnEdge * BudgetedEdges || _bandsLength > WordsForAnEdge * BudgetedEdges;

    /// <summary>Looks for columns that explain a shot.</summary>
    /// <param name="fired">The checks that fired, ascending. There is at least one.</param>
    /// <param name="beliefs">For each column, the log of the odds against it.</param>
    /// <param name="solution">Receives the columns.</param>
    /// <param name="cancellation">Ends the work.</param>
    [MethodImpl(Bits.Optimized)]
    public Elimination Solve(ReadOnlySpan<int> fired, ReadOnlySpan<short> beliefs, List<int> solution, CancellationToken cancellation)
    {
        Reset();
        int syndromeEnd = Write(fired, _syndrome);
        int stuck = fired[0];
        for (int tier = 0; tier < TierEnds.Length; tier++)
        {
            foreach (int column in Sort(beliefs, tier == 0 ? short.MinValue : (short)(TierEnds[tier - 1] + 1), TierEnds[tier]))
            {
                cancellation.ThrowIfCancellationRequested();
                if (IsOutOfWork)
                {
                    return Elimination.OutOfWork;
                }

                if (Add(column) == stuck && (stuck = Reduce(_syndrome, stuck, ref syndromeEnd, marks: true)) == None)
                {
                    ListColumns(solution);
                    return Elimination.Solved;
                }
            }
        }

        return Elimination.Impossible;
    }

    /// <summary>Lists independent sets of columns that flip no check. Within its work it finds all, or as many as are asked for.</summary>
    public List<List<int>> FindCycles(int most, CancellationToken cancellation)
    {
        Reset();
        List<List<int>> cycles = [];
        for (int column = 0; column < _graph.ColumnCount && cycles.Count < most && !IsOutOfWork; column++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Add(column) == None)
            {
                cycles.Add([]);
                Mark(column);
                ListColumns(cycles[^1]);
                cycles[^1].Add(column);
            }
        }

        return cycles;
    }

    /// <summary>Sets some ascending bits of a vector of zeros. Returns the end of its words that are not zero.</summary>
    private static int Write(ReadOnlySpan<int> checks, Span<ulong> vector)
    {
        foreach (int check in checks)
        {
            Words.Flip(vector, check);
        }

        return (checks[^1] / 64) + 1;
    }

    private void Reset()
    {
        (_bandsLength, _work) = (0, 0);
        _made.Clear();
        Array.Clear(_pivots);
        Array.Clear(_isUsed);
        Array.Clear(_syndrome);
    }

    /// <summary>The columns whose beliefs are in a range, likeliest first, by a counting sort.</summary>
    [MethodImpl(Bits.Optimized)]
    private ReadOnlySpan<int> Sort(ReadOnlySpan<short> beliefs, short least, short most)
    {
        int count = 0;
        for (int next = 0; beliefs[next..].IndexOfAnyInRange(least, most) is int skipped and >= 0; next += skipped + 1)
        {
            _tier[count++] = next + skipped;
        }

        static int RankOf(int belief) => Math.Clamp(belief, -Firmest, Firmest) + Firmest;
        Span<int> places = _places.AsSpan(RankOf(least)..(RankOf(most) + 2));
        places.Clear();
        foreach (int column in _tier.AsSpan(0, count))
        {
            _places[RankOf(beliefs[column]) + 1]++;
        }

        for (int rank = 1; rank < places.Length; rank++)
        {
            places[rank] += places[rank - 1];
        }

        foreach (int column in _tier.AsSpan(0, count))
        {
            _order[_places[RankOf(beliefs[column])]++] = column;
        }

        return _order.AsSpan(0, count);
    }

    /// <summary>Makes a pivot of a column, and returns its check. Returns <see cref="None"/> if it is a sum of earlier columns.</summary>
    [MethodImpl(Bits.Optimized)]
    private int Add(int column)
    {
        ReadOnlySpan<int> checks = _graph.Checks[column];
        int end = Write(checks, _vector);
        int lowest = Reduce(_vector, checks[0], ref end, marks: false);
        if (lowest != None)
        {
            Span<ulong> band = _vector.AsSpan((lowest / 64)..end);
            if (_bandsLength + band.Length > _bands.Length)
            {
                Array.Resize(ref _bands, 2 * (_bandsLength + band.Length));
            }

            band.CopyTo(_bands.AsSpan(_bandsLength));
            _pivots[lowest] = new Pivot(column, _bandsLength, band.Length);
            _bandsLength += band.Length;
            _made.Add(lowest);
            band.Clear();
        }

        return lowest;
    }

    /// <summary>Takes pivots from a vector. Returns its first check that has none, or <see cref="None"/> if nothing is left.</summary>
    /// <param name="vector">The vector.</param>
    /// <param name="lowest">No bit below this is set.</param>
    /// <param name="end">No word from this on is set.</param>
    /// <param name="marks">Whether to turn over the mark of each pivot that is taken.</param>
    [MethodImpl(Bits.Optimized)]
    private int Reduce(ulong[] vector, int lowest, ref int end, bool marks)
    {
        for (int word = lowest / 64; word < end; word++)
        {
            while (vector[word] != 0)
            {
                int check = (64 * word) + Bits.TrailingZeros(vector[word]);
                (_, int start, int length) = _pivots[check];
                if (length == 0)
                {
                    return check;
                }

                ReadOnlySpan<ulong> band = _bands.AsSpan(start, length);
                for (int index = 0; index < band.Length; index++)
                {
                    vector[word + index] ^= band[index];
                }

                end = Math.Max(end, word + length);
                _work += length;
                _isUsed[check] ^= marks;
            }
        }

        return None;
    }

    /// <summary>Turns over the marks of the pivots whose sum is a column that has been added.</summary>
    private void Mark(int column)
    {
        ReadOnlySpan<int> checks = _graph.Checks[column];
        int end = Write(checks, _vector);
        Reduce(_vector, checks[0], ref end, marks: true);
    }

    /// <summary>A pivot is its column plus earlier pivots. Reducing the column once more finds which, so that need not be stored.</summary>
    private void ListColumns(List<int> solution)
    {
        solution.Clear();
        for (int index = _made.Count - 1; index >= 0; index--)
        {
            int check = _made[index];
            if (_isUsed[check])
            {
                Mark(_pivots[check].Column);
                solution.Add(_pivots[check].Column);
            }
        }
    }

    /// <summary>A reduced column, and where its words are among the bands. The first is the word of its lowest check.</summary>
    private readonly record struct Pivot(int Column, int Start, int Length);
}
