namespace CliffordGen.Noise;

/// <summary>
/// Draws the detectors and observables of a noisy circuit, or of an error model. A bit is true where the value differs from that of a run
/// without noise. It is mutable, and not safe to share between threads.
/// </summary>
/// <remarks>
/// It is exact for every channel. The time of a shot goes with the number of its faults, not of its gates. A seed gives the same series
/// of shots on every processor, however many are taken at a time.
/// </remarks>
public sealed class DetectorSampler
{
    private readonly BlockSampler _errors;
    private readonly long _seed;
    private readonly ShotSeries _series;
    private readonly RandomPool _pool = new();
    private readonly OnesByShot _firedDetectors = new();
    private readonly OnesByShot _flippedObservables = new();

    /// <summary>Which 64 shots of the series the two lists are for.</summary>
    private long _listedWord = -1;

    /// <summary>Prepares to sample a circuit that starts from all zeros.</summary>
    /// <param name="circuit">A circuit whose detectors and observables are deterministic without noise.</param>
    /// <param name="seed">Makes the shots repeatable. Without one, they differ from run to run.</param>
    /// <exception cref="ArgumentException">
    /// A detector or an observable is random, or a limit is passed. The message names the line.
    /// </exception>
    public DetectorSampler(Circuit circuit, long? seed = null)
        : this(
            NoiseRefusal.AsArgumentException(
                () => Create(Guard.NotNull(circuit), seed, allowsRandomDetectors: false, CancellationToken.None),
                circuit,
                nameof(circuit)
            )
        ) { }

    /// <summary>Prepares to sample the mechanisms of a model, each independently.</summary>
    /// <param name="model">The model.</param>
    /// <param name="seed">Makes the shots repeatable. Without one, they differ from run to run.</param>
    /// <exception cref="ArgumentException">A limit is passed.</exception>
    public DetectorSampler(ErrorModel model, long? seed = null)
        : this(NoiseRefusal.AsArgumentException(() => Create(Guard.NotNull(model).Block, seed), circuit: null, nameof(model))) { }

    /// <summary>A sampler with the same series of shots, from its start. It shares the other's tables of errors.</summary>
    internal DetectorSampler(DetectorSampler other)
        : this(other._errors, other.DetectorCount, other.ObservableCount, other._seed) { }

    private DetectorSampler(BlockSampler errors, int detectorCount, int observableCount, long seed)
    {
        (_errors, DetectorCount, ObservableCount, _seed) = (errors, detectorCount, observableCount, seed);
        _series = new ShotSeries(detectorCount + observableCount, ShotSeries.BatchSizeFor(detectorCount + observableCount), seed, Fill);
    }

    /// <summary>The number of detectors in a shot.</summary>
    public int DetectorCount { get; }

    /// <summary>The number of observables in a shot.</summary>
    public int ObservableCount { get; }

    /// <summary>The shots that are drawn at a time. Its rows are the detectors, and then the observables.</summary>
    internal ShotSeries Series => _series;

    /// <summary>False if no shot can ever have an observable flipped.</summary>
    internal bool CanFlipObservable => _errors.CanFlipObservable;

    internal long Seed => _seed;

    internal int BatchSize => _series.Table.FrameCount;

    /// <summary>Fills every frame of the tables with the next shot. It allocates nothing.</summary>
    /// <param name="detectors">Receives a row for each detector.</param>
    /// <param name="observables">Receives a row for each observable, and has as many frames. Null drops them.</param>
    /// <exception cref="ArgumentException">A table has too few rows, or the two are the same or differ in their frames.</exception>
    public void Sample(FrameBits detectors, FrameBits? observables = null)
    {
        FrameGuard.Shape(Guard.NotNull(detectors), DetectorCount, detectors.FrameCount, nameof(detectors));
        if (observables is not null)
        {
            FrameGuard.Shape(observables, ObservableCount, detectors.FrameCount, nameof(observables));
        }

        if (ReferenceEquals(detectors, observables))
        {
            throw new ArgumentException("The observables need a table of their own.", nameof(observables));
        }

        for (int done = 0; done < detectors.FrameCount; )
        {
            int first = 0;
            int count = BatchSize;
            if (done % 64 == 0 && detectors.FrameCount - done >= count && _series.TrySkipBatch(out RandomBits random))
            {
                Draw(new BatchRows(_series.Table, DetectorCount, detectors, done / 64, _pool), ref random);
            }
            else
            {
                (first, count) = _series.Take(detectors.FrameCount - done);
                _series.CopyRows(firstRow: 0, DetectorCount, first, count, detectors, done);
            }

            if (observables is not null)
            {
                _series.CopyRows(DetectorCount, ObservableCount, first, count, observables, done);
            }

            done += count;
        }
    }

    /// <summary>The next shot, as the detectors that fired and the observables that were flipped.</summary>
    /// <remarks>It allocates only when a shot has more ones than any before it had room for.</remarks>
    public Shot NextShot()
    {
        int shot = _series.Take(1).First;
        long word = (_series.ShotsRead - 1) >> 6;
        if (word != _listedWord)
        {
            _firedDetectors.Read(_series.Table, shot >> 6, 0, DetectorCount);
            _flippedObservables.Read(_series.Table, shot >> 6, DetectorCount, ObservableCount);
            _listedWord = word;
        }

        return new Shot(_firedDetectors[shot & 63], _flippedObservables[shot & 63]);
    }

    /// <exception cref="NoiseRefusal">A detector or an observable is random, or a limit is passed.</exception>
    internal static DetectorSampler Create(Circuit circuit, long? seed, bool allowsRandomDetectors, CancellationToken cancellation)
    {
        CheckWidth(circuit.DetectorCount);
        return Create(ModelBuilder.Build(circuit, ModelForm.Exact, allowsRandomDetectors, cancellation).Block, seed);
    }

    /// <exception cref="NoiseRefusal">A limit is passed.</exception>
    internal static DetectorSampler Create(ModelBlock model, long? seed)
    {
        CheckWidth(model.DetectorCount);
        if (model.MechanismCount > NoiseLimits.StepsInAShot)
        {
            throw NoiseRefusal.Limit("One shot", NoiseLimits.StepsInAShot, "error mechanisms");
        }

        int detectors = (int)model.DetectorCount;
        return new DetectorSampler(new BlockSampler(model), detectors, model.ObservableCount, seed ?? Distributions.NewSeed());
    }

    /// <exception cref="NoiseRefusal">A limit is passed.</exception>
    internal static void CheckWidth(long detectors)
    {
        if (detectors > NoiseLimits.BitsInAShot)
        {
            throw NoiseRefusal.Limit("One shot", NoiseLimits.BitsInAShot, "detectors");
        }
    }

    private void Fill(FrameBits table, ref RandomBits random) =>
        Draw(new BatchRows(table, DetectorCount, table, firstWord: 0, _pool), ref random);

    private void Draw(in BatchRows batch, ref RandomBits random)
    {
        batch.Clear();
        _pool.Seed(ref random);
        _errors.Sample(batch, shift: 0, ref random);
    }
}
