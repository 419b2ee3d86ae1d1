namespace CliffordGen;

/// <summary>
/// The steps of a circuit, or of a loop's body, that decide what sweep bits flip. Unlike <see cref="Circuit.Steps"/>, they include the
/// gates under those bits.
/// </summary>
internal sealed class SweepProgram
{
    public SweepProgram(Circuit circuit)
    {
        foreach (Instruction line in circuit.InstructionArray)
        {
            if (line.Body is { } body)
            {
                BitCount = Math.Max(BitCount, body.SweepBitCount);
            }

            if (Array.Exists(line.TargetArray, target => target.Kind == TargetKind.Sweep))
            {
                for (int i = 0; i < line.TargetArray.Length; i += 2)
                {
                    AddPair(line, line.TargetArray[i], line.TargetArray[i + 1]);
                }
            }
            else if (line.Info.Acts || line.Kind is InstructionKind.Repeat or InstructionKind.Observable)
            {
                StepLowering.Lower(line, Steps);
            }
        }
    }

    /// <summary>One more than the highest sweep bit.</summary>
    public int BitCount { get; private set; }

    /// <summary>
    /// A note is an observable's line, or else applies <see cref="Step.Pauli"/> to <see cref="Step.Qubit"/> under the sweep bit
    /// <see cref="Step.Other"/>.
    /// </summary>
    public List<Step> Steps { get; } = [];

    private void AddPair(Instruction line, Target first, Target second)
    {
        if (first.Kind != TargetKind.Sweep && second.Kind != TargetKind.Sweep)
        {
            StepLowering.Lower(line.With(targets: [first, second]), Steps);
            return;
        }

        BitCount = Math.Max(BitCount, Math.Max(BitsUpTo(first), BitsUpTo(second)));
        (Pauli firstLetter, Pauli secondLetter) = GateTable.ControlLetters((Gate)line.Info.Code).GetValueOrDefault();
        (Target control, Target target, Pauli pauli) = first.HasQubit ? (second, first, firstLetter) : (first, second, secondLetter);
        if (target.HasQubit)
        {
            Steps.Add(
                new Step(StepKind.Note, line)
                {
                    Pauli = pauli,
                    Qubit = target.Value,
                    Other = control.Value,
                }
            );
        }
    }

    private static int BitsUpTo(Target target) => target.Kind == TargetKind.Sweep ? target.Value + 1 : 0;
}
