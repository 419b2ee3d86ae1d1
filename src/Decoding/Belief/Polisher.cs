using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CliffordGen.Decoding.Belief;

/// <summary>Lightens a solution by small moves: two of its columns give way to one or two others with the same checks in all.</summary>
/// <remarks>
/// Without this, solutions would be told apart less by what they predict than by how well each happens to be put together. Each of the
/// graph's <see cref="TannerGraph.Cycles"/> is a move too.
/// </remarks>
internal sealed class Polisher(TannerGraph graph)
{
    private const int None = ColumnSignatures.None;

    /// <summary>A column is tried with this many that follow it in the solution. Columns are in the order of their first checks.</summary>
    private const int Reach = 48;

    /// <summary>A pair is traded for another only among the columns of a check that has no more than this.</summary>
    private const int MostCandidates = 1024;

    private const int MostPasses = 4;

    /// <summary>For each check, whether the column in hand has it. It is all false between calls.</summary>
    private readonly bool[] _isHeld = new bool[graph.CheckCount];

    /// <summary>For each column, whether it is among some of which no two have a trade. It is all false between calls.</summary>
    private readonly bool[] _isSettled = new bool[graph.ColumnCount];
    private readonly List<int> _settled = [];
    private readonly List<int> _added = [];

    /// <summary>Polishes a solution. No two columns are tried that are both in another, which is polished already.</summary>
    public void Polish(List<int> solution, ReadOnlySpan<int> polished)
    {
        Settle(polished);
        solution.Sort();
        for (int pass = 0; pass < MostPasses && TryPass(CollectionsMarshal.AsSpan(solution)); pass++)
        {
            solution.RemoveAll(column => column == None);
            Settle(CollectionsMarshal.AsSpan(solution));
            solution.AddRange(CollectionsMarshal.AsSpan(_added));
            CancelPairs(solution);
        }

        for (int cycle = 0; cycle < graph.Cycles.Count; cycle++)
        {
            AddIfLighter(solution, graph.Cycles[cycle]);
        }

        Settle([]);
    }

    /// <summary>Trades all of a solution for the lightest one of one or two columns, if that is lighter.</summary>
    /// <remarks>At low noise, the few such shots that belief propagation misses would be most of the failures.</remarks>
    /// <param name="solution">The solution.</param>
    /// <param name="firedCheck">Any check that it flips.</param>
    [MethodImpl(Bits.Optimized)]
    public void TradeAll(List<int> solution, int firedCheck)
    {
        (ColumnSignatures signatures, int[] weights) = (graph.Signatures, graph.Weights);
        (ulong sum, long lightest) = (0, 0);
        foreach (int column in CollectionsMarshal.AsSpan(solution))
        {
            (sum, lightest) = (sum ^ signatures.Of[column], lightest + weights[column]);
        }

        foreach (int first in graph.Columns[firedCheck])
        {
            int second = signatures.Find(sum ^ signatures.Of[first]);
            int weight = weights[first] + (second == None ? 0 : weights[second]);
            if ((second != None || sum == signatures.Of[first]) && weight < lightest)
            {
                lightest = weight;
                solution.Clear();
                solution.AddRange(second == None ? [first] : (ReadOnlySpan<int>)[first, second]);
            }
        }
    }

    /// <summary>Sorts columns, and drops any that stands twice.</summary>
    private static void CancelPairs(List<int> solution)
    {
        solution.Sort();
        Span<int> columns = CollectionsMarshal.AsSpan(solution);
        int count = 0;
        foreach (int column in columns)
        {
            if (count > 0 && columns[count - 1] == column)
            {
                count--;
            }
            else
            {
                columns[count++] = column;
            }
        }

        CollectionsMarshal.SetCount(solution, count);
    }

    private void AddIfLighter(List<int> solution, ReadOnlySpan<int> cycle)
    {
        Settle(CollectionsMarshal.AsSpan(solution));
        long saving = 0;
        foreach (int column in cycle)
        {
            saving += _isSettled[column] ? graph.Weights[column] : -graph.Weights[column];
        }

        if (saving > 0)
        {
            solution.AddRange(cycle);
            CancelPairs(solution);
        }
    }

    private void Settle(ReadOnlySpan<int> columns)
    {
        foreach (int column in CollectionsMarshal.AsSpan(_settled))
        {
            _isSettled[column] = false;
        }

        _settled.Clear();
        _settled.AddRange(columns);
        foreach (int column in columns)
        {
            _isSettled[column] = true;
        }
    }

    /// <summary>Strikes out the columns that are traded, and lists those that come in. Returns whether there are any.</summary>
    private bool TryPass(Span<int> columns)
    {
        _added.Clear();
        for (int index = 0; index < columns.Length; index++)
        {
            if (columns[index] != None && TryTrade(columns[index], columns[(index + 1)..Math.Min(columns.Length, index + 1 + Reach)]))
            {
                columns[index] = None;
            }
        }

        return _added.Count > 0;
    }

    /// <summary>Makes the trade of a column and one of some partners that saves most, if any saves. That partner is struck out.</summary>
    [MethodImpl(Bits.Optimized)]
    private bool TryTrade(int column, Span<int> partners)
    {
        (ColumnSignatures signatures, int[] weights) = (graph.Signatures, graph.Weights);
        (int Saving, int Partner, int First, int Second) best = (0, None, None, None);
        Hold(column, true);
        for (int index = 0; index < partners.Length; index++)
        {
            int partner = partners[index];
            if (partner == None || (_isSettled[column] && _isSettled[partner]))
            {
                continue;
            }

            ulong sum = signatures.Of[column] ^ signatures.Of[partner];
            int weight = weights[column] + weights[partner];
            int whole = signatures.Find(sum);
            if (whole != None && weight - weights[whole] > best.Saving)
            {
                best = (weight - weights[whole], index, whole, None);
            }

            foreach (int first in CandidatesFor(column, partner))
            {
                int second = signatures.Find(sum ^ signatures.Of[first]);
                if (second != None && weight - weights[first] - weights[second] > best.Saving)
                {
                    best = (weight - weights[first] - weights[second], index, first, second);
                }
            }
        }

        Hold(column, false);
        if (best.Saving > 0)
        {
            partners[best.Partner] = None;
            _added.AddRange(best.Second == None ? [best.First] : (ReadOnlySpan<int>)[best.First, best.Second]);
        }

        return best.Saving > 0;
    }

    private void Hold(int column, bool isHeld)
    {
        foreach (int check in graph.Checks[column])
        {
            _isHeld[check] = isHeld;
        }
    }

    /// <summary>If two columns share a check, those of a check that they do not share: any other pair with their sum has one of these.</summary>
    [MethodImpl(Bits.Optimized)]
    private ReadOnlySpan<int> CandidatesFor(int held, int partner)
    {
        ReadOnlySpan<int> checks = graph.Checks[partner];
        (bool shares, int own) = (false, None);
        foreach (int check in checks)
        {
            shares |= _isHeld[check];
            own = _isHeld[check] ? own : check;
        }

        if (!shares)
        {
            return [];
        }

        foreach (int check in own == None ? graph.Checks[held] : [])
        {
            own = checks.BinarySearch(check) >= 0 ? own : check;
        }

        return graph.Columns[own].Length <= MostCandidates ? graph.Columns[own] : [];
    }
}
