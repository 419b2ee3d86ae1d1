namespace CliffordGen.Noise;

/// <summary>A decoder that an estimate need not lock, and that takes its shots straight from the sampler's table.</summary>
internal interface IBatchDecoder
{
    int DetectorCount { get; }

    int ObservableCount { get; }

    /// <summary>The most shots to decode before the counts are next looked at. It is a power of two, and at least 64.</summary>
    int ShotsAtATime { get; }

    /// <summary>A decoder with the same answers, for another thread.</summary>
    IBatchDecoder Copy();

    /// <summary>Decodes some frames of a table whose first rows are the detectors.</summary>
    /// <param name="detectors">The table.</param>
    /// <param name="first">The first of the frames.</param>
    /// <param name="undecoded">Has an entry for each of the frames, which is set to whether there is no answer for it.</param>
    /// <param name="observables">Has zeros in the same frames, which are set to the predictions. An undecoded shot keeps its zeros.</param>
    /// <param name="cancellation">Ends the work.</param>
    void Decode(FrameBits detectors, int first, Span<bool> undecoded, FrameBits observables, CancellationToken cancellation);
}
