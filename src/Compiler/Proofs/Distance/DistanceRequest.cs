using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Proofs.Distance;

/// <summary>What a search for a distance is asked, and how much it may spend.</summary>
/// <param name="Work">The bound, in the units of <see cref="WorkMeter"/>.</param>
/// <param name="Cancellation">Ends the search with an exception. A listener has by then heard all that is known.</param>
internal sealed record DistanceRequest(long Work, CancellationToken Cancellation)
{
    /// <summary>A distance that is claimed. The search need not raise its lower bound past the first number above it.</summary>
    public int? Claim { get; init; }

    /// <summary>The threads to use. A build uses one, so that its result is the same everywhere.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>The caller's own meter, if it wants to know what was spent.</summary>
    public WorkMeter? Meter { get; private init; }

    public static DistanceRequest Within(ProofBound bound, int? claim) =>
        new(bound.Work, bound.Cancellation) { Claim = claim, Threads = bound.UsesAllCores ? Environment.ProcessorCount : 1 };

    public static DistanceRequest On(WorkMeter meter) => new(meter.Left, meter.Cancellation) { Meter = meter };
}

/// <summary>What is known of a distance, with the lightest witness that was found.</summary>
internal sealed record DistanceBounds<TWitness>(int Lower, int? Upper, TWitness? Witness) : DistanceBounds(Lower, Upper)
    where TWitness : class;
