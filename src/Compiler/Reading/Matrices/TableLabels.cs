using System.Globalization;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Scanning;

namespace CliffordGen.Compiler.Reading.Matrices;

/// <summary>
/// Finds the labels that pandas, R and spreadsheets put around a matrix: a header above it, and an index that labels its rows.
/// Labels often begin 0, 1, so a row or a column is taken for them only where the table's shape shows that it is not bits.
/// </summary>
internal static class TableLabels
{
    /// <summary>A header is compared with several rows, so that a row which lacks an entry is reported as that.</summary>
    private const int RowsToCompare = 3;

    /// <summary>The text with spaces in place of the labels, so that every offset stays as it is. Null if it has none.</summary>
    public static Input? Remove(Input input)
    {
        List<TableLine> lines =
        [
            .. Cursor
                .CodeLines(input)
                .Where(line => !MatrixScanner.IsRule(input.TextAt(line)))
                .Select(line => new TableLine(input, line))
                .Where(line => line.Cells.Any()),
        ];
        List<Place> labels = Find(input, lines);
        if (labels.Count == 0)
        {
            return null;
        }

        char[] text = input.Text.ToCharArray();
        foreach (Place label in labels)
        {
            text.AsSpan(label.Start, label.End - label.Start).Fill(' ');
        }

        return input with
        {
            Text = new string(text),
        };
    }

    public static bool IsName(string cell) => char.IsLetter(cell[0]) && !MatrixScanner.IsWordOrDecimal(cell.AsSpan());

    private static List<Place> Find(Input input, List<TableLine> lines)
    {
        int firstRow = lines.FindIndex(IsRow);
        if (firstRow < 0 || lines.Skip(firstRow).Any(line => input.TextAt(line.Place).IndexOfAny("[]{}".AsSpan()) >= 0))
        {
            return [];
        }

        // A header of numbers has the form of a row, and a header of names comes before the first row.
        TableLine first = lines[firstRow];
        List<TableLine> rows = [.. lines.Skip(firstRow)];
        List<TableLine> laterRows = [.. rows.Skip(1)];
        if (laterRows.Take(RowsToCompare).Any(row => NumbersColumnsBesideIndex(first, row)))
        {
            RequireIndex(input, laterRows);
            return [first.Place, .. IndexCells(laterRows)];
        }

        string[] index = Index(rows);
        bool isLabelled = IsCount(index) || index.All(IsName);
        if (isLabelled && firstRow > 0 && rows.Take(RowsToCompare).Any(row => NamesColumnsBesideIndex(lines[firstRow - 1], row)))
        {
            return [lines[firstRow - 1].Place, .. IndexCells(rows)];
        }

        string[] firstCells = [.. first.Texts];
        bool isAboveRows = laterRows.Count > 0 && laterRows[0].Cells.Count() == firstCells.Length;
        if (isAboveRows && CountsPastBits(firstCells, otherSide: laterRows.Count))
        {
            return [first.Place];
        }

        return CountsPastBits(index, otherSide: firstCells.Length - 1) ? [.. IndexCells(rows)] : [];
    }

    /// <summary>Whether a line holds only entries and numbers, perhaps after a label. A title such as <c>CX 0 1</c> does not.</summary>
    private static bool IsRow(TableLine line)
    {
        if (!line.Texts.Skip(1).All(IsValue))
        {
            return false;
        }

        return IsValue(line.Texts.First()) || (line.Cells.Count() > 2 && SetsIndexApart(line));
    }

    /// <summary>A header such as <c>,0,1</c> or <c>index,0,1</c>. Its corner is empty or a word, so it is no row of the matrix.</summary>
    private static bool NumbersColumnsBesideIndex(TableLine header, TableLine row)
    {
        string[] cells = [.. header.Texts];
        if (StandsAboveEntries(header, row))
        {
            return IsCount(cells) && (cells.Length > 1 || NumberIn(cells[0]) == 0);
        }

        // A single letter may be a mistyped bit.
        bool hasNamedCorner = IsName(cells[0]) && cells[0].Length > 1 && !MatrixHeading.IsMissingValue(cells[0]);
        bool fitsRow = header.HasDelimiters && row.Cells.Count() == cells.Length && !IsName(row.Texts.First());
        return hasNamedCorner && fitsRow && cells.Length > 1 && IsCount([.. cells.Skip(1)]);
    }

