using System.Security.Cryptography;
using System.Text;
using CliffordGen.Compiler;
using CliffordGen.Decoding;
using CliffordGen.Decoding.Belief;
using CliffordGen.Noise;

namespace CliffordGen.Tests.Decoding;

public sealed class BeliefTests
{
    /// <summary>The models have hyperedges, parts, equal columns, chances from 0 to 1, and things that nothing flips.</summary>
    [Theory]
    [InlineData(SynthesisEffort.Low, 1.05)]
    [InlineData(SynthesisEffort.Default, 1.03)]
    [InlineData(SynthesisEffort.High, 1.03)]
    public void Exactly_the_possible_shots_are_decoded_and_nearly_as_well_as_can_be(SynthesisEffort effort, double mostRatio)
    {
        Random random = new(20);
        (double failing, double unavoidable, int impossible) = (0, 0, 0);
        for (int trial = 0; trial < 100; trial++)
        {
            int detectors = random.Next(1, 7);
            double[] chances = [0, 0.5, 1, 0.9, 0.97, 1e-320, .. Enumerable.Range(0, 40).Select(_ => 0.12 * random.NextDouble())];
            int NextPart() => random.Next(1, 4 << detectors) & random.Next(4 << detectors) | (1 << random.Next(detectors + 2));
            (int[] Parts, double Chance)[] errors =
            [
                .. Enumerable
                    .Range(0, random.Next(16))
                    .Select(_ =>
                        (Enumerable.Range(0, random.Next(1, 3)).Select(_ => NextPart()).ToArray(), random.GetItems(chances, 1)[0])
                    ),
            ];
            string Targets(int flips) => string.Join(' ', Ones(flips).Select(bit => bit < detectors ? $"D{bit}" : $"L{bit - detectors}"));
            IEnumerable<string> lines = errors.Select(error =>
                FormattableString.Invariant($"error({error.Chance}) {string.Join(" ^ ", error.Parts.Select(Targets))}\n")
            );
            var model = ErrorModel.Parse($"{string.Concat(lines)}detector D{detectors - 1}\nlogical_observable L1");
            (double Chance, bool IsPossible)[] outcomes = Outcomes(errors, detectors + 2);

            Answer[] answers = Decode(
                new BeliefDecoder(model, new BeliefOptions { Effort = effort }),
                [.. Enumerable.Range(0, 1 << detectors).Select(Ones)]
            );

            foreach ((int syndrome, Answer answer) in answers.Index())
            {
                (double Chance, bool IsPossible)[] classes =
                [
                    .. Enumerable.Range(0, 4).Select(flips => outcomes[syndrome | (flips << detectors)]),
                ];
                Assert.Equal(classes.Any(outcome => outcome.IsPossible), answer.IsDecoded);
                Assert.True(answer.IsDecoded ? classes[answer.Flips].IsPossible : answer.Flips == 0);
                failing += classes.Sum(outcome => outcome.Chance) - classes[answer.Flips].Chance;
                unavoidable += classes.Sum(outcome => outcome.Chance) - classes.Max(outcome => outcome.Chance);
                impossible += answer.IsDecoded ? 0 : 1;
            }
        }

        Assert.InRange(failing / unavoidable, 1 - 1e-9, mostRatio);
        Assert.True(impossible > 200);
    }

    [Theory]
    [InlineData(3, 0.1)]
    [InlineData(9, 0.2)]
    [InlineData(11, 0.45)]
    public void A_repetition_code_fails_as_the_binomial_formula_says(int distance, double chance)
    {
        int[] errors = [.. Enumerable.Range(0, 1 << distance)];
        int[][] shots = Array.ConvertAll(errors, error => Ones((error ^ (error >> 1)) & ((1 << (distance - 1)) - 1)));
        double ChanceOf(int weight) => Math.Pow(chance, weight) * Math.Pow(1 - chance, distance - weight);

        Answer[] answers = Decode(new BeliefDecoder(Repetition(distance, chance)), shots);

        Assert.Equal(
            Decoding.Repetition.FailureRate(distance, chance),
            errors.Where(error => answers[error] != new Answer(true, error & 1)).Sum(error => ChanceOf(int.PopCount(error))),
            tolerance: 1e-12
        );
    }

