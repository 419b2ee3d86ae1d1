namespace CliffordGen.Noise;

/// <summary>A set of symptoms with one or two detectors, and what it costs to use it as a part.</summary>
internal readonly struct Edge(SymptomSet symptoms, double cost)
{
    public SymptomSet Symptoms { get; } = symptoms;

    public double Cost { get; } = cost;
}

/// <summary>
/// Splits one set of symptoms into the cheapest <see cref="Edge"/>s that share no detector. A <em>remnant</em> is one more part that is no
/// known edge: it has the detectors and the observables that are left over.
/// </summary>
internal sealed class EdgeCover
{
    /// <summary>No mechanism of a code that matching can decode comes near this, and the search is exponential in it.</summary>
    private const int MostDetectors = 64;

    /// <summary>The search then ends with the best split that it has. One of a dozen detectors needs a few hundred.</summary>
    private const int MostSteps = 200_000;

    /// <summary>
    /// For each detector of a remnant, which adds an edge that no error makes. One with no detector is worse still: matching never sees it.
    /// </summary>
    private const double RemnantCost = 1e6;

    private readonly SymptomSet _whole;

    /// <summary>The edges within the whole, each with a bit for each of the whole's detectors that it has.</summary>
    private readonly List<(Edge Edge, ulong Detectors)> _edges = [];
    private readonly List<SymptomSet> _parts = [];
    private SymptomSet[]? _best;
    private double _bestCost = double.PositiveInfinity;
    private int _steps;

    /// <param name="whole">The set to split.</param>
    /// <param name="edges">Known edges. Those with a detector outside the set are passed over.</param>
    public EdgeCover(SymptomSet whole, IEnumerable<Edge> edges)
    {
        _whole = whole;
        foreach (Edge edge in whole.DetectorCount <= MostDetectors ? edges : [])
        {
            int first = whole.Detectors.IndexOf(edge.Symptoms[0]);
            int last = whole.Detectors.IndexOf(edge.Symptoms.Detectors[^1]);
            if (first >= 0 && last >= 0)
            {
                _edges.Add((edge, (1UL << first) | (1UL << last)));
            }
        }
    }

    /// <summary>The parts of a split into known edges alone, or null if none is found.</summary>
    public SymptomSet[]? FindExact(WorkMeter work) => Find(remnantDetectors: -1, work);

    /// <summary>The parts of a split that may have a remnant of up to some detectors, or null if none is found.</summary>
    public SymptomSet[]? Find(int remnantDetectors, WorkMeter work)
    {
        if (_whole.DetectorCount is > 0 and <= MostDetectors && !work.IsSpent)
        {
            _steps = 0;
            Extend(open: ulong.MaxValue >> (64 - _whole.DetectorCount), remnantDetectors, cost: 0);
            work.Spend(_steps * (20L + _edges.Count));
        }

        return _best;
    }

    /// <summary>Tries each way to cover the first of the detectors that are still open.</summary>
    /// <param name="open">Those detectors.</param>
    /// <param name="room">How many more the remnant may take, or -1 if there may be no remnant.</param>
    /// <param name="cost">That of the parts so far.</param>
    private void Extend(ulong open, int room, double cost)
    {
        if (cost >= _bestCost || ++_steps > MostSteps)
        {
            return;
        }

        if (open == 0)
        {
            SymptomSet remnant = _whole ^ SymptomSet.Sum(_parts);
            cost += remnant.IsLogical ? 3 * RemnantCost : 0;
            if ((remnant.IsEmpty || room >= 0) && cost < _bestCost)
            {
                (_best, _bestCost) = (remnant.IsEmpty ? [.. _parts] : [.. _parts, remnant], cost);
            }

            return;
        }

        ulong first = open & (0 - open);
        foreach ((Edge edge, ulong detectors) in _edges)
        {
            if ((detectors & first) != 0 && (detectors & ~open) == 0)
            {
                _parts.Add(edge.Symptoms);
                Extend(open ^ detectors, room, cost + edge.Cost);
                _parts.RemoveAt(_parts.Count - 1);
            }
        }

        if (room > 0)
        {
            Extend(open ^ first, room - 1, cost + RemnantCost);
        }
    }
}
