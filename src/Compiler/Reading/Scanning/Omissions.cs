using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Compiler.Reading.Scanning;

/// <summary>
/// The marks that stand where entries were lost: the ellipsis with which Qiskit, NumPy and pandas cut a long value short,
/// and a spreadsheet's error values.
/// </summary>
internal static class Omissions
{
    private const string Dots = ".…⋯⋮⋱";

    /// <summary>Refuses a text that has such a mark outside its comments.</summary>
    /// <param name="input">The text.</param>
    /// <param name="start">The offset where the search begins.</param>
    /// <param name="remedy">A sentence that says how to print the whole value.</param>
    /// <param name="dotIsIdentity">Whether dots that touch a Pauli letter are letters too, as in <c>ZZ...</c>.</param>
    public static void Refuse(Input input, int start, string remedy, bool dotIsIdentity = false)
    {
        Cursor cursor = new(input) { Position = start };
        if (cursor.Rest.IndexOfAny(("#" + Dots).AsSpan()) < 0)
        {
            return;
        }

        for (cursor.SkipBlanksAndComments(); !cursor.AtEnd; cursor.SkipBlanksAndComments())
        {
            int runStart = cursor.Position;
            if (cursor.Current == '#' && ListText.FindErrorValue(cursor.Rest) is { } value)
            {
                string message = $"'{value}' is a spreadsheet's error value, which stands where an entry was lost.";
                throw ProblemKind.Malformed.Stop(input.Span(runStart, value.Length), message);
            }

            ReadOnlySpan<char> dots = cursor.TakeWhile(IsDot);
            if (dots.IsEmpty)
            {
                cursor.Position++;
            }
            else if (dots is not "." && !(dotIsIdentity && AreInProduct(input.Text, cursor.From(runStart))))
            {
                string message = $"{Spelling.Quote(dots)} stands for entries that were left out. {remedy}";
                throw ProblemKind.Malformed.Stop(cursor.From(runStart), message);
            }
        }
    }

    private static bool AreInProduct(string text, Place dots)
    {
        bool IsLetter(int at) => at >= 0 && at < text.Length && PauliLetters.FromLetter(text[at]) is not null;
        return text.AsSpan(dots.Start, dots.End - dots.Start).Trim('.').IsEmpty && (IsLetter(dots.Start - 1) || IsLetter(dots.End));
    }

    private static bool IsDot(char c) => Dots.Contains(c);
}
