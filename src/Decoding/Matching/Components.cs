namespace CliffordGen.Decoding.Matching;

/// <summary>The connected parts of a <see cref="MatchingGraph"/>. The boundary joins nothing.</summary>
internal sealed class Components
{
    public Components(MatchingGraph graph)
    {
        Of = [.. Enumerable.Repeat(-1, graph.Boundary)];
        IsObserved = new bool[graph.Boundary];
        IsClosed = new bool[graph.Boundary];
        List<int> members = [];
        for (int start = 0; start < graph.Boundary; start++)
        {
            if (Of[start] < 0)
            {
                members.Clear();
                Add(graph, start, members);
            }
        }
    }

    public int Count { get; private set; }

    /// <summary>The component of each detector.</summary>
    public int[] Of { get; }

    /// <summary>For each detector, whether an edge of its component flips an observable. If none does, its matching predicts nothing.</summary>
    public bool[] IsObserved { get; }

    /// <summary>For each detector, whether its component has no edge to the boundary. Errors fire an even number of its detectors.</summary>
    public bool[] IsClosed { get; }

    private void Add(MatchingGraph graph, int start, List<int> members)
    {
        (bool isObserved, bool isClosed) = (false, true);
        members.Add(start);
        Of[start] = Count;
        for (int next = 0; next < members.Count; next++)
        {
            for (int arc = graph.FirstArc[members[next]]; arc < graph.FirstArc[members[next] + 1]; arc++)
            {
                int other = graph.Arcs[arc].Node;
                isObserved |= graph.Edges[graph.EdgeOfArc[arc]].Observables != 0;
                isClosed &= other != graph.Boundary;
                if (other != graph.Boundary && Of[other] < 0)
                {
                    Of[other] = Count;
                    members.Add(other);
                }
            }
        }

        members.ForEach(member => (IsObserved[member], IsClosed[member]) = (isObserved, isClosed));
        Count++;
    }
}
