using CliffordGen.Compiler.Specifications;

namespace CliffordGen.Compiler.Proofs.Tolerance;

/// <summary>A circuit whose fault tolerance is in question, with what it starts from and what it makes.</summary>
internal sealed record Gadget(Circuit Circuit)
{
    /// <summary>The state that the circuit is known to prepare. Without one, the output is the image of the <see cref="Input"/>.</summary>
    public StabilizerState? State { get; init; }

    /// <summary>What the circuit starts from, if not all zeros.</summary>
    public RequiredInput? Input { get; init; }

    /// <summary>The qubit on which each output lands, if they are relabelled.</summary>
    public IReadOnlyList<int>? Landing { get; init; }

    /// <summary>Whether every deterministic result counts as a detector too.</summary>
    public bool ResultsAreDetectors { get; init; }

    /// <summary>The circuit with the preparation of its input.</summary>
    public Circuit Run => Input?.PreparationFor(Circuit.QubitCount).Then(Circuit) ?? Circuit;

    public int Landed(int qubit) => Landing?[qubit] ?? qubit;
}
