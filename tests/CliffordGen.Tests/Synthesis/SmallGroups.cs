namespace CliffordGen.Tests.Synthesis;

/// <summary>Whole Clifford groups, enumerated by breadth-first search.</summary>
internal static class SmallGroups
{
    /// <summary>Every two-qubit operator, signs included, with the fewest CX that make it.</summary>
    public static Dictionary<Clifford, int> TwoQubitOperators { get; } = ByFewestCX();

    /// <summary>One three-qubit operator for each class under one-qubit gates after it, with the fewest CX that make it.</summary>
    public static List<(Clifford Operator, int Fewest)> ThreeQubitClasses()
    {
        Gate[] controlled = [Gate.XCX, Gate.XCY, Gate.XCZ, Gate.YCX, Gate.YCY, Gate.YCZ, Gate.CX, Gate.CY, Gate.CZ];
        int[][] pairs = [[0, 1], [0, 2], [1, 2]];
        Clifford[] moves = [.. pairs.SelectMany(pair => controlled.Select(gate => Clifford.FromGate(gate).Embed(3, pair)))];
        List<(Clifford Operator, int Fewest)> found = [(Clifford.Identity(3), 0)];
        HashSet<long> seen = [ClassOf(found[0].Operator)];
        for (int index = 0; index < found.Count; index++)
        {
            (Clifford reached, int count) = found[index];
            found.AddRange(moves.Select(reached.Then).Where(next => seen.Add(ClassOf(next))).Select(next => (next, count + 1)));
        }

        return found;
    }

    /// <summary>One-qubit gates permute each qubit's X column, its Z column and their sum.</summary>
    private static long ClassOf(Clifford clifford)
    {
        PauliTable table = new(clifford);
        long key = 0;
        for (int qubit = 0; qubit < 3; qubit++)
        {
            long x = (long)table.X(qubit)[0], z = (long)table.Z(qubit)[0];
            key = (key << 12) | (Math.Min(x ^ z, Math.Min(x, z)) << 6) | Math.Max(x ^ z, Math.Max(x, z));
        }

        return key;
    }

    private static Dictionary<Clifford, int> ByFewestCX()
    {
        Clifford[] free = [.. new[] { Gate.H, Gate.S }.SelectMany(gate => new[] { 0, 1 }.Select(qubit => Clifford.FromGate(gate).Embed(2, qubit)))];
        Dictionary<Clifford, int> fewest = [];
        List<Clifford> level = [Clifford.Identity(2)];
        for (int count = 0; level.Count > 0; count++)
        {
            level.RemoveAll(clifford => !fewest.TryAdd(clifford, count));
            for (int index = 0; index < level.Count; index++)
            {
                level.AddRange(free.Select(level[index].Then).Where(next => fewest.TryAdd(next, count)));
            }

            level = [.. level.Select(clifford => clifford.Then(Clifford.FromGate(Gate.CX)))];
        }

        return fewest;
    }
}
