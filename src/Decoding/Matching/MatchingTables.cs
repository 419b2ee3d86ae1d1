namespace CliffordGen.Decoding.Matching;

/// <summary>All that the copies of one <see cref="MatchingDecoder"/> share. It is immutable.</summary>
internal sealed class MatchingTables
{
    /// <summary>Some 3 GB while the graph is being made.</summary>
    public const int MostMechanisms = 30_000_000;

    public MatchingTables(ModelEdges model, MatchingGraph graph, bool correlated)
    {
        Graph = graph;
        Paths = PathTable.Of(graph);
        Correlations = correlated ? new Correlations(model, graph) : null;
        ObservablesOfArc = Array.ConvertAll(graph.EdgeOfArc, edge => graph.Edges[edge].Observables);
    }

    public MatchingGraph Graph { get; }

    public PathTable? Paths { get; }

    public Correlations? Correlations { get; }

    /// <summary>For each arc, its index among the graph's <see cref="MatchingGraph.Observables"/>.</summary>
    public int[] ObservablesOfArc { get; }
}
