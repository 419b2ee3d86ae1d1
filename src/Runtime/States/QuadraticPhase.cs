namespace CliffordGen;

/// <summary>The factor (-i)^(dᵀx) (-1)^(xᵀ lows(Z + ddᵀ) x) of Theorems 5 and 6, for a symmetric Z with the diagonal d.</summary>
internal static class QuadraticPhase
{
    /// <summary>The factor as a power of i, not reduced.</summary>
    public static int Of(BitMatrix symmetric, BitVector x)
    {
        // The paper reduces dᵀx modulo 2, and ddᵀ restores the carry. Over the integers the whole is (-i)^(xᵀZx).
        int sum = 0;
        foreach (int row in new SetBits(x.Data))
        {
            sum += Words.CountBoth(symmetric.Row(row), x.Data);
        }

        return -sum;
    }
}
