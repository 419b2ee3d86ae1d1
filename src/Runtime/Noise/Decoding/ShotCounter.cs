namespace CliffordGen.Noise;

/// <summary>Post-selects, decodes and counts the shots of a table, on one thread. Its rows are the detectors, and then the observables.</summary>
/// <param name="table">The table.</param>
/// <param name="decoder">A decoder of the thread's own, or null to predict no flip.</param>
/// <param name="isPostSelected">For each detector, whether it discards a shot.</param>
internal sealed class ShotCounter(FrameBits table, IBatchDecoder? decoder, bool[] isPostSelected)
{
    private readonly FrameBits _predicted = new(table.RowCount - isPostSelected.Length, table.FrameCount);
    private readonly bool[] _undecoded = new bool[table.FrameCount];

    // A bit for each frame.
    private readonly ulong[] _discarded = new ulong[table.WordCount];
    private readonly ulong[] _wrong = new ulong[table.WordCount];

    /// <summary>For each detector, whether some options have it discard a shot.</summary>
    public static bool[] PostSelected(EstimateOptions options, int detectorCount)
    {
        bool[] isPostSelected = [.. Enumerable.Repeat(options.PostSelect, detectorCount)];
        foreach (int detector in options.PostSelectedDetectors ?? [])
        {
            isPostSelected[Guard.Index(detector, detectorCount, nameof(options.PostSelectedDetectors))] = true;
        }

        return isPostSelected;
    }

    public LogicalErrorRate Count(int first, int shots, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        FindDiscarded();
        _predicted.Clear();
        for (int start = first, end; start < first + shots; start = end + 1)
        {
            // A decoder is asked only about runs of accepted shots.
            end = start;
            while (end < first + shots && !Words.Get(_discarded, end))
            {
                end++;
            }

            if (end > start)
            {
                decoder?.Decode(table, start, _undecoded.AsSpan(start, end - start), _predicted, cancellation);
            }
        }

        FindWrong();
        (long errors, long undecoded, long discards) = (0, 0, 0);
        for (int frame = first; frame < first + shots; frame++)
        {
            if (Words.Get(_discarded, frame))
            {
                discards++;
            }
            else if (_undecoded[frame])
            {
                undecoded++;
            }
            else if (Words.Get(_wrong, frame))
            {
                errors++;
            }
        }

        return new LogicalErrorRate(shots, errors, undecoded, discards);
    }

    /// <summary>Whether one of the shots that were last counted is a failure.</summary>
    public bool HasFailed(int frame) => !Words.Get(_discarded, frame) && (_undecoded[frame] || Words.Get(_wrong, frame));

    private void FindDiscarded()
    {
        _discarded.AsSpan().Clear();
        for (int detector = 0; detector < isPostSelected.Length; detector++)
        {
            Span<ulong> fired = isPostSelected[detector] ? table.GetRow(detector) : default;
            for (int word = 0; word < fired.Length; word++)
            {
                _discarded[word] |= fired[word];
            }
        }
    }

    private void FindWrong()
    {
        _wrong.AsSpan().Clear();
        for (int observable = 0; observable < _predicted.RowCount; observable++)
        {
            Span<ulong> actual = table.GetRow(isPostSelected.Length + observable);
            Span<ulong> predicted = _predicted.GetRow(observable);
            for (int word = 0; word < _wrong.Length; word++)
            {
                _wrong[word] |= actual[word] ^ predicted[word];
            }
        }
    }
}
