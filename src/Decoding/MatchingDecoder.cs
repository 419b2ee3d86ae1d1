using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CliffordGen.Decoding.Matching;
using CliffordGen.Decoding.Matching.Blossom;
using CliffordGen.Noise;

namespace CliffordGen.Decoding;

/// <summary>Decodes by exact minimum-weight matching. It suits surface, repetition and other codes whose errors split into edges.</summary>
/// <remarks>
/// An edge of chance p weighs ln((1 - p)/p). The time of a shot goes with the number of its faults, and decoding it allocates nothing.
/// Memory is linear in the model, with its loops unrolled.
/// </remarks>
public sealed class MatchingDecoder : SyndromeDecoder
{
    private readonly MatchingTables _tables;
    private readonly MatchingGraph _graph;

    /// <summary>The graph's arcs. A correlated decoder has its own, which it lightens during a shot.</summary>
    private readonly Arc[] _arcs;
    private readonly BlossomMatcher _blossom;
    private readonly TableMatcher? _table;

    // The working memory of one shot.
    private readonly int[] _unexpected;
    private readonly int[] _observed;
    private readonly bool[] _isOdd;
    private readonly List<int> _matched;
    private readonly List<int> _firstMatched;

    /// <summary>Prepares to decode a model.</summary>
    /// <param name="model">The model. It is decomposed, if that has not been done.</param>
    /// <param name="correlated">
    /// Whether to match twice: the edges of the first matching make likelier the other parts of their errors. That takes two to four times as
    /// long, makes fewer mistakes, and is how heralds are used.
    /// </param>
    /// <exception cref="ArgumentException">A mechanism has no decomposition, or a limit is passed.</exception>
    public MatchingDecoder(ErrorModel model, bool correlated = false)
        : this(
            NoiseRefusal.AsArgumentException(
                () => Prepare(Guard.NotNull(model), correlated, CancellationToken.None),
                circuit: null,
                nameof(model)
            )
        ) { }

    internal MatchingDecoder(MatchingTables tables)
        : base(tables.Graph.Boundary, tables.Graph.ObservableCount)
    {
        (_tables, _graph) = (tables, tables.Graph);
        _arcs = IsCorrelated ? [.. _graph.Arcs] : _graph.Arcs;
        _blossom = new BlossomMatcher(_graph, _arcs);
        _table = tables.Paths is { } paths ? new TableMatcher(paths, _graph.Boundary) : null;
        (_unexpected, _observed) = (new int[DetectorCount], new int[DetectorCount + 1]);
        _isOdd = new bool[_graph.Components.Count];
        (_matched, _firstMatched) = (new(DetectorCount + 64), new(IsCorrelated ? DetectorCount + 64 : 0));
    }

    /// <summary>Whether it matches twice.</summary>
    public bool IsCorrelated => _tables.Correlations is not null;

    /// <inheritdoc/>
    public override string Name => IsCorrelated ? "correlated" : "matching";

    /// <inheritdoc/>
    public override MatchingDecoder Copy() => new(_tables);

    /// <summary>Decodes one shot, and also gives the weight of its matching. That takes longer, since all of the graph must be matched.</summary>
    /// <param name="detectors">The detectors that fired, each once.</param>
    /// <param name="observables">Receives the prediction for each observable.</param>
    /// <param name="weight">The sum of the model's weights of the matched edges. It is infinite if there is no matching.</param>
    /// <inheritdoc cref="SyndromeDecoder.TryDecode" path="/returns|/exception"/>
    public bool TryDecode(ReadOnlySpan<int> detectors, Span<bool> observables, out double weight)
    {
        using Turn turn = new(this);
        bool isDecoded = Decode(Prepare(detectors, observables, out Span<ulong> flips), flips, matchesAll: true);
        weight = isDecoded ? _graph.ExpectedWeight : double.PositiveInfinity;
        foreach (int arc in _matched)
        {
            weight += MatchingGraph.WeightOf(_graph.Edges[_graph.EdgeOfArc[arc]].Surprise);
        }

        return Unpack(isDecoded, observables);
    }

    /// <exception cref="NoiseRefusal">A mechanism has no decomposition, or a limit is passed.</exception>
    internal static (ModelEdges Edges, MatchingGraph Graph) GraphOf(ErrorModel model, CancellationToken cancellation)
    {
        CheckSize(model, MatchingTables.MostMechanisms);
        ModelEdges edges = new(model.Split(cancellation), cancellation);
        return (edges, new MatchingGraph(edges, (int)model.DetectorCount, model.ObservableCount));
    }

