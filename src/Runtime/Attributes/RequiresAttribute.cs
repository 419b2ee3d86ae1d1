namespace CliffordGen;

/// <summary>
/// States that the input, on the first qubits, lies in a code or is a state. Detectors and contracts are proved for such input.
/// </summary>
/// <param name="code">The declaration of the code or the state.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class RequiresAttribute(Type code) : Attribute
{
    /// <summary>The declaration of the code or the state.</summary>
    public Type Code { get; } = code;

    /// <summary>How many blocks of the code lie side by side. Errors are weighed block by block. The default is 1.</summary>
    public int Blocks { get; set; } = 1;
}
