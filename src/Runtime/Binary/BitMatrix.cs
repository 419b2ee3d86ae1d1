using System.Text.RegularExpressions;

namespace CliffordGen;

/// <summary>An immutable matrix over GF(2). It prints one row of digits to a line.</summary>
/// <remarks>Rows are packed 64 bits to a word, so row operations are cheap and column operations go through a transpose.</remarks>
public sealed partial class BitMatrix : IEquatable<BitMatrix>
{
    /// <summary>Creates a matrix of zeros.</summary>
    public BitMatrix(int rowCount, int columnCount)
    {
        RowCount = Guard.NotNegative(rowCount);
        ColumnCount = Guard.NotNegative(columnCount);
        Stride = Words.For(columnCount);
        Data = new ulong[checked(rowCount * Stride)];
    }

    /// <summary>The number of rows.</summary>
    public int RowCount { get; }

    /// <summary>The number of columns.</summary>
    public int ColumnCount { get; }

    /// <summary>Whether the matrix equals its transpose.</summary>
    public bool IsSymmetric => Equals(Transpose());

    /// <summary>The words of one row.</summary>
    internal int Stride { get; }

    /// <summary>The rows, one after another. They are written only before the matrix is handed out.</summary>
    internal ulong[] Data { get; }

    /// <summary>The entry in a row and a column, both counted from 0.</summary>
    public bool this[int row, int column] => Words.Get(Row(Guard.Index(row, RowCount)), Guard.Index(column, ColumnCount));

    /// <summary>The product over GF(2).</summary>
    public static BitMatrix operator *(BitMatrix left, BitMatrix right) => Guard.NotNull(left).Multiply(right);

    /// <summary>The product with a column vector.</summary>
    public static BitVector operator *(BitMatrix left, BitVector right) => Guard.NotNull(left).Multiply(right);

    /// <summary>The sum over GF(2).</summary>
    public static BitMatrix operator ^(BitMatrix left, BitMatrix right) => Guard.NotNull(left).Xor(right);

    /// <summary>Whether two matrices have the same shape and entries.</summary>
    public static bool operator ==(BitMatrix? left, BitMatrix? right) => Equals(left, right);

    /// <summary>Whether two matrices differ.</summary>
    public static bool operator !=(BitMatrix? left, BitMatrix? right) => !Equals(left, right);

    /// <summary>The identity matrix.</summary>
    public static BitMatrix Identity(int size)
    {
        BitMatrix result = new(size, size);
        for (int i = 0; i < size; i++)
        {
            Words.Flip(result.Row(i), i);
        }

        return result;
    }

    /// <summary>Creates a matrix from a function of the row and the column.</summary>
    public static BitMatrix Create(int rowCount, int columnCount, Func<int, int, bool> entry)
    {
        Guard.NotNull(entry);
        BitMatrix result = new(rowCount, columnCount);
        for (int row = 0; row < rowCount; row++)
        {
            for (int column = 0; column < columnCount; column++)
            {
                Words.Set(result.Row(row), column, entry(row, column));
            }
        }

        return result;
    }

    /// <summary>Stacks rows of equal length.</summary>
    public static BitMatrix FromRows(IEnumerable<BitVector> rows)
    {
        BitVector[] all = [.. Guard.NotNull(rows)];
        BitMatrix result = new(all.Length, all.Length == 0 ? 0 : all[0].Length);
        for (int i = 0; i < all.Length; i++)
        {
            Guard.Size(all[i].Length, result.ColumnCount, $"entries in row {i}", nameof(rows));
            all[i].Data.CopyTo(result.Row(i));
        }

        return result;
    }