    /// <summary>A header such as <c>,x0,z0</c>. One name alone is a title.</summary>
    private static bool NamesColumnsBesideIndex(TableLine header, TableLine row) =>
        header.Cells.Count() > 1 && StandsAboveEntries(header, row);

    /// <summary>Whether a header has a cell above each cell of a row but the first.</summary>
    private static bool StandsAboveEntries(TableLine header, TableLine row)
    {
        Place[] labels = [.. header.Cells];
        Place[] entries = [.. row.Cells.Skip(1)];
        if (labels.Length != entries.Length || header.HasDelimiters != row.HasDelimiters)
        {
            return false;
        }

        if (header.HasDelimiters)
        {
            return header.StartsWithEmptyCell;
        }

        // An indented title may have as many words by chance, but pandas ends each label where its column ends.
        IEnumerable<int> labelEnds = labels.Select(label => label.End - header.Place.Start);
        IEnumerable<int> entryEnds = entries.Select(entry => entry.End - row.Place.Start);
        return labelEnds.SequenceEqual(entryEnds) && SetsIndexApart(row);
    }

    /// <summary>Where pandas prints columns between spaces, it puts two or more after the index.</summary>
    private static bool SetsIndexApart(TableLine row) => row.HasDelimiters || row.Cells.ElementAt(1).Start - row.Cells.First().End >= 2;

    /// <summary>A table that was filtered or sorted has lost rows or moved them, which only its index shows.</summary>
    private static void RequireIndex(Input input, List<TableLine> rows)
    {
        string[] index = Index(rows);
        int wrong = FirstOutOfCount(index);
        if (wrong >= 0 && !index.All(IsName))
        {
            Place cell = rows[wrong].Cells.First();
            throw ProblemKind.Malformed.Stop(
                cell,
                $"The table's first column numbers its rows, but row {wrong + 1} has {Spelling.Quote(input.TextAt(cell))} there. "
                    + "Rows may be missing or out of order."
            );
        }
    }

    /// <summary>Whether cells with nothing else to mark them are labels. A count that ends at 2 could be bits and a mistake.</summary>
    private static bool CountsPastBits(string[] cells, int otherSide)
    {
        bool leavesSquare = cells.Length == otherSide;
        return otherSide > 0 && (cells.Length > 3 || (cells.Length == 3 && leavesSquare)) && IsCount(cells);
    }

    private static bool IsCount(string[] cells) => FirstOutOfCount(cells) < 0;

    /// <summary>The first cell that breaks a count from 0 or from 1, or -1 if none does.</summary>
    private static int FirstOutOfCount(string[] cells)
    {
        int first = NumberIn(cells[0]) == 1 ? 1 : 0;
        for (int i = 0; i < cells.Length; i++)
        {
            if (NumberIn(cells[i]) != first + i)
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>A run of bits such as 01 is no number.</summary>
    private static double? NumberIn(string cell)
    {
        bool mayBeNumber = Cursor.IsDigit(cell[0]) && cell is not ['0', >= '0' and <= '9', ..];
        return mayBeNumber && double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;
    }

    private static bool IsValue(string cell) =>
        cell.All(Cursor.IsDigit) || NumberIn(cell) is not null || MatrixScanner.IsWordOrDecimal(cell.AsSpan());

    private static string[] Index(List<TableLine> rows) => [.. rows.Select(row => row.Texts.First())];

    private static IEnumerable<Place> IndexCells(List<TableLine> rows) => rows.Select(row => row.Cells.First());
}
