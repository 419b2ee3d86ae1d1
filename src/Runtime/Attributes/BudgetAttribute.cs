namespace CliffordGen;

/// <summary>Fails the build when the shipped circuit of a declaration is larger than this. A figure that is not set has no bound.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class BudgetAttribute : Attribute
{
    /// <summary>The most two-qubit gates, in units of CX.</summary>
    public int TwoQubitGates { get; set; } = int.MaxValue;

    /// <summary>The longest chain of two-qubit gates.</summary>
    public int TwoQubitDepth { get; set; } = int.MaxValue;

    /// <summary>The most gates of any kind.</summary>
    public int Gates { get; set; } = int.MaxValue;
}
