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

    /// <summary>The highest number that any line gives a detector, before shifts are added.</summary>
    public long LargestOffset { get; private set; }

    /// <summary>The errors as they are written: those of a loop once.</summary>
    public IEnumerable<ErrorLine> WrittenErrors =>
        Lines.OfType<ErrorLine>().Concat(Lines.OfType<RepeatLine>().SelectMany(loop => loop.Body.WrittenErrors));

    /// <summary>Each error with loops unrolled, and the shift to add to its detectors.</summary>
    public IEnumerable<(ErrorLine Error, long Shift)> Errors() => Errors(shift: 0, passesAtAnEnd: loop => loop.Count);

    /// <summary>
    /// The same without the middle of each long loop. What is kept holds every chain of some steps that starts outside the loop, where a
    /// step joins two errors that share a detector. It also holds a shifted copy of every such chain inside it.
    /// </summary>
    public IEnumerable<(ErrorLine Error, long Shift)> ErrorsNearEnds(int steps) =>
        Errors(shift: 0, loop => CircuitSummary.Add(1, ReachOf(loop), steps));

    /// <summary>The most passes of one of this model's loops that lie between two errors that share a detector.</summary>
    public long ReachOf(RepeatLine loop) => loop.Body.Shift == 0 ? 0 : (LargestOffset / loop.Body.Shift) + 1;

    private IEnumerable<(ErrorLine Error, long Shift)> Errors(long shift, Func<RepeatLine, long> passesAtAnEnd)
    {
        foreach (ModelLine line in Lines)
        {
            if (line is ErrorLine error)
            {
                yield return (error, shift);
            }
            else if (line is RepeatLine { Body.MechanismCount: > 0 } loop)
            {
                long kept = passesAtAnEnd(loop);
                for (long pass = 0; pass < loop.Count; pass = pass + 1 == kept ? Math.Max(kept, loop.Count - kept) : pass + 1)
                {
                    foreach ((ErrorLine Error, long Shift) inner in loop.Body.Errors(shift + (pass * loop.Body.Shift), passesAtAnEnd))
                    {
                        yield return inner;
                    }
                }
            }

            shift += line.Shift;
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
                Shift = CircuitSummary.Add(Shift, shift.Shift);
                break;
            case RepeatLine { Count: > 0, Body: { } body } loop:
                long shiftOfLastPass = CircuitSummary.Add(Shift, body.Shift, loop.Count - 1);
                DetectorCount =
                    body.DetectorCount == 0
                        ? DetectorCount
                        : Math.Max(DetectorCount, CircuitSummary.Add(shiftOfLastPass, body.DetectorCount));
                LargestOffset = Math.Max(LargestOffset, body.LargestOffset);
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
            LargestOffset = Math.Max(LargestOffset, symptom.Index);
            DetectorCount = Math.Max(DetectorCount, CircuitSummary.Add(Shift, symptom.Index + 1));
        }
        else if (symptom.IsObservable)
        {
            ObservableCount = Math.Max(ObservableCount, (int)symptom.Index + 1);
        }
    }
}
