using System.Runtime.CompilerServices;
using CliffordGen.Compiler.Proofs.Distance.Columns;

namespace CliffordGen.Compiler.Proofs.Distance.Methods.Clusters;

/// <summary>
/// Looks for a logical of a given weight, once all lighter ones have been ruled out. It grows a <em>cluster</em> from a start column. A
/// check that the cluster violates must be flipped by one of the logical's other columns, so each step branches on one such check.
/// </summary>
/// <remarks>
/// A column is <em>barred</em> while it is in the cluster or makes a redundant pair with one that is, and after its own branch has been
/// walked, from the branches of its siblings. So no set is seen twice. A cluster with no syndrome ends there: if it is no logical, the rest would be a
/// lighter one.
/// </remarks>
internal sealed class ClusterWalk
{
    /// <summary>Clusters of this size are what the threads of a team share out.</summary>
    private const int SharedSize = 3;

    private readonly ClusterRules _rules;
    private readonly ColumnSet _columns;
    private readonly SharedWalk.Member _member;
    private readonly int _weight;
    private readonly int[] _cluster;

    /// <summary>For each column, how many reasons there are to bar it.</summary>
    private readonly int[] _bars;

    /// <summary>For each size of the cluster, the columns that may come next.</summary>
    private readonly int[][] _candidates;

    /// <summary>The checks that the cluster violates.</summary>
    private readonly ulong[] _syndrome;
    private readonly ulong[] _unpacked;
    private int[]? _logical;

    private ClusterWalk(ClusterRules rules, int weight, SharedWalk.Member member)
    {
        (_rules, _columns, _weight, _member) = (rules, rules.Columns, weight, member);
        int mostCandidates = _columns.ColumnsOfCheck.Select(sharing => sharing.Length).DefaultIfEmpty().Max();
        _cluster = new int[weight];
        _bars = new int[_columns.Count];
        _candidates = [.. _cluster.Select(_ => new int[mostCandidates])];
        _syndrome = new ulong[(_columns.CheckCount + 63) / 64];
        _unpacked = new ulong[_syndrome.Length];
    }

    /// <summary>A logical of that weight. Null means that there is none, unless the work ran out.</summary>
    public static int[]? Find(ClusterRules rules, int weight, WorkMeter work, int threads)
    {
        int[]? logical = null;
        SharedWalk.Run(threads, work, member =>
        {
            ClusterWalk walk = new(rules, weight, member);
            walk.WalkAll();
            Interlocked.CompareExchange(ref logical, walk._logical, null);
        });
        return logical;
    }

    /// <summary>A logical that touches an orbit has an image that has the orbit's first column, and avoids the same orbits.</summary>
    private void WalkAll()
    {
        _member.Spend(_bars.Length);
        foreach (int[] orbit in _rules.Starts.TakeWhile(_ => !_member.IsOver))
        {
            Bar([orbit[0]], +1);
            Add(orbit[0], size: 1, key: 0);
            Bar(orbit.AsSpan(1), +1);
        }
    }

    /// <summary>Walks the branch in which a column, which is already barred, makes the cluster this size.</summary>
    [MethodImpl(Bits.Optimized)]
    private void Add(int column, int size, ulong key)
    {
        int[] checks = _columns.Checks[column];
        _cluster[size - 1] = column;
        _member.Spend(20 + (4 * _syndrome.Length));
        Flip(checks);
        int violations = Words.Count(_syndrome);
        int left = _weight - size;
        if (violations == 0)
        {
            Finish(size);
        }
        else if (violations <= left * _rules.MostChecksOfColumn && (violations <= left || PacksInto(left)))
        {
            if (size != SharedSize || _member.TakesNext())
            {
                Branch(column, size, key ^ _columns.Keys[column]);
            }
        }

        Flip(checks);
    }

