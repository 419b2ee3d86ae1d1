using System.Globalization;
using System.Text.RegularExpressions;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Scanning;

namespace CliffordGen.Compiler.Reading.Matrices;

/// <summary>Columns are read by their position. That gets a note where headings such as <c>q2,q0,q1</c> number them otherwise.</summary>
internal static class ColumnOrder
{
    private static readonly Regex NumberedName = new(@"^(?<name>\p{L}[\p{L}_ ]*)\[?(?<number>[0-9]{1,9})\]?$");

    /// <param name="input">The text, with its headings.</param>
    /// <param name="firstEntry">The offset of the matrix.</param>
    /// <param name="columnCount">Its width.</param>
    public static IEnumerable<Problem> Check(Input input, int firstEntry, int columnCount)
    {
        IEnumerable<TableLine> above = Cursor
            .CodeLines(input)
            .TakeWhile(line => line.End <= firstEntry)
            .Select(line => new TableLine(input, line));
        if (above.LastOrDefault(line => line.Cells.Count() >= columnCount) is not { } headings)
        {
            yield break;
        }

        // Each name counts for itself, as in x0,x1,z0,z1.
        Dictionary<string, int> latest = [];
        foreach ((Place cell, string text) in headings.Cells.Zip(headings.Texts, (cell, text) => (cell, text)))
        {
            if (NumberedName.Match(text) is not { Success: true } heading)
            {
                continue;
            }

            string name = heading.Groups["name"].Value;
            int number = int.Parse(heading.Groups["number"].Value, CultureInfo.InvariantCulture);
            if (latest.TryGetValue(name, out int previous) && number != previous + 1)
            {
                string message =
                    $"The heading {Spelling.Quote(text.AsSpan())} does not count on from the one before it, but headings are not read: "
                    + "columns are taken from left to right. Sort the columns if their headings give the order.";
                yield return ProblemKind.LeftOut.At(cell, message);
                yield break;
            }

            latest[name] = number;
        }
    }
}
