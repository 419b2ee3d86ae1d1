namespace CliffordGen.Noise;

/// <summary>The parts of a model that have one or two detectors. Of a long loop it holds only the passes near the ends.</summary>
internal sealed class KnownEdges
{
    private const int CostOfAnError = 500;

    private readonly Dictionary<SymptomSet, double> _chances = [];
    private readonly HashSet<SymptomSet> _joiningTwoGraphs = [];
    private readonly Dictionary<long, List<Edge>> _byFirstDetector = [];

    /// <param name="model">The model.</param>
    /// <param name="splitsPairs">Whether to look for the edges of <see cref="JoinsTwoGraphs"/>.</param>
    /// <param name="work">The bound on work.</param>
    public KnownEdges(ModelBlock model, bool splitsPairs, WorkMeter work)
    {
        foreach ((ErrorLine error, long shift) in model.ErrorsNearEnds(steps: 2).TakeWhile(_ => !work.IsSpent))
        {
            work.Spend(CostOfAnError);
            foreach (
                SymptomSet edge in error.Targets.Shift(shift).Parts.Select(part => part.Flipped).Where(part => part.DetectorCount is 1 or 2)
            )
            {
                _chances[edge] = error.Probability + (_chances.TryGetValue(edge, out double before) ? before : 0);
            }
        }

        Index();
        if (splitsPairs)
        {
            FindThoseJoiningTwoGraphs();
            Index();
        }
    }

    /// <summary>The edges whose first detector is in a set, the likeliest first. An edge costs the more, the less likely it is.</summary>
    public IEnumerable<Edge> StartingIn(SymptomSet symptoms) =>
        symptoms.Items.Where(symptom => symptom.IsDetector).SelectMany(StartingAt).OrderBy(edge => edge.Cost);

    /// <summary>
    /// Whether an error with two detectors is the sum of two with one each, in graphs that nothing else joins. A Y at the corner of a
    /// surface code is such an X and such a Z. It counts as no edge.
    /// </summary>
    public bool JoinsTwoGraphs(SymptomSet error) => _joiningTwoGraphs.Contains(error);

    private List<Edge> StartingAt(Symptom detector) => _byFirstDetector.TryGetValue(detector.Index, out List<Edge>? edges) ? edges : [];

    private void Index()
    {
        _byFirstDetector.Clear();
        foreach (KeyValuePair<SymptomSet, double> edge in _chances.Where(edge => !JoinsTwoGraphs(edge.Key)))
        {
            List<Edge> edges = _byFirstDetector[edge.Key[0].Index] = StartingAt(edge.Key[0]);
            edges.Add(new Edge(edge.Key, cost: 1 - Math.Log(Math.Min(1, edge.Value + double.Epsilon))));
        }
    }

    private void FindThoseJoiningTwoGraphs()
    {
        Dictionary<long, long> parents = [];
        long Root(Symptom detector)
        {
            long root = detector.Index;
            while (parents.TryGetValue(root, out long parent))
            {
                // Each step halves the path.
                root = parents[root] = parents.TryGetValue(parent, out long grandparent) ? grandparent : parent;
            }

            return root;
        }

        bool IsTwoSingles(SymptomSet pair) =>
            StartingAt(pair[0]).Exists(single => single.Symptoms.DetectorCount == 1 && _chances.ContainsKey(pair ^ single.Symptoms));

        ILookup<bool, SymptomSet> pairs = _chances.Keys.Where(edge => edge.DetectorCount == 2).ToLookup(IsTwoSingles);
        foreach (SymptomSet edge in pairs[false].Where(edge => Root(edge[0]) != Root(edge[1])))
        {
            parents[Root(edge[0])] = Root(edge[1]);
        }

        // A detector whose every edge is such a sum belongs to the graph that its likeliest one leads to.
        HashSet<long> graphs = [.. pairs[false].Select(edge => Root(edge[0]))];
        foreach (SymptomSet edge in pairs[true].OrderByDescending(edge => _chances[edge]))
        {
            (long first, long second) = (Root(edge[0]), Root(edge[1]));
            if (first != second && graphs.Contains(first) && graphs.Contains(second))
            {
                _joiningTwoGraphs.Add(edge);
            }
            else if (first != second)
            {
                (long loose, long root) = graphs.Contains(first) ? (second, first) : (first, second);
                parents[loose] = root;
            }
        }
    }
}
