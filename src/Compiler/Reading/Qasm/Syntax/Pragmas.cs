using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Qasm.Bookkeeping;

namespace CliffordGen.Compiler.Reading.Qasm.Syntax;

/// <summary>Skips the pragmas that are known to leave the circuit as it is, and refuses all others.</summary>
internal static class Pragmas
{
    private const string OwnLine = "A pragma runs to the end of its line, so the statements after it must begin a new one.";

    /// <summary>Parses a line that starts with <c>pragma</c>, or with a <c>#</c> that is no comment.</summary>
    public static void Parse(QasmTokens tokens, QasmRemarks remarks)
    {
        string line = tokens.TakeLine();
        Place place = tokens.Previous;
        int comment = line.IndexOf("//", StringComparison.Ordinal);
        string text = (comment < 0 ? line : line[..comment]).TrimStart('#').TrimEnd().TrimEnd(';');
        string[] words = text.Replace('(', ' ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        switch (words)
        {
            case ["pragma", "braket", "verbatim"]:
                remarks.NoteOnce(
                    place,
                    "Verbatim pragmas are dropped, first here, and do not protect their boxes. The method AsWritten keeps all gates."
                );
                return;
            case ["pragma", "braket", "result", _, ..] when text.IndexOfAny([';', '{', '}', '#']) < 0:
                remarks.NoteOnce(place, "Result pragmas are dropped, first here. For a result, write a 'measure'.");
                return;
            case ["pragma", "braket", "verbatim" or "verbatim;" or "result", _, ..]:
                throw ProblemKind.Malformed.Stop(place, OwnLine);
            case ["pragma", "braket", "noise" or "unitary", ..]:
                throw ProblemKind.Unsupported.Stop(place, $"Braket's {words[2]} pragma is not supported. It changes the circuit.");
            case ["pragma", ..]:
                throw ProblemKind.Unsupported.Stop(
                    place,
                    "This pragma is not supported: it may change the circuit. Only Braket's verbatim and result pragmas are skipped."
                );
            default:
                throw ProblemKind.Unsupported.Stop(place, "A preprocessor directive is not supported: OpenQASM has none.");
        }
    }
}
