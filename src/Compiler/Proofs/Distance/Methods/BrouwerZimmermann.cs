using System.Runtime.CompilerServices;
using CliffordGen.Compiler.Proofs.Distance.Columns;

namespace CliffordGen.Compiler.Proofs.Distance.Methods;

/// <summary>
/// The exact search for dense problems, after Brouwer and Zimmermann. It takes several information sets that overlap little, and lists
/// for each the sets with no syndrome that touch 1, 2, 3, ... of its sites. What has not been listed touches more sites in each of them.
/// </summary>
/// <remarks>
/// A <em>site</em> is a column, or three neighbouring columns that add up to nothing, as X, Y and Z on one qubit do. A set of columns is
/// held as a <em>word</em>: a bit for each site's first column, a bit for each site's second, then the observables. Both bits mean the
/// third.
/// </remarks>
internal sealed class BrouwerZimmermann
{
    private const int MostColumns = 1024;

    private readonly ColumnSet _columns;
    private readonly int[][] _sites;
    private readonly int _half;
    private readonly int _stride;
    private readonly List<InformationSet> _sets = [];
    private readonly object _lightestLock = new();
    private volatile int _lightestWeight = int.MaxValue;

    public BrouwerZimmermann(ColumnSet columns, WorkMeter work)
    {
        _columns = columns;
        _sites = [.. FindSites(columns)];
        _half = (_sites.Length + 63) / 64;
        _stride = (2 * _half) + ((columns.ObservableCount + 63) / 64);

        // Sites that an earlier set has come first, so that they get the pivots and stay out of the next one.
        HashSet<int> used = [];
        for (int before = -1; used.Count > before; )
        {
            work.Spend(4 * ReducedChecks.Cost(columns));
            before = used.Count;
            Dictionary<int, ulong[][]> choices = FindChoices([.. Enumerable.Range(0, _sites.Length).OrderBy(site => !used.Contains(site))]);
            int overlap = choices.Keys.Count(site => !used.Add(site));
            if (overlap < choices.Count)
            {
                _sets.Add(new InformationSet([.. choices.OrderBy(site => site.Key).Select(site => site.Value)], overlap));
            }
        }
    }

    /// <summary>The lightest logical that has been listed.</summary>
    public int[]? Lightest { get; private set; }

    public static bool Applies(ColumnSet columns) => columns.Count <= MostColumns && ReducedChecks.Fits(columns);

    /// <summary>The work that it takes to list every logical of a weight or less.</summary>
    public long CostToList(int weight) => Plan(weight).Cost;

    /// <summary>Lists every logical of a weight, unless one turns up first or the work runs out. There must be none lighter.</summary>
    public void List(int weight, WorkMeter work, int threads)
    {
        int[] depths = Plan(weight).Depths;
        foreach ((InformationSet set, int depth) in _sets.Zip(depths, (set, depth) => (set, depth)))
        {
            while (set.Listed < depth && _lightestWeight > weight && !work.IsSpent)
            {
                int touched = set.Listed + 1;
                SharedWalk.Run(threads, work, member =>
                    Enumerate(set.Choices, new ulong[(touched + 1) * _stride], 0, touched, weight, member)
                );
                set.Listed = work.IsSpent || _lightestWeight <= weight ? set.Listed : touched;
            }
        }
    }

    private static IEnumerable<int[]> FindSites(ColumnSet columns)
    {
        for (int column = 0; column < columns.Count; )
        {
            int[] triple = [column, column + 1, column + 2];
            int[] site = column + 2 < columns.Count && columns.Sum(triple).IsEmpty ? triple : [column];
            yield return site;
            column += site.Length;
        }
    }

    /// <summary>For each site of an information set, the words that touch the set in that site alone.</summary>
    private Dictionary<int, ulong[][]> FindChoices(int[] siteOrder)
    {
        int[] siteOfColumn = [.. _sites.SelectMany((columns, site) => columns.Select(_ => site))];
        ReducedChecks reduced = new(_columns, [.. siteOrder.SelectMany(site => _sites[site])]);

        // A third column adds nothing, since it is the sum of the two before it.
        bool IsThird(int column) => column == _sites[siteOfColumn[column]][0] + 2;
        ulong[] WordAt(int place)
        {
            ulong[] word = new ulong[_stride];
            foreach (int column in reduced.Completed(place))
            {
                int site = siteOfColumn[column];
                Words.Flip(word, (64 * _half * (column - _sites[site][0])) + site);
            }

            reduced.FlipsAt(place)[..(_stride - (2 * _half))].CopyTo(word.AsSpan(2 * _half));
            return word;
        }

        static ulong[][] WithSum(ulong[][] words) => words is [var a, var b] ? [a, b, [.. a.Zip(b, (left, right) => left ^ right)]] : words;

        return reduced
            .FreePlaces.Where(place => !IsThird(reduced.ColumnAt(place)))
            .GroupBy(place => siteOfColumn[reduced.ColumnAt(place)], WordAt)
            .ToDictionary(site => site.Key, site => WithSum([.. site]));
    }

