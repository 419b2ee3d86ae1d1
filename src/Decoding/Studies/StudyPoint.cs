using System.Collections.Immutable;
using CliffordGen.Noise;

namespace CliffordGen.Decoding;

/// <summary>The counts of one case of a <see cref="Study"/>.</summary>
public sealed record StudyPoint
{
    internal StudyPoint(string id, string name, string decoder, string metadata) =>
        (Id, Name, Decoder, DecoderDescription, Metadata) = (id, name, decoder, decoder, metadata);

    /// <summary>Sinter's strong id. Points share one if their name, noise, circuit, post-selection and decoder are the same.</summary>
    public string Id { get; }

    /// <inheritdoc cref="StudyCase.Name"/>
    public string Name { get; init; }

    /// <inheritdoc cref="StudyCase.Noise"/>
    public string? Noise { get; init; }

    /// <summary>The strength of its noise, which is its place along a plot.</summary>
    public double? Strength { get; init; }

    /// <inheritdoc cref="StudyCase.Rounds"/>
    public long? Rounds { get; init; }

    /// <summary>The name of the decoder, such as <c>matching</c> or <c>belief-high</c>.</summary>
    public string Decoder { get; }

    /// <summary>The counts, with the rate for each shot.</summary>
    public LogicalErrorRate Counts { get; internal init; }

    /// <summary>The processor time that the shots took.</summary>
    public double Seconds { get; internal init; }

    /// <summary>Whether most failures are shots that the decoder had no answer for. The rate then says little about the circuit.</summary>
    public bool IsMostlyUndecoded => AreMostlyUndecoded(Counts);

    /// <summary>The chance of a flip in each of the <see cref="Rounds"/> that would give the rate of a shot, or null without those.</summary>
    public double? RatePerRound => Rounds is null ? null : PerRound(Counts.Rate);

    internal bool HasKnownRate => Counts.Accepted > 0 && !IsMostlyUndecoded;

    internal string DecoderDescription { get; init; }

    /// <summary>Sinter's JSON for what tells the case from others.</summary>
    internal string Metadata { get; }

    /// <summary>Sinter's custom counts, but for the undecoded shots.</summary>
    internal ImmutableSortedDictionary<string, long> CustomCounts { get; init; } =
        ImmutableSortedDictionary.Create<string, long>(StringComparer.Ordinal);

    /// <summary>The rate, the rate per round and the decoder, a line each.</summary>
    public override string ToString()
    {
        string perRound =
            Rounds is null || !HasKnownRate
                ? ""
                : FormattableString.Invariant(
                    $"per round: {RatePerRound:g3} (95%: {PerRound(Counts.Lower):g3} to {PerRound(Counts.Upper):g3})\n"
                );
        return $"logical error rate: {Headline(Counts)}\n{perRound}decoder: {DecoderDescription}";
    }

    /// <summary>The rate in a phrase, unless it is mostly undecoded shots.</summary>
    internal static string Headline(LogicalErrorRate counts) =>
        !AreMostlyUndecoded(counts)
            ? $"{counts}"
            : FormattableString.Invariant($"unknown, since {counts.Undecoded:N0} of {counts.Accepted:N0} shots are undecoded")
                + FormattableString.Invariant($", and only {counts.Errors:N0} decoded wrongly");

    /// <summary>A shot fails if an odd number of its rounds flip. Rates above a half mirror those below, as in sinter.</summary>
    internal double PerRound(double rate) =>
        Rounds is > 1 and long rounds ? (1 - Math.CopySign(Math.Pow(Math.Abs(1 - (2 * rate)), 1.0 / rounds), 0.5 - rate)) / 2 : rate;

    /// <summary>The counts of this and of more shots of the same case.</summary>
    internal StudyPoint Add(StudyPoint more) =>
        this with
        {
            Counts = Counts + more.Counts,
            Seconds = Seconds + more.Seconds,
            CustomCounts = CustomCounts.SetItems(
                more.CustomCounts.Select(count => KeyValuePair.Create(count.Key, count.Value + CustomCounts.GetValueOrDefault(count.Key)))
            ),
        };

    private static bool AreMostlyUndecoded(LogicalErrorRate counts) => counts.Undecoded > counts.Errors;
}
