using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CliffordGen.Decoding.Belief;

/// <summary>Runs shots through legs of belief propagation, a shot in each lane, and keeps the lightest solution of each.</summary>
/// <remarks>
/// A leg ends when its beliefs explain the shot, or else after a few iterations, and ordered statistics then make a solution of them. The next
/// leg starts from those beliefs, with other memory strengths. All that happens to a shot is counted in its own legs and iterations, so
/// neither its lane nor its neighbours bear on its answer.
/// </remarks>
internal sealed class Relay
{
    private readonly TannerGraph _graph;
    private readonly RelayPlan _plan;
    private readonly MinSum _minSum;
    private readonly OrderedStatistics _statistics;
    private readonly Polisher _polisher;
    private readonly Splicer _splicer;
    private readonly ShotSearch[] _searches;
    private readonly List<int> _found = [];
    private readonly ulong[] _otherFlips;
    private readonly short[] _beliefs;

    // A bit for each lane that is searching, and for each whose answer waits to be taken.
    private uint _running;
    private uint _finished;

    public Relay(TannerGraph graph, RelayPlan plan)
    {
        (_graph, _plan) = (graph, plan);
        (_minSum, _statistics, _polisher, _splicer) = (new(graph), new(graph), new(graph), new(graph));
        (_otherFlips, _beliefs) = (new ulong[graph.ExpectedFlips.Length], new short[graph.ColumnCount]);
        _searches = [.. Enumerable.Range(0, MinSum.MostLanes).Select(_ => new ShotSearch(_otherFlips.Length))];
    }

    /// <summary>Whether a lane is free for another shot.</summary>
    public bool HasRoom => FreeLane < _minSum.LaneCount;

    private int FreeLane => Bits.TrailingZeros(~(ulong)(_running | _finished));

    /// <summary>Drops any shots that a cancelled call has left, and prepares for some number.</summary>
    public void Reset(int shotCount)
    {
        (_running, _finished) = (0, 0);
        _minSum.Reset(shotCount);
    }

    /// <summary>Puts a shot in a free lane.</summary>
    /// <param name="shot">A number by which <see cref="Finish"/> will name it.</param>
    /// <param name="detectors">The detectors that fired, ascending.</param>
    public void Start(int shot, ReadOnlySpan<int> detectors)
    {
        int lane = FreeLane;
        ShotSearch search = _searches[lane];
        search.Reset(shot);
        bool isPossible = TryFindChecks(detectors, search.Fired);
        if (!isPossible || search.Fired.Count == 0)
        {
            search.Solutions = isPossible ? 1 : 0;
            _graph.FindFlips([], search.Flips);
            _finished |= 1u << lane;
            return;
        }

        _minSum.Load(lane, CollectionsMarshal.AsSpan(search.Fired));
        _minSum.StartLeg(lane, leg: 0);
        _running |= 1u << lane;
    }

    /// <summary>Works until one of the started shots is done, and frees its lane. Returns whether it was explained.</summary>
    /// <param name="shot">Its number.</param>
    /// <param name="flips">A bit for each observable. They last until the next shot is started.</param>
    /// <param name="cancellation">Ends the work.</param>
    [MethodImpl(Bits.Optimized)]
    public bool Finish(out int shot, out ReadOnlySpan<ulong> flips, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        while (_finished == 0)
        {
            uint solved = _minSum.Iterate(_running);
            for (uint lanes = _running; lanes != 0; lanes &= lanes - 1)
            {
                int lane = Bits.TrailingZeros(lanes);
                bool isSolved = ((solved >> lane) & 1) != 0;
                if ((++_searches[lane].Iterations == RelayPlan.Iterations || isSolved) && !TryNextLeg(lane, isSolved, cancellation))
                {
                    _running ^= 1u << lane;
                    _finished ^= 1u << lane;
                }
            }

            cancellation.ThrowIfCancellationRequested();
        }

        ShotSearch search = _searches[Bits.TrailingZeros(_finished)];
        _finished &= _finished - 1;
        shot = search.Shot;
        flips = search.Flips;
        return search.Solutions > 0;
    }

    /// <summary>Lists the checks that differ from what the likeliest errors fire. Returns false if a detector differs that has none.</summary>
    private bool TryFindChecks(ReadOnlySpan<int> detectors, List<int> checks)
    {
        ReadOnlySpan<int> expected = _graph.ExpectedDetectors;
        while (!detectors.IsEmpty || !expected.IsEmpty)
        {
            int next = detectors.IsEmpty ? int.MaxValue : detectors[0];
            int nextExpected = expected.IsEmpty ? int.MaxValue : expected[0];
            detectors = next <= nextExpected ? detectors[1..] : detectors;
            expected = nextExpected <= next ? expected[1..] : expected;
            if (next != nextExpected)
            {
                checks.Add(_graph.CheckOfDetector[Math.Min(next, nextExpected)]);
            }
        }

        return !checks.Contains(TannerGraph.NoCheck);
    }

    /// <summary>Takes what a lane's leg has found, and starts another unless its search is over.</summary>
    private bool TryNextLeg(int lane, bool isSolved, CancellationToken cancellation)
    {
        ShotSearch search = _searches[lane];
        if (isSolved)
        {
            _minSum.ReadBelieved(lane, _found);
            Keep(search);
        }
        else if (search.MayEliminate)
        {
            _minSum.ReadBeliefs(lane, _beliefs);
            switch (_statistics.Solve(CollectionsMarshal.AsSpan(search.Fired), _beliefs, _found, cancellation))
            {
                case Elimination.Solved:
                    Keep(search);
                    break;
                case Elimination.OutOfWork:
                    search.MayEliminate = false;
                    break;
                case Elimination.Impossible:
                    return false;
            }
        }

        (search.Legs, search.Iterations) = (search.Legs + 1, 0);
        _minSum.StartLeg(lane, search.Legs);
        return search.Legs < _plan.MostLegs && (search.IsDisputed || search.Solutions < _plan.Agreeing);
    }

    /// <summary>Adds the solution that was just found to a search.</summary>
    private void Keep(ShotSearch search)
    {
        _polisher.Polish(_found, CollectionsMarshal.AsSpan(search.Lightest));
        if (search.Solutions++ == 0)
        {
            _polisher.TradeAll(_found, search.Fired[0]);
            search.Lightest.AddRange(CollectionsMarshal.AsSpan(_found));
            _graph.FindFlips(CollectionsMarshal.AsSpan(_found), search.Flips);
            return;
        }

        _splicer.Splice(search.Lightest, _found);
        search.IsDisputed = search.IsDisputed || Disputes(_found, search.Flips) || Disputes(search.Lightest, search.Flips);
        _graph.FindFlips(CollectionsMarshal.AsSpan(search.Lightest), search.Flips);
    }

    private bool Disputes(List<int> solution, ReadOnlySpan<ulong> flips)
    {
        _graph.FindFlips(CollectionsMarshal.AsSpan(solution), _otherFlips);
        return !flips.SequenceEqual(_otherFlips);
    }
}
