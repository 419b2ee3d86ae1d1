namespace CliffordGen.Compiler.Synthesis.Model.Circuits;

/// <summary>The two-qubit gate of a gate set, read from its definition as one CX between one-qubit gates.</summary>
internal sealed class NativeGate
{
    private readonly Gate[] _before = [Gate.I, Gate.I];
    private readonly Gate[] _after = [Gate.I, Gate.I];
    private readonly Gate[][]? _spellings;

    /// <param name="gateSet">The two-qubit gate.</param>
    /// <param name="spellings">Each one-qubit gate in a device's own gates, or null for the usual ones.</param>
    public NativeGate(GateSet gateSet, Gate[][]? spellings = null)
    {
        _spellings = spellings;
        Gate = gateSet switch
        {
            GateSet.CZ => Gate.CZ,
            GateSet.ECR => Gate.ECR,
            GateSet.SqrtXX => Gate.SqrtXX,
            _ => Gate.CX,
        };
        Gate[] side = _before;
        foreach (GatePart part in GateTable.Of(Gate).Parts)
        {
            if (part.Gate == Gate.CX)
            {
                side = _after;
            }
            else
            {
                side[part.Qubit] = SingleQubitClifford.Then(side[part.Qubit], part.Gate);
            }
        }
    }

    public Gate Gate { get; }

    /// <summary>Whether each gate of a circuit, loops included, is this gate, the identity, or a one-qubit gate of the gate set.</summary>
    public bool Spells(Circuit circuit) => circuit.WrittenSteps().TrueForAll(Spells);

    /// <summary>The cheapest sequence of the gate set's one-qubit gates that equals one.</summary>
    public ReadOnlySpan<Gate> Spell(Gate gate) => _spellings is null ? SingleQubitClifford.Spell(gate) : _spellings[(int)gate];

    /// <summary>Whether a Pauli is one gate of the gate set, as it must be for feedback.</summary>
    public bool Has(Pauli pauli) => Spell(GateTable.FromPauli(pauli)).Length == 1;

    /// <summary>The gate before the CX, on its control (end 0) or its target (end 1).</summary>
    public Gate Before(int end) => _before[end];

    /// <summary>The gate after the CX.</summary>
    public Gate After(int end) => _after[end];

    /// <summary>
    /// The axis of one end. The gate is the controlled Pauli on the two axes, and then a <see cref="Residue"/> at each end.
    /// </summary>
    public Pauli Axis(int end) => LocalClifford.Preimage(_before[end], end == 0 ? Pauli.Z : Pauli.X);

    /// <summary>The one-qubit gate by which an end differs from that of a controlled Pauli.</summary>
    public Gate Residue(int end) => SingleQubitClifford.Then(_before[end], _after[end]);

    private bool Spells(Step step) =>
        step.Kind switch
        {
            StepKind.OneQubitGate => Spell(step.Gate).Length <= 1,
            StepKind.TwoQubitGate => step.Gate == Gate,
            StepKind.Measure or StepKind.Reset or StepKind.Feedback or StepKind.Loop or StepKind.Note => true,
            _ => throw new ArgumentOutOfRangeException(nameof(step), step.Kind, "There is no such kind of step."),
        };
}