    /// <summary>How many sites to touch in each set, at the least cost, so that whatever is left is heavier than a weight.</summary>
    private (int[] Depths, long Cost) Plan(int weight)
    {
        int[] depths = [.. _sets.Select(set => set.Listed)];
        long cost = 0;
        bool IsExhausted() => _sets.Count == 0 || _sets.Where((set, i) => depths[i] >= set.Choices.Length).Any();
        while (!IsExhausted() && _sets.Select((set, i) => Math.Max(0, depths[i] + 1 - set.Overlap)).Sum() <= weight)
        {
            // The next depth of a set that adds to the bound.
            int Next(int i) => Math.Max(depths[i] + 1, _sets[i].Overlap);
            int cheapest = Enumerable.Range(0, _sets.Count).OrderBy(i => _sets[i].CountWords(depths[i], Next(i))).First();
            cost = Math.Min(
                InformationSet.Countless,
                cost + (_sets[cheapest].CountWords(depths[cheapest], Next(cheapest)) * (2 + _stride))
            );
            depths[cheapest] = Next(cheapest);
        }

        return (depths, cost);
    }

    /// <summary>Adds choices at <paramref name="left"/> more sites to the word at that level of <paramref name="words"/>.</summary>
    [MethodImpl(Bits.Optimized)]
    private void Enumerate(ulong[][][] choices, ulong[] words, int firstSite, int left, int goal, SharedWalk.Member member)
    {
        Span<ulong> word = words.AsSpan(left * _stride, _stride);
        Span<ulong> next = words.AsSpan((left - 1) * _stride, _stride);
        bool isTop = words.Length == (left + 1) * _stride;
        for (int site = firstSite; site <= choices.Length - left && !member.IsOver; site++)
        {
            member.Spend(choices[site].Length * (2 + _stride));
            foreach (ulong[] choice in choices[site])
            {
                if (isTop && !member.TakesNext())
                {
                    continue;
                }

                for (int i = 0; i < next.Length; i++)
                {
                    next[i] = word[i] ^ choice[i];
                }

                if (left > 1)
                {
                    Enumerate(choices, words, site + 1, left - 1, goal, member);
                }
                else if (WeightOf(next) < _lightestWeight && !Words.IsZero(next[(2 * _half)..]) && Keep(next) <= goal)
                {
                    member.EndWalk();
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int WeightOf(ReadOnlySpan<ulong> word)
    {
        int weight = 0;
        for (int i = 0; i < _half; i++)
        {
            weight += Bits.PopCount(word[i] | word[_half + i]);
        }

        return weight;
    }

    /// <summary>Keeps a logical if it is the lightest, and returns its weight.</summary>
    private int Keep(ReadOnlySpan<ulong> word)
    {
        List<int> logical = [];
        for (int site = 0; site < _sites.Length; site++)
        {
            int letter = (Words.Get(word, site) ? 1 : 0) + (Words.Get(word, (64 * _half) + site) ? 2 : 0);
            if (letter > 0)
            {
                logical.Add(_sites[site][letter - 1]);
            }
        }

        lock (_lightestLock)
        {
            if (logical.Count < _lightestWeight)
            {
                Lightest = [.. logical];
                _lightestWeight = logical.Count;
            }
        }

        return logical.Count;
    }

    /// <param name="Choices">For each of its sites, the one or three words that touch it there alone.</param>
    /// <param name="Overlap">How many of its sites are in earlier sets, and so must not count twice.</param>
    private sealed record InformationSet(ulong[][][] Choices, int Overlap)
    {
        /// <summary>Stands for any number that no search could reach.</summary>
        public const long Countless = 1L << 48;

        private readonly long[] _wordCounts = CountByTouchedSites(Choices);

        /// <summary>Every word that touches this many of its sites, or fewer, has been listed.</summary>
        public int Listed { get; set; }

        /// <summary>The words that touch more sites than one number, and at most another.</summary>
        public long CountWords(int above, int upTo) => Math.Min(Countless, _wordCounts.Take(upTo + 1).Skip(above + 1).Sum());

        private static long[] CountByTouchedSites(ulong[][][] choices)
        {
            long[] counts = [1, .. new long[choices.Length]];
            foreach (ulong[][] site in choices)
            {
                for (int touched = counts.Length - 1; touched > 0; touched--)
                {
                    counts[touched] = Math.Min(Countless, counts[touched] + (counts[touched - 1] * site.Length));
                }
            }

            return counts;
        }
    }
}
