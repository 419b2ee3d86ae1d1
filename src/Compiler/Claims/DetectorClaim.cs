using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Checks;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Claims;

/// <summary>That every detector and observable of a circuit is deterministic.</summary>
internal sealed record DetectorClaim(Circuit Circuit) : CircuitClaim(Circuit)
{
    /// <summary>The observables that a proved flow names. They have their meaning from that flow, and may be random.</summary>
    public IReadOnlyCollection<int> NamedObservables { get; init; } = [];

    protected override string Statement => $"its detectors and observables are deterministic{(Input is null ? " from all zeros" : "")}";

    protected override IEnumerable<Assumption> Assumptions =>
        [
            .. Input is null ? [] : new[] { Assumed.Start(Input, Circuit.QubitCount) },
            .. NamedObservables.Count == 0
                ? []
                : new Assumption[] { new($"observables left to their flows: {Spelling.List(NamedObservables)}") },
        ];

    protected override Verdict Decide(Action<Verdict>? onProgress) => DetectorCheck.Judge(Circuit, Input, Text, NamedObservables, Bound);
}
