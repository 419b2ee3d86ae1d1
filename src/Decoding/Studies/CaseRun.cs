using System.Diagnostics;
using CliffordGen.Noise;

namespace CliffordGen.Decoding.Studies;

/// <summary>Draws the shots that one case still lacks, and records them as it goes.</summary>
/// <remarks>
/// An estimate's counts are always those of the first shots of its series. So the number of recorded shots is also the place to go on
/// from, and no shot is counted twice. A shard has a series of its own, and its rows give their shots again in a custom count.
/// </remarks>
/// <param name="blank">The case's point, with no shots.</param>
/// <param name="options">The study's options.</param>
/// <param name="file">The file to resume from, if there is one.</param>
internal sealed class CaseRun(StudyPoint blank, StudyOptions options, ResumeFile? file) : IProgress<LogicalErrorRate>
{
    private readonly StudyPoint _blank = blank;
    private readonly string? _shardKey = options.Shard is { } shard ? CountKeys.Of(shard) : null;
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private TimeSpan _timeOfNextRow = TimeSpan.FromSeconds(1);
    private TimeSpan _processorTime = ProcessorTime();

    /// <summary>The counts of earlier runs, and those of this one that are recorded.</summary>
    private StudyPoint _total = blank;

    /// <summary>What marks the first row of this run, until that is written.</summary>
    private string? _runKey;

    // The counts of this run.
    private LogicalErrorRate _recorded;
    private LogicalErrorRate _latest;

    public StudyPoint Run(DetectorSampler sampler, IDecoder? decoder, CancellationToken cancellation)
    {
        StudyPoint[] earlier = [.. file?.Earlier[_blank.Id] ?? []];
        long position = earlier.Sum(ShotsOfThisSeries);

        // A row that several shards were merged into cannot be taken apart, so it only moves a shard's position.
        _total = earlier
            .Where(row => _shardKey is null || ShotsOfThisSeries(row) == row.Counts.Shots)
            .Aggregate(_blank, (sum, row) => sum.Add(row));
        _runKey = file is null && _shardKey is null ? null : CountKeys.OfRun(sampler.Seed, position);
        EstimateOptions whole = options.Sampling;
        long shots = Share(whole.Shots) - Math.Max(position, _total.Counts.Shots);
        long? errors = whole.MaxErrors is { } most ? Math.Max(Share(most), 1) - _total.Counts.Failures : null;
        try
        {
            if (shots > 0 && errors is null or > 0)
            {
                Estimation.Run(
                    sampler,
                    () => decoder,
                    whole with
                    {
                        Shots = shots,
                        MaxErrors = errors,
                        Progress = this,
                    },
                    position,
                    cancellation
                );
            }
        }
        finally
        {
            Record();
            options.Progress?.Report(_total);
        }

        return _total;
    }

    void IProgress<LogicalErrorRate>.Report(LogicalErrorRate value)
    {
        _latest = value;
        if (_clock.Elapsed >= _timeOfNextRow)
        {
            // A long run writes less often, which keeps its file small.
            Record();
            _timeOfNextRow = _clock.Elapsed + TimeSpan.FromSeconds(Math.Clamp(_clock.Elapsed.TotalSeconds / 20, 1, 10));
        }

        StudyPoint current = _total with { Counts = _total.Counts + Unrecorded() };
        options.Sampling.Progress?.Report(current.Counts);
        options.Progress?.Report(current);
    }

    private static TimeSpan ProcessorTime()
    {
        using Process self = Process.GetCurrentProcess();
        return self.TotalProcessorTime;
    }

    private long Share(long total) => options.Shard?.ShareOf(total) ?? total;

    private long ShotsOfThisSeries(StudyPoint row) =>
        _shardKey is not null
            ? row.CustomCounts.GetValueOrDefault(_shardKey)
            : row.Counts.Shots - row.CustomCounts.Where(count => CountKeys.IsShard(count.Key)).Sum(count => count.Value);

    private LogicalErrorRate Unrecorded() =>
        new(
            _latest.Shots - _recorded.Shots,
            _latest.Errors - _recorded.Errors,
            _latest.Undecoded - _recorded.Undecoded,
            _latest.Discards - _recorded.Discards
        );

    private IEnumerable<KeyValuePair<string, long>> CustomCountsOf(long shots)
    {
        (string? Key, long Count)[] counts =
        [
            (_shardKey, shots),
            (_blank.Rounds is { } rounds ? CountKeys.OfRounds(rounds) : null, shots),
            (_runKey, 1),
        ];
        return counts.Where(count => count.Key is not null).Select(count => KeyValuePair.Create(count.Key!, count.Count));
    }

    private void Record()
    {
        if (Unrecorded() is not { Shots: > 0 } counts)
        {
            return;
        }

        TimeSpan now = ProcessorTime();
        StudyPoint row = _blank with
        {
            Counts = counts,
            Seconds = (now - _processorTime).TotalSeconds,
            CustomCounts = _blank.CustomCounts.AddRange(CustomCountsOf(counts.Shots)),
        };

        (_total, _recorded, _processorTime, _runKey) = (_total.Add(row), _latest, now, null);
        file?.Append(row);
    }
}
