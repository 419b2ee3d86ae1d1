namespace CliffordGen;

/// <summary>Has the build prove that a declaration does what another does, up to a global phase.</summary>
/// <param name="other">The other declaration, from this project or a referenced one.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class EquivalentToAttribute(Type other) : Attribute
{
    /// <summary>The other declaration.</summary>
    public Type Other { get; } = other;
}
