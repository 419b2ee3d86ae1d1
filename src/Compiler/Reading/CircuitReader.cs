using CliffordGen.Compiler.Reading;

namespace CliffordGen.Compiler;

/// <summary>Reads circuits at run time, exactly as <see cref="GateSequenceAttribute"/> does at build time.</summary>
public static class CircuitReader
{
    /// <summary>Reads Stim text, in time linear in its length.</summary>
    /// <exception cref="InputException">The text is malformed, has a gate that is not Clifford, or passes a limit.</exception>
    public static Circuit Read(string text) => InputException.Positioned(text, input => Read(input, new CircuitContext()).Circuit);

    internal static ParsedCircuit Read(Input input, CircuitContext context) => new StimReader(input, context).Read();

    internal static bool IsOpenQasm(Input input) => input.Text.StartsWith("OPENQASM", StringComparison.Ordinal);
}
