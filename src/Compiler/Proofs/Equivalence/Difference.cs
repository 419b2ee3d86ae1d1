using CliffordGen.Compiler.Proofs.Checks;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Proofs.Equivalence;

/// <summary>A circuit, with the name that messages call it by.</summary>
internal sealed record NamedCircuit(string Name, Circuit Circuit);

/// <summary>What one step of a comparison found: that two circuits differ, or that it ran out of work.</summary>
/// <param name="Status">Which of the two.</param>
/// <param name="Message">A witness, in a sentence.</param>
/// <param name="Demands">Each output that the first should have, where Paulis after it might mend the difference.</param>
internal sealed record Difference(ProofStatus Status, string Message, IReadOnlyList<Demand> Demands)
{
    public static Difference Found(string message, IReadOnlyList<Demand>? demands = null) =>
        new(ProofStatus.Refuted, message, demands ?? []);

    public static Difference Undecided(string first, string second) =>
        new(ProofStatus.Undecided, $"{first} and {second} are not proved equivalent: the work bound was reached first.", []);

    public Verdict ToVerdict() => new(Status, Message) { Witness = new Witness { SignMend = SignRepair.Find(Demands) } };
}
