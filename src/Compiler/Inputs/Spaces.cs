namespace CliffordGen.Compiler.Inputs;

/// <summary>What every reader takes for a space.</summary>
internal static class Spaces
{
    public static bool IsSpace(char c) => ListText.IsSpace(c);
}
