namespace CliffordGen;

/// <summary>The spaces, comments and separators of lists and matrices, for the <c>Parse</c> methods and the compiler alike.</summary>
internal static class ListText
{
    /// <summary>These begin like comments. A spreadsheet takes <c>-XZ</c> for a formula, and saves <c>#NAME?</c> in its place.</summary>
    private static readonly string[] ErrorValues = ["#NAME?", "#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NULL!", "#ERROR!"];

    /// <summary>White space within a line, and the invisible marks that editors and web pages leave.</summary>
    public static bool IsSpace(char c) => c == ' ' || (c is not ('\n' or '\r') && char.IsWhiteSpace(c)) || c is '\uFEFF' or '\u200B';

    /// <summary>The spreadsheet's error value that a text begins with, if there is one.</summary>
    public static string? FindErrorValue(ReadOnlySpan<char> text)
    {
        foreach (string value in ErrorValues)
        {
            if (text.StartsWith(value.AsSpan()))
            {
                return value;
            }
        }

        return null;
    }

    public static bool BeginsComment(ReadOnlySpan<char> text) =>
        text is ['%', ..] or ['/', '/', ..] || (text is ['#', ..] && FindErrorValue(text) is null);

    /// <summary>The lines of a text, cut at commas and semicolons if asked. Comments and blank parts are left out.</summary>
    public static List<ReadOnlyMemory<char>> Split(string text, bool atSeparators)
    {
        List<ReadOnlyMemory<char>> parts = [];
        int start = 0;
        bool inComment = false;
        for (int at = 0; at <= text.Length; at++)
        {
            char c = at < text.Length ? text[at] : '\n';
            bool endsLine = c is '\n' or '\r';
            bool beginsComment = c is '#' or '%' or '/' && BeginsComment(text.AsSpan(at));
            if (endsLine || beginsComment || (atSeparators && c is ',' or ';'))
            {
                if (!inComment && Trim(text.AsMemory(start, at - start)) is { IsEmpty: false } part)
                {
                    parts.Add(part);
                }

                start = at + 1;
                inComment = beginsComment || (inComment && !endsLine);
            }
        }

        return parts;
    }

    public static string WithoutComments(string text) => string.Join("\n", Split(text, atSeparators: false));

    public static ReadOnlyMemory<char> Trim(ReadOnlyMemory<char> text)
    {
        while (!text.IsEmpty && IsSpace(text.Span[0]))
        {
            text = text[1..];
        }

        while (!text.IsEmpty && IsSpace(text.Span[^1]))
        {
            text = text[..^1];
        }

        return text;
    }
}
