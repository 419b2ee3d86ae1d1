namespace CliffordGen;

/// <summary>
/// What can be counted about a list of instructions without unrolling a loop. Counts stop at <see cref="long.MaxValue"/>.
/// </summary>
internal sealed class CircuitSummary
{
    public CircuitSummary(Instruction[] instructions)
    {
        List<Step> steps = [];
        foreach (Instruction instruction in instructions)
        {
            AddTargets(instruction);
            steps.Clear();
            StepLowering.Lower(instruction, steps);
            steps.ForEach(AddStep);
        }
    }

    /// <summary>One more than the highest qubit that is named.</summary>
    public int Width { get; private set; }

    public long Gates { get; private set; }

    public long TwoQubitGates { get; private set; }

    public long Measurements { get; private set; }

    public long Detectors { get; private set; }

    public int Observables { get; private set; }

    /// <summary>The steps, with each loop's body counted once.</summary>
    public long Operations { get; private set; }

    /// <summary>The steps that a run takes.</summary>
    public long UnrolledOperations { get; private set; }

    /// <summary>How many results from before the first instruction are referred to. Only a loop's body has any.</summary>
    public long RecordReach { get; private set; }

    public int Nesting { get; private set; }

    public bool IsUnitary { get; private set; } = true;

    public bool HasNoise { get; private set; }

    /// <summary><c>sum + count * times</c> for numbers that are not negative, or <see cref="long.MaxValue"/> if that is less.</summary>
    public static long Add(long sum, long count, long times = 1)
    {
        bool overflows = count != 0 && times > (long.MaxValue - sum) / count;
        return overflows ? long.MaxValue : sum + (count * times);
    }

    private void AddTargets(Instruction instruction)
    {
        HasNoise |= instruction.IsNoisy;
        foreach (Target target in instruction.TargetArray)
        {
            if (target.Kind == TargetKind.Record)
            {
                RecordReach = Math.Max(RecordReach, target.Value - Measurements);
            }
            else if (target.HasQubit && instruction.Kind != InstructionKind.Pad)
            {
                Width = Math.Max(Width, target.Value + 1);
            }
        }
    }

    private void AddStep(Step step)
    {
        Operations = Add(Operations, 1);
        UnrolledOperations = Add(UnrolledOperations, 1);
        switch (step.Kind)
        {
            case StepKind.OneQubitGate or StepKind.TwoQubitGate:
                Gates = Add(Gates, DelayLines.IsDelay(step.Source) ? 0 : 1);
                TwoQubitGates = Add(TwoQubitGates, GateTable.Of(step.Gate).TwoQubitCost);
                break;
            case StepKind.Measure:
                Measurements = Add(Measurements, 1);
                IsUnitary = false;
                break;
            case StepKind.Reset or StepKind.Feedback:
                IsUnitary = false;
                break;
            case StepKind.Note when step.Source.Kind == InstructionKind.Detector:
                Detectors = Add(Detectors, 1);
                break;
            case StepKind.Note when step.Source.Kind == InstructionKind.Observable:
                Observables = Math.Max(Observables, (int)step.Source.ArgumentArray[0] + 1);
                break;
            case StepKind.Loop:
                AddLoop(step.Body.Summary, step.Count);
                break;
        }
    }

    private void AddLoop(CircuitSummary body, long count)
    {
        Width = Math.Max(Width, body.Width);
        RecordReach = Math.Max(RecordReach, body.RecordReach - Measurements);
        Gates = Add(Gates, body.Gates, count);
        TwoQubitGates = Add(TwoQubitGates, body.TwoQubitGates, count);
        Measurements = Add(Measurements, body.Measurements, count);
        Detectors = Add(Detectors, body.Detectors, count);
        Observables = Math.Max(Observables, body.Observables);
        Operations = Add(Operations, body.Operations);
        UnrolledOperations = Add(UnrolledOperations, body.UnrolledOperations, count);
        Nesting = Math.Max(Nesting, body.Nesting + 1);
        IsUnitary &= body.IsUnitary;
        HasNoise |= body.HasNoise;
    }
}
