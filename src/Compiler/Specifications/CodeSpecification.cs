namespace CliffordGen.Compiler.Specifications;

/// <summary>A code to encode into.</summary>
/// <param name="code">The code.</param>
/// <param name="givenX">Whether the user gave the logical Xs. Those that were only found are not required of a circuit.</param>
/// <param name="givenZ">The same for the logical Zs.</param>
internal sealed class CodeSpecification(StabilizerCode code, bool givenX, bool givenZ) : Specification
{
    public StabilizerCode Code { get; } = code;

    public bool HasGivenX { get; } = givenX;

    public bool HasGivenZ { get; } = givenZ;

    public override int QubitCount => Code.QubitCount;

    /// <summary>The qubit on which a circuit must take each logical qubit, ascending.</summary>
    private int[] Inputs { get; init; } = [.. code.InputQubits];

    /// <summary>The qubits on which an encoder takes its input: those that no stabilizer, and no spare qubit's Z, comes from.</summary>
    public int[] FindInputs(Clifford encoder)
    {
        PauliString[] checks = [.. StabilizersAlone().RequirementsOn(encoder.QubitCount).Select(requirement => requirement.Output)];
        BitMatrix originsByQubit = PauliRows.From(encoder.QubitCount, checks).Conjugated(encoder.Inverse().Images).ZParts().Transpose();
        return [.. Enumerable.Range(0, QubitCount).Where(qubit => Words.IsZero(originsByQubit.Row(qubit)))];
    }

    /// <summary>The same code, with the input on other qubits.</summary>
    public CodeSpecification WithInputs(int[] inputs) => new(Code, HasGivenX, HasGivenZ) { Inputs = inputs };

    /// <summary>The same code, with a distance that has been proved.</summary>
    public CodeSpecification WithDistance(int distance) =>
        new(new StabilizerCode(Code.StabilizerRows, Code.LogicalRows, Code.Encoder, Inputs, distance), HasGivenX, HasGivenZ);

    /// <summary>Requires only that the stabilizers hold, with every qubit starting in |0⟩.</summary>
    public CodeSpecification StabilizersAlone() => WithInputs([]);

    /// <summary>
    /// The logical operators that were left out. A unitary circuit cannot lose them, but one that measures or resets can.
    /// </summary>
    public IEnumerable<Requirement> FreeLogicalsOn(int width) =>
        Enumerable
            .Range(0, 2 * Inputs.Length)
            .Where(row => !IsGiven(row))
            .Select(row => Logical(row, width) with { Kind = RequirementKind.FreeLogical });

    /// <summary>
    /// Takes the encoder and its inputs from a circuit, and also each logical operator that the circuit does not reproduce.
    /// </summary>
    public override Specification RealizedBy(Clifford shipped)
    {
        int width = shipped.QubitCount;
        CodeSpecification placed = WithInputs(FindInputs(shipped));
        BitVector zeros = placed.ZerosOn(width);
        Clifford inverse = shipped.Inverse();
        PauliRows logicals = Code.LogicalRows.Copy();
        for (int row = 0; row < logicals.Count; row++)
        {
            Requirement logical = placed.Logical(row, width);
            if (logical.Judge(inverse.Conjugate(logical.Output), zeros) != Agreement.Holds)
            {
                logicals.Set(row, WithoutSpares(shipped.Conjugate(logical.Input)));
            }
        }

        Clifford encoder = width == QubitCount ? shipped : placed.FindEncoder(logicals);
        return new CodeSpecification(
            new StabilizerCode(Code.StabilizerRows, logicals, encoder, placed.Inputs, Code.Distance),
            HasGivenX,
            HasGivenZ
        );
    }

    protected override IEnumerable<Requirement> OwnRequirements()
    {
        IEnumerable<int> givenRows = Enumerable.Range(0, 2 * Inputs.Length).Where(IsGiven);
        return Stabilizers(Code.StabilizerRows).Concat(givenRows.Select(row => Logical(row, QubitCount)));
    }

    protected override bool StartsInZero(int qubit) => Array.BinarySearch(Inputs, qubit) < 0;

    private bool IsGiven(int row) => row < Inputs.Length ? HasGivenZ : HasGivenX;

    /// <summary>The requirement of one of <see cref="StabilizerCode.LogicalRows"/>: the Zs, then the Xs.</summary>
    private Requirement Logical(int row, int width)
    {
        PauliTerm logical = Clifford.Generator(Inputs.Length, row);
        return new Requirement(
            RequirementKind.Logical,
            PauliString.OnQubit(width, Inputs[logical.Qubit], logical.Pauli),
            Code.LogicalRows.Get(row).Widen(width)
        );
    }

    /// <summary>An input's image has at most Zs on the spare qubits, and those are +1.</summary>
    private PauliString WithoutSpares(PauliString image) =>
        PauliString.FromTerms(QubitCount, image.Terms.Where(term => term.Qubit < QubitCount)).WithPhase(image.Phase);

    /// <summary>An encoder on the code's own qubits, for a circuit whose operator also acts on spare ones.</summary>
    private Clifford FindEncoder(PauliRows logicals)
    {
        int k = Inputs.Length;
        PauliRows generators = new StabilizerGroup(Code.StabilizerRows).Generators;
        Clifford fromFirstQubits = LogicalOperators.FindEncoder(generators, xs: logicals.Slice(k, k), zs: logicals.Slice(0, k));
        int[] inputsFirst = [.. Inputs, .. Enumerable.Range(0, QubitCount).Except(Inputs)];
        return Clifford.Permutation(inputsFirst).Inverse().Then(fromFirstQubits);
    }
}
