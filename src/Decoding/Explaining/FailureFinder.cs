using CliffordGen.Noise;

namespace CliffordGen.Decoding.Explaining;

/// <summary>Finds sets of mechanisms that make a decoder fail, and cuts them down. It tries many at once, as batch decoders need.</summary>
internal sealed class FailureFinder
{
    /// <summary>With this many failures, a line's share is known to about a percent.</summary>
    private const int MostFailures = 512;

    /// <summary>A decoder that takes few shots at a time is slow, and cutting one failure down takes it dozens of shots.</summary>
    private const int FewestFailures = 128;

    private readonly MechanismSampler _sampler;
    private readonly EstimateOptions _options;
    private readonly CancellationToken _cancellation;
    private readonly FrameBits _table;
    private readonly ShotCounter _counter;

    public FailureFinder(MechanismSampler sampler, IDecoder? decoder, EstimateOptions options, CancellationToken cancellation)
    {
        (_sampler, _options, _cancellation) = (sampler, options, cancellation);
        (int detectors, int observables) = ((int)sampler.Model.DetectorCount, sampler.Model.ObservableCount);
        IBatchDecoder? batches = decoder is null ? null : ShotByShot.Adapt(decoder, detectors, observables);
        _table = new FrameBits(detectors + observables, Math.Clamp(batches?.ShotsAtATime ?? MostFailures, FewestFailures, MostFailures));
        _counter = new ShotCounter(_table, batches, ShotCounter.PostSelected(options, detectors));
    }

    /// <summary>The mechanisms of the first failed shots, and how many shots it took to find them.</summary>
    public (long Shots, List<List<int>> Failures) FindFailures()
    {
        long wanted = Math.Min(_options.MaxErrors ?? long.MaxValue, _table.FrameCount);
        long shots = 0;
        List<List<int>> failures = [];
        while (shots < _options.Shots && failures.Count < wanted)
        {
            List<int>[] drawn =
            [
                .. Enumerable.Range(0, (int)Math.Min(_options.Shots - shots, _table.FrameCount)).Select(_ => _sampler.Draw()),
            ];
            Decode(drawn);
            for (int frame = 0; frame < drawn.Length && failures.Count < wanted; frame++, shots++)
            {
                if (_counter.HasFailed(frame))
                {
                    failures.Add(drawn[frame]);
                }
            }
        }

        return (shots, failures);
    }

    /// <summary>Takes mechanisms out of each failure while it still fails: first halves of them, and at last single ones.</summary>
    public IEnumerable<List<int>> CutDown(List<List<int>> failures)
    {
        List<Cutting> all = failures.ConvertAll(failure => new Cutting(failure));
        while (all.FindAll(cutting => !cutting.IsDone) is { Count: > 0 } open)
        {
            List<int>[] trials = [.. open.Select(cutting => cutting.NextTrial())];
            Decode(trials);
            for (int frame = 0; frame < open.Count; frame++)
            {
                open[frame].Learn(trials[frame], _counter.HasFailed(frame));
            }
        }

        return all.Select(cutting => cutting.Kept);
    }

    private void Decode(List<int>[] shots)
    {
        _table.Clear();
        for (int frame = 0; frame < shots.Length; frame++)
        {
            foreach (int mechanism in shots[frame])
            {
                _sampler.Apply(mechanism, _table, frame);
            }
        }

        _counter.Count(first: 0, shots.Length, _cancellation);
    }

    /// <summary>How far one failure has been cut down.</summary>
    private sealed class Cutting(List<int> mechanisms)
    {
        // The run of mechanisms to leave out next.
        private int _start;
        private int _length = (mechanisms.Count + 1) / 2;

        public List<int> Kept { get; private set; } = mechanisms;

        public bool IsDone => _length == 0 || Kept.Count <= 1;

        public List<int> NextTrial() => [.. Kept.Take(_start), .. Kept.Skip(_start + _length)];

        public void Learn(List<int> trial, bool stillFails)
        {
            (Kept, _start) = stillFails && trial.Count > 0 ? (trial, _start) : (Kept, _start + _length);
            if (_start >= Kept.Count)
            {
                (_start, _length) = (0, _length / 2);
            }
        }
    }
}
