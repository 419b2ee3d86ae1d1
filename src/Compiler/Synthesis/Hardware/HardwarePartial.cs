namespace CliffordGen.Compiler.Synthesis;

/// <summary>Finds the circuit of a state, an encoder or a map, where there is a graph or depth is the objective.</summary>
internal static class HardwarePartial
{
    /// <param name="specification">What the circuit must do.</param>
    /// <param name="search">Finds a circuit with few gates on all pairs.</param>
    /// <param name="request">The options.</param>
    /// <exception cref="SynthesisException">The graph cannot carry the specification.</exception>
    public static NativeCircuit Run(PartialSpecification specification, Func<SynthesisRequest, NativeCircuit> search, SynthesisRequest request)
    {
        int size = specification.QubitCount;
        request = (request with { WorkLimit = WorkBudget.For(size, size, request.Effort) }).Share(1, 2);
        NativeCircuit free = search(request.Unconstrained);
        Clifford completed = Completion.Of(free).Then(Clifford.Permutation(free.Wires).Inverse());
        NativeCircuit? whole = HardwareSearch.Run(completed, int.MaxValue, request);
        Contest contest = new(request);
        contest.Enter(whole is null ? null : SkeletonBuilder.Of(whole));
        contest.Route(SkeletonBuilder.Of(free));
        return FreeEnds.Finish(SkeletonLowering.LowerUnsigned(contest.Best!, request), specification);
    }
}
