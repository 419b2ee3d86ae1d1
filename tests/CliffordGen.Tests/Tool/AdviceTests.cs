namespace CliffordGen.Tests;

/// <summary>Where a message suggests an option, the command works once the suggestion is taken.</summary>
public sealed class AdviceTests : IDisposable
{
    private static readonly Dictionary<string, string> Files = new()
    {
        ["bell.stim"] = "H 0\nCX 0 1",
        ["wide.stim"] = "H 29",
        ["quiet.stim"] = "R 0 1\nM 0 1\nDETECTOR rec[-1] rec[-2]\nOBSERVABLE_INCLUDE(0) rec[-1]",
        ["bare.stim"] = "M(0.1) 0\nOBSERVABLE_INCLUDE(0) rec[-1]",
        ["swept.stim"] = "CX sweep[0] 0\nM 0 1\nDETECTOR rec[-2]",
        ["zeros.stim"] = "R 0 1",
        ["idle.stim"] = "I 0 1 2 3",
        ["quiet.dem"] = "error(0.1) D0\nlogical_observable L0",
        ["bell.txt"] = "XX\nZZ",
        ["code.txt"] = "XXXX\nZZZZ",
        ["pair.txt"] = "ZZ",
        ["square.txt"] = "1 1\n0 1",
        ["bell.csv"] = "1,1,0,0\n0,0,1,1\n1,1,1,1\n0,0,0,0",
        ["half.txt"] = "1 1 1 1",
        ["rows.txt"] = "1 1 1 1 0 0 0 0\n0 0 0 0 1 1 1 1",
        ["m.01"] = "10\n",
        ["s.01"] = "1\n",
        ["named.txt"] = "shot M0\n",
        ["text.ptb64"] = "10\n10\n10\n10\n10\n\n",
    };

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("--bogus", "Try 'cliffordgen --help'", "--help")]
    [InlineData("compile @bell.stim -o @x.svg", "cliffordgen draw --svg", "draw @bell.stim --svg -o @x.svg")]
    [InlineData("check @bell.stim --faults 1", "give 'compile' a state", "compile @bell.txt --faults 1")]
    [InlineData("memory @pair.txt --rounds 2 --logical zero", "--basis x", "memory @pair.txt --rounds 2 --basis x")]
    [InlineData("amplitudes @bell.stim --limit 1", "Raise --limit", "amplitudes @bell.stim --limit 2")]
    [InlineData("sample @quiet.dem", "Use 'detect'", "detect @quiet.dem")]
    [InlineData("sample @quiet.stim --noise 0.1", "like uniform:0.001", "sample @quiet.stim --noise uniform:0.001")]
    [InlineData("sample @quiet.stim --noise 0.1", "or si1000:0.001", "sample @quiet.stim --noise si1000:0.001")]
    [InlineData("detect @quiet.stim --observables -", "use --append-observables", "detect @quiet.stim --append-observables")]
    [InlineData("sample @quiet.stim -o @x.01 --format b8", "use --format 01", "sample @quiet.stim -o @x.01 --format 01")]
    [InlineData("sample @quiet.stim -o @x.txt --format b8", "use --format 01", "sample @quiet.stim -o @x.txt --format 01")]
    [InlineData("sample @quiet.stim -o @x.npy", "would end in .01", "sample @quiet.stim -o @x.01")]
    [InlineData("sample @quiet.stim -o @x.ptb64 --shots 65", "Use --shots 128", "sample @quiet.stim -o @x.ptb64 --shots 128")]
    [InlineData(
        "detect @quiet.stim --measurements @m.01 --format ptb64",
        "Use --format b8",
        "detect @quiet.stim --measurements @m.01 --format b8"
    )]
    [InlineData("detect @quiet.stim --measurements @m.01 --shots 5", "Leave it out", "detect @quiet.stim --measurements @m.01")]
    public void Another_command_line_works(string first, string advice, string second)
    {
        ToolRun advised = Run(first);
        ToolRun followed = Run(second);

        Assert.Contains(advice, advised.Error + advised.Output);
        Assert.Equal((0, ""), (followed.Code, followed.Error));
        Assert.DoesNotContain(advice, followed.Output);
    }

    [Theory]
    [InlineData("info @square.txt", "needs --layout: RowsXZ", "--layout RowsXZ")]
    [InlineData("info @square.txt", "ColumnsZX", "--layout ColumnsZX")]
    [InlineData("info @square.txt", "pass --kind linear-map", "--kind linear-map")]
    [InlineData("info @rows.txt", "pass --layout RowsXZ", "--layout RowsXZ")]
    [InlineData("info @half.txt", "with --z-checks FILE", "--z-checks @half.txt")]
    [InlineData("distance @half.txt", "with --z-checks FILE", "--z-checks @half.txt")]
    [InlineData("info @wide.stim", "Pass --all", "--all")]
    [InlineData("amplitudes @bell.stim --limit 1", "ask for one with --basis", "--basis 11")]
    [InlineData("check @bell.stim --faults 1", "with the --state that it prepares", "--state @bell.txt")]
    [InlineData("check @idle.stim --faults 1", "the code that it --requires", "--requires @code.txt")]
    [InlineData("check @bell.stim --state @bell.txt --fault-set operations", "what --faults counts", "--faults 1")]
    [InlineData("check @zeros.stim --faults 1 --state @pair.txt", "Add --logical zero", "--logical zero")]
    [InlineData("check @idle.stim --faults 1 --blocks 2", "the code in --requires", "--requires @pair.txt")]
    [InlineData("distance @bell.csv --layout RowsXZ", "pass --kind code", "--kind code")]
    [InlineData("compile @code.txt --faults 1", "add --logical zero", "--logical zero")]
    [InlineData("compile @code.txt --faults 1", "or --logical plus", "--logical plus")]
    [InlineData("draw @quiet.stim --fault-set operations", "what --witness and --faults count", "--witness")]
    [InlineData("estimate @quiet.stim --shots 100", "use --noise uniform:0.001", "--noise uniform:0.001")]
    [InlineData("estimate @quiet.stim --max-errors 1", "Add --noise", "--noise uniform:0.01")]
    [InlineData("estimate @bare.stim --shots 9 --no-header", "first line of --csv", "--csv")]
    [InlineData("estimate @bare.stim --shots 9 -o @x.csv", "add --csv", "--csv")]
    [InlineData("sample @quiet.stim -o @x.bin", "use --format b8", "--format b8")]
    [InlineData("detect @bare.stim", "add --append-observables", "--append-observables")]
    [InlineData("detect @quiet.stim --format b8 --observables @x.01", "use --observables-format 01", "--observables-format 01")]
    [InlineData("detect @swept.stim --sweep @s.01", "in --measurements", "--measurements @m.01")]
    [InlineData("detect @swept.stim --measurements @m.01", "use --sweep PATH", "--sweep @s.01")]
    [InlineData("detect @swept.stim --measurements @m.01 --sweep-format 01", "the format of --sweep", "--sweep @s.01")]
    [InlineData("detect @quiet.stim --measurements @named.txt", "use --measurements-format", "--measurements-format dets")]
    public void Adding_the_option_works(string arguments, string advice, string option) =>
        Another_command_line_works(arguments, advice, $"{arguments} {option}");

    [Fact]
    public void Text_under_a_binary_name_is_read_with_the_option_that_the_note_gives()
    {
        const string Arguments = "detect @quiet.stim --measurements @text.ptb64 -o @out.01";

        Assert.Contains("use --measurements-format 01", Run(Arguments).Error);
        Assert.Equal(0, Run($"{Arguments} --measurements-format 01").Code);
        Assert.Equal("1\n1\n1\n1\n1\n", File.ReadAllText(_folder.PathOf("out.01")));
    }

    [Fact]
    public void A_model_is_never_told_to_take_noise()
    {
        ToolRun refused = Run("estimate @quiet.dem --max-errors 1");
        ToolRun followed = Run("estimate @quiet.dem --max-errors 1 --shots 100");

        Assert.EndsWith("Add --shots.\n", refused.Error);
        Assert.DoesNotContain("--noise", refused.Error + followed.Error);
        Assert.Equal(0, followed.Code);
    }

    /// <summary>An @ starts the name of a file in the test's folder.</summary>
    private ToolRun Run(string arguments)
    {
        string Place(string name) => Files.TryGetValue(name, out string? text) ? _folder.Write(name, text) : _folder.PathOf(name);

        return ToolRun.Of("", "", [.. arguments.Split(' ').Select(word => word.StartsWith('@') ? Place(word[1..]) : word)]);
    }
}
