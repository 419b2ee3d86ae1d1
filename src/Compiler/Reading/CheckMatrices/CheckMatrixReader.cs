using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Reading.Matrices;

namespace CliffordGen.Compiler.Reading.CheckMatrices;

/// <summary>Reads a check matrix from text: MatrixMarket, alist, or rows of bits. The content tells which it is.</summary>
internal static class CheckMatrixReader
{
    /// <summary>Whether a text is in one of the formats that begin with a header, and not rows of bits.</summary>
    public static bool HasHeader(Input input) => MatrixMarketHeader.Begins(input) || AlistReader.Begins(input);

    public static CheckMatrix Read(Input input)
    {
        if (MatrixMarketHeader.Begins(input))
        {
            return MatrixMarketReader.Read(input);
        }

        if (AlistReader.Begins(input))
        {
            return AlistReader.Read(input);
        }

        ParsedMatrix matrix = MatrixScanner.Read(input, expectsSquare: false);
        Place[] rows = [.. Enumerable.Range(0, matrix.Bits.RowCount).Select(matrix.Row)];
        CheckMatrix.CheckSize(rows.Length, matrix.Bits.ColumnCount, rows[0]);
        return new CheckMatrix(matrix.Bits, rows, ShapePlace: rows[0]) { Notes = matrix.Notes };
    }
}
