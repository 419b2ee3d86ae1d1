using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace CliffordGen.Noise;

/// <summary>Shares the shots of one estimate among threads, in <em>slices</em>: the sampler's batches, or parts of them for a slow decoder.</summary>
/// <remarks>
/// Slices are added to the total in their order, whichever finishes first. So a run that stops at a number of errors stops at the same
/// shot on any number of threads, and does not favour the shots that are quick to decode. The total is always that of the first shots.
/// </remarks>
internal sealed class Estimation
{
    public const string NoObservable = "There is no observable, and so no logical error to count. Add OBSERVABLE_INCLUDE.";

    private const int MillisecondsBetweenReports = 200;

    private readonly DetectorSampler _sampler;
    private readonly EstimateOptions _options;
    private readonly long _firstShot;
    private readonly int _sliceSize;
    private readonly bool[] _isPostSelected;
    private readonly Stopwatch _sinceReport = Stopwatch.StartNew();

    /// <summary>The counts of slices that finished before an earlier one did. It is also the lock for the fields below.</summary>
    private readonly Dictionary<long, LogicalErrorRate> _early = [];
    private LogicalErrorRate _total;
    private long _slicesInTotal;
    private long _slicesTaken;
    private ExceptionDispatchInfo? _failure;

    private Estimation(DetectorSampler sampler, EstimateOptions options, long firstShot, int sliceSize)
    {
        (_sampler, _options, _firstShot, _sliceSize) = (sampler, options, firstShot, sliceSize);
        _isPostSelected = ShotCounter.PostSelected(options, sampler.DetectorCount);
    }

    /// <summary>The shot after the last. Slices are cut as if the run had started at the shot 0.</summary>
    private long EndShot => CircuitSummary.Add(_firstShot, _options.Shots);

    private long SliceCount => ((EndShot - 1) / _sliceSize) - (_firstShot / _sliceSize) + 1;

    private bool HasEnoughErrors => _total.Failures >= _options.MaxErrors;

    /// <param name="sampler">The series of shots.</param>
    /// <param name="createDecoder">Called once for each thread.</param>
    /// <param name="options">The options. Their seed is not looked at.</param>
    /// <param name="firstShot">How many shots of the series to pass over.</param>
    /// <param name="cancellation">Ends the run.</param>
    public static LogicalErrorRate Run(
        DetectorSampler sampler,
        Func<IDecoder?> createDecoder,
        EstimateOptions options,
        long firstShot,
        CancellationToken cancellation
    )
    {
        Check(options);
        if (sampler.ObservableCount == 0)
        {
            throw new ArgumentException(NoObservable);
        }

        IBatchDecoder? OwnDecoder() =>
            createDecoder() is { } decoder ? ShotByShot.Adapt(decoder, sampler.DetectorCount, sampler.ObservableCount) : null;
        IBatchDecoder? first = OwnDecoder();
        Estimation estimation = new(sampler, options, firstShot, Math.Min(sampler.BatchSize, first?.ShotsAtATime ?? int.MaxValue));
        int threads = (int)Math.Min(options.MaxThreads ?? Environment.ProcessorCount, estimation.SliceCount);
        Parallel.For(0, threads, thread => estimation.Work(thread == 0 ? () => first : OwnDecoder, cancellation));
        options.Progress?.Report(estimation._total);
        estimation._failure?.Throw();
        return estimation._total;
    }

    public static void Check(EstimateOptions options)
    {
        if (options.Shots < 1 || options.MaxErrors < 1 || options.MaxThreads < 1)
        {
            throw new ArgumentOutOfRangeException(nameof(options), "Shots, MaxErrors and MaxThreads are each at least 1.");
        }
    }

    /// <summary>One thread's share. The first exception stops all threads, and is kept for the caller as it was thrown.</summary>
    private void Work(Func<IBatchDecoder?> createDecoder, CancellationToken cancellation)
    {
        try
        {
            ShotSeries series = new DetectorSampler(_sampler).Series;
            ShotCounter counter = new(series.Table, createDecoder(), _isPostSelected);
            while (TakeSlice() is { } slice)
            {
                long cut = ((_firstShot / _sliceSize) + slice) * _sliceSize;
                (long start, long end) = (Math.Max(cut, _firstShot), Math.Min(CircuitSummary.Add(cut, _sliceSize), EndShot));
                series.Seek(start / _sampler.BatchSize);
                series.Take(_sampler.BatchSize);
                Add(slice, counter.Count((int)(start % _sampler.BatchSize), (int)(end - start), cancellation));
            }
        }
        catch (Exception exception)
        {
            lock (_early)
            {
                _failure ??= ExceptionDispatchInfo.Capture(exception);
            }
        }
    }

    private long? TakeSlice()
    {
        lock (_early)
        {
            return _failure is null && !HasEnoughErrors && _slicesTaken < SliceCount ? _slicesTaken++ : null;
        }
    }

    private void Add(long slice, LogicalErrorRate counts)
    {
        lock (_early)
        {
            _early.Add(slice, counts);
            while (!HasEnoughErrors && _early.TryGetValue(_slicesInTotal, out LogicalErrorRate next))
            {
                _early.Remove(_slicesInTotal++);
                _total += next;
            }

            if (_sinceReport.ElapsedMilliseconds >= MillisecondsBetweenReports)
            {
                _options.Progress?.Report(_total);
                _sinceReport.Restart();
            }
        }
    }
}
