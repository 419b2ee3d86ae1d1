using CliffordGen.Compiler;
using CliffordGen.Decoding;
using CliffordGen.Decoding.Matching;
using CliffordGen.Decoding.Matching.Blossom;
using CliffordGen.Noise;

namespace CliffordGen.Tests.Decoding;

public sealed class MatchingTests
{
    /// <summary>The graphs have parallel edges, chances of a half and above, certain edges, and components with no boundary.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(2000)]
    public void The_weight_is_the_least_over_all_sets_of_edges(int unusedDetectors)
    {
        // With unused detectors the graph is too large for a table of paths.
        Random random = new(20 + unusedDetectors);
        int[] outcomes = [0, 0];
        for (int trial = 0; trial < 150; trial++)
        {
            int nodes = random.Next(2, 9);
            double[] chances = [0.5, 1, 0.9, 0.7, .. Enumerable.Range(0, 12).Select(_ => 0.45 * random.NextDouble() + 0.001)];
            (int Flips, double Chance)[] edges =
            [
                .. Enumerable
                    .Range(0, random.Next(1, 16))
                    .Select(_ => (1 << random.Next(nodes)) | (1 << random.Next(nodes)) | (random.Next(4) << nodes))
                    .Distinct()
                    .Select(flips => (flips, random.GetItems(chances, 1)[0])),
            ];
            string Targets(int flips) => string.Join(' ', Bits(flips).Select(bit => bit < nodes ? $"D{bit}" : $"L{bit - nodes}"));
            string text = string.Concat(edges.Select(edge => FormattableString.Invariant($"error({edge.Chance}) {Targets(edge.Flips)}\n")));
            MatchingDecoder decoder = new(ErrorModel.Parse($"{text}detector D{nodes + unusedDetectors}\nlogical_observable L1"));
            double[] lightest = LightestSets(edges, nodes + 2);

            for (int syndrome = 0; syndrome < 1 << nodes; syndrome++)
            {
                bool[] predicted = new bool[2];
                bool[] quickly = new bool[2];
                double expected = Enumerable.Range(0, 4).Min(observables => lightest[syndrome | (observables << nodes)]);

                bool isDecoded = decoder.TryDecode(Bits(syndrome), predicted, out double weight);

                Assert.Equal((double.IsFinite(expected), isDecoded), (isDecoded, decoder.TryDecode(Bits(syndrome), quickly)));
                Assert.Equal(expected, weight, tolerance: 1e-4);
                Assert.All([predicted, quickly], answer =>
                    Assert.Equal(
                        expected,
                        lightest[syndrome | ((answer[0] ? 1 : 0) << nodes) | ((answer[1] ? 2 : 0) << nodes)],
                        tolerance: 1e-4
                    )
                );
                outcomes[isDecoded ? 1 : 0]++;
            }
        }

        Assert.All(outcomes, count => Assert.True(count > 500));
    }

    /// <summary>Dense syndromes on graphs full of odd cycles make blossoms inside blossoms. Few different weights make ties.</summary>
    [Theory]
    [InlineData(3)]
    [InlineData(1000)]
    public void Sparse_blossom_finds_the_lightest_pairing(int differentWeights)
    {
        Random random = new(differentWeights);
        int deepest = 0;
        for (int trial = 0; trial < 150; trial++)
        {
            int nodes = random.Next(14, 50);
            bool hasBoundary = random.NextBit();
            double Chance() => 1 / (1 + Math.Exp(6.0 * random.Next(differentWeights + 1) / differentWeights));
            IEnumerable<string> pairs = Enumerable
                .Range(1, nodes - 1)
                .SelectMany(node =>
                    Enumerable.Range(0, random.Next(1, 4)).Select(_ => $"D{Math.Max(0, node - random.Next(1, 5))} D{node}")
                );
            string text = string.Concat(
                pairs
                    .Concat(hasBoundary ? ["D0", $"D{random.Next(1, nodes)}"] : [])
                    .Distinct()
                    .Select(edge => FormattableString.Invariant($"error({Chance()}) {edge}\n"))
            );
            MatchingGraph graph = MatchingDecoder.GraphOf(ErrorModel.Parse(text), CancellationToken.None).Graph;
            long[,] distances = AllDistances(graph);
            BlossomMatcher matcher = new(graph, graph.Arcs);

            for (int shot = 0; shot < 20; shot++)
            {
                int[] fired = [.. random.NextPermutation(nodes).Take((2 * random.Next(2, 7)) + (hasBoundary ? random.Next(2) : 0)).Order()];
                List<int> arcs = [];

                matcher.Match(fired, arcs);

                IEnumerable<int> ends = arcs.Select(arc => graph.Edges[graph.EdgeOfArc[arc]])
                    .SelectMany(edge => new[] { edge.First, edge.Second });
                Assert.Equal(
                    fired,
                    ends.Where(end => end >= 0).CountBy(end => end).Where(end => end.Value % 2 == 1).Select(end => end.Key).Order()
                );
                Assert.Equal(LightestPairing(fired, distances, nodes), arcs.Sum(arc => (long)graph.Arcs[arc].Weight));
                deepest = Math.Max(deepest, fired.Select((_, index) => matcher.BlossomsAround(leaf: index + 1)).Max());
            }
        }

        Assert.InRange(deepest, 3, 6);
    }

