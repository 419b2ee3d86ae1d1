namespace CliffordGen.Noise;

/// <summary>
/// The lines of a model, or of one of its loops, with what can be counted without unrolling. Counts stop at <see cref="long.MaxValue"/>.
/// </summary>
internal sealed class ModelBlock
{
    public ModelBlock(ModelLine[] lines)
    {
        Lines = lines;
        foreach (ModelLine line in lines)
        {
            Count(line);
        }
    }

    public ModelLine[] Lines { get; }

    /// <summary>The sum of the shifts.</summary>
    public long Shift { get; private set; }

    /// <summary>One more than the highest detector that is named, counted from the block's start.</summary>
    public long DetectorCount { get; private set; }

    public int ObservableCount { get; private set; }

    /// <summary>The errors, each as often as its loops run.</summary>
    public long MechanismCount { get; private set; }

    /// <summary>Each error with loops unrolled, and the shift to add to its detectors.</summary>
    public IEnumerable<(ErrorLine Error, long Shift)> Errors(long shift = 0)
    {
        foreach (ModelLine line in Lines)
        {
            if (line is ErrorLine error)
            {
                yield return (error, shift);
            }
            else if (line is ShiftLine more)
            {
                shift += more.Detectors;
            }
            else if (line is RepeatLine loop)
            {
                for (long pass = 0; pass < loop.Count && loop.Body.MechanismCount > 0; pass++)
                {
                    foreach ((ErrorLine Error, long Shift) inner in loop.Body.Errors(shift + (pass * loop.Body.Shift)))
                    {
                        yield return inner;
                    }
                }

                shift += loop.Count * loop.Body.Shift;
            }
        }
    }

    private void Count(ModelLine line)
    {
        switch (line)
        {
            case ErrorLine error:
                MechanismCount = CircuitSummary.Add(MechanismCount, 1);
                foreach (Symptom target in error.Targets.Items)
                {
                    Name(target);
                }

                break;
            case DisjointErrors disjoint:
                Array.ForEach(disjoint.Errors, Count);
                break;
            case DetectorLine detector:
                Name(Symptom.Detector(detector.Detector));
                break;
            case ObservableLine observable:
                Name(Symptom.Observable(observable.Observable));
                break;
            case ShiftLine shift:
                Shift = CircuitSummary.Add(Shift, shift.Detectors);
                break;
            case RepeatLine { Count: > 0, Body: { } body } loop:
                long shiftOfLastPass = CircuitSummary.Add(Shift, body.Shift, loop.Count - 1);
                DetectorCount =
                    body.DetectorCount == 0
                        ? DetectorCount
                        : Math.Max(DetectorCount, CircuitSummary.Add(shiftOfLastPass, body.DetectorCount));
                ObservableCount = Math.Max(ObservableCount, body.ObservableCount);
                MechanismCount = CircuitSummary.Add(MechanismCount, body.MechanismCount, loop.Count);
                Shift = CircuitSummary.Add(Shift, body.Shift, loop.Count);
                break;
        }
    }

    private void Name(Symptom symptom)
    {
        if (symptom.IsDetector)
        {
            DetectorCount = Math.Max(DetectorCount, CircuitSummary.Add(Shift, symptom.Index + 1));
        }
        else if (symptom.IsObservable)
        {
            ObservableCount = Math.Max(ObservableCount, (int)symptom.Index + 1);
        }
    }
}
