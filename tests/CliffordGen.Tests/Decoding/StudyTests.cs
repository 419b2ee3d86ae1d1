using System.Xml.Linq;
using CliffordGen.Decoding;
using CliffordGen.Noise;
using CliffordGen.Tests.Noise;

namespace CliffordGen.Tests.Decoding;

public sealed class StudyTests : IDisposable
{
    private const string Header = "shots,errors,discards,seconds,decoder,strong_id,json_metadata,custom_counts\n";

    private static readonly StudyCase[] Cases = [new("three", Repetition.Circuit(3, 0.1)), new("seven", Repetition.Circuit(7, 0.2))];

    private readonly TemporaryFolder _folder = new();

    private string CsvPath => _folder.PathOf("study.csv");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(DecodingMethod.Auto, "matching")]
    [InlineData(DecodingMethod.Lookup, "lookup")]
    [InlineData(DecodingMethod.Correlated, "correlated")]
    [InlineData(DecodingMethod.Belief, "belief")]
    public void A_repetition_code_fails_as_the_binomial_formula_says(DecodingMethod method, string name)
    {
        Study study = Study.Run(Cases, Shots(50_000) with { Decoder = method });

        Assert.All(study.Points, point => Assert.Equal(name, point.Decoder));
        AssertBinomial(study, 50_000);
    }

    [Fact]
    public void The_rate_per_round_compounds_to_the_rate_of_a_shot()
    {
        StudyPoint point = Study.Run([new("", Repetition.Circuit(3, 0.3)) { Rounds = 3 }], Shots(10_000)).Points[0];
        double round = point.RatePerRound!.Value;

        // One flip of three, or all three.
        Assert.Equal(point.Counts.Rate, (3 * round * (1 - round) * (1 - round)) + (round * round * round), precision: 12);
    }

    [Fact]
    public void One_case_has_the_shots_of_a_plain_estimate_on_any_number_of_threads()
    {
        MatchingDecoder decoder = new(ErrorModel.FromCircuit(Examples.Surface));
        EstimateOptions sampling = new() { Seed = 4, MaxErrors = 2000 };

        Assert.Equal(
            LogicalErrorRate.Estimate(Examples.Surface, decoder, sampling with { MaxThreads = 1 }),
            Study.Run([new("", Examples.Surface)], new() { Sampling = sampling with { MaxThreads = 3 } }).Points[0].Counts
        );
    }

    [Fact]
    public void A_study_that_is_cut_at_any_byte_and_resumed_has_the_counts_of_a_whole_one()
    {
        LogicalErrorRate[] whole = CountsOf(Study.Run(Cases, Shots(3000)));
        Study.Run(Cases, Shots(700) with { ResumePath = CsvPath });
        Study.Run(Cases, Shots(1999) with { ResumePath = CsvPath });
        byte[] written = File.ReadAllBytes(CsvPath);

        for (int length = written.Length; length >= 0; length -= length > written.Length - 8 ? 1 : 17)
        {
            File.WriteAllBytes(CsvPath, written[..length]);

            Assert.Equal(whole, CountsOf(Study.Run(Cases, Shots(3000) with { ResumePath = CsvPath })));
            Assert.Equal(whole, CountsOf(Study.ParseCsv(File.ReadAllText(CsvPath))));
        }
    }

    [Fact]
    public void A_cancelled_study_keeps_its_shots_and_a_finished_one_adds_none()
    {
        using CancellationTokenSource source = new();
        StudyOptions options = Shots(100_000) with { ResumePath = CsvPath };

        Assert.ThrowsAny<OperationCanceledException>(() =>
            Study.Run(Cases, options with { Progress = new Canceller(source) }, source.Token)
        );
        Assert.NotEmpty(Study.ParseCsv(File.ReadAllText(CsvPath)).Points);
        Assert.Equal(CountsOf(Study.Run(Cases, Shots(100_000))), CountsOf(Study.Run(Cases, options)));

        string finished = File.ReadAllText(CsvPath);
        Study.Run(Cases, options);
        Study.Run(
            Cases,
            new()
            {
                ResumePath = CsvPath,
                Sampling = new() { MaxErrors = 10 },
            }
        );
        Assert.Equal(finished, File.ReadAllText(CsvPath));
    }

    [Fact]
    public void Shards_are_independent_and_add_up_to_the_whole()
    {
        Study[] shards = [.. Enumerable.Range(0, 4).Select(index => Study.Run(Cases, Shots(400_003) with { Shard = new(index, 4) }))];

        Assert.Distinct(shards.Select(shard => (shard.Points[0].Counts.Errors, shard.Points[1].Counts.Errors)));
        AssertBinomial(Study.ParseCsv(string.Concat(shards.Select(shard => shard.ToCsv()))), 400_003);
    }

    [Fact]
    public void Shards_go_on_from_their_own_places_in_a_file_that_was_merged()
    {
        Study RunBoth(long shots, string? path) =>
            new(
                Enumerable
                    .Range(0, 2)
                    .SelectMany(index => Study.Run(Cases, Shots(shots) with { Shard = new(index, 2), ResumePath = path }).Points)
            );
        File.WriteAllText(CsvPath, RunBoth(1001, path: null).ToCsv());

        RunBoth(5000, CsvPath);

        Assert.Equal(CountsOf(RunBoth(5000, path: null)), CountsOf(Study.ParseCsv(File.ReadAllText(CsvPath))));
    }

    [Theory]
    [InlineData("ID=2 MIN=0 MAX=3 COUNT=4 STEP=1", "2/4")]
    [InlineData("ID=1 MIN=1 MAX=4 COUNT=4", "0/4")]
    [InlineData("ID=20 MIN=10 MAX=20 COUNT=3 STEP=5", "2/3")]
    [InlineData("ID=3 COUNT=4", "3/4")]
    [InlineData("ID=1 MIN=1 MAX=7 COUNT=3", null)]
    [InlineData("ID=4 COUNT=4", null)]
    [InlineData("COUNT=4", null)]
    public void A_task_of_a_Slurm_array_is_a_shard(string variables, string? expected)
    {
        var values = variables
            .Split(' ')
            .Select(pair => pair.Split('='))
            .ToDictionary(pair => $"SLURM_ARRAY_TASK_{pair[0]}", pair => pair[1]);
        Shard? shard = null;

        Exception? refusal = Record.Exception(() => shard = Shard.FromSlurm(values.GetValueOrDefault));

        Assert.Equal((expected, expected is null), (shard?.ToString(), refusal is InvalidOperationException));
    }

    [Theory]
    [InlineData("name,age\nAda,36")]
    [InlineData(Header + "10,11,0,1,matching,a,{},\n10,1,0,1,matching,a,{},\n")]
    [InlineData(Header + "10,1,0,1,matching,a\n")]
    public void A_file_that_cannot_be_resumed_from_is_left_alone(string text)
    {
        File.WriteAllText(CsvPath, text);

        Assert.StartsWith(
            "Line ",
            Assert.ThrowsAny<FormatException>(() => Study.Run(Cases, Shots(10) with { ResumePath = CsvPath })).Message
        );
        Assert.Equal(text, File.ReadAllText(CsvPath));
    }

    [Fact]
    public void No_shot_is_counted_twice_by_two_runs_or_by_two_equal_cases()
    {
        using FileStream otherRun = new(CsvPath, FileMode.Create, FileAccess.Write, FileShare.None);

        Assert.Throws<IOException>(() => Study.Run(Cases, Shots(10) with { ResumePath = CsvPath }));
        Assert.StartsWith("three is given twice", Assert.Throws<ArgumentException>(() => Study.Run([.. Cases, Cases[0]])).Message);
    }

    [Fact]
    public void A_merge_keeps_rounds_and_strength_and_refuses_a_run_that_it_has()
    {
        Study shard = Study.Run([new("", Repetition.Circuit(3, 0.1)) { Rounds = 3 }], Shots(100) with { Shard = new(0, 2) });
        StudyPoint read = Study.ParseCsv(shard.ToCsv()).Points[0];

        Assert.Equal((3, 0.1), (read.Rounds, read.Strength));
        Assert.StartsWith("Line 4: ", Assert.ThrowsAny<FormatException>(() => Study.ParseCsv(shard.ToCsv() + shard.ToCsv())).Message);
        Assert.Throws<ArgumentException>(() => new Study([read, shard.Points[0]]));
    }

    [Fact]
    public void A_file_of_sinter_is_read_with_its_padding_and_written_back_whole()
    {
        const string Sinter = """"
                 shots,    errors,  discards, seconds,decoder,strong_id,json_metadata,custom_counts
                  1000,         5,        10,   0.250,pymatching,ab,"{""d"":3,""p"":0.01}","{""events"":7}"
                   500,         1,         0,     1.0,pymatching,ab,"{""d"":3,""p"":0.01}",
            """";
        Study study = Study.ParseCsv("\uFEFF" + Sinter.ReplaceLineEndings("\r\n"));

        Assert.Equal(("d=3", 0.01), (study.Points[0].Name, study.Points[0].Strength));
        Assert.Equal(
            Header + @"1500,6,10,1.250,pymatching,ab,""{""""d"""":3,""""p"""":0.01}"",""{""""events"""":7}""" + "\n",
            study.ToCsv()
        );
    }

    [Fact]
    public void A_file_that_a_spreadsheet_saved_is_read()
    {
        string saved = $"Run 4;;\n\n{Header.ToUpperInvariant().Replace(',', ';')}1000.0;5;10;0,25;matching;ab;{{}};\n;;;;;;;\n";

        Assert.Equal(Header + "1000,5,10,0.250,matching,ab,{},\n", Study.ParseCsv(saved).ToCsv());
    }

    [Fact]
    public void A_plot_has_a_curve_for_each_name_without_its_strength_and_keeps_names_as_text()
    {
        string[] names = ["<a&\u0001>", "b"];
        double[] strengths = [0.3, 0.1, 0.2];
        Study study = Study.Run(
            names.SelectMany(name =>
                strengths.Select(p => new StudyCase(FormattableString.Invariant($"{name},p={p}"), Repetition.Circuit(3, p)))
            ),
            Shots(5000)
        );
        XElement[] drawn = [.. XElement.Parse(study.ToSvg()).Descendants()];
        string[] curves = [.. drawn.Select(element => element.Attribute("points")?.Value).OfType<string>()];
        double[][] corners =
        [
            .. curves[0].Split(' ').Select(corner => Array.ConvertAll(corner.Split(','), System.Xml.XmlConvert.ToDouble)),
        ];

        Assert.Equal(2, curves.Length);
        Assert.Contains(drawn, element => element.Value == "<a&\uFFFD> (matching)");
        Assert.Equal(Math.Log(2) / Math.Log(3), (corners[1][0] - corners[0][0]) / (corners[2][0] - corners[0][0]), tolerance: 0.001);
        Assert.True(corners[0][1] > corners[1][1] && corners[1][1] > corners[2][1]);
    }

    private static StudyOptions Shots(long shots) =>
        new()
        {
            Sampling = new() { Shots = shots, Seed = 7 },
        };

    private static LogicalErrorRate[] CountsOf(Study study) => [.. study.Points.Select(point => point.Counts)];

    private static void AssertBinomial(Study study, long shots)
    {
        Assert.All(study.Points, point => Assert.Equal(shots, point.Counts.Shots));
        Assert.InRange(
            Statistics.Deviation(study.Points[0].Counts.Failures, shots, Repetition.FailureRate(3, 0.1)),
            0,
            Statistics.Tolerance
        );
        Assert.InRange(
            Statistics.Deviation(study.Points[1].Counts.Failures, shots, Repetition.FailureRate(7, 0.2)),
            0,
            Statistics.Tolerance
        );
    }

    private sealed class Canceller(CancellationTokenSource source) : IProgress<StudyPoint>
    {
        public void Report(StudyPoint value) => source.Cancel();
    }
}
