using CliffordGen.Compiler.Specifications;

namespace CliffordGen.Compiler.Proofs.Checks;

/// <summary>Finds the Paulis to append to a circuit that is right but for signs.</summary>
internal static class SignRepair
{
    /// <summary>
    /// A product that anticommutes with exactly the outputs whose sign is wrong. Null if one fails outright, or if there is no such
    /// product.
    /// </summary>
    public static PauliString? Find(IEnumerable<Demand> demands)
    {
        Demand[] all = [.. demands];
        if (all.Length == 0 || Array.Exists(all, demand => demand.Agreement == Agreement.Fails))
        {
            return null;
        }

        // Each output gives one equation: the product anticommutes with it exactly when its sign is wrong.
        // The unknowns are the product's X bits, which meet the outputs' Z bits, and then its Z bits.
        int n = all[0].Output.QubitCount;
        int rightSide = 2 * n;
        PauliRows outputs = PauliRows.From(n, [.. all.Select(demand => demand.Output)]);
        BitMatrix wrongSigns = BitMatrix.Create(all.Length, 1, (row, _) => all[row].Agreement == Agreement.WrongSign);
        BitMatrix system = new BitMatrix(all.Length, rightSide + 1)
            .Place(0, 0, outputs.ZParts())
            .Place(0, n, outputs.XParts())
            .Place(0, rightSide, wrongSigns);
        List<int> pivots = system.Reduce(rightSide + 1);
        if (pivots.Contains(rightSide))
        {
            return null;
        }

        HashSet<int> ones = [.. pivots.Where((_, row) => system[row, rightSide])];
        return PauliString.FromBits(BitVector.Create(n, ones.Contains), BitVector.Create(n, qubit => ones.Contains(n + qubit)));
    }
}
