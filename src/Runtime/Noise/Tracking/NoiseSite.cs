namespace CliffordGen.Noise;

/// <summary>Which fault of a circuit an outcome is.</summary>
/// <param name="Line">The noisy line.</param>
/// <param name="First">The qubit of the outcome's first letter, or the first that a misreported result is about.</param>
/// <param name="Second">The qubit of its second letter.</param>
/// <param name="Outcome">What it does. A correlated error has the code 0, and applies all the targets of its line.</param>
/// <param name="Result">The position of the result that it flips, if it flips one.</param>
/// <param name="Passes">The pass of each loop around it, from 0, the outermost first.</param>
internal readonly record struct FaultLabel(Instruction Line, int First, int Second, ChannelOutcome Outcome, long Result, long[] Passes)
{
    /// <summary>Whether its channel acts on two qubits at a time.</summary>
    public bool IsOnPair => Line.Kind == InstructionKind.Noise && Line.Info.Targets == TargetShape.Pairs;
}

/// <summary>
/// The outcomes of one use of a channel, with what each flips. One object serves for all sites in turn, so its effects must be copied
/// to be kept.
/// </summary>
internal sealed class NoiseSite
{
    private FaultLabel[] _labels = [];
    private SymptomKey[] _effects = [];

    public int Count { get; private set; }

    /// <summary>Whether the outcomes may be taken as independent. Otherwise at most one of them happens.</summary>
    public bool IsIndependent { get; private set; }

    /// <summary>
    /// What X and Z on each qubit of a channel of several Paulis flip, and what its herald does. Every outcome is a sum of some of these,
    /// whatever its chance. They are all empty for any other channel.
    /// </summary>
    public SymptomSet[] Generators { get; } = new SymptomSet[4];

    public ref readonly FaultLabel Label(int outcome) => ref _labels[outcome];

    public SymptomKey Effect(int outcome) => _effects[outcome];

    public void Begin(bool isIndependent)
    {
        (Count, IsIndependent) = (0, isIndependent);
        Generators.AsSpan().Clear();
    }

    public void SetGenerators(SymptomSet first, SymptomSet second, SymptomSet third, SymptomSet fourth) =>
        (Generators[0], Generators[1], Generators[2], Generators[3]) = (first, second, third, fourth);

    /// <summary>Adds an outcome that flips the XOR of two sets, unless that is nothing.</summary>
    public void Add(in FaultLabel label, SymptomSet first, SymptomSet second)
    {
        if (Count == _labels.Length)
        {
            Array.Resize(ref _labels, Math.Max(16, 2 * Count));
            Array.Resize(ref _effects, _labels.Length);
        }

        Symptom[]? buffer = _effects[Count].Buffer;
        if (buffer is null || buffer.Length < first.Count + second.Count)
        {
            buffer = new Symptom[2 * (first.Count + second.Count + 4)];
        }

        _labels[Count] = label;
        _effects[Count] = new SymptomKey(buffer, SymptomSet.Xor(first, second, buffer));
        if (_effects[Count].Length > 0)
        {
            Count++;
        }
    }
}
