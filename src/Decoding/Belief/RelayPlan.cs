using System.Numerics;

namespace CliffordGen.Decoding.Belief;

/// <summary>How long the search of one shot goes on.</summary>
/// <param name="Agreeing">It ends after this many solutions, if they all predict the same.</param>
/// <param name="MostLegs">Otherwise it ends after this many legs.</param>
internal sealed record RelayPlan(int Agreeing, int MostLegs)
{
    /// <summary>The most iterations in a leg. For the same time, many short legs make fewer mistakes than a few long ones.</summary>
    public const int Iterations = 6;

    /// <summary>About as many messages as take a second, with 32 lanes and with all else that goes with them.</summary>
    private const long MessagesInASlice = 2_000_000_000;

    /// <exception cref="ArgumentOutOfRangeException">The effort is not a named one.</exception>
    public static RelayPlan For(SynthesisEffort effort) =>
        effort switch
        {
            SynthesisEffort.Low => new(Agreeing: 2, MostLegs: 8),
            SynthesisEffort.Default => new(Agreeing: 5, MostLegs: 30),
            SynthesisEffort.High => new(Agreeing: 30, MostLegs: 200),
            _ => throw new ArgumentOutOfRangeException(nameof(effort), effort, "The effort must be Low, Default or High."),
        };

    /// <summary>A power of two of shots that take up to about a second.</summary>
    public int ShotsInASlice(TannerGraph graph) =>
        1 << BitOperations.Log2((ulong)Math.Clamp(MessagesInASlice / ((graph.EdgeCount + 1L) * Agreeing * Iterations), 64, 1 << 14));
}
