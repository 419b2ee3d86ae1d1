using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Scanning;

namespace CliffordGen.Compiler.Reading.Matrices;

/// <summary>Refuses a table that is far past the limits at a glance, before the slow search for its labels.</summary>
internal static class MatrixLimits
{
    public const int MostChecks = 4 * Limits.Qubits;

    /// <summary>Only lines that begin with a digit count. Where there are brackets, a line need not be a row.</summary>
    public static void RefuseHugeTable(Input input, bool expectsSquare)
    {
        if (input.Text.AsSpan().IndexOfAny('[', '{') >= 0)
        {
            return;
        }

        int rows = 0;
        foreach (Place line in Cursor.CodeLines(input).Select(input.Trim).Where(line => Cursor.IsDigit(input.Text[line.Start])))
        {
            // One more line may be a header of numbers.
            if (++rows > MostChecks + 1)
            {
                throw ProblemKind.Limit.Stop(line, $"The matrix passes the limit of {Spelling.Count(MostChecks, "row")}.");
            }

            if (!expectsSquare && HasTooManyCells(input.TextAt(line)))
            {
                throw ProblemKind.Limit.Stop(line, $"The matrix passes the limit of {Spelling.Count(Limits.Qubits, "qubit")}.");
            }
        }
    }

    /// <summary>A row has two cells for each qubit, and perhaps a label. A semicolon may begin another row.</summary>
    private static bool HasTooManyCells(ReadOnlySpan<char> line)
    {
        const int MostCells = (2 * Limits.Qubits) + 1;
        int cells = 0;
        for (int at = 1; at < line.Length && cells <= MostCells; at++)
        {
            bool beginsCell = Cursor.IsDigit(line[at]) && line[at - 1] is ' ' or ',' or '\t';
            cells = line[at] == ';' ? 0 : cells + (beginsCell ? 1 : 0);
        }

        return cells > MostCells;
    }
}
