using System.Globalization;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Reading.Scanning;

namespace CliffordGen.Compiler.Reading.Matrices;

/// <summary>
/// Reads a binary matrix as people paste it. A row ends at a closing bracket, at a semicolon between rows,
/// and at a line break, unless it is inside two brackets, where NumPy and JSON wrap long rows.
/// </summary>
internal sealed class MatrixScanner
{
    private readonly Cursor _cursor;

    /// <summary>The offset of each entry in the text, row after row.</summary>
    private readonly List<int> _starts = [];

    /// <summary>For each finished row, the number of entries up to its end.</summary>
    private readonly List<int> _rowEnds = [];

    /// <summary>The offsets of the brackets that are open.</summary>
    private readonly Stack<int> _brackets = new();

    private bool _semicolonsEndRows;

    private MatrixScanner(Input input) => _cursor = new Cursor(input);

    private Input Input => _cursor.Input;

    /// <param name="input">The text.</param>
    /// <param name="expectsSquare">Whether the matrix is an operator's, so that one long row may stand for a square.</param>
    public static ParsedMatrix Read(Input input, bool expectsSquare = true)
    {
        MatrixLimits.RefuseHugeTable(input, expectsSquare);

        // Checked before the labels, since a table that was cut short has gaps in them.
        Cursor afterHeading = new(input);
        MatrixHeading.Skip(afterHeading);
        Omissions.Refuse(input, afterHeading.Position, "Print the whole matrix, for example with array.tolist() or frame.to_csv().");

        Input? unlabelled = TableLabels.Remove(input);
        MatrixScanner scanner = new(unlabelled ?? input);
        Place? lastTitle = MatrixHeading.Skip(scanner._cursor);
        while (!scanner._cursor.AtEnd)
        {
            scanner.ReadLine();
        }

        ParsedMatrix matrix = scanner.Finish(
            mayBeFlatSquare: expectsSquare && unlabelled is null,
            mostRows: expectsSquare ? (2 * Limits.Qubits) + 1 : MatrixLimits.MostChecks
        );
        if (lastTitle is { } title)
        {
            MatrixHeading.RefuseRowInTitle(input, title, matrix.Bits, expectsSquare);
        }

        matrix.Notes.AddRange(ColumnOrder.Check(input, matrix.Entry(0, 0).Start, matrix.Bits.ColumnCount));
        return matrix;
    }

    /// <summary>A line such as <c>---+---</c> between blocks, or a Markdown fence with the name of a language at most.</summary>
    public static bool IsRule(ReadOnlySpan<char> line)
    {
        if (line is ['`', '`', '`', ..])
        {
            ReadOnlySpan<char> language = line.TrimStart('`').Trim();
            return language.IsEmpty || char.IsLetter(language[0]);
        }

        bool isBalanced = (line.IndexOf('[') < 0) == (line.IndexOf(']') < 0);
        return isBalanced && line.IndexOf("--".AsSpan()) >= 0 && line.Trim("-+|[] \t".AsSpan()).IsEmpty;
    }

