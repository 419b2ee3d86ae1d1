using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Scanning;

namespace CliffordGen.Compiler.Reading.Matrices;

/// <summary>Steps over what comes before a pasted matrix: comments, titles, and code such as <c>m = np.array(</c>.</summary>
internal static class MatrixHeading
{
    /// <summary>The calls that are known to leave a matrix as it is, without their modules.</summary>
    private static readonly HashSet<string> Constructors = new(
        ["", "array", "asarray", "matrix", "mat", "tensor", "GF", "GF2", "logical", "uint8", "Clifford"],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>What tools write for an entry that they lack.</summary>
    private static readonly HashSet<string> MissingValues = new(["NaN", "NA", "N/A", "None", "null"], StringComparer.OrdinalIgnoreCase);

    public static bool IsMissingValue(string word) => MissingValues.Contains(word);

    /// <summary>Moves to the matrix, and returns the place of the last title if there is one.</summary>
    public static Place? Skip(Cursor cursor)
    {
        Place? lastTitle = null;
        for (cursor.SkipSpacesAndLines(); !cursor.AtEnd; cursor.SkipSpacesAndLines())
        {
            int start = cursor.Position;
            bool isComment = cursor.AtComment;
            ReadOnlySpan<char> line = cursor.TakeRestOfLine();
            bool isEmptyRow = line.Trim(",;\t \"".AsSpan()).IsEmpty;
            if (isComment || isEmptyRow)
            {
                continue;
            }

            int code = LeadingCodeLength(line);
            if (code > 0 || !IsTitle(line) || IsRowWithGaps(line))
            {
                CheckCalls(cursor.Input, cursor.Input.Span(start, code));
                cursor.Position = start + code;
                return code > 0 ? null : lastTitle;
            }

            lastTitle = cursor.From(start);
        }

        return lastTitle;
    }

    /// <summary>
    /// Refuses a title such as <c>checks = 1 1 0</c>, which ends in the first row of the matrix below it.
    /// An operator with a shape that is complete without that row, square or with a column of signs, is left alone.
    /// </summary>
    public static void RefuseRowInTitle(Input input, Place title, BitMatrix matrix, bool expectsSquare)
    {
        string[] words = Words(input.TextAt(title));
        int finalBits = Enumerable.Reverse(words).TakeWhile(word => word.All(c => c is '0' or '1')).Sum(word => word.Length);
        bool isRow = finalBits > 1 && finalBits == matrix.ColumnCount;
        bool isComplete = matrix.RowCount == matrix.ColumnCount || (matrix.RowCount % 2 == 0 && matrix.RowCount + 1 == matrix.ColumnCount);
        if (isRow && !(expectsSquare && isComplete))
        {
            throw ProblemKind.Malformed.Stop(
                title,
                "This line is read as a title, but ends in what may be the first row. "
                    + "Give the row a line of its own, or begin the title with '#'."
            );
        }
    }

    /// <summary>The length of an assignment or a call in front of a bracket that opens rows of bits, on this line or the next.</summary>
    private static int LeadingCodeLength(ReadOnlySpan<char> line)
    {
        int bracket = line.IndexOfAny('[', '{');
        if (bracket < 0)
        {
            ReadOnlySpan<char> trimmed = line.TrimEnd();
            return trimmed is [.., '('] ? trimmed.Length : 0;
        }

        ReadOnlySpan<char> before = line[..bracket];
        ReadOnlySpan<char> inside = line[bracket..].TrimStart("[{ \t\"'".AsSpan());
        bool isCode = before.IndexOf('=') >= 0 || before.TrimEnd() is [.., '(' or ':'];
        bool opensBits = inside.IsEmpty || MatrixScanner.BeginsEntry(inside[0]);
        return isCode && opensBits ? bracket : 0;
    }

    /// <summary>Whatever else stands between the name and the bracket could transpose, invert or negate the matrix.</summary>
    private static void CheckCalls(Input input, Place code)
    {
        int start = code.Start + input.TextAt(code).LastIndexOfAny('=', ':') + 1;
        Place calls = input.Trim(input.Span(start, code.End - start));
        static bool IsHarmless(string call) =>
            call.All(c => Cursor.IsNamePart(c) || c == '.') && Constructors.Contains(call[(call.LastIndexOf('.') + 1)..]);
        if (!input.TextAt(calls).ToString().Split('(').All(call => IsHarmless(call.Trim())))
        {
            throw ProblemKind.Malformed.Stop(
                calls,
                $"{Spelling.Quote(input.TextAt(calls))} could change the matrix, and is not evaluated. Paste the resulting value."
            );
        }
    }

    /// <summary>A row such as <c>NaN,0,1</c> has letters enough for a title.</summary>
    private static bool IsRowWithGaps(ReadOnlySpan<char> line) =>
        Words(line).All(word => IsMissingValue(word) || word is "0" or "1" || MatrixScanner.IsWordOrDecimal(word.AsSpan()));

    private static string[] Words(ReadOnlySpan<char> line) =>
        line.ToString().Split([' ', '\t', ',', ';', '|', '=', ':', '[', ']'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// A title has at least as many letters as bits, and few lone bits, so that a first row with a typo is still reported as a row.
    /// </summary>
    private static bool IsTitle(ReadOnlySpan<char> line)
    {
        bool beginsWithCellOfBit = line is ['0' or '1', ',' or ';' or '\t', ..];
        if (beginsWithCellOfBit)
        {
            return false;
        }

        // Headings such as q1000, q1001 have more bits than letters.
        if (line.Length > 0 && char.IsLetter(line[0]) && Words(line) is { Length: > 2 } names && names.All(TableLabels.IsName))
        {
            return true;
        }

        int letters = 0;
        int bitCharacters = 0;
        int words = 0;
        int loneBits = 0;
        int at = 0;
        while (at < line.Length && !BeginsComment(line[at..]))
        {
            bool isBit = line[at] is '0' or '1';
            bool startsWord = char.IsLetterOrDigit(line[at]) && (at == 0 || !char.IsLetterOrDigit(line[at - 1]));
            if (startsWord)
            {
                bool endsHere = at + 1 == line.Length || line[at + 1] is ' ' or '\t' or ',' or ';';
                words++;
                loneBits += isBit && endsHere ? 1 : 0;
            }

            // The letters of True and False count as bits.
            int entryLength = isBit ? 1 : TruthWordLength(line[at..]);
            bitCharacters += entryLength;
            if (entryLength == 0 && char.IsLetter(line[at]))
            {
                letters++;
            }

            at += Math.Max(1, entryLength);
        }

        bool hasFewLoneBits = 4 * loneBits < 3 * words;
        return letters > 0 && letters >= bitCharacters && hasFewLoneBits;
    }

    private static bool BeginsComment(ReadOnlySpan<char> text) => text is ['#' or '%', ..] or ['/', '/', ..];

    /// <summary>The length of the word True or False, in any case, at the start of a text. It is 0 if neither is there.</summary>
    private static int TruthWordLength(ReadOnlySpan<char> text)
    {
        if (text.StartsWith("true".AsSpan(), StringComparison.OrdinalIgnoreCase))
        {
            return "true".Length;
        }

        return text.StartsWith("false".AsSpan(), StringComparison.OrdinalIgnoreCase) ? "false".Length : 0;
    }
}