    /// <summary>Its two solutions share no column, and belief propagation alone often settles on the heavier.</summary>
    [Fact]
    public void A_long_repetition_code_is_decoded_by_majority()
    {
        const int Distance = 29;
        Random random = new(4);
        int[] errors = [.. Enumerable.Range(0, 500).Select(_ => random.Next(1 << Distance))];
        int[][] shots = Array.ConvertAll(errors, error => Ones((error ^ (error >> 1)) & ((1 << (Distance - 1)) - 1)));

        Answer[] answers = Decode(new BeliefDecoder(Repetition(Distance, 0.3), new() { Effort = SynthesisEffort.Low }), shots);

        Assert.Equal(errors.Select(error => new Answer(true, (int.PopCount(error) > Distance / 2 ? ~error : error) & 1)), answers);
    }

    /// <summary>Plain belief propagation stalls on these. The table sums the chances of all sets of up to three faults.</summary>
    [Theory]
    [InlineData("steane.stim")]
    [InlineData("surface-9.stim")]
    public void Small_degenerate_codes_fail_about_as_often_as_with_a_table(string file)
    {
        Circuit noiseless = CircuitReader.Read(File.ReadAllText(StimValues.PathOf("noise", file))).WithoutNoise();
        var model = ErrorModel.FromCircuit(NoiseModel.Uniform(0.002).ApplyTo(noiseless));
        (int[][] shots, int[] flipped) = Sample(model, 20_000);
        LookupDecoder table = new(model);
        Answer[] expected = Array.ConvertAll(shots, shot => Decode(table, shot, model.ObservableCount));

        Answer[] answers = Decode(new BeliefDecoder(model), shots);

        int[] inTable = [.. Enumerable.Range(0, shots.Length).Where(shot => expected[shot].IsDecoded)];
        int tableFailures = inTable.Count(shot => expected[shot].Flips != flipped[shot]);
        Assert.All(answers, answer => Assert.True(answer.IsDecoded));
        Assert.True(tableFailures > 30);
        Assert.InRange(inTable.Count(shot => answers[shot].Flips != flipped[shot]), 0, 1.15 * tableFailures);
    }

    /// <summary>With equal chances, any other prediction takes three faults or more at distance 5, and so weighs more.</summary>
    [Fact]
    public void Two_faults_are_corrected_at_distance_five_even_at_low_effort()
    {
        ErrorMechanism[] errors = [.. ErrorModel.FromCircuit(NoisySurface(5, 0.001)).Mechanisms];
        var model = ErrorModel.Parse(string.Concat(errors.Select(error => $"error(0.001){error.ToString().Split(')')[1]}\n")));
        Random random = new(6);
        ErrorMechanism[][] pairs =
        [
            .. Enumerable
                .Range(0, 5000)
                .Select(_ => random.Next(errors.Length - 100))
                .Select(first => new[] { errors[first], errors[first + random.Next(1, 100)] }),
        ];
        static int[] Fired(ErrorMechanism[] pair) =>
            [.. pair[0].Detectors.Union(pair[1].Detectors).Except(pair[0].Detectors.Intersect(pair[1].Detectors))];

        Answer[] answers = Decode(new BeliefDecoder(model, new() { Effort = SynthesisEffort.Low }), Array.ConvertAll(pairs, Fired));

        Assert.Equal(pairs.Select(pair => new Answer(true, pair.Sum(error => error.Observables.Count) % 2)), answers);
    }

    [Fact]
    public void An_answer_depends_on_its_shot_alone()
    {
        ErrorModel model = Tangle();
        int[][] shots = [.. Sample(model, 200).Shots, [], [0], [0, 41], [41]];
        int[] order = new Random(1).NextPermutation(shots.Length);
        BeliefDecoder decoder = new(model);

        Answer[] answers = Decode(decoder, shots);

        Assert.Equal(answers, shots.Select(shot => Decode(decoder, shot, model.ObservableCount)));
        Assert.Equal(order.Select(shot => answers[shot]), Decode(decoder.Copy(), [.. order.Select(shot => shots[shot])]));
        Assert.Equal(answers, shots.Chunk(13).SelectMany(chunk => Decode(decoder, chunk)));
        Assert.Contains(answers, answer => !answer.IsDecoded);
    }

    /// <summary>The shots are far too noisy to be decoded rightly, so that any change in the arithmetic changes some answer.</summary>
    [Fact]
    public void Lanes_of_every_width_give_the_pinned_answers()
    {
        ErrorModel model = Tangle();
        Random random = new(2);
        int[][] shots = [.. Enumerable.Range(0, 40).Select(_ => Enumerable.Range(0, 40).Where(_ => random.Next(3) == 0).ToArray())];

        Answer[] answers = Decode(new BeliefDecoder(model), shots);

        byte[] text = Encoding.ASCII.GetBytes(string.Join(' ', answers.Select(answer => answer.IsDecoded ? answer.Flips : -1)));
        Assert.Equal("37AE17BB734F233D", Convert.ToHexString(SHA256.HashData(text))[..16]);
    }

