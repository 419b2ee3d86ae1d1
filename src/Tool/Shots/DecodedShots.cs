using CliffordGen.Noise;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool.Shots;

/// <summary>Turns a file of detectors into predicted observables, a batch at a time and on several threads.</summary>
internal sealed class DecodedShots
{
    private readonly ShotReader _reader;
    private readonly ShotReader? _actualReader;
    private readonly IBatchDecoder[] _decoders;

    /// <summary>The detectors, and then the actual observables where they are known.</summary>
    private readonly FrameBits _recorded;
    private readonly bool[] _undecoded;

    /// <param name="decoder">The decoder.</param>
    /// <param name="threads">How many threads to use.</param>
    /// <param name="reader">The file of detectors.</param>
    /// <param name="actualReader">The file of the actual observables, if they have their own.</param>
    public DecodedShots(IBatchDecoder decoder, int threads, ShotReader reader, ShotReader? actualReader)
    {
        (_reader, _actualReader) = (reader, actualReader);
        _decoders = [decoder, .. Enumerable.Range(1, threads - 1).Select(_ => decoder.Copy())];
        int rows = decoder.DetectorCount + decoder.ObservableCount;
        _recorded = FrameBits.Packed(rows, ShotSeries.BatchSizeFor(rows));
        _undecoded = new bool[_recorded.FrameCount];
        Table = FrameBits.Packed(decoder.ObservableCount, _recorded.FrameCount);
    }

    /// <summary>The predictions for the current batch.</summary>
    public FrameBits Table { get; }

    /// <summary>The counts so far. The errors mean nothing unless the actual observables are read.</summary>
    public LogicalErrorRate Counts { get; private set; }

    /// <summary>The first shot that was not decoded, from 1.</summary>
    public long? FirstUndecoded { get; private set; }

    /// <summary>Fills <see cref="Table"/> with the next shots, and returns their number: 0 at the end.</summary>
    /// <exception cref="StopException">A file has an error, or the two differ in their number of shots.</exception>
    public int ReadBatch(CancellationToken cancellation)
    {
        int count = _reader.Read(_recorded);
        if (_actualReader is { } actual && actual.Read(_recorded) != count)
        {
            throw ShotReader.UnequalCounts(_reader, actual, "Each shot needs its detectors and its observables.");
        }

        // Each thread has whole words of the table.
        Table.Clear();
        int share = 64 * Words.For((count + _decoders.Length - 1) / _decoders.Length);
        Parallel.For(0, _decoders.Length, new ParallelOptions { CancellationToken = cancellation }, thread =>
        {
            int first = Math.Min(thread * share, count);
            if (Math.Min(share, count - first) is > 0 and int shots)
            {
                _decoders[thread].Decode(_recorded, first, _undecoded.AsSpan(first, shots), Table, cancellation);
            }
        });
        Tally(count);
        return count;
    }

    private void Tally(int count)
    {
        int firstActual = _recorded.RowCount - Table.RowCount;
        (long errors, long undecoded) = (0, 0);
        for (int frame = 0; frame < count; frame++)
        {
            bool isWrong = false;
            for (int observable = 0; observable < Table.RowCount; observable++)
            {
                isWrong |= Table[observable, frame] != _recorded[firstActual + observable, frame];
            }

            errors += isWrong && !_undecoded[frame] ? 1 : 0;
            undecoded += _undecoded[frame] ? 1 : 0;
            FirstUndecoded ??= _undecoded[frame] ? Counts.Shots + frame + 1 : null;
        }

        Counts += new LogicalErrorRate(count, errors, undecoded, Discards: 0);
    }
}
