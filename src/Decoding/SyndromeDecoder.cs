using CliffordGen.Noise;

namespace CliffordGen.Decoding;

/// <summary>Predicts, from the detectors that fired in a shot, which observables its faults flipped.</summary>
/// <remarks>
/// A decoder has working memory, so only one thread may use it at a time. <see cref="Copy"/> makes one for another thread, and
/// <see cref="LogicalErrorRate"/> does so by itself. An answer depends on its shot alone, and is the same on every processor.
/// </remarks>
public abstract partial class SyndromeDecoder : IDecoder, IBatchDecoder
{
    private readonly int[] _sorted;
    private readonly ulong[] _flips;
    private readonly OnesByShot _fired = new();
    private bool[] _undecoded = [];
    private int _users;

    private protected SyndromeDecoder(int detectorCount, int observableCount)
    {
        (DetectorCount, ObservableCount) = (detectorCount, observableCount);
        _sorted = new int[detectorCount];
        _flips = new ulong[(observableCount + 63) / 64];
    }

    /// <summary>The number of detectors in a shot.</summary>
    public int DetectorCount { get; }

    /// <summary>The number of observables in a shot.</summary>
    public int ObservableCount { get; }

    /// <summary>The method, as the command names it: <c>matching</c>, <c>correlated</c> or <c>belief</c>.</summary>
    public abstract string Name { get; }

    int IBatchDecoder.ShotsAtATime => ShotsAtATime;

    /// <inheritdoc cref="IBatchDecoder.ShotsAtATime"/>
    private protected virtual int ShotsAtATime => 1 << 14;

    /// <summary>A decoder with the same answers, for another thread. It shares this one's tables.</summary>
    public abstract SyndromeDecoder Copy();

    /// <summary>Decodes one shot.</summary>
    /// <param name="detectors">The detectors that fired, each once.</param>
    /// <param name="observables">Receives the prediction for each observable.</param>
    /// <returns>False if no errors of the model explain the shot. No observable is then predicted to flip.</returns>
    /// <exception cref="ArgumentException">A detector is not in the model or is given twice, or there is no room for the observables.</exception>
    public bool TryDecode(ReadOnlySpan<int> detectors, Span<bool> observables)
    {
        using Turn turn = new(this);
        return Unpack(DecodeShot(Prepare(detectors, observables, out Span<ulong> flips), flips), observables);
    }

    /// <summary>Decodes the shot in each frame of a table.</summary>
    /// <param name="detectors">A row for each detector, as <see cref="DetectorSampler.Sample"/> writes them.</param>
    /// <param name="observables">Receives a row for each observable, and has as many frames. Those of an undecoded shot are false.</param>
    /// <returns>The number of shots that no errors of the model explain.</returns>
    /// <exception cref="ArgumentException">A table has another number of rows, or the two are the same or differ in their frames.</exception>
    public int Decode(FrameBits detectors, FrameBits observables)
    {
        _undecoded = _undecoded.Length < Guard.NotNull(detectors).FrameCount ? new bool[detectors.FrameCount] : _undecoded;
        return Decode(detectors, observables, _undecoded.AsSpan(0, detectors.FrameCount));
    }

    /// <summary>The same, and marks the shots that were not decoded.</summary>
    /// <param name="detectors">A row for each detector.</param>
    /// <param name="observables">Receives a row for each observable.</param>
    /// <param name="undecoded">Receives, for each frame, whether no errors of the model explain its shot.</param>
    /// <param name="cancellationToken">Ends the work.</param>
    /// <inheritdoc cref="Decode(FrameBits, FrameBits)" path="/returns|/exception"/>
    public int Decode(FrameBits detectors, FrameBits observables, Span<bool> undecoded, CancellationToken cancellationToken = default)
    {
        Guard.Size(Guard.NotNull(detectors).RowCount, DetectorCount, "rows", nameof(detectors));
        Guard.Size(Guard.NotNull(observables).RowCount, ObservableCount, "rows", nameof(observables));
        Guard.Size(observables.FrameCount, detectors.FrameCount, "frames", nameof(observables));
        Guard.Size(undecoded.Length, detectors.FrameCount, "places", nameof(undecoded));
        if (ReferenceEquals(detectors, observables))
        {
            throw new ArgumentException("The observables need a table of their own.", nameof(observables));
        }

        observables.Clear();
        ((IBatchDecoder)this).Decode(detectors, first: 0, undecoded, observables, cancellationToken);
        return undecoded.Count(true);
    }

    IBatchDecoder IBatchDecoder.Copy() => Copy();

