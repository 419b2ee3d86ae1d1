namespace CliffordGen.Noise;

/// <summary>Gives batches to a decoder that takes one shot at a time. Its copies share that decoder.</summary>
internal sealed class ShotByShot(IDecoder decoder, int detectorCount, int observableCount) : IBatchDecoder
{
    private readonly OnesByShot _fired = new();
    private readonly bool[] _predicted = new bool[observableCount];

    public int DetectorCount => detectorCount;

    public int ObservableCount => observableCount;

    public int ShotsAtATime => 1 << AliasTable.ShotBits;

    /// <summary>Any decoder as one for batches, which no other caller uses.</summary>
    /// <exception cref="ArgumentException">It is known to be for other shots.</exception>
    public static IBatchDecoder Adapt(IDecoder decoder, int detectorCount, int observableCount)
    {
        if (decoder is not IBatchDecoder batches)
        {
            return new ShotByShot(decoder, detectorCount, observableCount);
        }

        Guard.Size(batches.DetectorCount, detectorCount, "detectors", nameof(decoder));
        Guard.Size(batches.ObservableCount, observableCount, "observables", nameof(decoder));
        return batches.Copy();
    }

    public IBatchDecoder Copy() => new ShotByShot(decoder, detectorCount, observableCount);

    public void Decode(FrameBits detectors, int first, Span<bool> undecoded, FrameBits observables, CancellationToken cancellation)
    {
        for (int frame = first; frame < first + undecoded.Length; frame++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (frame == first || frame % 64 == 0)
            {
                _fired.Read(detectors, frame / 64, firstRow: 0, detectorCount);
            }

            _predicted.AsSpan().Clear();
            bool isDecoded = decoder.TryDecode(_fired[frame % 64], _predicted);
            undecoded[frame - first] = !isDecoded;
            for (int observable = 0; observable < observableCount && isDecoded; observable++)
            {
                observables[observable, frame] = _predicted[observable];
            }
        }
    }
}
