namespace CliffordGen.Compiler;

/// <summary>How the <see cref="Synthesizer"/> makes a circuit. These are the options of <c>[Synthesize]</c>.</summary>
public sealed record SynthesisOptions
{
    /// <summary>How the gates are found.</summary>
    public SynthesisMethod Method { get; init; }

    /// <summary>How much work the search does.</summary>
    public SynthesisEffort Effort { get; init; }

    /// <summary>
    /// The two-qubit gate to use. Null means CX for gates that are synthesized, and no change to a circuit that stays as written.
    /// </summary>
    public GateSet? GateSet { get; init; }

    /// <summary>
    /// The one-qubit gates that a device has, by Stim's names, such as <c>"S S_DAG Z SQRT_X X"</c>. They must generate all the others.
    /// Null is H, S, S†, √X, its inverse and the Paulis.
    /// </summary>
    /// <remarks>Setting it also translates the one-qubit gates of a circuit that would stay as written.</remarks>
    public string? OneQubitGates { get; init; }

    /// <summary>What the search makes as small as it can.</summary>
    public SynthesisObjective Objective { get; init; }

    /// <summary>
    /// The pairs that two-qubit gates may join: <c>"line"</c>, <c>"ring"</c>, <c>"grid 3x4"</c>, or edges such as <c>"0-1 1-2 1-3"</c>.
    /// Null is all pairs.
    /// </summary>
    /// <remarks>
    /// A grid is numbered row by row. Edges have no direction, and those to qubits past the declaration's last are used only as
    /// <see cref="SpareQubits"/>.
    /// </remarks>
    public string? Coupling { get; init; }

    /// <summary>Whether the outputs may land on other qubits, as <see cref="SynthesisResult.OutputPermutation"/> then reports.</summary>
    public bool AllowPermutation { get; init; }

    /// <summary>
    /// How many more qubits of the coupling graph the circuit may use. They follow the declared qubits, start and end in |0⟩, and
    /// belong to no code.
    /// </summary>
    public int SpareQubits { get; init; }

    /// <summary>Whether the optimizer of a circuit that contains this one leaves these gates as they are.</summary>
    public bool Opaque { get; init; }

    /// <summary>Whether a CSS state or code may get other gates than H and CX. On a coupling that can save two-qubit gates.</summary>
    internal bool AllowsAnyGates { get; init; }

    /// <summary>The version of OpenQASM in which the result will be written, if that is known. It measures and resets only in Z.</summary>
    internal int? OpenQasmVersion { get; init; }
}
