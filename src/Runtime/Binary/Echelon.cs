namespace CliffordGen;

/// <summary>The reduced row echelon form of a matrix M: <c>Transform * M == Reduced</c>.</summary>
/// <param name="Reduced">Its first <see cref="Rank"/> rows have the pivots; the rest are zero.</param>
/// <param name="Transform">Invertible. Its rows past the rank are the dependencies among the rows of M.</param>
/// <param name="Pivots">The pivot column of each non-zero row, ascending.</param>
internal sealed record Echelon(BitMatrix Reduced, BitMatrix Transform, IReadOnlyList<int> Pivots)
{
    public int Rank => Pivots.Count;

    public int[] FreeColumns() => [.. Enumerable.Range(0, Reduced.ColumnCount).Except(Pivots)];

    /// <summary>Rows that are a basis of the vectors v with M v = 0, one for each free column.</summary>
    public BitMatrix Kernel()
    {
        int[] free = FreeColumns();
        BitMatrix columns = Reduced.Transpose();
        BitMatrix kernel = new(free.Length, Reduced.ColumnCount);
        for (int i = 0; i < free.Length; i++)
        {
            Words.Flip(kernel.Row(i), free[i]);
            foreach (int row in new SetBits(columns.Row(free[i])))
            {
                Words.Flip(kernel.Row(i), Pivots[row]);
            }
        }

        return kernel;
    }
}
