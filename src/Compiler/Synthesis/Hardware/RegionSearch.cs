namespace CliffordGen.Compiler.Synthesis;

/// <summary>Spends a request's work on one connected region, among the methods that suit its size, graph and objective.</summary>
internal sealed class RegionSearch(Clifford clifford, Contest contest, SynthesisRequest request)
{
    public void Run()
    {
        if (request.Graph is not { IsComplete: false } graph)
        {
            contest.Enter(SkeletonBuilder.Of(OperatorSearch.Run(clifford, request.Unconstrained)));
            return;
        }

        contest.Enter(new SweepSearch(graph, request).Run(clifford.Inverse(), request.WorkLimit / 2));
        if (clifford.QubitCount <= 16 || BlockGrid.Of(clifford).IsSparse)
        {
            contest.Route(SkeletonBuilder.Of(OperatorSearch.Run(clifford, request.Unconstrained.Share(1, 4))));
        }
    }
}
