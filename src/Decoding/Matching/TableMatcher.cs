using System.Runtime.CompilerServices;

namespace CliffordGen.Decoding.Matching;

/// <summary>Exact matching of a few detectors, by trying their pairings with the distances of a <see cref="PathTable"/>.</summary>
/// <remarks>
/// Each detector costs at least its <em>share</em>: half the way to the nearest other, or the way to the boundary. A pairing is dropped as
/// soon as its excess over the shares is that of the best so far.
/// </remarks>
internal sealed class TableMatcher(PathTable table, int boundary)
{
    private const int MostFired = 12;

    /// <summary>Past this many branches, sparse blossom is the faster.</summary>
    private const int MostSteps = 150;

    /// <summary>For two of the fired detectors, the excess of matching them. For one with itself, that of the boundary.</summary>
    private readonly long[] _excess = new long[MostFired * MostFired];
    private readonly long[] _shares = new long[MostFired];
    private long _bestExcess;

    /// <summary>For each detector that comes first in its pair, four bits with the place of its partner.</summary>
    private ulong _best;
    private int _steps;

    /// <summary>As <see cref="Blossom.BlossomMatcher.Match"/>. Returns false, and adds nothing, if there are too many detectors.</summary>
    [MethodImpl(Bits.Optimized)]
    public bool TryMatch(ReadOnlySpan<int> fired, List<int> arcs)
    {
        if (fired.Length > MostFired)
        {
            return false;
        }

        ReadOnlySpan<long> toBoundary = table.DistancesTo(boundary);
        uint all = (1U << fired.Length) - 1;
        if (fired.Length <= 2)
        {
            bool arePair = fired is [int first, int second] && table.DistancesTo(second)[first] < toBoundary[first] + toBoundary[second];
            _best = arePair ? 0x01UL : 0x10UL;
        }
        else
        {
            FindExcesses(fired, toBoundary);
            (_bestExcess, _steps) = (PathTable.Unreachable / 4, 0);
            Extend(all, excess: 0, partners: 0);
            if (_steps > MostSteps)
            {
                return false;
            }
        }

        for (uint open = all; open != 0; )
        {
            int place = Bits.TrailingZeros(open);
            int partner = (int)(_best >> (4 * place)) & 15;
            table.List(fired[place], partner == place ? boundary : fired[partner], arcs);
            open &= ~((1U << place) | (1U << partner));
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FindExcesses(ReadOnlySpan<int> fired, ReadOnlySpan<long> toBoundary)
    {
        for (int i = 0; i < fired.Length; i++)
        {
            ReadOnlySpan<long> distances = table.DistancesTo(fired[i]);
            long share = toBoundary[fired[i]];
            _excess[(i * MostFired) + i] = share;
            for (int j = 0; j < i; j++)
            {
                long distance = distances[fired[j]];
                _excess[(j * MostFired) + i] = distance;
                (share, _shares[j]) = (Math.Min(share, distance >> 1), Math.Min(_shares[j], distance >> 1));
            }

            _shares[i] = share;
        }

        for (int i = 0; i < fired.Length; i++)
        {
            _excess[(i * MostFired) + i] -= _shares[i];
            for (int j = i + 1; j < fired.Length; j++)
            {
                _excess[(i * MostFired) + j] -= _shares[i] + _shares[j];
            }
        }
    }

    /// <summary>Tries each partner for the first detector that is still open, the cheapest first.</summary>
    [MethodImpl(Bits.Optimized)]
    private void Extend(uint open, long excess, ulong partners)
    {
        if (open == 0)
        {
            (_bestExcess, _best) = (excess, partners);
            return;
        }

        int place = Bits.TrailingZeros(open);
        ReadOnlySpan<long> row = _excess.AsSpan(place * MostFired, MostFired);
        for (uint untried = open; untried != 0 && ++_steps <= MostSteps; )
        {
            long cheapest = long.MaxValue;
            for (uint rest = untried; rest != 0; rest &= rest - 1)
            {
                int other = Bits.TrailingZeros(rest);
                cheapest = Math.Min(cheapest, (row[other] << 4) | (uint)other);
            }

            (long cost, int partner) = (cheapest >> 4, (int)cheapest & 15);
            if (excess + cost >= _bestExcess)
            {
                return;
            }

            Extend(open & ~((1U << place) | (1U << partner)), excess + cost, partners | ((ulong)partner << (4 * place)));
            untried = excess + cost < _bestExcess ? untried & ~(1U << partner) : 0;
        }
    }
}
