using CliffordGen.Noise;

namespace CliffordGen.Decoding.Matching;

/// <summary>The parts of a decomposed model, with its loops unrolled. Parts that flip the same things are one edge.</summary>
internal sealed class ModelEdges
{
    /// <summary>Stands for a detector that an edge lacks.</summary>
    public const int None = -1;

    private readonly Dictionary<(int, int, int), int> _indexes = [];
    private readonly Dictionary<SymptomSet, int> _observableSets = new() { [default] = 0 };

    /// <summary>The passes of a loop share their lines, so each is taken apart once.</summary>
    private readonly Dictionary<ErrorLine, Part[]> _parts = [];

    public ModelEdges(ErrorModel decomposed, CancellationToken cancellation)
    {
        List<int> used = [];
        foreach ((ErrorLine error, long shift) in decomposed.Block.Errors())
        {
            cancellation.ThrowIfCancellationRequested();
            used.Clear();
            foreach (Part part in error.Probability > 0 ? PartsOf(error, isInLoop: shift > 0) : [])
            {
                int Shifted(int detector) => detector == None ? None : (int)(detector + shift);
                used.Add(Add(Shifted(part.First), Shifted(part.Second), part.Observables, error.Probability));
            }

            if (used.Count > 1)
            {
                Compounds.Add((error.Probability, CompoundEdges.Count, used.Count));
                CompoundEdges.AddRange(used);
            }
            else if (used is [int only])
            {
                Edges[only] = Edges[only] with { IsWholeError = true };
            }
        }

        ObservableSets = [.. _observableSets.OrderBy(set => set.Value).Select(set => set.Key)];
    }

    public List<ModelEdge> Edges { get; } = [];

    /// <summary>Each different set of observables that an edge flips. The first is empty.</summary>
    public SymptomSet[] ObservableSets { get; }

    /// <summary>The errors of several parts: each one's chance, and where its edges are in <see cref="CompoundEdges"/>.</summary>
    public List<(double Probability, int Start, int Count)> Compounds { get; } = [];

    public List<int> CompoundEdges { get; } = [];

    private Part[] PartsOf(ErrorLine error, bool isInLoop)
    {
        if (!_parts.TryGetValue(error, out Part[]? parts))
        {
            parts = [.. error.Targets.Parts.Select(part => part.Flipped).Where(part => !part.IsEmpty).Select(ToPart)];
            if (isInLoop)
            {
                _parts.Add(error, parts);
            }
        }

        return parts;
    }

    private Part ToPart(SymptomSet part)
    {
        SymptomSet observables = part.Where(symptom => symptom.IsObservable);
        _observableSets.TryAdd(observables, _observableSets.Count);
        int DetectorAt(int place) => place < part.DetectorCount ? (int)part[place].Index : None;
        return new Part(DetectorAt(0), DetectorAt(1), _observableSets[observables]);
    }

    private int Add(int first, int second, int observables, double probability)
    {
        if (_indexes.TryGetValue((first, second, observables), out int index))
        {
            Edges[index] = Edges[index] with { Probability = Probability.OfExactlyOne(Edges[index].Probability, probability) };
            return index;
        }

        _indexes.Add((first, second, observables), Edges.Count);
        Edges.Add(new ModelEdge(first, second, observables, probability));
        return Edges.Count - 1;
    }

    private readonly record struct Part(int First, int Second, int Observables);
}

/// <summary>Up to two detectors that flip together.</summary>
/// <param name="First">The lower detector, or <see cref="ModelEdges.None"/> for a part that flips only observables.</param>
/// <param name="Second">The higher one, or <see cref="ModelEdges.None"/> for an edge to the boundary.</param>
/// <param name="Observables">Its index among the <see cref="ModelEdges.ObservableSets"/>.</param>
/// <param name="Probability">The chance that an odd number of its errors happen.</param>
internal readonly record struct ModelEdge(int First, int Second, int Observables, double Probability)
{
    /// <summary>Whether some error flips this edge and nothing else.</summary>
    public bool IsWholeError { get; init; }

    /// <summary>The chance that it differs from its likelier state.</summary>
    public double Surprise => Math.Min(Probability, 1 - Probability);
}
