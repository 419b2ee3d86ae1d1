namespace CliffordGen.Noise;

// Folding loops. Once the sensitivities before a pass are those before a later pass, but for the numbering of detectors and results,
// all the passes still to come repeat the ones in between.
internal abstract partial class BackwardPass
{
    /// <summary>Most loops settle to a period of one within this many passes, so each of them is tried as the start of a period.</summary>
    private const int EagerPasses = 3;

    /// <summary>A loop that has spent this much without settling is given up at once, if unrolling it would overdraw the budget.</summary>
    private const long WorkBeforeForecast = 100_000_000;

    protected virtual bool FoldsLoops => true;

    /// <summary>Whether some passes were skipped that have detectors of their own.</summary>
    protected bool HasSkipped { get; private set; }

    /// <summary>How much of its own limit on memory the subclass has used, as a share.</summary>
    protected virtual double Fullness => 0;

    /// <summary>Called at the end of each pass of a loop that may fold, before the pass is undone.</summary>
    protected virtual void OnPassEnd() { }

    /// <summary>Saves the subclass's own state, and returns what can later repeat all that it does from here.</summary>
    protected virtual Repeater MarkPeriodStart(Instruction loop) => (_, _) => true;

    /// <summary>How many periods of a settled loop to go through at each of its ends, all the same.</summary>
    /// <param name="reach">The most periods between two faults that flip the same detector. It is 0 if a period has no detector.</param>
    protected virtual long PeriodsToKeep(long reach) => 0;

    /// <summary>Brent's method finds the period: each state is compared with a saved one, which is renewed ever more seldom.</summary>
    private void UndoLoop(Instruction loop)
    {
        (Circuit body, long count) = (loop.Body!, loop.RepeatCount);
        long[] outerPasses = _passes;
        (long Spent, double Fullness) before = (Work.Spent, Fullness);
        PeriodStart? start = null;
        Skip? skip = null;
        for (long left = count; left > 0 && !Work.IsSpent; left--)
        {
            long done = count - left;

            // Alternatives that wait for their E are state too, and seldom span a pass.
            if (FoldsLoops && skip is null && _alternatives.Count == 0)
            {
                OnPassEnd();
                skip = start is null ? null : PlanSkip(start, left);
                if (skip is null && (start is null || done <= EagerPasses || done >= 2 * (count - start.PassesLeft)))
                {
                    start = new PeriodStart(left, Detectors, _results, Sensitivities.Copy(), MarkPeriodStart(loop));
                }
            }

            if (skip?.PassesLeft == left && skip.Passes > 0)
            {
                Sensitivities.Shift(-skip.Detectors, -skip.Results);
                (Detectors, _results, left) = (Detectors - skip.Detectors, _results - skip.Results, left - skip.Passes);
                HasSkipped |= skip.Detectors > 0;
            }

            if (left > 0)
            {
                _passes = [.. outerPasses, left - 1];
                Undo(body);
                Work.Spend(10 * StepCost);
                GiveUpIfOutOfReach(before, done + 1, passesLeft: skip is null ? left - 1 : 0);
            }
        }

        _passes = outerPasses;
    }

    /// <summary>The whole periods that can be skipped, if the passes since a saved state are a period. Otherwise null.</summary>
    private Skip? PlanSkip(PeriodStart start, long passesLeft)
    {
        long period = start.PassesLeft - passesLeft;
        long periods = passesLeft / period;
        long detectors = start.Detectors - Detectors;
        long results = start.Results - _results;
        if (periods == 0 || !Sensitivities.IsShifted(start.Sensitivities, -detectors, -results) || !start.Repeat(periods, detectors))
        {
            return null;
        }

        long latest = Sensitivities.AllSets.Select(set => set.DetectorCount > 0 ? set.Detectors[^1].Index : 0).DefaultIfEmpty().Max();
        long kept = Math.Min(PeriodsToKeep(reach: detectors == 0 ? 0 : (Math.Max(0, latest - Detectors) / detectors) + 2), periods);
        long skipped = Math.Max(0, periods - kept - kept);
        return new Skip(passesLeft - (kept * period), skipped * period, skipped * detectors, skipped * results);
    }

    private void GiveUpIfOutOfReach((long Spent, double Fullness) before, long passesDone, long passesLeft)
    {
        // One pass may itself be long, so the loop also gets some passes in which to settle.
        const int PassesBeforeForecast = 32;
        long spent = Work.Spent - before.Spent;
        if (spent > WorkBeforeForecast && passesDone >= PassesBeforeForecast)
        {
            double toCome = (double)passesLeft / passesDone;
            if (spent * toCome > Work.Left || Fullness + ((Fullness - before.Fullness) * toCome) > 1)
            {
                Work.SpendAll();
            }
        }
    }

    /// <summary>Repeats all that a subclass has done since a mark, if its state has come back to what it was there.</summary>
    /// <param name="periods">How many more times.</param>
    /// <param name="detectors">The number of detectors in a period.</param>
    /// <returns>Whether it did.</returns>
    protected delegate bool Repeater(long periods, long detectors);

    /// <summary>Some passes to skip once a number are left, with the detectors and the results in them.</summary>
    private sealed class Skip(long passesLeft, long passes, long detectors, long results)
    {
        public long PassesLeft { get; } = passesLeft;

        public long Passes { get; } = passes;

        public long Detectors { get; } = detectors;

        public long Results { get; } = results;
    }

    private sealed class PeriodStart(long passesLeft, long detectors, long results, Sensitivities sensitivities, Repeater repeat)
    {
        public long PassesLeft { get; } = passesLeft;

        public long Detectors { get; } = detectors;

        public long Results { get; } = results;

        public Sensitivities Sensitivities { get; } = sensitivities;

        public Repeater Repeat { get; } = repeat;
    }
}
