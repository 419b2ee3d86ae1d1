using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Distance;
using CliffordGen.Compiler.Proofs.Faults;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Claims;

/// <summary>That the fewest mechanisms of a model that flip an observable, and no detector, are as many as the search finds.</summary>
internal sealed record ModelDistanceClaim(ErrorModel Model) : Claim
{
    protected override string Statement => "the model's distance";

    protected override Verdict Decide(Action<Verdict>? onProgress)
    {
        if (Model.ObservableCount == 0)
        {
            throw ProblemKind.WrongFaultDistance.Stop(
                Place,
                $"{FaultDistanceClaim.NoObservable} An error names one with a target such as L0."
            );
        }

        DistanceRequest request = DistanceRequest.Within(Bound, claim: null);
        return VerdictOf(FaultDistanceSearch.OfModel(Model, request, onProgress is null ? null : bounds => onProgress(VerdictOf(bounds))));
    }

    private static Verdict VerdictOf(DistanceBounds<ErrorMechanism[]> bounds) =>
        DistanceVerdict.Found("distance", bounds, new Witness { Mechanisms = bounds.Witness ?? [] });
}
