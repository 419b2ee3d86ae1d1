using CliffordGen.Tests.Decoding;

namespace CliffordGen.Tests;

/// <summary>Studies with <c>estimate</c>, and <c>decode</c>. A word that starts with @ is a file in the test's folder.</summary>
public sealed class DecodingCommandTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public DecodingCommandTests()
    {
        _folder.Write("3.stim", Repetition.Text(3, 0.1));
        _folder.Write("5.stim", Repetition.Text(5, 0.1));
        _folder.Write("ring.dem", "error(0.1) D0 D1 L0\nerror(0.1) D1 D2\nerror(0.1) D2 D0");
        _folder.Write("triple.dem", "error(0.1) D0 D1 D2 L0");
        _folder.Write("other.csv", "name,age\nAda,36\n");
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Each_file_is_run_at_each_strength_and_plotted()
    {
        ToolRun run = Run("estimate @3.stim @5.stim --noise uniform:0.01,2e-2 --shots 1000 --rounds 3,5 --plot @p.svg");

        Assert.Equal((0, ""), (run.Code, run.Error));
        Assert.Matches(
            @"^circuit .* per round\n3.stim +uniform +0.01 +matching +1,000 .*\n3.stim .*\n5.stim .*\n5.stim +uniform +0.02 .*\n$",
            run.Output
        );
        Assert.Contains("logical error rate per round", File.ReadAllText(_folder.PathOf("p.svg")));
    }

    [Theory]
    [InlineData("@3.stim", "decoder: matching, since")]
    [InlineData("@triple.dem", "decoder: belief, since")]
    [InlineData("@triple.dem --effort high", "decoder: belief-high")]
    [InlineData("@3.stim --rounds 2", "\nper round: 0.0")]
    public void The_output_names_the_choice(string arguments, string expected) =>
        Assert.Contains(expected, Run($"estimate {arguments} --shots 1000").Output);

    [Fact]
    public void A_rate_that_is_mostly_undecoded_shots_is_not_the_headline()
    {
        ToolRun run = Run("estimate - --decoder lookup --shots 1000", Repetition.Text(200, 0.1));

        Assert.StartsWith("logical error rate: unknown, since 1,000 of 1,000 shots are undecoded", run.Output);
        Assert.Contains("Try --decoder auto", run.Error);
    }

    [Fact]
    public void The_id_of_a_lookup_table_is_that_of_the_last_release()
    {
        const string Circuit = "M(0.1) 0\nOBSERVABLE_INCLUDE(0) rec[-1]";

        Assert.Contains(
            ",lookup,eca8155f7dc300f93e29701db12c768fac4fff6470b4ff76b739340245dad81c,",
            Run("estimate - --decoder lookup --shots 10 --csv", Circuit).Output
        );
    }

    [Fact]
    public void Shards_merge_to_the_whole_number_of_shots()
    {
        for (int shard = 0; shard < 3; shard++)
        {
            Assert.Equal(0, Run($"estimate @3.stim --shots 1000 --seed 1 --rounds 2 --shard {shard}/3 --resume @{shard}.csv").Code);
        }

        Assert.Contains("of 1,000 shots\nper round", Run("estimate @0.csv @1.csv @2.csv").Output);
        Assert.Equal(0, Run("estimate @0.csv @1.csv --csv -o @both.csv").Code);
        Assert.Contains("1.csv(2,1): error CLG002: These shots of 3.stim would count twice", Run("estimate @both.csv @1.csv").Error);
    }

    [Theory]
    [InlineData("estimate - --seed 1 --shots 1e5 --explain", @"\n +6\d\.\d%  line 2: X_ERROR\n +3\d\.\d%  line 3: X_ERROR\n$")]
    [InlineData("estimate - --seed 1 --shots 1e5 --explain --noise uniform:0.2", @"shots\n +\d+\.\d%  line 4: M\n")]
    public void Explain_ranks_the_lines_of_the_file(string arguments, string pattern) =>
        Assert.Matches(pattern, Run(arguments, FailureAnalysisTests.Uneven).Output);

    [Theory]
    [InlineData("auto")]
    [InlineData("lookup")]
    [InlineData("correlated")]
    [InlineData("belief")]
    public void Decode_predicts_by_the_majority(string decoder)
    {
        // The first detector compares the last bit, which is the observable, with the middle one.
        string shots = string.Concat(Enumerable.Repeat("00\n10\n11\n01\n", 100));

        ToolRun run = Run($"decode @3.stim - --decoder {decoder} --threads 3", shots);

        Assert.Equal((0, string.Concat(Enumerable.Repeat("0\n1\n0\n0\n", 100))), (run.Code, run.Output));
    }

    [Theory]
    [InlineData("-o @s.b8 --append-observables", "@s.b8 --append-observables")]
    [InlineData("-o @s.r8 --observables @o.01", "@s.r8 --observables @o.01")]
    [InlineData("-o @s.dets", "@s.dets --append-observables")]
    public void Decode_counts_the_mistakes_that_estimate_does(string written, string read)
    {
        Run($"detect @5.stim --shots 70001 --seed 3 {written}");

        Assert.Equal(Run("estimate @5.stim --shots 70001 --seed 3").Output, Run($"decode @5.stim {read} -o @predicted.01").Output);
        Assert.Equal(70_001, File.ReadAllLines(_folder.PathOf("predicted.01")).Length);
    }

    [Fact]
    public void A_last_line_that_may_be_cut_gets_a_note()
    {
        Assert.Contains("The last line has no end", Run("decode @5.stim - --shots-format hits", "1,2\n1").Error);
        Assert.DoesNotContain("note", Run("decode @5.stim - --shots-format hits", "1,2\n1\n").Error);
    }

    [Fact]
    public void Explain_accounts_for_failures_with_no_fault() =>
        Assert.Contains("100.0%  no fault at all", Run("estimate - --shots 1000 --explain", "error(0.9) L0").Output);

    [Theory]
    [InlineData("matching")]
    [InlineData("belief")]
    public void A_shot_that_no_errors_explain_is_undecoded(string decoder)
    {
        ToolRun run = Run($"decode @ring.dem - --decoder {decoder}", "110\n100\n");

        Assert.Equal((0, "1\n0\n"), (run.Code, run.Output));
        Assert.Contains("warning CLG104: The decoder leaves 1 shot of <stdin> undecoded, first shot 2.", run.Error);
    }

    [Theory]
    [InlineData("decode @3.stim -", "00\n000\n", 1, "<stdin>(2,")]
    [InlineData("decode @3.stim -", "00\n0", 1, "<stdin>(2,")]
    [InlineData("decode @3.stim @s.01 -o @s.01", "", 2, "would replace")]
    [InlineData("estimate @triple.dem --decoder matching", "", 1, "use --decoder belief")]
    [InlineData("estimate @3.stim @3.stim", "", 2, "given twice")]
    [InlineData("estimate @3.stim --noise uniform:0.1,0.10", "", 2, "a strength twice")]
    [InlineData("estimate @3.stim --noise uniform:0,001", "", 2, "like uniform:0.001")]
    [InlineData("detect @3.stim --noise uniform:0.1,0.2", "", 2, "a list only in estimate")]
    [InlineData("estimate @3.stim --shard 4/4", "", 2, "I from 0")]
    [InlineData("estimate @3.stim --rounds 3,5", "", 2, "2 numbers for 1 circuit")]
    [InlineData("estimate @3.stim --decoder matching --effort high", "", 2, "--effort is for belief")]
    [InlineData("estimate @3.stim --resume @a.csv --csv -o @a.csv", "", 2, "would replace")]
    [InlineData("estimate @3.stim --resume @other.csv", "", 1, "other.csv(1,1): error CLG002")]
    [InlineData("estimate @3.stim --plot @none/p.svg", "", 1, "Its folder does not exist")]
    [InlineData("estimate @other.csv", "", 1, "other.csv(1,1): error CLG002")]
    [InlineData("estimate @other.csv --shots 5", "", 2, "only merged")]
    [InlineData("estimate @other.csv @3.stim", "", 2, "use --resume")]
    [InlineData("estimate @3.stim -", "H 0\nM 0\nOBSERVABLE_INCLUDE(0) rec[-1]", 1, "<stdin>(3,1): error CLG025")]
    public void A_mistake_is_named_before_anything_is_written(string arguments, string input, int code, string message)
    {
        ToolRun run = Run(arguments, input);

        Assert.Contains(message, run.Error);
        Assert.Equal((code, ""), (run.Code, run.Output));
    }

    private ToolRun Run(string arguments, string input = "") =>
        ToolRun.Of("", input, [.. arguments.Split(' ').Select(word => word.StartsWith('@') ? _folder.PathOf(word[1..]) : word)]);
}
