using CliffordGen.Noise;

namespace CliffordGen.Tests.Faults;

/// <summary>Small problems for the distance search, with the answer that trying everything gives. A column is a mask of bits.</summary>
internal static class RandomProblems
{
    /// <summary>The bits from here on are observables, and those below are checks.</summary>
    public const int CheckBits = 12;

    public static SymptomSet[] ToEffects(IEnumerable<int> columns) =>
        [
            .. columns.Select(column => new SymptomSet([
                .. Enumerable.Range(0, 31).Where(bit => ((column >> bit) & 1) != 0).Select(ToSymptom),
            ])),
        ];

    /// <summary>Breadth-first search over all sums. Null if there is no logical.</summary>
    public static int? Distance(int[] columns)
    {
        HashSet<int> seen = [0];
        int[] level = [0];
        for (int weight = 1; level.Length > 0; weight++)
        {
            level = [.. level.SelectMany(sum => columns.Select(column => sum ^ column)).Where(seen.Add)];
            if (level.Any(sum => sum % (1 << CheckBits) == 0))
            {
                return weight;
            }
        }

        return null;
    }

    /// <summary>Each kind gives one of the rules something to prune.</summary>
    public static int[] Next(Random random) =>
        random.Next(6) switch
        {
            0 => Sparse(random, CheckBits, random.Next(8, 20), least: 1, most: 2),
            1 => Sparse(random, CheckBits, random.Next(10, 18), least: 3, most: 3),
            2 => Sparse(random, CheckBits, random.Next(10, 18), least: 2, most: 7),
            3 => WithSums(random, Sparse(random, CheckBits, random.Next(10, 16), least: 2, most: 4)),
            4 => Cyclic(random),
            _ => TwoSectors(random),
        };

    private static Symptom ToSymptom(int bit) => bit < CheckBits ? Symptom.Detector(bit) : Symptom.Observable(bit - CheckBits);

    private static int[] Sparse(Random random, int checks, int count, int least, int most) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                    random.NextPermutation(checks).Take(random.Next(least, most + 1)).Sum(bit => 1 << bit) | NextObservables(random)
                ),
        ];

    private static int NextObservables(Random random) => random.Next(4) == 0 ? random.Next(1, 4) << CheckBits : 0;

    /// <summary>Sums of two and of three columns make redundant pairs.</summary>
    private static int[] WithSums(Random random, int[] columns) =>
        [
            .. columns,
            .. Enumerable.Range(0, 6).Select(_ => random.GetItems(columns, random.Next(2, 4)).Aggregate((sum, column) => sum ^ column)),
        ];

    /// <summary>The checks have a symmetry, which the observables keep only sometimes.</summary>
    private static int[] Cyclic(Random random)
    {
        int period = random.GetItems([4, 6, 12], 1)[0];
        int step = CheckBits / period;
        int Turn(int column, int by) => ((column << by) | (column >> (CheckBits - by))) % (1 << CheckBits);
        bool keepsSymmetry = random.Next(2) == 0;
        return
        [
            .. from seed in Sparse(random, CheckBits, step + 1, least: 2, most: 5)
            let flips = random.Next(4) << CheckBits
            from turn in Enumerable.Range(0, period)
            select Turn(seed % (1 << CheckBits), turn * step) | (keepsSymmetry ? flips : NextObservables(random)),
        ];
    }

    /// <summary>Columns on two halves of the checks, and some that span both. The halves are sometimes copies.</summary>
    private static int[] TwoSectors(Random random)
    {
        const int Half = CheckBits / 2;
        int[] low = Sparse(random, Half, random.Next(5, 9), least: 1, most: 3);
        int[] other = random.Next(2) == 0 ? low : Sparse(random, Half, random.Next(5, 9), least: 1, most: 3);
        int[] high = [.. other.Select(column => ((column % (1 << Half)) << Half) | (column >> CheckBits << CheckBits))];
        List<int> all = [.. low, .. high];
        for (int i = 0; i < 10; i++)
        {
            int spanning = all[random.Next(all.Count)];
            int added = random.GetItems([.. low, .. high], 1)[0];
            if ((spanning & added) % (1 << CheckBits) == 0)
            {
                all.Add(spanning ^ added);
            }
        }

        return [.. all];
    }
}