    [Fact]
    public void Any_number_of_observables_is_predicted()
    {
        const int Count = 200;
        MatchingDecoder decoder = new(
            ErrorModel.Parse(string.Concat(Enumerable.Range(0, Count).Select(node => $"error(0.1) D{node} D{node + 1} L{node}\n")))
        );
        bool[] predicted = new bool[Count];

        Assert.True(decoder.TryDecode([190, 3], predicted));
        Assert.Equal(Enumerable.Range(3, 187), Enumerable.Range(0, Count).Where(observable => predicted[observable]));
        Assert.False(decoder.TryDecode([3], predicted));
        Assert.DoesNotContain(true, predicted);
    }

    [Fact]
    public void Heralds_let_correlated_matching_correct_all_but_one_bit()
    {
        string heralds = string.Concat(Enumerable.Range(1, 5).Select(back => $"DETECTOR rec[-{back}]; "));
        string checks = string.Concat(Enumerable.Range(1, 4).Select(back => $"DETECTOR rec[-{back}] rec[-{back + 1}]; "));
        Circuit circuit = CircuitReader.Read(
            $"HERALDED_ERASE(0.3) 0 1 2 3 4; {heralds} M 0 1 2 3 4; {checks} OBSERVABLE_INCLUDE(0) rec[-1]"
        );
        EstimateOptions options = new() { Shots = 400_000, Seed = 1 };

        // Only when all five are erased is the bit lost, and then half of the time.
        var heralded = LogicalErrorRate.Estimate(circuit, new MatchingDecoder(ErrorModel.FromCircuit(circuit), correlated: true), options);
        var plain = LogicalErrorRate.Estimate(circuit, new MatchingDecoder(ErrorModel.FromCircuit(circuit)), options);

        Assert.Equal(Math.Pow(0.3, 5) / 2, heralded.Rate, tolerance: 2.5e-4);
        Assert.True(plain.Rate > 10 * heralded.Rate);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void One_shot_allocates_nothing(bool correlated)
    {
        Circuit circuit = NoiseModel.Uniform(0.01).ApplyTo(CircuitReader.Read(SurfaceMemory.Write(5)));
        MatchingDecoder decoder = new(ErrorModel.FromCircuit(circuit), correlated);
        DetectorSampler sampler = new(circuit, seed: 1);
        int[][] shots = [.. Enumerable.Range(0, 2000).Select(_ => sampler.NextShot().Detectors.ToArray())];
        bool[] predicted = new bool[1];
        decoder.TryDecode(shots[0], predicted);

        long before = GC.GetAllocatedBytesForCurrentThread();
        foreach (int[] shot in shots)
        {
            decoder.TryDecode(shot, predicted);
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private static int[] Bits(int mask) => [.. Enumerable.Range(0, 31).Where(bit => ((mask >> bit) & 1) != 0)];

    /// <summary>For each set of flips, the least weight of edges that has it. A certain edge is in every set, and weighs nothing.</summary>
    private static double[] LightestSets((int Flips, double Chance)[] edges, int bits)
    {
        double[] lightest = [0, .. Enumerable.Repeat(double.PositiveInfinity, (1 << bits) - 1)];
        foreach ((int flips, double chance) in edges)
        {
            double[] before = lightest;
            lightest =
            [
                .. before.Select(
                    (without, set) =>
                        chance == 1 ? before[set ^ flips] : Math.Min(without, before[set ^ flips] + Math.Log((1 - chance) / chance))
                ),
            ];
        }

        return lightest;
    }

    /// <summary>Floyd and Warshall's method. The last node is the boundary.</summary>
    private static long[,] AllDistances(MatchingGraph graph)
    {
        int[] nodes = [.. Enumerable.Range(0, graph.Boundary + 1)];
        long[,] distances = new long[nodes.Length, nodes.Length];
        foreach (int from in nodes)
        {
            Array.ForEach(nodes, to => distances[from, to] = from == to ? 0 : 1L << 50);
            foreach (Arc arc in graph.ArcsOf(from))
            {
                distances[from, arc.Node] = arc.Weight;
            }
        }

        foreach ((int via, int first, int last) in from via in nodes from start in nodes from end in nodes select (via, start, end))
        {
            distances[first, last] = Math.Min(distances[first, last], distances[first, via] + distances[via, last]);
        }

        return distances;
    }

    private static long LightestPairing(int[] fired, long[,] distances, int boundary)
    {
        long[] lightest = new long[1 << fired.Length];
        for (int set = 1; set < lightest.Length; set++)
        {
            int first = int.TrailingZeroCount(set);
            int rest = set & (set - 1);
            lightest[set] = distances[fired[first], boundary] + lightest[rest];
            for (int others = rest; others != 0; others &= others - 1)
            {
                int second = int.TrailingZeroCount(others);
                lightest[set] = Math.Min(lightest[set], distances[fired[first], fired[second]] + lightest[rest ^ (1 << second)]);
            }
        }

        return lightest[^1];
    }
}
