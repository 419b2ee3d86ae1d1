namespace CliffordGen;

/// <summary>
/// An immutable list of instructions with the meanings that Stim gives them: gates, measurements, resets,
/// feedback, loops, barriers, detectors, observables and noise. Build one with a <see cref="CircuitBuilder"/>.
/// </summary>
/// <remarks>Counts take each loop as often as it runs, without unrolling it, and stop at <see cref="long.MaxValue"/>.</remarks>
public sealed partial class Circuit : IEquatable<Circuit>
{
    private Step[]? _steps;
    private object? _depth;

    /// <summary>Adopts the array. The circuit is as wide as its instructions need, or wider if asked.</summary>
    internal Circuit(Instruction[] instructions, int qubitCount = 0)
    {
        InstructionArray = instructions;
        Summary = new CircuitSummary(instructions);
        QubitCount = Math.Max(qubitCount, Summary.Width);
    }

    /// <summary>The number of qubits, idle ones included.</summary>
    public int QubitCount { get; }

    /// <summary>The lines, in order.</summary>
    public IReadOnlyList<Instruction> Instructions => Array.AsReadOnly(InstructionArray);

    /// <summary>The number of one- and two-qubit gates that a run applies, not counting feedback or delays.</summary>
    public long GateCount => Summary.Gates;

    /// <summary>The number of two-qubit gates, in units of CX: SWAP counts as three, and ISWAP and its kin as two.</summary>
    public long TwoQubitGateCount => Summary.TwoQubitGates;

    /// <summary>The longest chain of two-qubit gates, in units of CX. Barriers do not add to it.</summary>
    /// <remarks>For a loop of millions of gates whose schedule never settles, this is an upper bound.</remarks>
    public long TwoQubitDepth => (long)(_depth ??= CircuitDepth.Of(this));

    /// <summary>The number of results that a run records.</summary>
    public long MeasurementCount => Summary.Measurements;

    /// <summary>The number of detectors that a run passes.</summary>
    public long DetectorCount => Summary.Detectors;

    /// <summary>One more than the highest index of an observable, or 0.</summary>
    public int ObservableCount => Summary.Observables;

    /// <summary>Whether the circuit, without its noise, neither measures nor resets.</summary>
    public bool IsUnitary => Summary.IsUnitary;

    /// <summary>Whether the circuit has a noise channel or a measurement that may misreport.</summary>
    public bool HasNoise => Summary.HasNoise;

    internal Instruction[] InstructionArray { get; }

    internal CircuitSummary Summary { get; }

    /// <summary>Whether a run does anything. A loop of mere annotations is skipped, however long.</summary>
    internal bool Acts => GateCount > 0 || !IsUnitary;

    /// <summary>What the noiseless circuit does.</summary>
    internal Step[] Steps => _steps ??= StepLowering.Lower(InstructionArray);

    /// <summary>Whether two circuits have the same Stim text.</summary>
    public static bool operator ==(Circuit? left, Circuit? right) => Equals(left, right);

    /// <summary>Whether two circuits differ in their Stim text.</summary>
    public static bool operator !=(Circuit? left, Circuit? right) => !Equals(left, right);

    /// <summary>The operator of a unitary circuit. A long loop is raised to its power, not unrolled.</summary>
    /// <exception cref="InvalidOperationException">The circuit measures or resets.</exception>
    public Clifford ToClifford() => CircuitTableau.Of(RequireUnitary("has no operator"));

    /// <summary>The unitary circuit that undoes this one: the inverse gates, in reverse.</summary>
    /// <exception cref="InvalidOperationException">The circuit measures or resets.</exception>
    public Circuit Inverse()
    {
        Instruction[] lines = Array.ConvertAll(RequireUnitary("has no inverse").InstructionArray, Invert);
        Array.Reverse(lines);
        return new Circuit(lines, QubitCount);
    }

    /// <summary>This circuit followed by another, as wide as the wider.</summary>
    public Circuit Then(Circuit next) =>
        new([.. InstructionArray, .. Guard.NotNull(next).InstructionArray], Math.Max(QubitCount, next.QubitCount));