    [MethodImpl(Bits.Optimized)]
    private void Branch(int column, int size, ulong key)
    {
        // Barring redundant pairs costs more than it saves where a filter judges the rest at once.
        int left = _weight - size;
        KeyFilter? rest = left switch
        {
            <= 2 => _rules.Singles,
            3 => _rules.Pairs,
            _ => null,
        };
        int[] redundant = rest is null ? _rules.RedundantWith?[column] ?? [] : [];
        Bar(redundant, +1);

        int[] sharing = _columns.ColumnsOfCheck[rest is null ? FindTightestCheck() : Words.Next(_syndrome)];
        Span<int> candidates = Select(sharing, key, rest, _candidates[size]);
        _member.Spend(20 + (2 * redundant.Length) + (3 * sharing.Length));
        foreach (int candidate in candidates)
        {
            _bars[candidate]++;
            if (!_member.IsOver)
            {
                Add(candidate, size + 1, key);
            }
        }

        Bar(candidates, -1);
        Bar(redundant, -1);
    }

    /// <summary>The columns that are not barred, and leave a syndrome that the filter may have.</summary>
    [MethodImpl(Bits.Optimized)]
    private Span<int> Select(int[] sharing, ulong key, KeyFilter? rest, int[] selected)
    {
        // Neither loop branches on what it reads, so the filter's misses in the cache overlap.
        int[] bars = _bars;
        int open = 0;
        foreach (int column in sharing)
        {
            selected[open] = column;
            open += bars[column] == 0 ? 1 : 0;
        }

        if (rest is null)
        {
            return selected.AsSpan(0, open);
        }

        ulong[] keys = _columns.Keys;
        int passed = 0;
        foreach (int column in selected.AsSpan(0, open))
        {
            selected[passed] = column;
            passed += rest.MayHave(key ^ keys[column]) ? 1 : 0;
        }

        return selected.AsSpan(0, passed);
    }

    /// <summary>The violated check with the fewest columns that are not barred.</summary>
    [MethodImpl(Bits.Optimized)]
    private int FindTightestCheck()
    {
        int[] bars = _bars;
        int tightest = -1;
        int fewest = int.MaxValue;
        int looked = 0;
        foreach (int check in new SetBits(_syndrome))
        {
            int[] sharing = _columns.ColumnsOfCheck[check];
            int open = 0;
            foreach (int column in sharing)
            {
                open += bars[column] == 0 ? 1 : 0;
            }

            looked += sharing.Length;
            (tightest, fewest) = open < fewest ? (check, open) : (tightest, fewest);
        }

        _member.Spend(looked);
        return tightest;
    }

    /// <summary>
    /// Violated checks that share no column need a column each. This picks such checks greedily, and says if they are few enough.
    /// </summary>
    [MethodImpl(Bits.Optimized)]
    private bool PacksInto(int left)
    {
        ulong[] unpacked = _unpacked;
        for (int word = 0; word < unpacked.Length; word++)
        {
            unpacked[word] = _syndrome[word];
        }

        for (int word = 0; word < unpacked.Length; word++)
        {
            while (unpacked[word] != 0)
            {
                if (left-- == 0)
                {
                    return false;
                }

                foreach ((int at, ulong neighbours) in _rules.NeighbourhoodOf((word << 6) + Bits.TrailingZeros(unpacked[word])))
                {
                    unpacked[at] &= ~neighbours;
                }
            }
        }

        return true;
    }

    private void Finish(int size)
    {
        _member.Spend(50L * size);
        int[] cluster = _cluster.AsSpan(0, size).ToArray();
        if (_rules.Goal(cluster))
        {
            _logical = cluster;
            _member.EndWalk();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Flip(int[] checks)
    {
        foreach (int check in checks)
        {
            _syndrome[check >> 6] ^= 1UL << check;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Bar(ReadOnlySpan<int> columns, int change)
    {
        int[] bars = _bars;
        foreach (int column in columns)
        {
            bars[column] += change;
        }
    }
}
