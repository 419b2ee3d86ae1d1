namespace CliffordGen.Compiler.Reading;

/// <summary>Steps over what comes before a pasted matrix: comments, titles, and code such as <c>m = np.array(</c>.</summary>
internal static class MatrixHeading
{
    public static void Skip(Cursor cursor)
    {
        for (cursor.SkipSpacesAndLines(); !cursor.AtEnd; cursor.SkipSpacesAndLines())
        {
            int start = cursor.Position;
            bool isComment = MatrixScanner.AtComment(cursor);
            ReadOnlySpan<char> line = cursor.TakeRestOfLine();
            if (isComment)
            {
                continue;
            }

            int code = LeadingCodeLength(line);
            if (code > 0 || !IsTitle(line))
            {
                cursor.Position = start + code;
                return;
            }
        }
    }

    /// <summary>The length of an assignment or a call in front of a bracket that opens rows of bits.</summary>
    private static int LeadingCodeLength(ReadOnlySpan<char> line)
    {
        int bracket = line.IndexOfAny('[', '{');
        if (bracket <= 0 || !char.IsLetter(line[0]) || line[..bracket].TrimEnd() is not [.., '=' or '(' or ':'])
        {
            return 0;
        }

        return line[bracket..].TrimStart("[{ \t\"'".AsSpan()) is [] or ['0' or '1' or 'T' or 'F' or 't' or 'f', ..] ? bracket : 0;
    }

    /// <summary>A title has at least as many letters as bits, so that a first row with a typo is still reported as a row.</summary>
    private static bool IsTitle(ReadOnlySpan<char> line)
    {
        int letters = 0, bits = 0;
        for (int i = 0; i < line.Length && line[i] is not ('#' or '%') && line[i..] is not ['/', '/', ..]; i++)
        {
            int word = line[i..].StartsWith("true".AsSpan(), StringComparison.OrdinalIgnoreCase) ? 4 : line[i..].StartsWith("false".AsSpan(), StringComparison.OrdinalIgnoreCase) ? 5 : 0;
            bits += word > 0 ? word : line[i] is '0' or '1' ? 1 : 0;
            letters += word == 0 && char.IsLetter(line[i]) ? 1 : 0;
            i += Math.Max(0, word - 1);
        }

        return letters > 0 && letters >= bits;
    }
}
