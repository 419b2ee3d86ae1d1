namespace CliffordGen.Noise;

/// <summary>Splits the errors of one use of a channel into edges that its own Paulis and its herald make, whatever their chances.</summary>
/// <remarks>
/// This is what parts a Y error into its X and its Z. So an error with two detectors is split too if the channel can flip each alone:
/// as an edge it would join the graph of the X checks to that of the Z checks.
/// </remarks>
internal sealed class ChannelDecomposition
{
    private readonly List<Edge> _edges = [];
    private readonly WorkMeter _work;

    /// <param name="generators">The site's <see cref="NoiseSite.Generators"/>.</param>
    /// <param name="work">The bound on work.</param>
    public ChannelDecomposition(SymptomSet[] generators, WorkMeter work)
    {
        _work = work;
        List<SymptomSet> sums = [default];
        foreach (SymptomSet generator in generators)
        {
            sums.AddRange(sums.Contains(generator) ? [] : sums.ConvertAll(sum => sum ^ generator));
        }

        List<SymptomSet> singles = sums.FindAll(sum => sum.DetectorCount == 1);
        bool IsTwoSingles(SymptomSet pair) => singles.Exists(single => single[0] == pair[0] && singles.Contains(pair ^ single));
        foreach (SymptomSet edge in singles.Concat(sums.FindAll(sum => sum.DetectorCount == 2 && !IsTwoSingles(sum))))
        {
            _edges.Add(new Edge(edge, cost: 1));
        }
    }

    /// <summary>An error in parts, or null if it is to stay whole for now.</summary>
    public ErrorTargets? Split(SymptomSet error)
    {
        if (error.DetectorCount < 2 || _edges.Count < 2)
        {
            return null;
        }

        // Where the channel can flip an observable unseen, that may be a part too.
        EdgeCover cover = new(error, _edges);
        SymptomSet[]? parts = cover.FindExact(_work) ?? (error.DetectorCount > 2 ? cover.Find(remnantDetectors: 0, _work) : null);
        return parts is null ? null : ErrorTargets.InParts(parts);
    }
}