    /// <summary>Whether a token is one entry that is spelled in another way than 0 or 1.</summary>
    public static bool IsWordOrDecimal(ReadOnlySpan<char> token)
    {
        if (token is ['0' or '1', '.' or 'e' or 'E', ..])
        {
            bool isNumber = double.TryParse(token.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
            return isNumber && value == token[0] - '0';
        }

        return token.Equals("true".AsSpan(), StringComparison.OrdinalIgnoreCase)
            || token.Equals("false".AsSpan(), StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Whether a character is a bit, or the first letter of True or False.</summary>
    public static bool BeginsEntry(char c) => c is '0' or '1' or 'T' or 't' or 'F' or 'f';

    /// <summary>Whether the entry that begins with a character is 1 or True.</summary>
    public static bool BeginsOne(char c) => c is '1' or 'T' or 't';

    private void ReadLine()
    {
        int start = _cursor.Position;
        ReadOnlySpan<char> line = _cursor.TakeRestOfLine();
        if (!IsRule(line))
        {
            _semicolonsEndRows = SemicolonsEndRows(line);
            _cursor.Position = start;
            while (!_cursor.AtLineEnd)
            {
                ReadToken();
            }
        }

        if (_brackets.Count < 2)
        {
            EndRow();
        }

        _cursor.SkipSpacesAndLines();
    }

    /// <summary>Semicolons separate entries, as a spreadsheet writes them, when no two entries stand between them.</summary>
    private static bool SemicolonsEndRows(ReadOnlySpan<char> line)
    {
        int entries = 0;
        bool inDecimal = false;
        foreach (char c in line)
        {
            if (c is '#' or '%' or '/')
            {
                break;
            }

            if (c is ';' or '|')
            {
                entries = 0;
            }
            else if (!inDecimal && BeginsEntry(c))
            {
                entries++;
            }

            // The digits after the point or in the exponent of 1.000e+00 are no entries.
            inDecimal = c is '.' or '+' || (inDecimal && (Cursor.IsDigit(c) || c is 'e' or 'E'));
            if (entries > 1)
            {
                return true;
            }
        }

        return false;
    }

    private void ReadToken()
    {
        char c = _cursor.Current;
        if (char.IsLetterOrDigit(c) || c is '.' or '-' or '"' or '\'')
        {
            ReadEntries();
            return;
        }

        if (_cursor.AtComment)
        {
            _cursor.TakeRestOfLine();
            return;
        }

        if (c is '[' or '{' or ']' or '}')
        {
            ReadBracket(opens: c is '[' or '{');
        }
        else if (c == ')' || (c == ';' && _semicolonsEndRows))
        {
            EndRow();
        }
        else if (!Spaces.IsSpace(c) && c is not (',' or ';' or '|' or '('))
        {
            throw _cursor.Expected("0 or 1");
        }

        _cursor.Position++;
    }

    private void ReadBracket(bool opens)
    {
        EndRow();
        if (opens)
        {
            _brackets.Push(_cursor.Position);
            CircuitLimits.CheckNesting(_brackets.Count, _cursor.Here);
        }
        else if (_brackets.Count == 0)
        {
            throw ProblemKind.Malformed.Stop(_cursor.Here, "This bracket closes nothing.");
        }
        else
        {
            _brackets.Pop();
        }
    }

    private void ReadEntries()
    {
        char quote = _cursor.Current;
        bool quoted = quote is '"' or '\'' && char.IsLetterOrDigit(_cursor.Peek(1)) && _cursor.Take(quote);
        int start = _cursor.Position;
        ReadOnlySpan<char> token = _cursor.TakeWhile(c => char.IsLetterOrDigit(c) || c is '.' or '+' or '-' or '_');
        if (token is "dtype" && _brackets.Count == 0)
        {
            _cursor.TakeWhile(c => Cursor.IsNamePart(c) || c is '=' or '.' or '\'' or '"' or ' ');
        }
        else if (!token.IsEmpty && token.Trim("01".AsSpan()).IsEmpty)
        {
            _starts.AddRange(Enumerable.Range(start, token.Length));
        }
        else if (IsWordOrDecimal(token))
        {
            _starts.Add(start);
        }
        else
        {
            throw NotAnEntry(token, start);
        }

        if (quoted)
        {
            _cursor.Expect(quote, "to close the quotation");
        }
    }

    private InputException NotAnEntry(ReadOnlySpan<char> token, int start)
    {
        if (token.IsEmpty || token is ".T")
        {
            return ProblemKind.Malformed.Stop(
                Input.Span(start, Math.Max(1, token.Length)),
                "Expected 0 or 1. To transpose a matrix, write it out or choose another layout."
            );
        }

        // In a run of bits, point at the first stray character.
        int good = token.Length - token.TrimStart("01".AsSpan()).Length;
        bool isRunOfBits = good > 0 && token[good] != '.';
        Place stray = isRunOfBits ? Input.Span(start + good, 1) : Input.Span(start, token.Length);
        return ProblemKind.Malformed.Stop(stray, $"{Spelling.Quote(Input.TextAt(stray))} is not a bit: entries are 0, 1, True or False.");
    }

    private void EndRow()
    {
        if (_starts.Count > (_rowEnds.Count == 0 ? 0 : _rowEnds[^1]))
        {
            _rowEnds.Add(_starts.Count);
        }
    }

    private ParsedMatrix Finish(bool mayBeFlatSquare, int mostRows)
    {
        if (_brackets.Count > 0)
        {
            throw ProblemKind.Malformed.Stop(Input.Span(_brackets.Peek(), 1), "This bracket is never closed.");
        }

        if (_starts.Count == 0)
        {
            throw ProblemKind.WrongShape.Stop(Input.Whole, "There is no matrix here: expected rows of 0 and 1.");
        }

        // A single row can only be a square matrix written row after row, unless labels have shown its shape.
        int side = (int)Math.Sqrt(_starts.Count);
        bool isFlatSquare = mayBeFlatSquare && _rowEnds.Count == 1 && side * side == _starts.Count;
        int width = isFlatSquare ? side : CommonWidth(mostRows);
        EmptyCells.Refuse(Input, _starts, _rowEnds);
        var bits = BitMatrix.Create(_starts.Count / width, width, (row, column) => BeginsOne(Input.Text[_starts[(row * width) + column]]));
        return new ParsedMatrix(Input, bits, _starts);
    }

    private int CommonWidth(int mostRows)
    {
        if (_rowEnds.Count > mostRows)
        {
            string rows = Spelling.Count(_rowEnds.Count, "row");
            string limit = Spelling.Count(Limits.Qubits, "qubit");
            throw ProblemKind.Limit.Stop(Input.Whole, $"The matrix has {rows}, which passes the limit of {limit}.");
        }

        int[] widths = [.. _rowEnds.Select((end, row) => end - (row == 0 ? 0 : _rowEnds[row - 1]))];
        int usual = UsualWidth(widths);
        int odd = Array.FindIndex(widths, width => width != usual);
        if (odd >= 0)
        {
            Place firstEntry = ParsedMatrix.EntryAt(Input, _starts[_rowEnds[odd] - widths[odd]]);
            Place lastEntry = ParsedMatrix.EntryAt(Input, _starts[_rowEnds[odd] - 1]);
            int usualRow = Array.IndexOf(widths, usual);
            string message = $"Row {odd + 1} has {Spelling.Count(widths[odd], "bit")}, but row {usualRow + 1} has {usual}.";
            throw ProblemKind.WrongShape.Stop(firstEntry.To(lastEntry), message);
        }

        return usual;
    }

    /// <summary>The width that most rows have. In a tie, the one that makes the matrix square wins.</summary>
    private static int UsualWidth(int[] widths)
    {
        IEnumerable<IGrouping<int, int>> rowsByWidth = widths.GroupBy(width => width);
        return rowsByWidth.OrderByDescending(rows => rows.Count()).ThenByDescending(rows => rows.Key == widths.Length).First().Key;
    }
}
