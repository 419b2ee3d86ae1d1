namespace CliffordGen;

/// <summary>How noiseless runs with some sweep bits differ from the run with none. Each is a Pauli frame.</summary>
internal sealed class SweepFlips(Circuit circuit, int frameCount)
{
    private readonly PauliFrames _frames = new(circuit.QubitCount, frameCount);
    private int _recorded;

    /// <summary>For each result, the frames that flip it.</summary>
    public FrameBits Results { get; } = FrameBits.Packed((int)circuit.MeasurementCount, frameCount);

    /// <summary>For each observable, the frames that flip the product of its Pauli targets.</summary>
    public FrameBits IncludedPaulis { get; } = FrameBits.Packed(circuit.ObservableCount, frameCount);

    /// <summary>Fills both tables, from one with a row for each sweep bit.</summary>
    public void Find(FrameBits sweepBits)
    {
        _frames.Clear();
        IncludedPaulis.Clear();
        _recorded = 0;
        Run(circuit, sweepBits);
    }

    private void Run(Circuit block, FrameBits sweepBits)
    {
        foreach (Step step in block.SweepProgram.Steps)
        {
            if (step.Kind == StepKind.Loop)
            {
                // With no gate or measurement, a frame repeats after two passes, and its sum over the passes after four.
                for (long pass = step.Body.Acts ? step.Count : step.Count % 4; pass > 0; pass--)
                {
                    Run(step.Body, sweepBits);
                }
            }
            else if (step.Kind == StepKind.Reset)
            {
                Reset(step.Pauli, step.Qubit);
            }
            else if (step.Kind != StepKind.Note)
            {
                _recorded += FramePropagation.Run(step, _frames, Results, _recorded);
            }
            else if (step.Source.Kind == InstructionKind.Observable)
            {
                Include(step.Source);
            }
            else
            {
                FramePropagation.MultiplyBy(_frames, step.Pauli, step.Qubit, sweepBits.GetRow(step.Other));
            }
        }
    }

    /// <summary>The letter that fixes the new state stays, as in Stim. Only a random parity can tell that from the identity.</summary>
    private void Reset(Pauli basis, int qubit)
    {
        if (basis == Pauli.Y)
        {
            _frames.GetZBits(qubit).CopyTo(_frames.GetXBits(qubit));
        }
        else
        {
            (basis == Pauli.Z ? _frames.GetXBits(qubit) : _frames.GetZBits(qubit)).Clear();
        }
    }

    private void Include(Instruction observable)
    {
        Span<ulong> row = IncludedPaulis.GetRow((int)observable.ArgumentArray[0]);
        foreach (Target target in observable.TargetArray)
        {
            if (target.Pauli.HasZ())
            {
                Words.Xor(row, _frames.GetXBits(target.Value));
            }

            if (target.Pauli.HasX())
            {
                Words.Xor(row, _frames.GetZBits(target.Value));
            }
        }
    }
}
