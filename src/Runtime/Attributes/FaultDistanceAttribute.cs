namespace CliffordGen;

/// <summary>Has the build prove that the fewest faults that flip an observable, and no detector, are exactly this many.</summary>
/// <param name="distance">The number of faults, at least 1.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class FaultDistanceAttribute(int distance) : Attribute
{
    /// <summary>The number of faults.</summary>
    public int Distance { get; } = distance;

    /// <summary>What counts as a fault. By default that is the circuit's own noise, or if it has none, any fault of an operation.</summary>
    public FaultSet FaultSet { get; set; }
}
