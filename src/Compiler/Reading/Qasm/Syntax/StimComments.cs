namespace CliffordGen.Compiler.Reading.Qasm.Syntax;

/// <summary>Knows the comments in which <see cref="QasmWriter"/> keeps noise, detectors and observables.</summary>
internal static class StimComments
{
    public const string Note =
        "Noise, detectors and observables in comments are not read, first here. To keep them, use the circuit's Stim text.";

    /// <summary>Whether a comment begins with the very name of such an instruction, and then its arguments, its tag or a result.</summary>
    public static bool HoldsLine(ReadOnlySpan<char> comment)
    {
        ReadOnlySpan<char> text = comment.TrimStart();
        int end = text.IndexOfAny('(', '[', ' ');
        if (end <= 0 || (text[end] == ' ' && !text[end..].StartsWith(" rec[".AsSpan(), StringComparison.Ordinal)))
        {
            return false;
        }

        string name = text[..end].ToString();
        return InstructionTable.Find(name) is { } info
            && info.Name == name
            && info.Kind
                is InstructionKind.Noise
                    or InstructionKind.HeraldedNoise
                    or InstructionKind.Detector
                    or InstructionKind.Observable;
    }
}