    [Fact]
    public void Part_of_a_table_is_decoded_in_place()
    {
        ErrorModel model = Tangle();
        int[][] shots = Sample(model, 200).Shots;
        BeliefDecoder decoder = new(model);
        FrameBits predicted = new(model.ObservableCount, shots.Length);

        ((IBatchDecoder)decoder).Decode(TableOf(shots, decoder), first: 70, new bool[65], predicted, CancellationToken.None);

        Assert.Equal(
            Decode(decoder, shots).Select((answer, shot) => shot is >= 70 and < 135 ? answer.Flips : 0),
            Enumerable.Range(0, shots.Length).Select(shot => FlipsOf(predicted, shot))
        );
    }

    [Fact]
    public void Loops_and_any_number_of_observables_are_taken()
    {
        const int Count = 200;
        string chain = string.Concat(Enumerable.Range(0, Count).Select(node => $"error(0.1) D{node} D{node + 1} L{node}\n"));
        BeliefDecoder decoder = new(ErrorModel.Parse(chain));
        BeliefDecoder looped = new(
            ErrorModel.Parse("error(0.1) D0 L0\nrepeat 99 {\nerror(0.1) D0 D1\nshift_detectors 1\n}\nerror(0.1) D0")
        );
        bool[] predicted = new bool[Count];

        Assert.True(decoder.TryDecode([190, 3], predicted));
        Assert.Equal(Enumerable.Range(3, 187), Enumerable.Range(0, Count).Where(observable => predicted[observable]));
        Assert.False(decoder.TryDecode([3], predicted));
        Assert.DoesNotContain(true, predicted);
        Assert.Equal(
            [new(true, 1), new(true, 0), new Answer(true, 0)],
            Decode(
                looped,
                [
                    [10],
                    [90],
                    [40, 60],
                ]
            )
        );
    }

    [Fact]
    public void A_model_may_be_empty()
    {
        Assert.Equal(
            [new Answer(true, 0)],
            Decode(
                new BeliefDecoder(ErrorModel.Parse("")),
                [
                    [],
                ]
            )
        );
        Assert.Equal(
            [new(true, 1), new Answer(false, 0)],
            Decode(
                new BeliefDecoder(ErrorModel.Parse("error(1) L0\ndetector D0")),
                [
                    [],
                    [0],
                ]
            )
        );
    }

    /// <summary>The sum of its messages would not fit a lane, were they not capped.</summary>
    [Theory]
    [InlineData(100)]
    [InlineData(40_000)]
    public void One_mechanism_may_flip_very_many_detectors(int count)
    {
        int[] all = [.. Enumerable.Range(0, count)];
        string singles = string.Concat(all.Select(detector => $"error(1e-30) D{detector}\n"));
        var model = ErrorModel.Parse($"error(0.01) {string.Join(' ', all.Select(detector => $"D{detector}"))} L0\n{singles}");

        Answer[] answers = Decode(new BeliefDecoder(model), [all, all[1..], [5]]);

        Assert.Equal([new(true, 1), new(true, 1), new Answer(true, 0)], answers);
    }

    [Fact]
    public void Ordered_statistics_explain_a_shot_whatever_the_beliefs()
    {
        Random random = new(3);
        TannerGraph graph = new(ErrorModel.FromCircuit(NoisySurface(5, 0.01)), CancellationToken.None);
        OrderedStatistics statistics = new(graph);
        (Polisher polisher, Splicer splicer) = (new(graph), new(graph));
        int[] Syndrome(IEnumerable<int> columns) =>
            [
                .. columns
                    .SelectMany(column => graph.Checks[column].ToArray())
                    .CountBy(check => check)
                    .Where(check => check.Value % 2 == 1)
                    .Select(check => check.Key)
                    .Order(),
            ];
        int Weight(IEnumerable<int> columns) => columns.Sum(column => graph.Weights[column]);
        for (int trial = 0; trial < 30; trial++)
        {
            List<int> happened = [.. random.NextPermutation(graph.ColumnCount).Take(12)];
            int[] fired = Syndrome(happened);
            short[] beliefs = [.. graph.Weights.Select(_ => (short)(random.Next(-1000, 32_000) >> random.Next(8)))];
            List<int> found = [];

            Assert.Equal(Elimination.Solved, statistics.Solve(fired, beliefs, found, CancellationToken.None));
            Assert.Equal(fired, Syndrome(found));

            int unpolished = Weight(found);
            polisher.Polish(found, polished: []);
            Assert.Equal(fired, Syndrome(found));
            Assert.InRange(Weight(found), 1, unpolished);

            int lighter = Math.Min(Weight(found), Weight(happened));
            splicer.Splice(found, happened);
            Assert.Equal(fired, Syndrome(found));
            Assert.InRange(Weight(found), 1, lighter);
        }
    }

