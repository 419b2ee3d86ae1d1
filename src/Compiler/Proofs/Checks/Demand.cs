using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Proofs.Checks;

/// <summary>How far a circuit meets one part of a claim.</summary>
/// <param name="Output">The Pauli product that the circuit should produce.</param>
/// <param name="Agreement">Whether it does.</param>
/// <param name="Explain">Says how it fails.</param>
internal readonly record struct Demand(PauliString Output, Agreement Agreement, Func<string> Explain)
{
    /// <summary>The verdict on all the parts of a claim. Its message is that of the worst.</summary>
    public static Verdict Judge(IReadOnlyList<Demand> demands) =>
        WorstOf(demands) is { } failed
            ? Verdict.Refuted(failed.Explain(), new Witness { SignMend = SignRepair.Find(demands) })
            : Verdict.Proved;

    /// <summary>The failure to report: the first that no sign would mend, or else the first wrong sign.</summary>
    public static Demand? WorstOf(IEnumerable<Demand> demands) =>
        demands
            .Where(demand => demand.Agreement != Agreement.Holds)
            .OrderBy(demand => demand.Agreement == Agreement.WrongSign)
            .Cast<Demand?>()
            .FirstOrDefault();
}
