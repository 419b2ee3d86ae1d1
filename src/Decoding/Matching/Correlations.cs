namespace CliffordGen.Decoding.Matching;

/// <summary>
/// How much lighter an edge becomes once another is known to have happened, because some errors have both. It is immutable.
/// </summary>
/// <remarks>This is how an X of a Y error tells of its Z, and how a herald tells of its erasure.</remarks>
internal sealed class Correlations
{
    /// <summary>Where the changes of each edge start. They end where those of the next edge do.</summary>
    private readonly int[] _firstChange;
    private readonly Change[] _changes;

    public Correlations(ModelEdges model, MatchingGraph graph)
    {
        // The pairs are sorted by their first edge, with the chances of equal pairs next to each other.
        (long[] pairs, double[] chances) = ListPairs(model, graph);
        Array.Sort(pairs, chances);
        List<Change> changes = [];
        _firstChange = new int[graph.Edges.Length + 1];
        for (int start = 0, end; start < pairs.Length; start = end)
        {
            double together = 0;
            for (end = start; end < pairs.Length && pairs[end] == pairs[start]; end++)
            {
                together += chances[end];
            }

            (int known, int implied) = ((int)(pairs[start] >> 32), (int)pairs[start]);
            int weight = graph.ToSteps(Math.Min(0.5, together / graph.Edges[known].Probability));
            (int first, int second) = graph.ArcsOfEdge[implied];
            if (weight < graph.Arcs[first].Weight)
            {
                changes.Add(new Change(first, second, weight, graph.Arcs[first].Weight));
                _firstChange[known + 1]++;
            }
        }

        for (int edge = 0; edge < graph.Edges.Length; edge++)
        {
            _firstChange[edge + 1] += _firstChange[edge];
        }

        _changes = [.. changes];
    }

    /// <summary>Lightens the arcs that an edge makes likelier. Returns whether there are any.</summary>
    public bool Apply(int edge, Arc[] arcs)
    {
        foreach (ref readonly Change change in ChangesOf(edge))
        {
            arcs[change.FirstArc].Weight = arcs[change.SecondArc].Weight = Math.Min(arcs[change.FirstArc].Weight, change.Weight);
        }

        return _firstChange[edge + 1] > _firstChange[edge];
    }

    /// <summary>Gives those arcs their own weights again.</summary>
    public void Undo(int edge, Arc[] arcs)
    {
        foreach (ref readonly Change change in ChangesOf(edge))
        {
            arcs[change.FirstArc].Weight = arcs[change.SecondArc].Weight = change.OwnWeight;
        }
    }

    /// <summary>Each two edges of one error, where the second bears on an observable. An edge that is likelier than not is left out.</summary>
    private static (long[] Pairs, double[] Chances) ListPairs(ModelEdges model, MatchingGraph graph)
    {
        List<long> pairs = [];
        List<double> chances = [];
        int EdgeAt(int place) =>
            graph.EdgeOfModelEdge[model.CompoundEdges[place]] is >= 0 and int edge && graph.Edges[edge].Probability <= 0.5 ? edge : -1;
        foreach ((double probability, int start, int count) in model.Compounds)
        {
            for (int pair = 0; pair < count * count; pair++)
            {
                (int known, int implied) = (EdgeAt(start + (pair / count)), EdgeAt(start + (pair % count)));
                if (known >= 0 && implied >= 0 && known != implied && graph.Components.IsObserved[graph.Edges[implied].First])
                {
                    pairs.Add(((long)known << 32) | (uint)implied);
                    chances.Add(probability);
                }
            }
        }

        return ([.. pairs], [.. chances]);
    }

    private ReadOnlySpan<Change> ChangesOf(int edge) => _changes.AsSpan(_firstChange[edge], _firstChange[edge + 1] - _firstChange[edge]);

    private readonly record struct Change(int FirstArc, int SecondArc, int Weight, int OwnWeight);
}
