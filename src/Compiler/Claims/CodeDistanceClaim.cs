using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Distance;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Claims;

/// <summary>That a code's lightest logical operator has a weight. With none given, that its distance is what the search finds.</summary>
internal sealed record CodeDistanceClaim(StabilizerCode Code, int? Distance = null) : Claim
{
    protected override string Statement => Distance is null ? "the code's distance" : $"the code's distance is {Distance}";

    protected override Verdict Decide(Action<Verdict>? onProgress)
    {
        if (Distance < 1)
        {
            throw ProblemKind.WrongDistance.Stop(Place, "A distance is at least 1.");
        }

        DistanceRequest request = DistanceRequest.Within(Bound, Distance);
        return VerdictOf(DistanceSearch.OfCode(Code, request, onProgress is null ? null : bounds => onProgress(VerdictOf(bounds))));
    }

    private Verdict VerdictOf(DistanceBounds<PauliString> bounds) =>
        DistanceVerdict.Of(
            "distance",
            Distance,
            bounds,
            new Witness { Pauli = bounds.Witness },
            ifLower: () => $": {bounds.Witness?.Describe()} is a logical operator of weight {bounds.Upper}.",
            ifHigher: () => $"The true distance is higher than {Distance}: no logical operator has a weight of {Distance} or less."
        );
}