    /// <inheritdoc cref="GraphOf" path="/exception"/>
    internal static MatchingTables Prepare(ErrorModel model, bool correlated, CancellationToken cancellation)
    {
        (ModelEdges edges, MatchingGraph graph) = GraphOf(model, cancellation);
        return new MatchingTables(edges, graph, correlated);
    }

    private protected override bool DecodeShot(ReadOnlySpan<int> detectors, Span<ulong> flips) =>
        Decode(detectors, flips, matchesAll: false);

    /// <summary>Leaves the arcs of the matching in <see cref="_matched"/>. Unless all are asked for, those are the ones that may flip an observable.</summary>
    [MethodImpl(Bits.Optimized)]
    private bool Decode(ReadOnlySpan<int> detectors, Span<ulong> flips, bool matchesAll)
    {
        _matched.Clear();
        ReadOnlySpan<int> fired = _graph.ExpectedDetectors.Length == 0 ? detectors : FindUnexpected(detectors);
        if (!TryFindObserved(fired, out ReadOnlySpan<int> observed))
        {
            return false;
        }

        ReadOnlySpan<int> wanted = matchesAll ? fired : observed;
        if (wanted.Length > 0 && _tables.Correlations is { } correlations)
        {
            MatchTwice(fired, wanted, correlations);
        }
        else if (wanted.Length > 0)
        {
            Match(wanted, _matched);
        }

        for (int word = 0; word < flips.Length; word++)
        {
            flips[word] = _graph.ExpectedFlips[word];
        }

        foreach (int arc in CollectionsMarshal.AsSpan(_matched))
        {
            foreach (int observable in _graph.Observables[_tables.ObservablesOfArc[arc]])
            {
                Words.Flip(flips, observable);
            }
        }

        return true;
    }

    private void Match(ReadOnlySpan<int> fired, List<int> arcs)
    {
        if (_table?.TryMatch(fired, arcs) != true)
        {
            _blossom.Match(fired, arcs);
        }
    }

    [MethodImpl(Bits.Optimized)]
    private void MatchTwice(ReadOnlySpan<int> fired, ReadOnlySpan<int> wanted, Correlations correlations)
    {
        _firstMatched.Clear();
        Match(fired, _firstMatched);
        bool hasChanged = false;
        foreach (int arc in CollectionsMarshal.AsSpan(_firstMatched))
        {
            hasChanged |= correlations.Apply(_graph.EdgeOfArc[arc], _arcs);
        }

        if (!hasChanged)
        {
            _matched.AddRange(CollectionsMarshal.AsSpan(_firstMatched));
            return;
        }

        _blossom.Match(wanted, _matched);
        foreach (int arc in CollectionsMarshal.AsSpan(_firstMatched))
        {
            correlations.Undo(_graph.EdgeOfArc[arc], _arcs);
        }
    }

    /// <summary>The detectors that differ from what the likeliest edges fire.</summary>
    private ReadOnlySpan<int> FindUnexpected(ReadOnlySpan<int> fired)
    {
        ReadOnlySpan<int> expected = _graph.ExpectedDetectors;
        int count = 0;
        while (!fired.IsEmpty || !expected.IsEmpty)
        {
            int least = Math.Min(fired.IsEmpty ? int.MaxValue : fired[0], expected.IsEmpty ? int.MaxValue : expected[0]);
            bool hasFired = fired.StartsWith([least]);
            bool isExpected = expected.StartsWith([least]);
            fired = hasFired ? fired[1..] : fired;
            expected = isExpected ? expected[1..] : expected;
            if (hasFired != isExpected)
            {
                _unexpected[count++] = least;
            }
        }

        return _unexpected.AsSpan(0, count);
    }

    /// <summary>Picks the detectors that bear on an observable. Returns false if a component with no boundary has an odd number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryFindObserved(ReadOnlySpan<int> fired, out ReadOnlySpan<int> observed)
    {
        Components components = _graph.Components;
        (int count, int oddCount) = (0, 0);
        foreach (int detector in fired)
        {
            _observed[count] = detector;
            count += components.IsObserved[detector] ? 1 : 0;
            if (components.IsClosed[detector])
            {
                oddCount += (_isOdd[components.Of[detector]] ^= true) ? 1 : -1;
            }
        }

        for (int index = 0; index < fired.Length && oddCount > 0; index++)
        {
            _isOdd[components.Of[fired[index]]] = false;
        }

        observed = _observed.AsSpan(0, count);
        return oddCount == 0;
    }
}
