using CliffordGen.Noise;

namespace CliffordGen.Decoding.Studies;

/// <summary>A decoder for one experiment, with what the output calls it.</summary>
/// <param name="Decoder">The decoder, or null to predict no flip.</param>
/// <param name="Name">Its name in a table. Decoders that answer differently have different names.</param>
/// <param name="Description">The same in a phrase, with the reason for a choice.</param>
internal sealed record ChosenDecoder(IDecoder? Decoder, string Name, string Description)
{
    /// <summary>After post-selection on all detectors there is nothing to decode. The name is sinter's.</summary>
    public static ChosenDecoder None { get; } = new(null, "vacuous", "none, since every shot in which a detector fired was discarded");

    public static ChosenDecoder Of(IExperiment experiment, DecodingMethod method, SynthesisEffort effort, CancellationToken cancellation)
    {
        ErrorModel model = experiment.FindModel(decompose: method is DecodingMethod.Matching or DecodingMethod.Correlated, cancellation);
        return experiment.Attempt(() => Of(model, method, new BeliefOptions { Effort = effort }, cancellation));
    }

    private static ChosenDecoder Of(ErrorModel model, DecodingMethod method, BeliefOptions options, CancellationToken cancellation)
    {
        switch (method)
        {
            case DecodingMethod.Auto:
                (SyndromeDecoder chosen, string reason) = SyndromeDecoder.Choose(model, options, cancellation);
                return Describe(chosen, options, $", since {reason}");
            case DecodingMethod.Lookup:
                LookupDecoder table = new(model, LookupDecoder.ChooseMaxFaults(model, asked: null), cancellation);
                string size = $"{Count(table.SyndromeCount, "syndrome")} of up to {Count(table.MaxFaults, "fault")}";
                return new ChosenDecoder(table, "lookup", $"lookup, a table of the {size}");
            case DecodingMethod.Matching or DecodingMethod.Correlated:
                return Describe(
                    new MatchingDecoder(MatchingDecoder.Prepare(model, method == DecodingMethod.Correlated, cancellation)),
                    options
                );
            case DecodingMethod.Belief:
                return Describe(BeliefDecoder.Create(model, options, cancellation), options);
            default:
                throw new ArgumentOutOfRangeException(nameof(method), method, "There is no such decoder.");
        }
    }

    private static ChosenDecoder Describe(SyndromeDecoder decoder, BeliefOptions options, string reason = "")
    {
        string name = (decoder, options.Effort) switch
        {
            (BeliefDecoder, SynthesisEffort.Low) => "belief-low",
            (BeliefDecoder, SynthesisEffort.High) => "belief-high",
            _ => decoder.Name,
        };
        return new ChosenDecoder(decoder, name, name + reason);
    }

    private static string Count(int count, string noun) => FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
