namespace CliffordGen;

/// <summary>Has the build prove stabilizer flows of a declaration, exactly and with signs.</summary>
/// <param name="flows">In Stim's notation: <c>"X0 -> X0*X1"</c>, <c>"1 -> Z0*Z1"</c>, <c>"X0 -> X2 xor rec[-2]"</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class EnsuresAttribute(params string[] flows) : Attribute
{
    /// <summary>The flows.</summary>
    public IReadOnlyList<string> Flows { get; } = flows;
}
