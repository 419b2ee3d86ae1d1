namespace CliffordGen;

/// <summary>The detectors, or the observables, of a circuit as sums of its results. Gates are left out, and loops stay loops.</summary>
internal sealed class Parities
{
    private readonly Circuit _circuit;
    private readonly Entry[] _entries;
    private readonly int _count;

    /// <summary>The observables that have Pauli targets, whose results alone have no noiseless value.</summary>
    private readonly HashSet<int> _withPauliTargets = [];
    private bool[]? _noiseless;

    public Parities(Circuit circuit, InstructionKind kind)
    {
        _circuit = circuit;
        _entries = Collect(circuit, kind);
        _count = kind == InstructionKind.Detector ? checked((int)circuit.DetectorCount) : circuit.ObservableCount;
    }

    /// <summary>The results and the values that they are added to: of one shot, or of many frames at once.</summary>
    private interface IAccumulator
    {
        void Add(int value, int result);
    }

    /// <summary>The parity of each value's results in the reference run.</summary>
    private bool[] Noiseless => _noiseless ??= FindNoiseless();

    /// <summary>The caller has checked that <paramref name="results"/> holds every result that the circuit refers to.</summary>
    public void Compute(ReadOnlySpan<bool> results, Span<bool> values, string name)
    {
        ComputeRecorded(results, sweep: null, values, name);
        foreach (int observable in _withPauliTargets)
        {
            values[observable] ^= Noiseless[observable];
        }
    }

    /// <summary>Compares one shot with the reference run, as the first frame of <paramref name="sweep"/> changes that.</summary>
    public void ComputeRecorded(ReadOnlySpan<bool> results, SweepFlips? sweep, Span<bool> values, string name)
    {
        Guard.AtLeast(values.Length, _count, "places", name);
        Noiseless.CopyTo(values);
        AddShot(results, values);
        if (sweep is not null)
        {
            var flipped = FrameBits.Packed(_count, frameCount: 1);
            AddSweep(sweep, flipped, firstRow: 0);
            for (int row = 0; row < _count; row++)
            {
                values[row] ^= flipped[row, 0];
            }
        }
    }

    /// <summary>Compares a batch of shots with the reference run, and writes the values from one row of a table on.</summary>
    public void ComputeRecorded(FrameBits results, SweepFlips? sweep, FrameBits values, int firstRow)
    {
        bool[] noiseless = Noiseless;
        for (int row = 0; row < _count; row++)
        {
            values.GetRow(firstRow + row).Fill(noiseless[row] ? ulong.MaxValue : 0);
        }

        AddFrames(results, values, firstRow);
        if (sweep is not null)
        {
            AddSweep(sweep, values, firstRow);
        }
    }

    public void Compute(FrameBits flips, FrameBits values, string name)
    {
        CheckTable(flips, values, name);
        for (int row = 0; row < _count; row++)
        {
            values.GetRow(row).Clear();
        }

        AddFrames(flips, values, firstRow: 0);
    }

    /// <summary>Throws unless a table can take the values of some results.</summary>
    public void CheckTable(FrameBits results, FrameBits values, string name)
    {
        FrameGuard.Shape(Guard.NotNull(values, name), _count, results.FrameCount, name);
        if (ReferenceEquals(results, values))
        {
            throw new ArgumentException("The values need a table of their own.", name);
        }
    }

    /// <summary>Adds the results of one pass through some entries to their values, and returns the number of the next detector.</summary>
    private static int AddAll<TAccumulator>(TAccumulator accumulator, Entry[] entries, int firstResult, int nextDetector)
        where TAccumulator : struct, IAccumulator
    {
        foreach (Entry entry in entries)
        {
            int recorded = firstResult + entry.ResultsBefore;
            if (entry is Sum sum)
            {
                int value = sum.Observable ?? nextDetector++;
                foreach (int distance in sum.Distances)
                {
                    accumulator.Add(value, recorded - distance);
                }
            }
            else if (entry is Loop loop)
            {
                for (int pass = 0; pass < loop.Passes; pass++)
                {
                    nextDetector = AddAll(accumulator, loop.Body, recorded + (pass * loop.ResultsInAPass), nextDetector);
                }
            }
        }

        return nextDetector;
    }

