using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CliffordGen.Decoding.Belief;

/// <summary>Runs shots through legs of belief propagation, a shot in each lane, and keeps the lightest solution of each.</summary>
/// <remarks>
/// A leg ends with a solution, or when its iterations run out. The next starts from its last beliefs, with other memory strengths. All that
/// happens to a shot is counted in its own legs and iterations, so neither its lane nor its neighbours bear on its answer.
/// </remarks>
internal sealed class Relay
{
    private readonly TannerGraph _graph;
    private readonly RelayPlan _plan;
    private readonly MinSum _minSum;
    private readonly OrderedStatistics _statistics;
    private readonly Polisher _polisher;
    private readonly Splicer _splicer;
    private readonly Search[] _searches;
    private readonly List<int> _found = [];
    private readonly ulong[] _foundFlips;
    private readonly short[] _beliefs;
    public static long Iters, Sweeps, Osds, Wt;

    // A bit for each lane that is searching, and for each whose answer waits to be taken.
    private uint _running;
    private uint _finished;

    public Relay(TannerGraph graph, RelayPlan plan)
    {
        (_graph, _plan) = (graph, plan);
        Polisher.Mode = plan.Polish;
        (_minSum, _statistics, _polisher, _splicer) = (new(graph, plan.Damping), new(graph), new(graph), new(graph));
        (_foundFlips, _beliefs) = (new ulong[graph.ExpectedFlips.Length], new short[graph.ColumnCount]);
        _searches = [.. Enumerable.Range(0, MinSum.MostLanes).Select(_ => new Search(_foundFlips.Length))];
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
        Search search = _searches[lane];
        search.Reset(shot);
        bool isPossible = TryFindChecks(detectors, search.Fired);
        if (!isPossible || search.Fired.Count == 0)
        {
            search.IsSolved = isPossible;
            _graph.FindFlips([], search.Flips);
            _finished |= 1u << lane;
            return;
        }

        _minSum.Load(lane, CollectionsMarshal.AsSpan(search.Fired));
        _minSum.StartLeg(lane, leg: 0, new(_plan.First, _plan.First));
        search.IterationsLeft = _plan.FirstIterations;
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
            Sweeps++; Iters += Bits.PopCount(_running);
            for (uint lanes = _running; lanes != 0; lanes &= lanes - 1)
            {
                int lane = Bits.TrailingZeros(lanes);
                bool isSolved = ((solved >> lane) & 1) != 0;
                if ((--_searches[lane].IterationsLeft == 0 || isSolved) && !TryNextLeg(lane, isSolved, cancellation))
                {
                    _running ^= 1u << lane;
                    _finished ^= 1u << lane;
                }
            }

            cancellation.ThrowIfCancellationRequested();
        }

        Search search = _searches[Bits.TrailingZeros(_finished)];
        _finished &= _finished - 1;
        shot = search.Shot;
        foreach (int c in search.Lightest) Wt += _graph.Weights[c];
        flips = search.Flips;
        return search.IsSolved;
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
        Search search = _searches[lane];
        bool isLast = ++search.Legs == _plan.Legs;
        if (isSolved)
        {
            _minSum.ReadBelieved(lane, _found);
            Keep(search);
            search.Solutions++;
        }
        else if (search.MayEliminate && (++search.Stalls % _plan.Stalls == 0 || (isLast && !search.IsSolved)))
        {
            Osds++;
            _minSum.ReadBeliefs(lane, _beliefs);
            switch (_statistics.Solve(CollectionsMarshal.AsSpan(search.Fired), _beliefs, _found, cancellation))
            {
                case Elimination.Solved:
                    Keep(search);
                    search.Solutions += _plan.OsdCounts;
                    break;
                case Elimination.Impossible:
                    return false;
                default:
                    search.MayEliminate = false;
                    break;
            }
        }

        if (isLast || search.Solutions >= (search.IsDisputed ? _plan.Disputed : _plan.Agreeing))
        {
            return false;
        }

        if (isSolved && _plan.Fresh == 1) _minSum.Load(lane, CollectionsMarshal.AsSpan(search.Fired));
        _minSum.StartLeg(lane, search.Legs, new(_plan.Least, _plan.Most));
        search.IterationsLeft = _plan.Iterations;
        return true;
    }

    /// <summary>Adds the solution that was just found to a search.</summary>
    private void Keep(Search search)
    {
        _polisher.Polish(_found);
        _graph.FindFlips(CollectionsMarshal.AsSpan(_found), _foundFlips);
        if (search.IsSolved)
        {
            long gap = 0;
            foreach (int c in _found) gap += _graph.Weights[c];
            foreach (int c in search.Lightest) gap -= _graph.Weights[c];
            search.IsDisputed |= gap < _plan.Gap * 1024 && !_foundFlips.AsSpan().SequenceEqual(search.Flips);
            if (_splicer.Splice(search.Lightest, _found) > 1024 && _plan.Fresh == 2) search.Solutions = 0;
        }
        else
        {
            search.Lightest.AddRange(CollectionsMarshal.AsSpan(_found));
        }

        search.IsSolved = true;
        _graph.FindFlips(CollectionsMarshal.AsSpan(search.Lightest), search.Flips);
    }

    private sealed class Search(int observableWords)
    {
        public int Shot, Legs, IterationsLeft, Solutions, Stalls;
        public bool IsSolved, IsDisputed, MayEliminate;
        public List<int> Fired { get; } = [];
        public List<int> Lightest { get; } = [];
        public ulong[] Flips { get; } = new ulong[observableWords];

        public void Reset(int shot)
        {
            (Shot, Legs, Solutions, Stalls, IsSolved, IsDisputed, MayEliminate) = (shot, 0, 0, 0, false, false, true);
            Fired.Clear();
            Lightest.Clear();
        }
    }
}
