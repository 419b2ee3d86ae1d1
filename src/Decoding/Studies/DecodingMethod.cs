namespace CliffordGen.Decoding;

/// <summary>Which decoder a <see cref="Study"/> uses.</summary>
public enum DecodingMethod
{
    /// <summary>The one that <see cref="SyndromeDecoder.For"/> chooses for each model.</summary>
    Auto,

    /// <summary>A <see cref="Noise.LookupDecoder"/>, for small circuits.</summary>
    Lookup,

    /// <summary>A plain <see cref="MatchingDecoder"/>.</summary>
    Matching,

    /// <summary>A correlated <see cref="MatchingDecoder"/>.</summary>
    Correlated,

    /// <summary>A <see cref="BeliefDecoder"/>.</summary>
    Belief,
}
