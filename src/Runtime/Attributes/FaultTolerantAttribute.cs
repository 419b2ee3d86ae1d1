namespace CliffordGen;

/// <summary>
/// Has the build prove that any s faults, up to a number, either fire a detector or leave an error of weight at most s on the output.
/// </summary>
/// <remarks>
/// The output is the declared state, or the image of the code in <see cref="RequiresAttribute"/>. On a state with no gate sequence, the
/// build finds such a circuit.
/// </remarks>
/// <param name="faults">The most faults, at least 1.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class FaultTolerantAttribute(int faults) : Attribute
{
    /// <summary>The most faults.</summary>
    public int Faults { get; } = faults;

    /// <summary>What counts as a fault. By default that is any fault of an operation.</summary>
    public FaultSet FaultSet { get; set; }
}
