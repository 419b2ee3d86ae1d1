using CliffordGen.Compiler.Inputs;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Verdicts;

/// <summary>What shows a claim to be false, or a distance to be at most some number. Each kind of claim fills in its own parts.</summary>
internal sealed record Witness
{
    public static Witness None { get; } = new();

    /// <summary>Faults of a circuit, the earliest first.</summary>
    public IReadOnlyList<Fault> Faults { get; init; } = [];

    /// <summary>The circuit with a channel for each fault that was counted. The labels of <see cref="Faults"/> name its lines.</summary>
    public Circuit? FaultyCircuit { get; init; }

    /// <summary>Mechanisms of an error model.</summary>
    public IReadOnlyList<ErrorMechanism> Mechanisms { get; init; } = [];

    /// <summary>A light logical operator, or the error that the faults leave.</summary>
    public PauliString? Pauli { get; init; }

    /// <summary>The Paulis that would make the claim true if they followed the circuit, where only signs are wrong.</summary>
    public PauliString? SignMend { get; init; }

    /// <summary>Where the causes were written, the main one first.</summary>
    public IReadOnlyList<Place> Places { get; init; } = [];
}
