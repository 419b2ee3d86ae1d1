using CliffordGen.Compiler.Proofs.Distance.Columns;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Distance.Methods.Clusters;

/// <summary>
/// Finds pairs of columns that a search need not put together. If a + b is a column, no lightest logical has both. If a + b = c + d, a
/// lightest logical with one pair gives one with the other, so only the pair that comes first in some order is needed.
/// </summary>
/// <remarks>
/// Give a column the price 2^r, where r is the least column of its orbit. A pair is dropped only for a strictly cheaper one, so the
/// cheapest of the lightest logicals has no redundant pair in it. Nor have its images under the symmetries, which cost the same.
/// </remarks>
internal static class RedundantPairs
{
    /// <summary>About 200 MB of them.</summary>
    private const long MostPairs = 4_000_000;

    /// <summary>The work of <see cref="Find"/>, or null if it would take too much memory.</summary>
    public static long? Cost(ColumnSet columns)
    {
        long pairs = columns.ColumnsOfCheck.Sum(sharing => (long)sharing.Length * sharing.Length / 2);
        return pairs <= MostPairs ? 80 * pairs : null;
    }

    /// <summary>For each column, those that share a check with it and make a redundant pair with it.</summary>
    /// <param name="columns">The problem.</param>
    /// <param name="orbits">For each column, the least one of its orbit.</param>
    public static int[][] Find(ColumnSet columns, int[] orbits)
    {
        ulong[] keys = Array.ConvertAll(columns.Effects, effect => ColumnSet.KeyOf(effect.Items));
        Dictionary<ulong, Term> cheapest = [];
        for (int column = 0; column < columns.Count; column++)
        {
            cheapest[keys[column]] = new Term(column, Second: -1, Price: -1);
        }

        List<Term> pairs = ListNeighbours(columns, orbits);
        foreach (Term pair in pairs)
        {
            ulong key = keys[pair.First] ^ keys[pair.Second];
            if (!cheapest.TryGetValue(key, out Term known) || pair.Price < known.Price)
            {
                cheapest[key] = pair;
            }
        }

        List<int>[] redundant = [.. Enumerable.Range(0, columns.Count).Select(_ => new List<int>())];
        foreach (Term pair in pairs)
        {
            // Keys can collide, so the sums themselves are compared.
            Term best = cheapest[keys[pair.First] ^ keys[pair.Second]];
            if (best.Price < pair.Price && best.SumIn(columns).Equals(pair.SumIn(columns)))
            {
                redundant[pair.First].Add(pair.Second);
                redundant[pair.Second].Add(pair.First);
            }
        }

        return Array.ConvertAll(redundant, list => list.ToArray());
    }

    private static List<Term> ListNeighbours(ColumnSet columns, int[] orbits)
    {
        List<Term> pairs = [];
        int[] lastPairedWith = new int[columns.Count];
        for (int second = 1; second < columns.Count; second++)
        {
            foreach (int check in columns.Checks[second])
            {
                foreach (int first in columns.ColumnsOfCheck[check])
                {
                    if (first < second && lastPairedWith[first] != second)
                    {
                        lastPairedWith[first] = second;
                        long price = ((long)Math.Max(orbits[first], orbits[second]) << 32) + Math.Min(orbits[first], orbits[second]);
                        pairs.Add(new Term(first, second, price));
                    }
                }
            }
        }

        return pairs;
    }

    /// <summary>A pair of columns, with a number that is ordered as its price is. A single column has no second, and is cheapest.</summary>
    private readonly record struct Term(int First, int Second, long Price)
    {
        public SymptomSet SumIn(ColumnSet columns) =>
            Second < 0 ? columns.Effects[First] : columns.Effects[First] ^ columns.Effects[Second];
    }
}
