namespace CliffordGen.Noise;

/// <summary>
/// Splits mechanisms into <em>edges</em>: known sets of symptoms with one or two detectors. The edges of a mechanism share no detector,
/// and together flip exactly what it does. A mechanism with more than two detectors is a <em>hyperedge</em>.
/// </summary>
internal sealed class Decomposition
{
    /// <summary>No mechanism of a code that matching can decode comes near this, and the search is exponential in it.</summary>
    private const int MostDetectors = 64;

    /// <summary>By their first detector. Those with two detectors come first, so that a mechanism gets few parts.</summary>
    private readonly ILookup<Symptom, SymptomSet> _edges;
    private readonly WorkMeter _work;

    public Decomposition(IEnumerable<SymptomSet> edges, WorkMeter work)
    {
        _work = work;
        _edges = edges
            .Distinct()
            .Where(edge => edge.DetectorCount > 0)
            .OrderByDescending(edge => edge.DetectorCount)
            .ToLookup(edge => edge[0]);
    }

    /// <summary>Whether a mechanism has more than two detectors, and is not in parts.</summary>
    public static bool IsWholeHyperedge(ErrorTargets targets) => !targets.IsInParts && targets.Flipped.DetectorCount > 2;

    /// <summary>Splits the errors of one use of a channel into each other, where that can be done.</summary>
    /// <remarks>
    /// This is what parts a Y error into its X and its Z. So an error with two detectors is split too if the channel can flip each alone:
    /// as an edge it would join the graph of the X checks to that of the Z checks.
    /// </remarks>
    public static ErrorLine[] WithinChannel(ErrorLine[] errors, WorkMeter work)
    {
        IEnumerable<SymptomSet> WithDetectors(int count) =>
            errors.Select(error => error.Targets.Flipped).Where(set => set.DetectorCount == count);
        Decomposition intoSingles = new(WithDetectors(1), work);
        Decomposition intoEdges = new(WithDetectors(1).Concat(WithDetectors(2).Where(pair => intoSingles.Find(pair) is null)), work);
        return Array.ConvertAll(errors, error => error.WithTargets(intoEdges.Find(error.Targets.Flipped) ?? error.Targets));
    }

    /// <summary>The targets of a set in parts, or null if no split was found.</summary>
    public ErrorTargets? Find(SymptomSet symptoms)
    {
        List<SymptomSet> parts = [];
        int detectors = symptoms.DetectorCount;
        if (detectors is 0 or > MostDetectors || !Cover(symptoms, parts))
        {
            return null;
        }

        return ErrorTargets.InParts(parts);
    }

    /// <summary>Adds edges that cancel the rest of a set. Some edge must start with its first detector.</summary>
    private bool Cover(SymptomSet rest, List<SymptomSet> parts)
    {
        if (rest.DetectorCount == 0)
        {
            return rest.IsEmpty;
        }

        foreach (SymptomSet edge in _edges[rest[0]])
        {
            _work.Spend(20);
            bool fits = edge.DetectorCount == 1 || rest.Contains(edge[1]);
            if (fits && !_work.IsSpent)
            {
                parts.Add(edge);
                _work.Spend(50);
                if (Cover(rest ^ edge, parts))
                {
                    return true;
                }

                parts.RemoveAt(parts.Count - 1);
            }
        }

        return false;
    }
}
