using System.Text;
using CliffordGen.Compiler;
using CliffordGen.Noise;
using CliffordGen.Tests.Noise;
using CliffordGen.Tool;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tests;

public sealed class NoiseCommandTests : IDisposable
{
    /// <summary>Detectors 1 and 8 and observable 1 are always flipped.</summary>
    private const string Certain = "error(1) D1 D8 L1";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("detect -", Certain, "010000001\n")]
    [InlineData("detect - --shots 0", Certain, "")]
    [InlineData("detect - --shots 2 --append-observables", Certain, "01000000101\n01000000101\n")]
    [InlineData("detect - --format b8 --append-observables", Certain, "\u0002\u0005")]
    [InlineData("detect - --format dets", Certain, "shot D1 D8 L1\n")]
    [InlineData("detect - --shots 2", "H 0", "\n\n")]
    [InlineData("sample - --format dets", "X 1; M 0 1 !2", "shot M1 M2\n")]
    [InlineData("sample - --noise uniform:1", "M 0", "1\n")]
    [InlineData("sample -", "qreg q[2]; creg c[2]; x q[1]; measure q -> c;", "01\n")]
    [InlineData("errors - --noise si1000:0.025", "M 0; DETECTOR rec[-1]", "error(0.125) D0\ndetector D0\n")]
    public void Output_is_in_Stims_formats(string arguments, string input, string expected) =>
        Assert.Equal((0, expected, ""), Run(arguments, input));

    [Fact]
    public void The_shots_are_those_of_the_library_with_the_same_seed()
    {
        const int Shots = 17_001;
        string circuit = Examples.Repetition(70);
        string path = _folder.PathOf("observables.b8");
        (FrameBits detectors, FrameBits observables) = (new(142, Shots), new(1, Shots));
        new DetectorSampler(CircuitReader.Read(circuit), seed: 5).Sample(detectors, observables);

        string[] lines = Run($"detect - --shots {Shots} --seed 5 --observables {path}", circuit).Output.TrimEnd().Split('\n');

        Assert.Equal(Enumerable.Range(0, Shots).Select(shot => detectors.GetFrame(shot).ToString()), lines);
        Assert.Equal(Enumerable.Range(0, Shots).Select(shot => (byte)(observables[0, shot] ? 1 : 0)), File.ReadAllBytes(path));
    }

    [Fact]
    public void Rows_for_sinter_share_their_id_across_seeds_and_only_then()
    {
        string[] Row(string flags) => Run($"estimate - --csv --shots 1e4 {flags}", Examples.ThreeBits).Output.Split('\n')[1].Split(',');
        const int Id = 5;

        Assert.StartsWith(
            "shots,errors,discards,seconds,decoder,strong_id,json_metadata,custom_counts\n10000,",
            Run("estimate - --csv --shots 10_000", Examples.ThreeBits).Output
        );
        Assert.Equal(Row("--seed 1")[Id], Row("--seed 2")[Id]);
        Assert.Distinct([Row("")[Id], Row("--postselect")[Id], Row("--noise uniform:0.1")[Id], Row("--noise uniform:0.2")[Id]]);
    }

    [Fact]
    public void Estimate_prints_the_rate_with_its_interval() =>
        Assert.Matches(
            @"^logical error rate: 0\.02\d+ \(95%: 0\.02\d+ to 0\.02\d+\)",
            Run("estimate - --seed 1", Examples.ThreeBits).Output
        );

    [Theory]
    [InlineData("detect -", "H 0\n\nM 0\n  DETECTOR rec[-1]", 1, "<stdin>(4,3): error CLG025")]
    [InlineData("detect - --noise uniform:0.1", "H 0\n\nM 0\n  DETECTOR rec[-1]", 1, "<stdin>(4,3): error CLG025")]
    [InlineData("detect -", "error(0.1) D0\nerror(0.1) X", 1, "<stdin>(2,12): error CLG002")]
    [InlineData("sample -", "X_ERROR(2) 0", 1, "<stdin>(1,")]
    [InlineData("sample -", "REPEAT 100000000 { M 0 }", 1, "<stdin>(1,1): error CLG011")]
    [InlineData(
        "errors - --decompose",
        "\nX_ERROR(0.1) 0; M 0; DETECTOR rec[-1]; DETECTOR rec[-1]; DETECTOR rec[-1]",
        1,
        "<stdin>(2,1): error CLG101"
    )]
    [InlineData("errors - --strict", "HERALDED_ERASE(0.1) 0; M 0; DETECTOR rec[-1]; DETECTOR rec[-2]", 1, "<stdin>(1,1): warning CLG102")]
    [InlineData("estimate -", "M 0; DETECTOR rec[-1]", 1, "<stdin>: error CLG002: There is no observable")]
    [InlineData("estimate - --strict", "M 0; OBSERVABLE_INCLUDE(0) rec[-1]", 1, "<stdin>(1,1): warning CLG103")]
    [InlineData("estimate - --max-errors 5", "M 0; OBSERVABLE_INCLUDE(0) rec[-1]", 2, "cliffordgen: No fault flips an observable")]
    [InlineData("sample -", Certain, 2, "cliffordgen: <stdin> is an error model")]
    [InlineData("detect - --noise uniform:0.1", Certain, 2, "cliffordgen: --noise is added to a circuit")]
    [InlineData("detect - --noise si1000:0.3", "M 0", 2, "cliffordgen: --noise takes a probability")]
    [InlineData("detect - --noise 0.1", "M 0", 2, "cliffordgen: --noise takes a model")]
    [InlineData("detect - --shots -1", "M 0", 2, "cliffordgen: --shots must be a whole number")]
    [InlineData("detect - --observables -", "M 0", 2, "cliffordgen: --observables needs a path of its own")]
    public void Bad_input_is_refused_with_its_cause_and_place(string arguments, string input, int code, string expected)
    {
        (int actual, string output, string error) = Run(arguments, input);

        Assert.StartsWith(expected, error);
        Assert.Equal((code, ""), (actual, output));
    }

    [Fact]
    public void A_failed_run_leaves_the_old_file_and_no_draft()
    {
        string path = _folder.PathOf("shots.01");
        File.WriteAllText(path, "old");

        Assert.Equal(1, Run($"detect - -o {path} --observables {_folder.PathOf("absent/o")}", Certain).Code);
        Assert.Equal("old", File.ReadAllText(Assert.Single(_folder.Files)));
    }

    private static (int Code, string Output, string Error) Run(string arguments, string input)
    {
        using MemoryStream raw = new();
        using StreamWriter output = new(raw) { AutoFlush = true };
        using StringWriter error = new();
        Terminal terminal = new(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error) { RawOutput = raw };
        int code = Cli.Run(arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries), terminal);
        return (code, Encoding.UTF8.GetString(raw.ToArray()), error.ToString());
    }
}