    private unsafe void AddShot(ReadOnlySpan<bool> results, Span<bool> values)
    {
        fixed (
            bool* firstResult = results,
                firstValue = values
        )
        {
            AddAll(new ShotAccumulator(firstResult, firstValue), _entries, firstResult: 0, nextDetector: 0);
        }
    }

    private void AddFrames(FrameBits results, FrameBits values, int firstRow) =>
        AddAll(new FrameAccumulator(results, values, firstRow), _entries, firstResult: 0, nextDetector: 0);

    private void AddSweep(SweepFlips sweep, FrameBits values, int firstRow)
    {
        AddFrames(sweep.Results, values, firstRow);
        foreach (int observable in _withPauliTargets)
        {
            Words.Xor(values.GetRow(firstRow + observable), sweep.IncludedPaulis.GetRow(observable));
        }
    }

    private bool[] FindNoiseless()
    {
        bool[] values = new bool[_count];
        AddShot(StabilizerSimulator.ReferenceSample(_circuit), values);
        return values;
    }

    private Entry[] Collect(Circuit circuit, InstructionKind kind)
    {
        List<Entry> entries = [];
        int recorded = 0;
        foreach (Step step in circuit.Steps)
        {
            if (step.Kind == StepKind.Measure)
            {
                recorded++;
            }
            else if (step.Kind == StepKind.Loop)
            {
                Entry[] body = Collect(step.Body, kind);
                if (body.Length > 0)
                {
                    entries.Add(new Loop(recorded, checked((int)step.Count), (int)step.Body.MeasurementCount, body));
                }

                recorded += (int)(step.Count * step.Body.MeasurementCount);
            }
            else if (step.Source.Kind == kind)
            {
                entries.Add(ReadSum(step.Source, recorded));
            }
        }

        return [.. entries];
    }

    private Sum ReadSum(Instruction line, int resultsBefore)
    {
        int[] distances = [.. line.TargetArray.Where(target => !target.HasQubit).Select(target => target.Value)];
        if (line.Kind == InstructionKind.Detector)
        {
            return new Sum(resultsBefore, distances, observable: null);
        }

        int observable = (int)line.ArgumentArray[0];
        if (Array.Exists(line.TargetArray, target => target.HasQubit))
        {
            _withPauliTargets.Add(observable);
        }

        return new Sum(resultsBefore, distances, observable);
    }

    /// <summary>It holds pointers because a type argument cannot hold spans.</summary>
    private readonly unsafe struct ShotAccumulator(bool* results, bool* values) : IAccumulator
    {
        public void Add(int value, int result) => values[value] ^= results[result];
    }

    private readonly struct FrameAccumulator(FrameBits flips, FrameBits values, int firstRow) : IAccumulator
    {
        public void Add(int value, int result) => Words.Xor(values.GetRow(firstRow + value), flips.GetRow(result));
    }

    private abstract class Entry(int resultsBefore)
    {
        /// <summary>The results that come before the entry, within its own loop's body or else in the circuit.</summary>
        public int ResultsBefore { get; } = resultsBefore;
    }

    /// <summary>The results at some distances back. They are added to an observable or, with none, make the next detector.</summary>
    private sealed class Sum(int resultsBefore, int[] distances, int? observable) : Entry(resultsBefore)
    {
        public int[] Distances { get; } = distances;

        public int? Observable { get; } = observable;
    }

    private sealed class Loop(int resultsBefore, int passes, int resultsInAPass, Entry[] body) : Entry(resultsBefore)
    {
        public int Passes { get; } = passes;

        public int ResultsInAPass { get; } = resultsInAPass;

        public Entry[] Body { get; } = body;
    }
}
