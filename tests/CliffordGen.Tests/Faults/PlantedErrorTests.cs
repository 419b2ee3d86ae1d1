using CliffordGen.Compiler.Proofs.Distance;
using CliffordGen.Compiler.Proofs.Distance.Columns;
using CliffordGen.Compiler.Proofs.Distance.Methods;
using CliffordGen.Compiler.Proofs.Distance.Methods.Clusters;
using CliffordGen.Noise;

namespace CliffordGen.Tests.Faults;

/// <summary>
/// Problems that are far too large for brute force, each with one light logical hidden in it. A rule that prunes too much misses it.
/// Each method is also tried alone, since in a whole search a random guess may find what the proof would miss.
/// </summary>
public sealed class PlantedErrorTests
{
    private static WorkMeter Endless => new(long.MaxValue / 4, CancellationToken.None);

    [Theory]
    [InlineData(false, false, false, 1)]
    [InlineData(true, false, false, 1)]
    [InlineData(false, true, false, 1)]
    [InlineData(false, false, true, 1)]
    [InlineData(true, true, true, 3)]
    public void Clusters_find_it_under_each_rule(bool symmetry, bool redundancy, bool pairs, int threads)
    {
        Random random = new(30);
        int asPlanted = 0;
        for (int trial = 0; trial < 30; trial++)
        {
            int weight = random.Next(4, 9);
            ColumnSet columns = ToColumns(Plant(random, checks: 420, weight, checksOfAColumn: 4, copies: trial % 2 == 0 ? 1 : 7));
            ClusterRules rules = new(columns, Endless) { Goal = columns.IsLogical };
            (bool IsOn, Action Add)[] tables =
            [
                (symmetry, () => rules.AddSymmetry(Endless)),
                (redundancy, rules.AddRedundantPairs),
                (pairs, rules.AddPairs),
            ];
            Array.ForEach([.. tables.Where(table => table.IsOn)], table => table.Add());

            int[]? found = Enumerable
                .Range(1, weight)
                .Select(most => ClusterWalk.Find(rules, most, Endless, threads))
                .FirstOrDefault(logical => logical is not null);

            Assert.True(found is not null && columns.IsLogical(found), $"Trial {trial} misses the weight {weight}.");
            asPlanted += found.Length == weight ? 1 : 0;
        }

        // A lighter logical that came about by chance would make the test an easy one.
        Assert.InRange(asPlanted, 20, 30);
    }

    [Fact]
    public void A_listing_finds_it()
    {
        Random random = new(31);
        for (int trial = 0; trial < 20; trial++)
        {
            int weight = random.Next(4, 7);
            ColumnSet columns = ToColumns(Plant(random, checks: 70, weight, checksOfAColumn: 6, copies: 1));
            BrouwerZimmermann listing = new(columns, Endless);

            listing.List(weight, Endless, threads: 1);

            Assert.InRange(listing.Lightest?.Length ?? 0, 1, weight);
        }
    }

    [Theory]
    [InlineData(2, 3000, 9)]
    [InlineData(3, 3000, 8)]
    [InlineData(4, 6000, 7)]
    public void The_whole_search_finds_it_among_faults_that_span_two_sectors(int checksOfAColumn, int checks, int weight)
    {
        Random random = new(32);
        for (int trial = 0; trial < 4; trial++)
        {
            // As with X, Z and Y, each column of one half has a partner in the other, and their sum is a column too.
            SymptomSet[] low = Plant(random, checks, weight, checksOfAColumn, copies: 1);
            SymptomSet[] high = [.. Plant(random, checks, weight + 2, checksOfAColumn, copies: 1).Select(column => column.Shift(checks))];
            SymptomSet[] all = [.. low, .. high, .. low.Zip(high, (x, z) => x ^ z)];
            random.Shuffle(all);

            DistanceBounds<int[]> bounds = DistanceSearch.OfColumns(all, DistanceRequest.On(Endless));

            Assert.True(bounds.IsExact && bounds.Lower <= weight, $"{bounds}, with {weight} planted");
        }
    }

    private static ColumnSet ToColumns(SymptomSet[] effects) => new(effects.Select((effect, index) => (effect, index)));

    /// <summary>Random columns, some sums of neighbours, and a logical whose columns look like the rest. Copies make a cyclic symmetry.</summary>
    private static SymptomSet[] Plant(Random random, int checks, int weight, int checksOfAColumn, int copies)
    {
        static SymptomSet Of(IEnumerable<Symptom> symptoms) => SymptomSet.Sum(symptoms.Select(symptom => new SymptomSet([symptom])));
        SymptomSet flip = new([Symptom.Observable(0)]);
        List<SymptomSet> columns = [];
        for (int column = 0; column < checks * (checksOfAColumn == 2 ? 0.4 : 1.2) / copies; column++)
        {
            SymptomSet drawn = Of(Enumerable.Range(0, checksOfAColumn).Select(_ => Symptom.Detector(random.Next(checks))));
            columns.Add(random.Next(4) == 0 ? drawn ^ flip : drawn);
        }

        // Each of the logical's checks is in two of its columns: those next to each other on a ring, or further apart.
        int[] order = random.NextPermutation(checks);
        var planted = new SymptomSet[weight];
        for (int link = 0; link < weight * checksOfAColumn / 2; link++)
        {
            SymptomSet check = new([Symptom.Detector(order[link])]);
            planted[link % weight] ^= check;
            planted[(link + (link < weight ? 1 : 2)) % weight] ^= check;
        }

        planted[0] ^= flip;
        columns.AddRange(planted);

        // With a + b = c + d, a search may drop one of the two pairs, but not both.
        for (int column = 1; column < weight && checksOfAColumn > 2; column += 2)
        {
            SymptomSet other = Of([planted[column][0], Symptom.Detector(random.Next(checks))]);
            columns.AddRange([other, other ^ planted[column] ^ planted[column - 1]]);
        }

        SymptomSet Turn(SymptomSet column, int by) =>
            Of(column.Items.Select(symptom => symptom.IsDetector ? Symptom.Detector((symptom.Index + by) % checks) : symptom));
        SymptomSet[] all =
        [
            .. columns
                .Where(column => column.DetectorCount > 0)
                .SelectMany(column => Enumerable.Range(0, copies).Select(copy => Turn(column, copy * checks / copies))),
        ];
        random.Shuffle(all);
        return all;
    }
}
