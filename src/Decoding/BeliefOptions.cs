namespace CliffordGen.Decoding;

/// <summary>The settings of a <see cref="BeliefDecoder"/>.</summary>
public sealed record BeliefOptions
{
    /// <summary>How long to look for a lighter explanation of each shot. More effort makes fewer mistakes.</summary>
    public SynthesisEffort Effort { get; init; }
}
