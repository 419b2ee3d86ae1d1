using CliffordGen.Noise;

namespace CliffordGen.Decoding;

/// <summary>How a <see cref="Study"/> is run.</summary>
public sealed record StudyOptions
{
    /// <summary>The shots of each case. Its limits are for all shards and all resumed runs together.</summary>
    public EstimateOptions Sampling { get; init; } = new();

    /// <summary>The decoder.</summary>
    public DecodingMethod Decoder { get; init; }

    /// <summary>How hard belief propagation works. The other decoders do not look at it.</summary>
    public SynthesisEffort Effort { get; init; }

    /// <summary>A file in sinter's columns, to which counts are added every few seconds. Shots that it already has are not drawn again.</summary>
    public string? ResumePath { get; init; }

    /// <summary>The part of the study to run here. By default, all of it.</summary>
    public Shard? Shard { get; init; }

    /// <summary>Hears the current case's counts a few times a second, and once more at its end or before a cancellation is thrown.</summary>
    public IProgress<StudyPoint>? Progress { get; init; }
}