    /// <summary>The gates alone: this circuit with measurements, resets, feedback, noise and annotations struck out.</summary>
    public Circuit GetUnitaryPart()
    {
        CircuitBuilder builder = new(QubitCount);
        foreach (Step step in Steps)
        {
            if (step.Kind == StepKind.Loop)
            {
                builder.Append(Instruction.Repeat(step.Count, step.Body.GetUnitaryPart()));
            }
            else
            {
                CircuitRunner.ApplyGate(ref builder, step, default);
            }
        }

        return builder.ToCircuit();
    }

    /// <summary>The circuit as text that Stim reads. ECR, which Stim lacks, is written as its four gates.</summary>
    /// <remarks>If the last qubit is idle, a first line <c>I</c> on it keeps the width.</remarks>
    public string ToStim() => StimWriter.Write(this);

    /// <summary>Whether two circuits have the same Stim text. To compare what they do, compare <see cref="ToClifford"/>.</summary>
    public bool Equals(Circuit? other) =>
        ReferenceEquals(this, other) || (other is not null && QubitCount == other.QubitCount && ToStim() == other.ToStim());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Circuit);

    /// <inheritdoc/>
    public override int GetHashCode() => StringComparer.Ordinal.GetHashCode(ToStim());

    /// <summary>The Stim text, which <c>CircuitReader</c> in CliffordGen.Compiler reads back.</summary>
    public override string ToString() => ToStim();

    /// <summary>The same circuit with all its gates marked as <see cref="Instruction.IsOpaque"/>.</summary>
    internal Circuit AsOpaque() => new(Array.ConvertAll(InstructionArray, instruction => instruction.AsOpaque()), QubitCount);

    /// <summary>The same instructions with idle qubits added, up to a width.</summary>
    internal Circuit Widen(int qubitCount) => qubitCount <= QubitCount ? this : new Circuit(InstructionArray, qubitCount);

    /// <summary>
    /// The circuit with each line that is no loop replaced by any number of lines, inside its loops too. It keeps its width.
    /// </summary>
    internal Circuit ReplaceLines(Func<Instruction, IEnumerable<Instruction>> replace)
    {
        IEnumerable<Instruction> Replace(Instruction line) =>
            line.Body is { } body ? [line.With(body: body.ReplaceLines(replace))] : replace(line);
        return new Circuit([.. InstructionArray.SelectMany(Replace)], QubitCount);
    }

    /// <summary>The lines as they are written: each loop, followed once by its body.</summary>
    internal IEnumerable<Instruction> WrittenLines()
    {
        foreach (Instruction line in InstructionArray)
        {
            yield return line;
            if (line.Body is { } body)
            {
                foreach (Instruction inner in body.WrittenLines())
                {
                    yield return inner;
                }
            }
        }
    }

    /// <summary>The steps as they are written: each loop, followed once by its body.</summary>
    internal List<Step> WrittenSteps()
    {
        List<Step> all = [];
        void Collect(Circuit circuit)
        {
            foreach (Step step in circuit.Steps)
            {
                all.Add(step);
                if (step.Kind == StepKind.Loop)
                {
                    Collect(step.Body);
                }
            }
        }

        Collect(this);
        return all;
    }

    private static Instruction Invert(Instruction instruction)
    {
        if (instruction.Kind is not (InstructionKind.Gate or InstructionKind.PauliRotation))
        {
            return instruction.With(body: instruction.Body?.Inverse());
        }

        Target[] targets = instruction.TargetArray;
        var reversed = new Target[targets.Length];
        for (int start = 0, end; start < targets.Length; start = end)
        {
            end = StepLowering.GroupEnd(instruction, start);
            Array.Copy(targets, start, reversed, targets.Length - end, end - start);
        }

        return instruction.With(InverseOf(instruction.Info), reversed);
    }

    private static InstructionInfo InverseOf(InstructionInfo gateOrRotation)
    {
        if (gateOrRotation.Kind == InstructionKind.Gate)
        {
            return InstructionTable.Of(((Gate)gateOrRotation.Code).Inverse());
        }

        bool isForward = ReferenceEquals(gateOrRotation, InstructionTable.PauliRotation);
        return isForward ? InstructionTable.PauliRotationInverse : InstructionTable.PauliRotation;
    }

    private Circuit RequireUnitary(string consequence) =>
        IsUnitary ? this : throw new InvalidOperationException($"The circuit measures or resets, so it {consequence}.");
}
