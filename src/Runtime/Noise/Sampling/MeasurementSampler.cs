namespace CliffordGen.Noise;

/// <summary>
/// Draws the measurement results of a noisy circuit, with their quantum randomness. It is mutable, and not safe to share between threads.
/// </summary>
/// <remarks>
/// It is exact for every channel. It simulates one run without noise, and then carries Pauli frames through the gates for thousands of
/// shots at once. A seed gives the same series of shots on every processor, however many are taken at a time.
/// </remarks>
public sealed class MeasurementSampler
{
    private readonly NoisyProgram _program;
    private readonly NoisyFrames _frames;
    private readonly bool[] _reference;

    /// <summary>Prepares to sample a circuit that starts from all zeros. Its detectors and observables play no part.</summary>
    /// <param name="circuit">The circuit.</param>
    /// <param name="seed">Makes the shots repeatable. Without one, they differ from run to run.</param>
    /// <exception cref="ArgumentException">A limit is passed.</exception>
    public MeasurementSampler(Circuit circuit, long? seed = null)
    {
        MeasurementCount = NoiseRefusal.AsArgumentException(() => CountResults(Guard.NotNull(circuit)), circuit, nameof(circuit));
        _program = new NoisyProgram(circuit, new ChannelCache());
        _reference = StabilizerSimulator.ReferenceSample(circuit);

        int batchSize = ShotSeries.BatchSizeFor(MeasurementCount + (2 * circuit.QubitCount));
        Series = new ShotSeries(MeasurementCount, batchSize, seed ?? Distributions.NewSeed(), Fill);
        _frames = new NoisyFrames(circuit.QubitCount, Series.Table);
    }

    /// <summary>The number of results in a shot.</summary>
    public int MeasurementCount { get; }

    internal ShotSeries Series { get; }

    /// <summary>Fills every frame of a table with the next shot. It allocates nothing.</summary>
    /// <param name="results">Receives a row for each measurement. A result is true for the eigenvalue -1.</param>
    /// <exception cref="ArgumentException">The table has too few rows.</exception>
    public void Sample(FrameBits results)
    {
        FrameGuard.Shape(Guard.NotNull(results), MeasurementCount, results.FrameCount, nameof(results));
        for (int done = 0; done < results.FrameCount; )
        {
            (int first, int count) = Series.Take(results.FrameCount - done);
            Series.CopyRows(firstRow: 0, MeasurementCount, first, count, results, done);
            done += count;
        }
    }

    /// <exception cref="NoiseRefusal">The circuit cannot be sampled.</exception>
    internal static int CountResults(Circuit circuit)
    {
        NoiseLimits.CheckRunnable(circuit);
        if (circuit.MeasurementCount > NoiseLimits.BitsInAShot)
        {
            throw NoiseRefusal.Limit("One shot", NoiseLimits.BitsInAShot, "results");
        }

        return circuit.Summary.UnrolledOperations <= NoiseLimits.StepsInAShot
            ? (int)circuit.MeasurementCount
            : throw NoiseRefusal.Limit("One shot", NoiseLimits.StepsInAShot, "steps");
    }

    private void Fill(FrameBits table, ref RandomBits random)
    {
        _frames.Start(ref random);
        _program.Run(_frames, ref random);
        for (int row = 0; row < _reference.Length; row++)
        {
            if (_reference[row])
            {
                foreach (ref ulong word in table.GetRow(row))
                {
                    word = ~word;
                }
            }
        }
    }
}
