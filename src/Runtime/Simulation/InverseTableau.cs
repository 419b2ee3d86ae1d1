namespace CliffordGen;

/// <summary>
/// The state U|0...0⟩, held as the rows U† P U for each qubit's Z and X. A gate multiplies a few rows, and
/// an observable is certain exactly when its row has no X part (Gidney, Quantum 5, 497).
/// </summary>
internal sealed class InverseTableau : IGateTarget
{
    /// <summary>The 2n rows, in any order, then one for the observable at hand.</summary>
    private readonly PauliRows _rows;

    /// <summary>Where the rows of Z0, Z1, ..., X0, X1, ... are, so that H moves no bits.</summary>
    private readonly int[] _places;

    public InverseTableau(Clifford inverse)
    {
        QubitCount = inverse.QubitCount;
        _rows = new PauliRows(QubitCount, (2 * QubitCount) + 1);
        _places = new int[2 * QubitCount];
        Set(inverse);
    }

    public int QubitCount { get; }

    private int Scratch => 2 * QubitCount;

    public void Set(Clifford inverse)
    {
        for (int row = 0; row < _places.Length; row++)
        {
            _rows.Set(_places[row] = row, inverse.Images, row);
        }
    }

    public Clifford ToClifford() => new(_rows.Select(_places));

    public void Apply(Gate gate, int qubit)
    {
        // The new row of P is the old row of G† P G.
        GateInfo inverse = GateTable.Of(gate.Inverse());
        (Pauli ofX, bool xNegative) = inverse.Image(Pauli.X);
        (Pauli ofZ, bool zNegative) = inverse.Image(Pauli.Z);
        ref int z = ref _places[qubit], x = ref _places[QubitCount + qubit];
        if (ofX == Pauli.Y || ofZ == Pauli.Y)
        {
            // Y = iXZ = -iZX replaces the row that is no longer needed.
            bool keepsZ = (ofX ^ ofZ) == Pauli.X;
            _rows.Multiply(keepsZ ? x : z, keepsZ ? z : x);
            Turn(keepsZ ? x : z, keepsZ ? 1 : 3);
        }

        if (ofX == Pauli.Z || ofZ == Pauli.X)
        {
            (x, z) = (z, x);
        }

        Turn(x, xNegative ? 2 : 0);
        Turn(z, zNegative ? 2 : 0);
    }

    public void Apply(Gate gate, int first, int second)
    {
        if (gate is Gate.CX or Gate.CZ)
        {
            int targetX = _places[QubitCount + second], targetZ = _places[second];
            _rows.Multiply(_places[QubitCount + first], gate == Gate.CX ? targetX : targetZ);
            _rows.Multiply(gate == Gate.CX ? targetZ : targetX, _places[first]);
        }
        else
        {
            InverseTableau self = this;
            GateTable.Of(gate, 2).Expand(ref self, first, second);
        }
    }

    /// <summary>The expectation of a product, which becomes the observable at hand.</summary>
    public int Observe(ReadOnlySpan<PauliTerm> product)
    {
        _rows[Scratch].Clear();
        _rows.Phases[Scratch] = 0;
        foreach ((Pauli pauli, int qubit) in product)
        {
            if (pauli.HasX())
            {
                _rows.Multiply(Scratch, _places[QubitCount + qubit]);
            }

            if (pauli.HasZ())
            {
                _rows.Multiply(Scratch, _places[qubit]);
            }

            Turn(Scratch, pauli == Pauli.Y ? 1 : 0);
        }

        return Words.IsZero(_rows.X(Scratch)) ? 1 - _rows.Phases[Scratch] : 0;
    }

    /// <summary>Projects on a result of the observable at hand, which must be uncertain.</summary>
    public void Collapse(bool result)
    {
        // With R the signed observable and Z one that it anticommutes with, V = (R + Z)/√2 takes |0...0⟩ to its
        // projection. V A V is A times 1, RZ, -RZ or -1, as A anticommutes with neither, Z, R or both.
        int pivot = Words.Next(_rows.X(Scratch));
        Words.Flip(_rows.Z(Scratch), pivot);
        Turn(Scratch, result ? 0 : 2);
        for (int row = 0; row < Scratch; row++)
        {
            bool withZ = Words.Get(_rows.X(row), pivot);
            bool withOne = PauliRow.Anticommute(_rows[row], _rows[Scratch]);
            if (withOne)
            {
                _rows.Multiply(row, Scratch);
            }

            Turn(row, withOne != withZ ? 2 : 0);
        }
    }

    private void Turn(int row, int phase) => _rows.Phases[row] = (byte)((_rows.Phases[row] + phase) & 3);
}
