namespace CliffordGen.Noise;

/// <summary>Where the detectors and observables of one batch of shots are drawn.</summary>
internal readonly struct BatchRows(FrameBits own, int detectorCount, FrameBits detectors, int firstWord, RandomPool pool)
{
    /// <summary>The sampler's own table, which has the batch's size. Its last rows are always those of the observables.</summary>
    public FrameBits Own { get; } = own;

    /// <summary>The rows of that table before the observables.</summary>
    public int DetectorCount { get; } = detectorCount;

    /// <summary>The table for the detectors: the sampler's own, or the caller's to save a copy.</summary>
    public FrameBits Detectors { get; } = detectors;

    /// <summary>The word of each of its rows at which the batch starts.</summary>
    public int FirstWord { get; } = firstWord;

    /// <summary>The random words of the batch.</summary>
    public RandomPool Pool { get; } = pool;

    public int ShotCount => Own.FrameCount;

    /// <summary>The words of a detector, counted from a shift, or of an observable.</summary>
    public Span<ulong> RowOf(Symptom symptom, int shift) =>
        symptom.IsDetector ? Detectors.GetRow((int)symptom.Index + shift)[FirstWord..] : Own.GetRow(DetectorCount + (int)symptom.Index);

    public void Clear()
    {
        Detectors.ClearBlock(firstRow: 0, DetectorCount, FirstWord, Own.WordCount);
        Own.ClearBlock(DetectorCount, Own.RowCount - DetectorCount, firstWord: 0, Own.WordCount);
    }
}
