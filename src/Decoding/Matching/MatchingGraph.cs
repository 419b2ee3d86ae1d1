namespace CliffordGen.Decoding.Matching;

/// <summary>A model as a graph: a node for each detector, one more for the boundary, and edges of weight ln((1 - p)/p). It is immutable.</summary>
/// <remarks>
/// An edge that is likelier than not is taken to have happened, and its absence is the error. So no weight is negative. Of parallel edges
/// only the lightest is kept, since no lightest matching has another.
/// </remarks>
internal sealed class MatchingGraph
{
    /// <summary>No region grows past this, however long a path is.</summary>
    public const long LongestTime = 1L << 36;

    /// <summary>The weight of the heaviest edge is rounded to a part in this many, unless the graph is very large.</summary>
    private const int FinestSteps = 1 << 22;

    private readonly double _stepsInAUnit;

    /// <param name="model">The edges.</param>
    /// <param name="detectorCount">The number of detectors.</param>
    /// <param name="observableCount">The number of observables.</param>
    /// <param name="scale">What to multiply every chance by, if anything.</param>
    public MatchingGraph(ModelEdges model, int detectorCount, int observableCount, double? scale = null)
    {
        List<ModelEdge> edges = scale is { } factor
            ? model.Edges.ConvertAll(edge => edge with { Probability = edge.Probability * factor })
            : model.Edges;
        (Boundary, ObservableCount) = (detectorCount, observableCount);
        ObservableWords = (observableCount + 63) / 64;
        Observables = [.. model.ObservableSets.Select(set => set.Items.Select(observable => (int)observable.Index).ToArray())];
        ExpectedFlips = new ulong[ObservableWords];
        HashSet<int> expected = [];
        foreach (ModelEdge edge in edges.Where(edge => edge.Probability > 0.5))
        {
            expected.SymmetricExceptWith([edge.First]);
            expected.SymmetricExceptWith([edge.Second]);
            Array.ForEach(Observables[edge.Observables], observable => Words.Flip(ExpectedFlips, observable));
            ExpectedWeight -= edge.Surprise > 0 ? WeightOf(edge.Surprise) : 0;
        }

        ExpectedDetectors = [.. expected.Where(detector => detector != ModelEdges.None).Order()];
        (Edges, EdgeOfModelEdge) = KeepLightest(edges);
        double heaviest = Edges.Select(edge => WeightOf(edge.Surprise)).DefaultIfEmpty().Max();
        _stepsInAUnit = Math.Min(FinestSteps, LongestTime / 4 / (detectorCount + 1)) / Math.Max(heaviest, 1e-9);

        FirstArc = new int[detectorCount + 2];
        foreach (int node in Edges.SelectMany(EndsOf))
        {
            FirstArc[node + 1]++;
        }

        for (int node = 0; node <= detectorCount; node++)
        {
            FirstArc[node + 1] += FirstArc[node];
        }

        (Arcs, EdgeOfArc, ArcsOfEdge) = (new Arc[FirstArc[^1]], new int[FirstArc[^1]], new (int, int)[Edges.Length]);
        PlaceArcs();
        Components = new Components(this);
    }

    /// <summary>The node after the detectors' ones. It has no arcs of its own.</summary>
    public int Boundary { get; }

    public int ObservableCount { get; }

    public int ObservableWords { get; }

    public ModelEdge[] Edges { get; }

    /// <summary>For each edge of the model, its index here, or -1 if it was left out.</summary>
    public int[] EdgeOfModelEdge { get; }

    /// <summary>The sets of observables that edges name.</summary>
    public int[][] Observables { get; }

    /// <summary>Where the arcs of each node start. They end where those of the next node do.</summary>
    public int[] FirstArc { get; }

    public Arc[] Arcs { get; }

    public int[] EdgeOfArc { get; }

    /// <summary>The arcs from both ends of each edge. For an edge to the boundary they are the same one.</summary>
    public (int First, int Second)[] ArcsOfEdge { get; }

    public Components Components { get; }

    /// <summary>The detectors that fire if exactly the edges happen that are likelier than not, ascending.</summary>
    public int[] ExpectedDetectors { get; }

    /// <summary>The observables that are then flipped.</summary>
    public ulong[] ExpectedFlips { get; }

    /// <summary>The weight of those edges, which is not positive. A certain edge counts as 0.</summary>
    public double ExpectedWeight { get; }

    public static double WeightOf(double probability) => Math.Log((1 - probability) / probability);

    /// <summary>The <see cref="Arc.Weight"/> for a chance of at most a half.</summary>
    public int ToSteps(double probability) => 2 * (int)Math.Round(Math.Min(FinestSteps, WeightOf(probability) * _stepsInAUnit));

    public Span<Arc> ArcsOf(int node) => Arcs.AsSpan(FirstArc[node], FirstArc[node + 1] - FirstArc[node]);

    private static int[] EndsOf(ModelEdge edge) => edge.Second == ModelEdges.None ? [edge.First] : [edge.First, edge.Second];

    private static (ModelEdge[] Kept, int[] Indexes) KeepLightest(List<ModelEdge> all)
    {
        Dictionary<(int, int), int> lightest = [];
        for (int index = 0; index < all.Count; index++)
        {
            ModelEdge edge = all[index];
            bool isPossible = edge.First != ModelEdges.None && edge.Surprise > 0;
            if (isPossible && (!lightest.TryGetValue((edge.First, edge.Second), out int known) || edge.Surprise > all[known].Surprise))
            {
                lightest[(edge.First, edge.Second)] = index;
            }
        }

        int[] kept = [.. lightest.Values.Order()];
        int[] indexes = [.. Enumerable.Repeat(-1, all.Count)];
        for (int index = 0; index < kept.Length; index++)
        {
            indexes[kept[index]] = index;
        }

        return (Array.ConvertAll(kept, index => all[index]), indexes);
    }

    private void PlaceArcs()
    {
        int[] next = [.. FirstArc];
        for (int index = 0; index < Edges.Length; index++)
        {
            (int first, int second, _, _) = Edges[index];
            int Place(int from, int to)
            {
                (Arcs[next[from]], EdgeOfArc[next[from]]) = (new Arc(to, ToSteps(Edges[index].Surprise)), index);
                return next[from]++;
            }

            int forward = Place(first, second == ModelEdges.None ? Boundary : second);
            ArcsOfEdge[index] = (forward, second == ModelEdges.None ? forward : Place(second, first));
        }
    }
}
