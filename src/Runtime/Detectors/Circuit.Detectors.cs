namespace CliffordGen;

// From measurement results to detectors and observables.
public sealed partial class Circuit
{
    private Parities? _detectors;
    private Parities? _observables;
    private SweepProgram? _sweepProgram;

    /// <summary>One more than the highest k of any <c>sweep[k]</c>, or 0 if there is none.</summary>
    public int SweepBitCount => SweepProgram.BitCount;

    internal SweepProgram SweepProgram => _sweepProgram ??= new SweepProgram(this);

    internal Parities Detectors => _detectors ??= new Parities(this, InstructionKind.Detector);

    internal Parities Observables => _observables ??= new Parities(this, InstructionKind.Observable);

    /// <summary>
    /// For each detector, whether the parity of its results differs from that of a noiseless run from all zeros, as in Stim.
    /// </summary>
    /// <remarks>The first call simulates that run. Later ones allocate nothing.</remarks>
    public void ComputeDetectors(ReadOnlySpan<bool> results, Span<bool> detectors) =>
        Detectors.Compute(CheckedResults(results), detectors, nameof(detectors));

    /// <summary>
    /// For each observable, whether the parity of its results differs from that of a noiseless run from all zeros, as in Stim.
    /// </summary>
    /// <remarks>
    /// The first call simulates that run. An observable with Pauli targets is not decided by results: it gets their plain parity.
    /// </remarks>
    public void ComputeObservables(ReadOnlySpan<bool> results, Span<bool> observables) =>
        Observables.Compute(CheckedResults(results), observables, nameof(observables));

    /// <summary>Writes a row for each detector: whether each frame flips it.</summary>
    public void ComputeDetectors(FrameBits flips, FrameBits detectors) =>
        Detectors.Compute(CheckedFlips(flips), detectors, nameof(detectors));

    /// <summary>Writes a row for each observable: whether each frame flips the parity of its results.</summary>
    public void ComputeObservables(FrameBits flips, FrameBits observables) =>
        Observables.Compute(CheckedFlips(flips), observables, nameof(observables));

    /// <summary>The detectors of one recorded shot, as <c>stim m2d</c> gives them.</summary>
    /// <param name="results">The shot's results.</param>
    /// <param name="sweepBits">The shot's <see cref="SweepBitCount"/> sweep bits, or nothing if all are false.</param>
    /// <param name="detectors">Receives whether each differs from its value in a noiseless run with those sweep bits.</param>
    /// <remarks>The first call simulates a run. A call with a true sweep bit walks the circuit, so convert many shots as a batch.</remarks>
    public void ComputeDetectors(ReadOnlySpan<bool> results, ReadOnlySpan<bool> sweepBits, Span<bool> detectors) =>
        Detectors.ComputeRecorded(CheckedResults(results), FlipsOf(sweepBits), detectors, nameof(detectors));

    /// <summary>The observables of one recorded shot, as <c>stim m2d</c> gives them.</summary>
    /// <param name="results">The shot's results.</param>
    /// <param name="sweepBits">The shot's <see cref="SweepBitCount"/> sweep bits, or nothing if all are false.</param>
    /// <param name="observables">Receives whether each differs from its value in a noiseless run with those sweep bits.</param>
    /// <remarks>
    /// It costs as much as the detectors do. The results of an observable with Pauli targets are compared with the noiseless run's too,
    /// and its Paulis count as flipped only where sweep bits flip them.
    /// </remarks>
    public void ComputeObservables(ReadOnlySpan<bool> results, ReadOnlySpan<bool> sweepBits, Span<bool> observables) =>
        Observables.ComputeRecorded(CheckedResults(results), FlipsOf(sweepBits), observables, nameof(observables));

    /// <summary>The detectors of a batch of recorded shots, one in each frame, as <c>stim m2d</c> gives them.</summary>
    /// <param name="results">A row for each measurement: the results themselves, and not their flips.</param>
    /// <param name="sweepBits">A row for each sweep bit, or null if all are false.</param>
    /// <param name="detectors">Receives a row for each detector.</param>
    /// <remarks>The first call simulates a run. With sweep bits, each call walks the circuit, and allocates a table of flips.</remarks>
    public void ComputeDetectors(FrameBits results, FrameBits? sweepBits, FrameBits detectors) =>
        ComputeRecorded(results, sweepBits, InstructionKind.Detector, detectors, nameof(detectors));

    /// <summary>The observables of a batch of recorded shots, one in each frame, as <c>stim m2d</c> gives them.</summary>
    /// <param name="results">A row for each measurement: the results themselves, and not their flips.</param>
    /// <param name="sweepBits">A row for each sweep bit, or null if all are false.</param>
    /// <param name="observables">Receives a row for each observable.</param>
    /// <remarks>It costs as much as the detectors do. Pauli targets count as they do for one shot with sweep bits.</remarks>
    public void ComputeObservables(FrameBits results, FrameBits? sweepBits, FrameBits observables) =>
        ComputeRecorded(results, sweepBits, InstructionKind.Observable, observables, nameof(observables));

    private void ComputeRecorded(FrameBits results, FrameBits? sweepBits, InstructionKind kind, FrameBits values, string name)
    {
        FrameGuard.Shape(Guard.NotNull(results), RunnableMeasurementCount(), results.FrameCount, nameof(results));
        Parities parities = kind == InstructionKind.Detector ? Detectors : Observables;
        parities.CheckTable(results, values, name);
        SweepFlips? flips = null;
        if (sweepBits is not null)
        {
            FrameGuard.Shape(sweepBits, SweepBitCount, results.FrameCount, nameof(sweepBits));
            flips = new SweepFlips(this, results.FrameCount);
            flips.Find(sweepBits);
        }

        parities.ComputeRecorded(results, flips, values, firstRow: 0);
    }

    /// <summary>What the sweep bits of one shot flip, or null if all are false.</summary>
    private SweepFlips? FlipsOf(ReadOnlySpan<bool> sweepBits)
    {
        Guard.AtLeast(sweepBits.Length, sweepBits.IsEmpty ? 0 : SweepBitCount, "bits", nameof(sweepBits));
        if (sweepBits.IndexOf(true) < 0)
        {
            return null;
        }

        var table = FrameBits.Packed(SweepBitCount, frameCount: 1);
        for (int bit = 0; bit < SweepBitCount; bit++)
        {
            table[bit, 0] = sweepBits[bit];
        }

        SweepFlips flips = new(this, frameCount: 1);
        flips.Find(table);
        return flips;
    }

    private ReadOnlySpan<bool> CheckedResults(ReadOnlySpan<bool> results)
    {
        Guard.RoomForResults(results.Length, RunnableMeasurementCount());
        return results;
    }

    private FrameBits CheckedFlips(FrameBits flips)
    {
        FrameGuard.Shape(Guard.NotNull(flips), RunnableMeasurementCount(), flips.FrameCount, nameof(flips));
        return flips;
    }
}
