namespace CliffordGen;

/// <summary>Declares a circuit on a partial type. The build checks it, optimizes it, and adds its gates, tableau and kernel to the type.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class GateSequenceAttribute : Attribute
{
    /// <summary>Declares a circuit from its text.</summary>
    /// <param name="text">Stim text, in which <c>;</c> also ends a line: <c>"H 0; CX 0 1"</c>.</param>
    public GateSequenceAttribute(string text) => Text = text;

    /// <summary>The circuit's text.</summary>
    public string? Text { get; }

    /// <summary>The number of qubits, where that is more than the circuit names. A qubit past it is an error.</summary>
    public int Qubits { get; set; }
}
