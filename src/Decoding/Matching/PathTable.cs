namespace CliffordGen.Decoding.Matching;

/// <summary>The shortest path between every two nodes of a small graph. It is immutable.</summary>
internal sealed class PathTable
{
    /// <summary>The distance where there is no path. Sums of a few do not overflow.</summary>
    public const long Unreachable = long.MaxValue / 64;

    /// <summary>A larger table leaves the cache, and a larger graph seldom has few fired detectors.</summary>
    private const int MostNodes = 800;

    private readonly MatchingGraph _graph;
    private readonly int _stride;

    /// <summary>For each end, which may be the boundary, a row with the distance from each detector.</summary>
    private readonly long[] _distances;

    /// <summary>Likewise, the arc by which the path leaves that detector.</summary>
    private readonly int[] _firstArcs;

    private PathTable(MatchingGraph graph)
    {
        (_graph, _stride) = (graph, graph.Boundary);
        _distances = new long[(_stride + 1) * _stride];
        _firstArcs = new int[_distances.Length];
        Array.Fill(_distances, Unreachable);
        PriorityQueue<int, long> queue = new();
        for (int end = 0; end <= graph.Boundary; end++)
        {
            FillRow(end, queue);
        }
    }

    /// <summary>The table of a graph, or null if that is too large.</summary>
    public static PathTable? Of(MatchingGraph graph) => graph.Boundary <= MostNodes ? new PathTable(graph) : null;

    public ReadOnlySpan<long> DistancesTo(int end) => _distances.AsSpan(end * _stride, _stride);

    /// <summary>Adds the arcs of the path from a detector to a list.</summary>
    public void List(int detector, int end, List<int> arcs)
    {
        while (detector != end)
        {
            int arc = _firstArcs[(end * _stride) + detector];
            arcs.Add(arc);
            detector = _graph.Arcs[arc].Node;
        }
    }

    /// <summary>Dijkstra's search outwards from one end.</summary>
    private void FillRow(int end, PriorityQueue<int, long> queue)
    {
        int row = end * _stride;
        void Offer(int node, long distance, int arc)
        {
            if (distance < _distances[row + node])
            {
                (_distances[row + node], _firstArcs[row + node]) = (distance, arc);
                queue.Enqueue(node, distance);
            }
        }

        if (end != _graph.Boundary)
        {
            Offer(end, distance: 0, arc: -1);
        }

        for (int arc = 0; arc < _graph.Arcs.Length && end == _graph.Boundary; arc++)
        {
            Offer(_graph.Edges[_graph.EdgeOfArc[arc]].First, _graph.Arcs[arc].Node == end ? _graph.Arcs[arc].Weight : Unreachable, arc);
        }

        while (queue.TryDequeue(out int node, out long distance))
        {
            for (int arc = _graph.FirstArc[node]; arc < _graph.FirstArc[node + 1] && distance == _distances[row + node]; arc++)
            {
                (int first, int second) = _graph.ArcsOfEdge[_graph.EdgeOfArc[arc]];
                if (_graph.Arcs[arc].Node != _graph.Boundary)
                {
                    Offer(_graph.Arcs[arc].Node, distance + _graph.Arcs[arc].Weight, arc == first ? second : first);
                }
            }
        }
    }
}
