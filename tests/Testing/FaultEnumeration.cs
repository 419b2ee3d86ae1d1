namespace CliffordGen.Testing;

/// <summary>The definition of fault tolerance, checked by trying every set of the faults that a <see cref="FaultOracle"/> lists.</summary>
/// <param name="circuit">The circuit.</param>
/// <param name="stabilizers">Those of the output, which is on the first qubits. It has at most 31.</param>
internal sealed class FaultEnumeration(Circuit circuit, IEnumerable<PauliString> stabilizers)
{
    private readonly PauliString[] _stabilizers = [.. stabilizers];

    public FaultSet Faults { get; init; } = FaultSet.Operations;

    /// <summary>The output is this many blocks of one size. An error is as heavy as its heaviest block.</summary>
    public int Blocks { get; init; } = 1;

    private int OutputQubits => _stabilizers[0].QubitCount;

    /// <summary>
    /// The fewest faults, up to a number, that fire no detector and leave an error heavier than their count. Null if there are none.
    /// </summary>
    public int? FewestHarmful(int most)
    {
        ulong low = uint.MaxValue;
        ulong[] group = [.. _stabilizers.Select(stabilizer => FaultEffect.Pack(stabilizer.Terms))];
        bool isCss =
            Reduce([.. group.Select(row => row & low)]).Count + Reduce([.. group.Select(row => row & ~low)]).Count == Reduce(group).Count;
        FaultEffect[] faults = [.. new FaultOracle(circuit, OutputQubits).List(Faults)];
        ulong[] parts = isCss ? [low, ~low] : [ulong.MaxValue];
        return parts.Select(part => FewestHarmful(faults, Reduce([.. group.Select(row => row & part)]), part, most)).Min();
    }

    private static List<ulong> Reduce(ulong[] rows)
    {
        List<ulong> basis = [];
        foreach (ulong row in rows)
        {
            if (Residue(row, basis) is not 0 and var residue)
            {
                basis.Add(residue);
            }
        }

        return basis;
    }

    /// <summary>The same word for all errors that differ by a stabilizer. It is linear.</summary>
    private static ulong Residue(ulong error, List<ulong> basis) => basis.Aggregate(error, (rest, row) => Math.Min(rest, rest ^ row));

    private int? FewestHarmful(FaultEffect[] faults, List<ulong> basis, ulong part, int most)
    {
        FaultEffect[] singles =
        [
            .. faults.Select(fault => new FaultEffect(fault.Detectors, 0, Residue(fault.Error & part, basis))).Distinct(),
        ];
        ILookup<UInt128, ulong> byDetectors = singles.ToLookup(fault => fault.Detectors, fault => fault.Error);
        ILookup<int, ulong> lettersByBlock = (
            from qubit in Enumerable.Range(0, OutputQubits)
            from letter in new[] { Pauli.X, Pauli.Y, Pauli.Z }
            select (Block: qubit / (OutputQubits / Blocks), Error: Residue(FaultEffect.Pack([new PauliTerm(letter, qubit)]) & part, basis))
        ).ToLookup(letter => letter.Block, letter => letter.Error);
        HashSet<ulong> light = [0];
        HashSet<FaultEffect> others = [default];
        for (int count = 1; count <= most; count++)
        {
            foreach (IEnumerable<ulong> letters in lettersByBlock)
            {
                light = [.. light, .. light.SelectMany(error => letters.Select(letter => error ^ letter))];
            }

            if (others.Any(sum => byDetectors[sum.Detectors].Any(last => !light.Contains(sum.Error ^ last))))
            {
                return count;
            }

            others = count == most ? [] : [.. others.SelectMany(sum => singles.Select(next => sum ^ next))];
        }

        return null;
    }
}
