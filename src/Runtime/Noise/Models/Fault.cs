namespace CliffordGen.Noise;

/// <summary>When a fault happens, seen from a line of the circuit.</summary>
internal enum FaultTiming
{
    /// <summary>The line is the noise channel, or the measurement that misreports.</summary>
    InLine,
    Before,
    After,

    /// <summary>Before any line. The line is the first that acts on the fault's qubit, if one does.</summary>
    AtStart,
}

/// <summary>
/// One outcome of one noise channel of a circuit. In a proof about a circuit without noise, it is one way that an operation fails.
/// </summary>
public sealed class Fault
{
    internal Fault(FaultLabel label, int line)
        : this(label, label.Line, FaultTiming.InLine, line) { }

    internal Fault(FaultLabel label, Instruction instruction, FaultTiming timing, int line) =>
        (Label, Instruction, Timing, Line) = (label, instruction, timing, line);

    /// <summary>The noise channel or the noisy measurement; or the operation that fails.</summary>
    public Instruction Instruction { get; }

    /// <summary>The instruction's line in <see cref="Circuit.ToStim"/>, from 1.</summary>
    public int Line { get; }

    /// <summary>The pass of each loop around the instruction, from 0, the outermost first.</summary>
    public IReadOnlyList<long> Passes => Array.AsReadOnly(Label.Passes);

    /// <summary>The chance of this outcome. It is not a number for a fault of an operation without noise.</summary>
    public double Probability => HasChance ? Label.Outcome.Probability : double.NaN;

    /// <summary>The Paulis that it applies. There are none where it only flips a result.</summary>
    public IReadOnlyList<PauliTerm> Paulis
    {
        get
        {
            if (JointPaulis is not null)
            {
                return Array.AsReadOnly(JointPaulis);
            }

            if (Channel.IsCorrelated(Label.Line))
            {
                return InstructionRules.Multiply(Label.Line.TargetArray).Terms;
            }

            PauliTerm[] both = [new(Label.Outcome.First, Label.First), new(Label.Outcome.Second, Label.Second)];
            return Array.FindAll(both, term => term.Pauli != Pauli.I);
        }
    }

    /// <summary>The measurement result or the herald that it flips, counted from the circuit's start, or null.</summary>
    public long? FlippedResult => Label.Outcome.FlipsResult ? Label.Result : null;

    internal FaultLabel Label { get; }

    internal FaultTiming Timing { get; }

    internal bool HasChance { get; init; } = true;

    /// <summary>The Paulis of a joint measurement that fails as a whole. A label has room for only two.</summary>
    internal PauliTerm[]? JointPaulis { get; init; }

    /// <summary>The fault in words, such as <c>X3*X7 after the CX at line 41, pass 2</c>. There passes count from 1.</summary>
    public override string ToString() => Describe(Line);

    /// <summary>The same fault, told from another line.</summary>
    internal Fault SeenFrom(Instruction instruction, FaultTiming timing) =>
        new(Label, instruction, timing, Line) { HasChance = HasChance, JointPaulis = JointPaulis };

    /// <summary>The same, for a text in which the instruction has another line, or none.</summary>
    internal string Describe(int? line)
    {
        if (Timing == FaultTiming.AtStart)
        {
            return $"{DescribeAction()} at the start";
        }

        string relation = Timing switch
        {
            FaultTiming.Before => "before",
            FaultTiming.After => "after",
            _ => "of",
        };
        string place = line is null ? "" : FormattableString.Invariant($" at line {line}");
        string passes = Label.Passes.Length == 0 ? "" : ", pass " + string.Join(".", Label.Passes.Select(pass => pass + 1));
        return $"{DescribeAction()} {relation} the {Instruction.Name}{Tags.InBrackets(Instruction.Tag)}{place}{passes}";
    }

    internal string DescribeAction()
    {
        string product = string.Join("*", Paulis);
        if (FlippedResult is not { } result)
        {
            return product;
        }

        return FormattableString.Invariant($"{(product.Length == 0 ? "" : product + " with ")}flipped rec[{result}]");
    }
}