    /// <summary>
    /// Reads rows of the digits 0 and 1, separated by line breaks, semicolons or brackets. Spaces, commas and bars may stand between
    /// the digits, and comments after them. <c>MatrixReader</c>, in the compiler's package, reads more.
    /// </summary>
    /// <exception cref="FormatException">There is another character, or the rows differ in length.</exception>
    public static BitMatrix Parse(string text)
    {
        // A comma that follows no entry is an empty cell, and stays to be refused. Inside two brackets, a row may wrap.
        string code = Regex.Replace(ListText.WithoutComments(Guard.NotNull(text)), @"(?<=[01\]]) *,|\|", "");
        code = Regex.IsMatch(code, @"^\[\s*\[") ? code.Replace("\n", "") : code;
        if (code.Split('[').Length != code.Split(']').Length)
        {
            throw new FormatException("The brackets do not pair up.");
        }

        BitVector[] rows = [.. code.Split('\n', ';', '[', ']').Select(BitVector.Parse).Where(row => row.Length > 0)];
        int odd = Array.FindIndex(rows, row => row.Length != rows[0].Length);
        return odd < 0
            ? FromRows(rows)
            : throw new FormatException($"Row {odd + 1} has {rows[odd].Length} entries, but row 1 has {rows[0].Length}.");
    }

    /// <summary>A copy of one row.</summary>
    public BitVector GetRow(int row) => new(ColumnCount, Row(Guard.Index(row, RowCount)));

    /// <summary>A copy of one column.</summary>
    public BitVector GetColumn(int column)
    {
        Guard.Index(column, ColumnCount);
        return BitVector.Create(RowCount, row => this[row, column]);
    }

    /// <summary>The transpose, in blocks of 64 by 64 bits.</summary>
    public BitMatrix Transpose()
    {
        BitMatrix result = new(ColumnCount, RowCount);
        BitTranspose.Run(Data, Stride, RowCount, ColumnCount, result.Data, result.Stride);
        return result;
    }

    /// <summary>The product over GF(2), by the method of the Four Russians.</summary>
    public BitMatrix Multiply(BitMatrix right)
    {
        Guard.Size(Guard.NotNull(right).RowCount, ColumnCount, "rows", nameof(right));
        BitMatrix result = new(RowCount, right.ColumnCount);
        MatrixProduct product = new(this, right, result);
        Lanes.Run(ref product, result.Stride);
        return result;
    }

    /// <summary>The product with a column vector.</summary>
    public BitVector Multiply(BitVector right)
    {
        Guard.Size(Guard.NotNull(right).Length, ColumnCount, "entries", nameof(right));
        BitVector result = new(RowCount);
        for (int row = 0; row < RowCount; row++)
        {
            result.Data[row >> 6] |= (ulong)Words.Dot(Row(row), right.Data) << row;
        }

        return result;
    }

    /// <summary>The sum over GF(2) with a matrix of the same shape.</summary>
    public BitMatrix Xor(BitMatrix other)
    {
        Guard.Size(Guard.NotNull(other).RowCount, RowCount, "rows", nameof(other));
        Guard.Size(other.ColumnCount, ColumnCount, "columns", nameof(other));
        BitMatrix result = Copy();
        Words.Xor(result.Data, other.Data);
        return result;
    }

    /// <inheritdoc/>
    public bool Equals(BitMatrix? other) =>
        other is not null && RowCount == other.RowCount && ColumnCount == other.ColumnCount && Data.AsSpan().SequenceEqual(other.Data);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as BitMatrix);

    /// <inheritdoc/>
    public override int GetHashCode() => Words.Hash(Data, ColumnCount);

    /// <summary>The rows as lines of digits, which <see cref="Parse"/> reads back.</summary>
    public override string ToString() => string.Join("\n", Enumerable.Range(0, RowCount).Select(GetRow));

    internal Span<ulong> Row(int row) => Data.AsSpan(row * Stride, Stride);

    internal BitVector Diagonal() => BitVector.Create(RowCount, i => this[i, i]);

    internal BitMatrix Copy()
    {
        BitMatrix result = new(RowCount, ColumnCount);
        Data.CopyTo(result.Data, 0);
        return result;
    }

    internal BitMatrix Block(int top, int left, int rowCount, int columnCount)
    {
        BitMatrix result = new(rowCount, columnCount);
        for (int row = 0; row < rowCount; row++)
        {
            Words.Copy(Row(top + row), left, result.Row(row), 0, columnCount);
        }

        return result;
    }

    /// <summary>Overwrites a block of a matrix that is still being built, and returns the matrix.</summary>
    internal BitMatrix Place(int top, int left, BitMatrix block)
    {
        for (int row = 0; row < block.RowCount; row++)
        {
            Words.Copy(block.Row(row), 0, Row(top + row), left, block.ColumnCount);
        }

        return this;
    }
}
