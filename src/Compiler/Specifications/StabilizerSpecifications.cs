namespace CliffordGen.Compiler;

/// <summary>A state to prepare from all zeros.</summary>
internal sealed class StateSpecification(StabilizerState state) : Specification
{
    public StabilizerState State { get; } = state;

    public override int QubitCount => State.QubitCount;

    public override SynthesisResult Synthesize(SynthesisOptions options, CancellationToken cancellation) => Synthesizer.Synthesize(State, options, cancellation);

    public override IEnumerable<Demand> Examine(Clifford candidate) => ExamineStabilizers(State.Generators, State.Generators.Conjugated(candidate.Inverse().Images));

    /// <summary>A stabilizer holds at the end exactly when it comes from a product of Zs, which holds on zeros.</summary>
    public static IEnumerable<Demand> ExamineStabilizers(PauliRows stabilizers, PauliRows origins) => Enumerable.Range(0, stabilizers.Count).Select(row =>
    {
        int verdict = !Words.IsZero(origins.X(row)) ? 0 : origins.IsNegative(row) ? -1 : 1;
        return new Demand(stabilizers.Get(row), verdict, () => $"after it, the stabilizer {stabilizers.Get(row).Describe()} is {(verdict == 0 ? "random" : "-1")}, not +1");
    });
}

/// <summary>A code to encode into.</summary>
/// <param name="code">The code.</param>
/// <param name="givenX">Whether the user gave the logical Xs. Those that were only found give way to a pinned circuit's.</param>
/// <param name="givenZ">The same for the logical Zs.</param>
internal sealed class CodeSpecification(StabilizerCode code, bool givenX, bool givenZ) : Specification
{
    public StabilizerCode Code { get; } = code;

    public override int QubitCount => Code.QubitCount;

    private int LogicalCount => Code.LogicalQubitCount;

    public override SynthesisResult Synthesize(SynthesisOptions options, CancellationToken cancellation) => Synthesizer.Synthesize(Code, options, cancellation);

    public override IEnumerable<Demand> Examine(Clifford candidate)
    {
        (PauliRows origins, int[] inputs, PauliRows logicals) = PullBack(candidate);
        IEnumerable<Demand> stabilizers = StateSpecification.ExamineStabilizers(Code.StabilizerRows, origins);
        if (inputs.Length != LogicalCount)
        {
            return stabilizers.Append(new Demand(PauliString.Identity(QubitCount), 0, () => $"it makes the stabilizers hold only if {Spelling.Count(QubitCount - inputs.Length, "qubit")} start in |0>, which leaves {inputs.Length} for the input, not {LogicalCount}"));
        }

        return stabilizers.Concat(Enumerable.Range(0, 2 * LogicalCount).Where(row => row < LogicalCount ? givenZ : givenX).Select(row => ExamineLogical(candidate, inputs, logicals, row)));
    }

    public override Specification RealizedBy(Clifford shipped)
    {
        (_, int[] inputs, PauliRows pulledBack) = PullBack(shipped);
        PauliRows logicals = LogicalOperators.Of(shipped, inputs);
        foreach (int row in Enumerable.Range(0, logicals.Count).Where(row => ExamineLogical(shipped, inputs, pulledBack, row).Verdict == 1))
        {
            logicals.Set(row, Code.LogicalRows, row);
        }

        return new CodeSpecification(new StabilizerCode(Code.StabilizerRows, logicals, shipped, inputs, Code.Distance), givenX: true, givenZ: true);
    }

    /// <summary>Where the stabilizers and the logical operators come from. The inputs are the qubits that no stabilizer comes from.</summary>
    private (PauliRows Stabilizers, int[] Inputs, PauliRows Logicals) PullBack(Clifford candidate)
    {
        PauliRows inverse = candidate.Inverse().Images;
        PauliRows origins = Code.StabilizerRows.Conjugated(inverse);
        BitMatrix byQubit = origins.ZParts().Transpose();
        return (origins, [.. Enumerable.Range(0, QubitCount).Where(qubit => Words.IsZero(byQubit.Row(qubit)))], Code.LogicalRows.Conjugated(inverse));
    }

    /// <summary>A logical operator must come from its input's letter, times Zs on qubits that are not inputs.</summary>
    private Demand ExamineLogical(Clifford candidate, int[] inputs, PauliRows origins, int row)
    {
        PauliTerm input = new(row < LogicalCount ? Pauli.Z : Pauli.X, inputs[row % LogicalCount]);
        PauliString origin = origins.Get(row), wanted = Code.LogicalRows.Get(row);
        bool matches = origin.Terms.Where(term => term.Pauli != Pauli.Z || Array.BinarySearch(inputs, term.Qubit) >= 0).SequenceEqual([input]);
        return new Demand(
            wanted,
            !matches ? 0 : origin.IsNegative ? -1 : 1,
            () => $"it takes the input's {input} to {candidate.Conjugate(PauliString.FromTerms(QubitCount, [input])).Describe()}, which is not the logical operator {wanted.Describe()} times a stabilizer");
    }
}
