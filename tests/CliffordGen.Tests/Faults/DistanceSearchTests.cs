using CliffordGen.Compiler;
using CliffordGen.Compiler.Proofs.Distance;
using CliffordGen.Compiler.Proofs.Distance.Columns;
using CliffordGen.Compiler.Proofs.Distance.Methods;
using CliffordGen.Compiler.Proofs.Distance.Methods.Clusters;

namespace CliffordGen.Tests.Faults;

/// <summary>A lower bound that is too high is a false proof, so each method and each rule is set against trying everything.</summary>
public sealed class DistanceSearchTests
{
    private static WorkMeter Endless => new(long.MaxValue / 4, CancellationToken.None);

    [Theory]
    [InlineData(false, false, false, 1)]
    [InlineData(true, false, false, 1)]
    [InlineData(false, true, false, 1)]
    [InlineData(false, false, true, 1)]
    [InlineData(true, true, true, 1)]
    [InlineData(true, true, true, 3)]
    public void Clusters_find_the_lightest_logical_under_each_rule(bool symmetry, bool redundant, bool pairs, int threads)
    {
        int withOrbits = 0;
        int withRedundancy = 0;
        foreach ((ColumnSet columns, int distance) in Problems(seed: 1, count: 1200))
        {
            ClusterRules rules = new(columns, Endless) { Goal = columns.IsLogical };
            (bool IsOn, Action Add)[] tables =
            [
                (symmetry, () => rules.AddSymmetry(Endless)),
                (redundant, rules.AddRedundantPairs),
                (pairs, rules.AddPairs),
            ];
            Array.ForEach([.. tables.Where(table => table.IsOn)], table => table.Add());
            withOrbits += rules.Starts.Any(orbit => orbit.Length > 1) ? 1 : 0;
            withRedundancy += rules.RedundantWith?.Any(list => list.Length > 0) == true ? 1 : 0;

            int[]? found = Enumerable
                .Range(1, distance)
                .Select(weight => ClusterWalk.Find(rules, weight, Endless, threads))
                .FirstOrDefault(logical => logical is not null);

            AssertLightest(columns, distance, found);
        }

        Assert.Equal((symmetry, redundant), (withOrbits > 50, withRedundancy > 50));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_listing_has_every_logical_up_to_its_weight(int threads)
    {
        foreach ((ColumnSet columns, int distance) in Problems(seed: 2, count: 600).Concat(CodeProblems(seed: 2, count: 150)))
        {
            BrouwerZimmermann listing = new(columns, Endless);
            listing.List(distance, Endless, threads);

            AssertLightest(columns, distance, listing.Lightest);
        }
    }

    [Fact]
    public void The_shortest_cycle_is_the_lightest_logical()
    {
        (ColumnSet Columns, int Distance)[] graphs =
        [
            .. Problems(seed: 3, count: 3000).Where(problem => ShortestCycle.Applies(problem.Columns)),
        ];

        Assert.InRange(graphs.Length, 300, 3000);
        Assert.All(graphs, graph => AssertLightest(graph.Columns, graph.Distance, ShortestCycle.Find(graph.Columns, Endless)));
    }

    [Fact]
    public void Sectors_bound_the_distance_from_both_sides()
    {
        int withSectors = 0;
        foreach ((ColumnSet columns, int distance) in Problems(seed: 4, count: 1500).Where(problem => problem.Distance > 1))
        {
            Sector[] sectors = SectorFinder.Find(columns, Endless);
            withSectors += sectors.Length > 1 ? 1 : 0;

            Assert.InRange(sectors.Min(sector => BruteForce(sector.Projected)), 1, distance);
            Assert.InRange(sectors.Min(sector => BruteForce(sector.Pure)), distance, int.MaxValue);
        }

        Assert.InRange(withSectors, 100, 1500);
    }

    [Fact]
    public void Problems_that_are_found_alike_have_one_distance()
    {
        Random random = new(5);
        int alike = 0;
        foreach ((ColumnSet columns, int distance) in Problems(seed: 5, count: 400))
        {
            // The checks stay the same, so that only the observables tell the two apart.
            int[] masks = ToMasks(columns);
            masks[0] ^= random.Next(2) << RandomProblems.CheckBits;
            random.Shuffle(masks);
            if (Symmetry.AreAlike(columns, ToColumns(masks), new WorkMeter(1_000_000, CancellationToken.None)))
            {
                alike++;
                Assert.Equal(distance, RandomProblems.Distance(masks));
            }
        }

        Assert.InRange(alike, 100, 350);
    }

    [Theory]
    [InlineData(1_000_000_000)]
    [InlineData(20_000)]
    [InlineData(8_000)]
    public void Every_bound_that_is_heard_of_is_true(long work)
    {
        Random random = new(6);
        int exact = 0;
        for (int trial = 0; trial < 1500; trial++)
        {
            int[] masks = RandomProblems.Next(random);
            int distance = RandomProblems.Distance(masks) ?? int.MaxValue;
            List<DistanceBounds<int[]>> heard = [];

            heard.Add(
                DistanceSearch.OfColumns(RandomProblems.ToEffects(masks), new DistanceRequest(work, CancellationToken.None), heard.Add)
            );

            Assert.All(heard, bounds => Assert.InRange(distance, bounds.Lower, bounds.Upper ?? int.MaxValue));
            exact += heard[^1].Lower == distance && (heard[^1].IsExact || heard[^1].IsInfinite) ? 1 : 0;
        }

        Assert.Equal(work > 1_000_000, exact == 1500);
    }

    [Fact]
    public void A_codes_distance_is_that_of_trying_every_pauli()
    {
        Random random = new(7);
        HashSet<int> seen = [];
        for (int trial = 0; trial < 200; trial++)
        {
            StabilizerCode code = NextCode(random);
            int expected = TryEveryPauli(code);

            DistanceResult<PauliString> result = Prover.FindDistance(code);

            Assert.Equal((expected, expected), (result.Distance, result.Witness?.Weight));
            seen.Add(expected);
        }

        Assert.Superset(new HashSet<int> { 1, 2, 3 }, seen);
    }

    [CorpusFact]
    public void The_published_distances_hold_with_qubits_shuffled()
    {
        foreach ((string name, StabilizerCode code, int distance) in PublishedCode.Listed.Concat(PublishedCode.Stored))
        {
            Assert.True(Prover.ProveDistance(Shuffles.Of(code, seed: 1), distance).IsProved, name);
        }
    }

    private static void AssertLightest(ColumnSet columns, int distance, int[]? found)
    {
        Assert.Equal(distance, found?.Length);
        Assert.True(columns.IsLogical(found!));
    }

    private static ColumnSet ToColumns(int[] masks) => new(RandomProblems.ToEffects(masks).Select((effect, index) => (effect, index)));

    private static int[] ToMasks(ColumnSet columns) =>
        [
            .. columns.Checks.Zip(columns.Observables, (checks, observables) =>
                checks.Sum(check => 1 << check) + observables.Sum(observable => 1 << (RandomProblems.CheckBits + observable))
            ),
        ];

    private static int BruteForce(ColumnSet columns) => RandomProblems.Distance(ToMasks(columns)) ?? int.MaxValue;

    /// <summary>Those that have a logical.</summary>
    private static IEnumerable<(ColumnSet Columns, int Distance)> Problems(int seed, int count)
    {
        Random random = new(seed);
        return Enumerable
            .Range(0, count)
            .Select(_ => RandomProblems.Next(random))
            .Select(masks => (Columns: ToColumns(masks), Distance: RandomProblems.Distance(masks) ?? 0))
            .Where(problem => problem.Distance > 0);
    }

    private static IEnumerable<(ColumnSet Columns, int Distance)> CodeProblems(int seed, int count)
    {
        Random random = new(seed);
        return Enumerable
            .Range(0, count)
            .Select(_ => NextCode(random))
            .Select(code => (new ColumnSet(CodeColumns.Of(code).Select((effect, index) => (effect, index))), TryEveryPauli(code)));
    }

    /// <summary>Half are CSS, and of those some have their generators multiplied together. Some have no logical qubit.</summary>
    private static StabilizerCode NextCode(Random random)
    {
        int n = random.Next(4, 10);
        int checks = n - random.Next(3);
        if (random.Next(2) == 0)
        {
            var scrambler = Clifford.Random(n, random);
            return new StabilizerCode(Enumerable.Range(0, checks).Select(scrambler.ImageOfZ));
        }

        CircuitBuilder gates = new(n);
        for (int gate = 0; gate < 40; gate++)
        {
            int[] qubits = random.NextPermutation(n);
            gates.Append(Gate.CX, qubits[0], qubits[1]);
        }

        Clifford encoder = gates.ToCircuit().ToClifford();
        PauliString[] rows =
        [
            .. Enumerable.Range(0, checks).Select(qubit => qubit % 2 == 0 ? encoder.ImageOfX(qubit) : encoder.ImageOfZ(qubit)),
        ];
        rows[0] = random.Next(2) == 0 ? rows[0] : rows[0] * rows[1];
        return new StabilizerCode(rows);
    }

    private static int TryEveryPauli(StabilizerCode code)
    {
        int n = code.QubitCount;
        PauliString[] logicals = [.. code.LogicalX, .. code.LogicalZ];
        IEnumerable<PauliTerm[]> errors =
        [
            [],
        ];
        for (int weight = 1; ; weight++)
        {
            errors =
            [
                .. from error in errors
                from qubit in Enumerable.Range(0, error.Length == 0 ? n : error[^1].Qubit)
                from letter in new[] { Pauli.X, Pauli.Y, Pauli.Z }
                select (PauliTerm[])[.. error, new PauliTerm(letter, qubit)],
            ];
            IEnumerable<PauliString> unseen = errors
                .Select(error => PauliString.FromTerms(n, error))
                .Where(error => code.Syndrome(error).IsZero);
            if (unseen.Any(error => logicals.Length == 0 || !logicals.All(error.CommutesWith)))
            {
                return weight;
            }
        }
    }
}