    [Fact]
    public void Splicing_takes_the_lighter_side_of_each_difference()
    {
        var model = ErrorModel.Parse(
            "error(0.1) D0\nerror(0.1) D0 D1\nerror(0.1) D1\nerror(0.1) D2\nerror(0.1) D2 D3\nerror(0.1) D3\nerror(0.1) D4"
        );
        List<int> kept = [1, 3, 5, 6];

        new Splicer(new TannerGraph(model, CancellationToken.None)).Splice(kept, [0, 2, 4, 6]);

        Assert.Equal([1, 4, 6], kept.Order());
    }

    [Fact]
    public void A_cancelled_decoder_can_be_used_again()
    {
        ErrorModel model = Tangle();
        int[][] shots = Sample(model, 50).Shots;
        BeliefDecoder decoder = new(model);
        CancellationToken cancelled = new(canceled: true);

        Assert.Throws<OperationCanceledException>(() => BeliefDecoder.Create(model, options: null, cancelled));
        Assert.Throws<OperationCanceledException>(() =>
            decoder.Decode(TableOf(shots, decoder), new FrameBits(model.ObservableCount, 50), new bool[50], cancelled)
        );
        Assert.Equal(Decode(decoder.Copy(), shots), Decode(decoder, shots));
    }

    [Fact]
    public void What_is_too_large_or_has_no_name_is_refused()
    {
        var endless = ErrorModel.Parse("repeat 1000000000 {\nerror(0.1) D0\n}");
        var wide = ErrorModel.Parse($"repeat 5000 {{\nerror(0.1) {string.Join(' ', Enumerable.Range(0, 1000).Select(d => $"D{d}"))}\n}}");

        Assert.Contains("4,000,000 mechanisms", Assert.Throws<ArgumentException>("model", () => new BeliefDecoder(endless)).Message);
        Assert.Contains(
            "4,000,000 flips",
            Assert.Throws<NoiseRefusal>(() => BeliefDecoder.Create(wide, null, CancellationToken.None)).Message
        );
        Assert.Throws<ArgumentOutOfRangeException>("effort", () => new BeliefDecoder(Tangle(), new() { Effort = (SynthesisEffort)7 }));
    }

    [Fact]
    public void An_estimate_beats_plain_matching_on_any_number_of_threads()
    {
        Circuit circuit = NoisySurface(3, 0.008);
        var model = ErrorModel.FromCircuit(circuit);
        EstimateOptions options = new()
        {
            Shots = 10_000,
            Seed = 1,
            MaxThreads = 1,
        };

        var belief = LogicalErrorRate.Estimate(circuit, new BeliefDecoder(model), options);

        Assert.Equal(belief, LogicalErrorRate.Estimate(circuit, new BeliefDecoder(model), options with { MaxThreads = 2 }));
        Assert.InRange(belief.Failures, 50, LogicalErrorRate.Estimate(circuit, new MatchingDecoder(model), options).Failures);
    }

    /// <summary>On these shots BP+OSD fails 117 times, and Tesseract 60.</summary>
    [CorpusFact]
    public void A_colour_code_fails_nearly_as_seldom_as_with_a_search()
    {
        var model = ErrorModel.FromCircuit(CircuitReader.Read(File.ReadAllText(Corpus.PathOf("decoding", "superdense-d5-z.stim"))));
        int detectors = (int)model.DetectorCount;
        byte[][] rows = [.. File.ReadAllBytes(Corpus.PathOf("decoding", "superdense-d5-z.b8")).Chunk((detectors + 8) / 8)];
        static int BitOf(byte[] row, int index) => (row[index / 8] >> (index % 8)) & 1;

        Answer[] answers = Decode(
            new BeliefDecoder(model),
            Array.ConvertAll(rows, row => Enumerable.Range(0, detectors).Where(detector => BitOf(row, detector) == 1).ToArray())
        );

        Assert.InRange(rows.Where((row, shot) => answers[shot] != new Answer(true, BitOf(row, detectors))).Count(), 0, 1.3 * 60);
    }

