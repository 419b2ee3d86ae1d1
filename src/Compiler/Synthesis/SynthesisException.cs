namespace CliffordGen.Compiler;

/// <summary>A request that the <see cref="Synthesizer"/> cannot meet.</summary>
public sealed class SynthesisException : Exception
{
    /// <summary>Creates the exception with a message that says what cannot be done, and why.</summary>
    public SynthesisException(string message)
        : base(message)
    {
    }
}
