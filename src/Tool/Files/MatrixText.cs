using System.Globalization;
using System.Text;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Tool.Files;

/// <summary>Writes the matrix of a binary file as a text that the readers take.</summary>
internal static class MatrixText
{
    /// <summary>Rows of bits, so that the line of a problem is its row. One too large for that is written as MatrixMarket.</summary>
    public static string Of(BitMatrix matrix)
    {
        if (matrix.RowCount <= 2 * Limits.Qubits && matrix.RowCount * (matrix.ColumnCount + 1L) <= Limits.FileBytes)
        {
            return matrix.ToString();
        }

        StringBuilder entries = new();
        int count = 0;
        for (int row = 0; row < matrix.RowCount && entries.Length <= Limits.FileBytes; row++)
        {
            foreach (int column in new SetBits(matrix.Row(row)))
            {
                entries.Append(CultureInfo.InvariantCulture, $"{row + 1} {column + 1}\n");
                count++;
            }
        }

        if (entries.Length <= Limits.FileBytes)
        {
            string size = FormattableString.Invariant($"{matrix.RowCount} {matrix.ColumnCount} {count}");
            return $"%%MatrixMarket matrix coordinate pattern general\n{size}\n{entries}";
        }

        throw ProblemKind.Limit.Stop(default, $"As a text, the matrix passes the limit of {Limits.FileBytes >> 20} MB.");
    }
}
