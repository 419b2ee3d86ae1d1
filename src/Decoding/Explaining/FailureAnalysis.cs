using CliffordGen.Decoding.Explaining;
using CliffordGen.Noise;

namespace CliffordGen.Decoding;

/// <summary>What made a decoder fail, in some hundreds of failed shots: the errors of each, cut down to those that it needed.</summary>
/// <remarks>Most errors of a failed shot were corrected, so counting them all would only show where the noise is strongest.</remarks>
public sealed class FailureAnalysis
{
    private FailureAnalysis(long shots, IReadOnlyList<IReadOnlyList<ErrorMechanism>> causes) => (Shots, Causes) = (shots, causes);

    /// <summary>The shots that were drawn to find the failed ones.</summary>
    public long Shots { get; }

    /// <summary>For each failed shot, some of its errors that make the decoder fail by themselves. Chances above a half may need none.</summary>
    public IReadOnlyList<IReadOnlyList<ErrorMechanism>> Causes { get; }

    /// <summary>Draws shots of a model, with their errors, until enough have failed or the options' shots are used up.</summary>
    /// <param name="model">The model. One that was made from a circuit leads back to that circuit's faults.</param>
    /// <param name="decoder">The decoder, or null to predict no flip.</param>
    /// <param name="options">The most shots and failures, the seed, and the post-selection. It runs on one thread.</param>
    /// <param name="cancellationToken">Ends the work.</param>
    /// <exception cref="ArgumentException">The decoder is for another model, an option is out of range, or a limit is passed.</exception>
    public static FailureAnalysis Run(
        ErrorModel model,
        IDecoder? decoder,
        EstimateOptions? options = null,
        CancellationToken cancellationToken = default
    ) =>
        NoiseRefusal.AsArgumentException(
            () => Create(Guard.NotNull(model), decoder, options ?? new(), cancellationToken),
            circuit: null,
            nameof(model)
        );

    /// <summary>Shares the failures among groups of faults, the greatest share first. For lines, group by <see cref="Fault.Line"/>.</summary>
    /// <remarks>A failure is shared equally among its errors, and an error among its faults by their chances. A parsed model has no faults.</remarks>
    /// <param name="groupOf">Gives a fault's group.</param>
    /// <exception cref="InvalidOperationException">The circuit has too many faults to list.</exception>
    public IReadOnlyList<(TGroup Group, double Share)> Rank<TGroup>(Func<Fault, TGroup> groupOf)
    {
        Guard.NotNull(groupOf);
        return Rank(
            from blamed in RankMechanisms(mechanism => mechanism)
            let faults = blamed.Group.Faults
            let chance = faults.Sum(fault => fault.Probability)
            from fault in faults
            select (groupOf(fault), blamed.Share * fault.Probability / chance)
        );
    }

    /// <exception cref="NoiseRefusal">A limit is passed.</exception>
    internal static FailureAnalysis Create(ErrorModel model, IDecoder? decoder, EstimateOptions options, CancellationToken cancellation)
    {
        Estimation.Check(options);
        MechanismSampler sampler = new(model, options.Seed);
        FailureFinder finder = new(sampler, decoder, options, cancellation);
        (long shots, List<List<int>> failures) = finder.FindFailures();
        Dictionary<int, ErrorMechanism> mechanisms = [];
        ErrorMechanism MechanismAt(int index) =>
            mechanisms.TryGetValue(index, out ErrorMechanism? known) ? known : mechanisms[index] = sampler[index];
        return new FailureAnalysis(shots, [.. finder.CutDown(failures).Select(cause => cause.ConvertAll(MechanismAt).AsReadOnly())]);
    }

    internal IReadOnlyList<(TGroup Group, double Share)> RankMechanisms<TGroup>(Func<ErrorMechanism, TGroup> groupOf) =>
        Rank(Causes.SelectMany(cause => cause.Select(mechanism => (groupOf(mechanism), 1.0 / cause.Count / Causes.Count))));

    private static List<(TGroup Group, double Share)> Rank<TGroup>(IEnumerable<(TGroup Group, double Share)> shares) =>
        [
            .. shares
                .GroupBy(share => share.Group)
                .Select(group => (Group: group.Key, Share: group.Sum(share => share.Share)))
                .OrderByDescending(sum => sum.Share),
        ];
}