    void IBatchDecoder.Decode(FrameBits detectors, int first, Span<bool> undecoded, FrameBits observables, CancellationToken cancellation)
    {
        using Turn turn = new(this);
        DecodeFrames(detectors, first, undecoded, observables, cancellation);
    }

    /// <summary>Refuses a model whose shots are too large to decode.</summary>
    /// <exception cref="NoiseRefusal">It is.</exception>
    private protected static void CheckSize(ErrorModel model, int mostMechanisms)
    {
        if (model.DetectorCount > NoiseLimits.BitsInAShot)
        {
            throw NoiseRefusal.Limit("One shot", NoiseLimits.BitsInAShot, "detectors");
        }

        if (model.MechanismCount > mostMechanisms)
        {
            throw NoiseRefusal.Limit("For this decoder, the model with its loops unrolled", mostMechanisms, "mechanisms");
        }
    }

    /// <summary>Sets the bits of one frame that a shot's answer has.</summary>
    private protected static void Store(ReadOnlySpan<ulong> flips, FrameBits observables, int frame)
    {
        for (int word = 0; word < flips.Length; word++)
        {
            for (ulong ones = flips[word]; ones != 0; ones &= ones - 1)
            {
                Words.Flip(observables.GetRow((64 * word) + Bits.TrailingZeros(ones)), frame);
            }
        }
    }

    /// <summary>Decodes one shot.</summary>
    /// <param name="detectors">The detectors that fired, ascending.</param>
    /// <param name="flips">A bit for each observable, all zero, to be set to the prediction.</param>
    /// <returns>Whether there is one.</returns>
    private protected abstract bool DecodeShot(ReadOnlySpan<int> detectors, Span<ulong> flips);

    /// <summary>As <see cref="IBatchDecoder.Decode"/>. By default the shots are decoded one by one.</summary>
    private protected virtual void DecodeFrames(
        FrameBits detectors,
        int first,
        Span<bool> undecoded,
        FrameBits observables,
        CancellationToken cancellation
    )
    {
        for (int frame = first; frame < first + undecoded.Length; frame++)
        {
            if (frame == first || frame % 64 == 0)
            {
                cancellation.ThrowIfCancellationRequested();
                _fired.Read(detectors, frame / 64, firstRow: 0, DetectorCount);
            }

            bool isDecoded = DecodeShot(_fired[frame % 64], ClearFlips());
            undecoded[frame - first] = !isDecoded;
            Store(isDecoded ? _flips : [], observables, frame);
        }
    }

    /// <summary>Checks the arguments for one shot. Returns its detectors in order, with room for the answer.</summary>
    private protected ReadOnlySpan<int> Prepare(ReadOnlySpan<int> detectors, Span<bool> observables, out Span<ulong> flips)
    {
        Guard.Size(Math.Min(observables.Length, ObservableCount), ObservableCount, "places", nameof(observables));
        flips = ClearFlips();
        foreach (int detector in detectors)
        {
            Guard.Index(detector, DetectorCount, nameof(detectors));
        }

        if (IsAscending(detectors))
        {
            return detectors;
        }

        Span<int> sorted = _sorted.AsSpan(0, Math.Min(detectors.Length, DetectorCount));
        bool fits = detectors.TryCopyTo(sorted);
        sorted.Sort();
        return fits && IsAscending(sorted) ? sorted : throw new ArgumentException("A detector is given twice.", nameof(detectors));
    }

    /// <summary>Writes out the answer that was put in the room from <see cref="Prepare"/>, and returns whether there is one.</summary>
    private protected bool Unpack(bool isDecoded, Span<bool> observables)
    {
        for (int observable = 0; observable < ObservableCount; observable++)
        {
            observables[observable] = isDecoded && Words.Get(_flips, observable);
        }

        return isDecoded;
    }

    private static bool IsAscending(ReadOnlySpan<int> detectors)
    {
        for (int i = 1; i < detectors.Length; i++)
        {
            if (detectors[i - 1] >= detectors[i])
            {
                return false;
            }
        }

        return true;
    }

    private Span<ulong> ClearFlips()
    {
        for (int word = 0; word < _flips.Length; word++)
        {
            _flips[word] = 0;
        }

        return _flips;
    }

    /// <summary>One call's hold on the working memory. Two at once would give wrong answers in silence.</summary>
    private protected readonly ref struct Turn
    {
        private readonly SyndromeDecoder _decoder;

        public Turn(SyndromeDecoder decoder) =>
            _decoder =
                Interlocked.Exchange(ref decoder._users, 1) == 0
                    ? decoder
                    : throw new InvalidOperationException("Two threads are using one decoder. Give each its own, from Copy().");

        public void Dispose() => Volatile.Write(ref _decoder._users, 0);
    }
}
