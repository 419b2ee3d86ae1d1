using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Distance;
using CliffordGen.Compiler.Proofs.Faults;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Claims;

/// <summary>That the memory experiments of a syndrome round have a fault distance: the least of those in some bases.</summary>
/// <param name="Code">The code.</param>
/// <param name="Round">A round that is known to measure its checks.</param>
/// <param name="Rounds">How often the round runs.</param>
/// <param name="Distance">The distance. With none given, it is what the search finds.</param>
internal sealed record MemoryDistanceClaim(StabilizerCode Code, Circuit Round, int Rounds, int? Distance = null) : Claim
{
    public IReadOnlyList<Pauli> Bases { get; init; } = [Pauli.Z, Pauli.X];

    public FaultSet FaultSet { get; init; }

    protected override string Statement => Distance is null ? "the fault distance" : $"the fault distance is {Distance}";

    protected override IEnumerable<Assumption> Assumptions =>
        [
            new(
                $"experiment: a memory of {Spelling.Count(Rounds, "round")}, in {(Bases.Count > 1 ? "both bases" : $"the {Bases[0]} basis")}"
            ),
            .. Assumed.Faults(Faults, FaultSet, Round, Text),
        ];

    protected override FaultSet CountedSet => Faults.Set;

    private CountedFaults Faults => CountedFaults.ForDistance(FaultSet, Round);

    protected override Verdict Decide(Action<Verdict>? onProgress)
    {
        if (Code.LogicalQubitCount == 0)
        {
            throw ProblemKind.WrongFaultDistance.Stop(Place, "The code has no logical qubit, and so no fault distance.");
        }

        FaultDistanceClaim InBasis(Pauli basis) =>
            new(MemoryLayout.Build(Code, Round, Math.Max(1, Rounds), basis), Distance)
            {
                FaultSet = Faults.Set,
                Text = Text,
                Place = Place,
                Bound = Bound,
            };

        Verdict[] each = [.. Bases.Select(basis => InBasis(basis).Judge())];
        Verdict lightest = each.OrderBy(verdict => verdict.Bounds.Upper ?? int.MaxValue).First();
        DistanceBounds<Fault[]> bounds = new(
            each.Min(verdict => verdict.Bounds.Lower),
            lightest.Bounds.Upper,
            [.. lightest.Witness.Faults]
        );
        return DistanceVerdict.OfFaults(Distance, bounds, lightest.Witness.FaultyCircuit, Text);
    }
}
