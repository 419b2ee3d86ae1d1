using CliffordGen.Noise;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool.Shots;

/// <summary>Turns a file of results, and perhaps one of sweep bits, into detectors and observables, a batch at a time.</summary>
internal sealed class RecordedShots
{
    private readonly Circuit _circuit;
    private readonly ShotReader _resultReader;
    private readonly FrameBits _results;
    private readonly (ShotReader Reader, FrameBits Bits, SweepFlips Flips)? _sweep;

    /// <param name="circuit">A circuit within the limits of one shot.</param>
    /// <param name="results">The file of results.</param>
    /// <param name="sweepBits">The file of sweep bits, or null if all are 0.</param>
    public RecordedShots(Circuit circuit, ShotReader results, ShotReader? sweepBits)
    {
        (_circuit, _resultReader) = (circuit, results);
        int valueCount = (int)circuit.DetectorCount + circuit.ObservableCount;
        long sweepRows = sweepBits is null ? 0 : circuit.SweepBitCount + circuit.MeasurementCount + (2 * circuit.QubitCount);
        int batchSize = ShotSeries.BatchSizeFor(circuit.MeasurementCount + valueCount + sweepRows);
        _results = FrameBits.Packed((int)circuit.MeasurementCount, batchSize);
        Table = FrameBits.Packed(valueCount, batchSize);
        if (sweepBits is not null)
        {
            _sweep = (sweepBits, FrameBits.Packed(circuit.SweepBitCount, batchSize), new SweepFlips(circuit, batchSize));
        }
    }

    /// <summary>The current batch. Its rows are the detectors, and then the observables.</summary>
    public FrameBits Table { get; }

    /// <summary>Fills <see cref="Table"/> with the next shots, and returns their number: 0 at the end.</summary>
    /// <exception cref="StopException">A file has an error, or the two differ in their number of shots.</exception>
    public int ReadBatch()
    {
        int count = _resultReader.Read(_results);
        if (_sweep is ({ } reader, { } bits, { } flips))
        {
            if (reader.Read(bits) != count)
            {
                throw ShotReader.UnequalCounts(_resultReader, reader, "Each shot needs its results and its sweep bits.");
            }

            flips.Find(bits);
        }

        _circuit.Detectors.ComputeRecorded(_results, _sweep?.Flips, Table, firstRow: 0);
        _circuit.Observables.ComputeRecorded(_results, _sweep?.Flips, Table, (int)_circuit.DetectorCount);
        return count;
    }
}
