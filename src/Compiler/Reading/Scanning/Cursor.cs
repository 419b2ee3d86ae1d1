using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Compiler.Reading.Scanning;

/// <summary>
/// A position that moves through an <see cref="Input"/>. Every reader starts from one, so all share its limit and its idea of a space.
/// </summary>
internal sealed class Cursor
{
    public Cursor(Input input)
    {
        Input = input;
        CheckLength(input);
    }

    public Input Input { get; }

    public int Position { get; set; }

    public bool AtEnd => Position >= Input.Text.Length;

    public bool AtLineEnd => AtEnd || Current is '\n' or '\r';

    /// <summary>Whether a comment begins here, in a matrix or a list. Circuit formats have their own rules.</summary>
    public bool AtComment => Current is '#' or '%' or '/' && ListText.BeginsComment(Rest);

    /// <summary>The character here, or U+0000 at the end.</summary>
    public char Current => Peek(0);

    public ReadOnlySpan<char> Rest => Input.Text.AsSpan(Position);

    /// <summary>The character here, or at the end the last one.</summary>
    public Place Here => Input.Span(Math.Max(0, Math.Min(Position, Input.Text.Length - 1)), Math.Min(1, Input.Text.Length));

    /// <summary>What stands here, for a message.</summary>
    public string Found
    {
        get
        {
            if (AtEnd)
            {
                return "the end of the text";
            }

            return AtLineEnd ? "the end of the line" : Spelling.Quote(Rest[..1]);
        }
    }

    public static void CheckLength(Input input)
    {
        if (input.Text.Length > Limits.FileBytes)
        {
            throw ProblemKind.Limit.Stop(input.Whole, $"The text passes the limit of {Limits.FileBytes >> 20} MB.");
        }
    }

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    public static bool IsNamePart(char c) => char.IsLetterOrDigit(c) || c == '_';

    /// <summary>The lines of a matrix or a list, each up to its comment. Those with nothing before it are left out.</summary>
    public static IEnumerable<Place> CodeLines(Input input)
    {
        for (Cursor cursor = new(input); !cursor.AtEnd; cursor.Position++)
        {
            int start = cursor.Position;
            while (!cursor.AtLineEnd && !cursor.AtComment)
            {
                cursor.Position++;
            }

            Place line = cursor.From(start);
            cursor.TakeRestOfLine();
            if (input.Trim(line).Length > 0)
            {
                yield return line;
            }
        }
    }

    public char Peek(int ahead) => Position + ahead < Input.Text.Length ? Input.Text[Position + ahead] : '\0';

    public Place From(int start) => Input.Span(start, Position - start);

    public void SkipSpaces() => TakeWhile(Spaces.IsSpace);

    public void SkipSpacesAndLines() => TakeWhile(c => Spaces.IsSpace(c) || c is '\n' or '\r');

    public void SkipBlanksAndComments()
    {
        for (SkipSpacesAndLines(); AtComment; SkipSpacesAndLines())
        {
            TakeRestOfLine();
        }
    }

    public ReadOnlySpan<char> TakeRestOfLine() => TakeWhile(c => c is not ('\n' or '\r'));

    public ReadOnlySpan<char> TakeWhile(Func<char, bool> accepts)
    {
        int start = Position;
        string text = Input.Text;
        while (Position < text.Length && accepts(text[Position]))
        {
            Position++;
        }

        return text.AsSpan(start, Position - start);
    }

    public bool Take(char c)
    {
        bool found = !AtEnd && Current == c;
        Position += found ? 1 : 0;
        return found;
    }

    public bool Take(string word, StringComparison comparison = StringComparison.Ordinal)
    {
        bool found = Rest.StartsWith(word.AsSpan(), comparison);
        Position += found ? word.Length : 0;
        return found;
    }

    public void Expect(char c, string purpose)
    {
        if (!Take(c))
        {
            throw Expected($"'{c}' {purpose}");
        }
    }

    /// <summary>Digits as a number, which stops growing at <see cref="long.MaxValue"/>.</summary>
    public long TakeNumber(string what)
    {
        ReadOnlySpan<char> digits = TakeWhile(IsDigit);
        if (digits.IsEmpty)
        {
            throw Expected(what);
        }

        long number = 0;
        foreach (char digit in digits)
        {
            number = CircuitSummary.Add(digit - '0', number, times: 10);
        }

        return number;
    }

    public InputException Expected(string what) => ProblemKind.Malformed.Stop(Here, $"Expected {what}, but found {Found}.");
}
