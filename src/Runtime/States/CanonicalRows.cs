namespace CliffordGen;

/// <summary>
/// Commuting Pauli products in reduced row echelon form, over the columns X0, X1, ..., Z0, Z1, ...
/// Two lists generate the same group exactly when these rows are the same.
/// </summary>
internal sealed class CanonicalRows
{
    private readonly List<int> _pivots = [];

    /// <summary>Reduces a copy of the rows, in cubic time.</summary>
    public CanonicalRows(PauliRows generators)
    {
        Rows = generators.Copy();
        Reduce(firstBit: Rows.Half * 64);
        XRank = _pivots.Count;
        Reduce(firstBit: 0);
    }

    public PauliRows Rows { get; }

    /// <summary>The number of rows with an X part. They come first.</summary>
    public int XRank { get; }

    /// <summary>The qubit of a row's leading X part, or of its leading Z if it has no X part.</summary>
    public int PivotQubit(int row) => _pivots[row] % (Rows.Half * 64);

    /// <summary>+1 or -1 if that multiple of a Hermitian product is in the group, and otherwise 0.</summary>
    public int SignOf(PauliString pauli)
    {
        ulong[] rest = [.. pauli.Data];
        int phase = pauli.TauPhase;
        for (int row = 0; row < _pivots.Count; row++)
        {
            if (Words.Get(rest, _pivots[row]))
            {
                phase += Rows.Phases[row] + PauliRow.Multiply(rest, Rows[row]);
            }
        }

        return Words.IsZero(rest) ? 1 - (phase & 2) : 0;
    }

    /// <summary>For the generators of a state, a new copy of the first basis state with an amplitude.</summary>
    public BitVector FirstBasisState()
    {
        // A row of Zs alone fixes a parity, which its pivot qubit can meet. The X parts then clear their own pivots.
        BitVector first = new(Rows.QubitCount);
        for (int row = XRank; row < Rows.Count; row++)
        {
            Words.Set(first.Data, PivotQubit(row), Rows.IsNegative(row));
        }

        for (int row = 0; row < XRank; row++)
        {
            if (first[PivotQubit(row)])
            {
                Words.Xor(first.Data, Rows.X(row));
            }
        }

        return first;
    }

    private void Reduce(int firstBit)
    {
        PauliRows rows = Rows;
        for (int bit = firstBit; bit < firstBit + rows.QubitCount; bit++)
        {
            int top = _pivots.Count;
            int found = top;
            while (found < rows.Count && !Words.Get(rows[found], bit))
            {
                found++;
            }

            if (found == rows.Count)
            {
                continue;
            }

            rows.Swap(top, found);
            _pivots.Add(bit);
            for (int row = 0; row < rows.Count; row++)
            {
                if (row != top && Words.Get(rows[row], bit))
                {
                    rows.Multiply(row, top);
                }
            }
        }
    }
}