    private static int[] Ones(int mask) => [.. Enumerable.Range(0, 31).Where(bit => ((mask >> bit) & 1) != 0)];

    private static Circuit NoisySurface(int distance, double noise) =>
        NoiseModel.Uniform(noise).ApplyTo(CircuitReader.Read(SurfaceMemory.Write(distance)));

    private static ErrorModel Repetition(int distance, double chance) =>
        ErrorModel.Parse(
            string.Concat(
                Enumerable
                    .Range(0, distance)
                    .Select(bit => (bit == 0 ? "L0" : $"D{bit - 1}") + (bit == distance - 1 ? "" : $" D{bit}"))
                    .Select(targets => FormattableString.Invariant($"error({chance}) {targets}\n"))
            )
        );

    /// <summary>Random hyperedges on 40 detectors and 16 observables. Two more detectors fire only together.</summary>
    private static ErrorModel Tangle()
    {
        Random random = new(5);
        string Line() =>
            $"error(0.0{random.Next(1, 10)}) L{random.Next(16)} "
            + string.Join(' ', Enumerable.Range(0, random.Next(2, 6)).Select(_ => $"D{random.Next(40)}"));
        return ErrorModel.Parse(string.Join('\n', Enumerable.Range(0, 150).Select(_ => Line()).Append("error(0.1) D40 D41")));
    }

    /// <summary>For each set of flips, its chance, and whether that is above zero before any rounding.</summary>
    private static (double Chance, bool IsPossible)[] Outcomes((int[] Parts, double Chance)[] errors, int bits)
    {
        (double Chance, bool IsPossible)[] outcomes = [(1, true), .. Enumerable.Repeat((0.0, false), (1 << bits) - 1)];
        foreach ((int[] parts, double chance) in errors)
        {
            int flips = parts.Aggregate((sum, part) => sum ^ part);
            (double Chance, bool IsPossible)[] before = outcomes;
            outcomes =
            [
                .. before.Select(
                    (without, set) =>
                        (
                            ((1 - chance) * without.Chance) + (chance * before[set ^ flips].Chance),
                            (chance < 1 && without.IsPossible) || (chance > 0 && before[set ^ flips].IsPossible)
                        )
                ),
            ];
        }

        return outcomes;
    }

    private static (int[][] Shots, int[] Flipped) Sample(ErrorModel model, int count)
    {
        (FrameBits detectors, FrameBits observables) = (new((int)model.DetectorCount, count), new(model.ObservableCount, count));
        new DetectorSampler(model, seed: 1).Sample(detectors, observables);
        int[] FiredIn(int shot) => [.. Enumerable.Range(0, detectors.RowCount).Where(row => detectors[row, shot])];
        return (
            [.. Enumerable.Range(0, count).Select(FiredIn)],
            [.. Enumerable.Range(0, count).Select(shot => FlipsOf(observables, shot))]
        );
    }

    private static int FlipsOf(FrameBits observables, int shot) =>
        Enumerable.Range(0, observables.RowCount).Sum(row => observables[row, shot] ? 1 << row : 0);

    private static FrameBits TableOf(int[][] shots, BeliefDecoder decoder)
    {
        FrameBits table = new(decoder.DetectorCount, shots.Length);
        foreach ((int shot, int[] fired) in shots.Index())
        {
            Array.ForEach(fired, detector => table[detector, shot] = true);
        }

        return table;
    }

    private static Answer[] Decode(BeliefDecoder decoder, int[][] shots)
    {
        FrameBits predicted = new(decoder.ObservableCount, shots.Length);
        bool[] undecoded = new bool[shots.Length];
        decoder.Decode(TableOf(shots, decoder), predicted, undecoded);
        return [.. undecoded.Select((isUndecoded, shot) => new Answer(!isUndecoded, FlipsOf(predicted, shot)))];
    }

    private static Answer Decode(IDecoder decoder, int[] shot, int observableCount)
    {
        bool[] predicted = new bool[observableCount];
        bool isDecoded = decoder.TryDecode(shot, predicted);
        return new(isDecoded, predicted.Select((isFlipped, index) => isFlipped ? 1 << index : 0).Sum());
    }

    /// <param name="IsDecoded">Whether the shot was explained.</param>
    /// <param name="Flips">A bit for each observable.</param>
    private readonly record struct Answer(bool IsDecoded, int Flips);
}
