namespace CliffordGen;

/// <summary>The paper's stabilizer basis change: products of a state's generators, with their signs.</summary>
internal static class RowProducts
{
    /// <summary>For each row of <paramref name="selections"/>, the product of those of the n generators that it marks.</summary>
    public static PauliRows Of(PauliRows generators, BitMatrix selections)
    {
        // The products are the images of strings of Zs, under a map that takes each Z to a generator.
        int n = generators.QubitCount;
        PauliRows images = new(n, 2 * n);
        for (int row = 0; row < n; row++)
        {
            images.Set(row, generators, row);
        }

        return PauliRows.FromParts(selections, new BitMatrix(selections.RowCount, n)).Conjugated(images);
    }
}
