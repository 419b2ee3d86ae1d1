using System.Text.Json;

namespace CliffordGen.Tests;

/// <summary>The tool on codes and states that are given as check matrices.</summary>
public sealed class CheckFileTests : IDisposable
{
    private const string FiveQubit = "10010|01100\n01001|00110\n10100|00011\n01010|10001";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("--layout RowsXZ", FiveQubit, "proved a [[5,1]] code")]
    [InlineData("--layout RowsXZ", "1100\n0011\n1111", "proved a state")]
    [InlineData("--layout RowsXZ --kind code", "1100\n0011", "proved a [[2,0]] code")]
    [InlineData("--layout RowsXZ", "0 1\n1 0", "proved a Clifford operator")]
    [InlineData("--layout RowsXZ", "0 1 0\n1 0 1", "proved a Clifford operator")]
    [InlineData("--layout RowsXZ --kind code", "0 0 1 1", "proved a [[2,1]] code")]
    [InlineData("--kind code", "XXXX\nZZZZ", "proved a [[4,2]] code")]
    [InlineData("", "%%MatrixMarket matrix coordinate complex general\n1 2 2\n1 1 1 0\n1 2 0 1", "proved a [[2,1]] code")]
    public void The_shape_tells_checks_from_an_operator(string flags, string text, string verdict)
    {
        var run = ToolRun.Of($"check - --strict {flags}", text);

        Assert.Equal((0, ""), (run.Code, run.Error));
        Assert.Contains(verdict, run.Output);
    }

    [Theory]
    [InlineData("", FiveQubit, 2, "never guessed")]
    [InlineData("--kind code", "1100\n0011", 2, "never guessed")]
    [InlineData("", "%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 1", 2, "--z-checks")]
    [InlineData("--layout RowsXZ", "1010101\n0110011\n0001111", 1, "7 columns")]
    [InlineData("--layout ColumnsXZ", FiveQubit, 1, "RowsXZ or RowsZX")]
    [InlineData("--layout RowsXZ", "110|000\n000|110\n000|011", 1, "<stdin>(3,1): error CLG004: Row 1 ")]
    [InlineData("--layout RowsXZ --kind state", FiveQubit, 1, "CLG017")]
    [InlineData("--z-checks -", "11", 2, "Only one")]
    [InlineData("--z-checks z --kind matrix", "11", 2, "code or state")]
    [InlineData("--work-factor 0", "H 0", 2, "--work-factor must be")]
    public void Bad_checks_are_refused(string flags, string text, int code, string cause)
    {
        var run = ToolRun.Of($"check - {flags}", text);

        Assert.Contains(cause, run.Error);
        Assert.Equal((code, ""), (run.Code, run.Output));
    }

    [Fact]
    public void A_problem_is_reported_in_the_file_that_has_it()
    {
        string zChecks = Save("hz.npy", NumPyFile.Create("|u1", "(2, 4)", [1, 1, 1, 1, 1, 0, 0, 0]));

        Assert.StartsWith(
            $"{zChecks}(2,1): error CLG004: Row 1 of the X checks",
            ToolRun.Of("check - --z-checks", "1 1 1 1", zChecks).Error
        );
        Assert.StartsWith("<stdin>(1,5): error CLG002", ToolRun.Of("check - --z-checks", "1 1 2 1", zChecks).Error);
        Assert.Contains("have 4 columns, but the X checks have 2", ToolRun.Of("check - --z-checks", "1 1", zChecks).Error);
    }

    [Fact]
    public void A_pinned_declaration_keeps_dependent_checks()
    {
        string zChecks = Save("hz.csv", [.. "1,1,0,0\n0,0,1,1\n1,1,1,1"u8]);

        string source = ToolRun.Of("compile - --to csharp --z-checks", "1111", zChecks).Output;

        Assert.Contains("1111|0000\n0000|1100\n0000|0011\n0000|1111\", Layout = MatrixLayout.RowsXZ", source);
    }

    [Fact]
    public void Info_gives_a_codes_parameters_and_logical_operators()
    {
        string text = ToolRun.Of("info - --layout RowsXZ", FiveQubit).Output;
        var json = JsonElement.Parse(ToolRun.Of("info - --layout RowsXZ --json", FiveQubit).Output);
        PauliString x = Assert.Single(json.Paulis("logicalX"));
        PauliString z = Assert.Single(json.Paulis("logicalZ"));

        Assert.StartsWith($"n: 5\nk: 1\ndistance: 3\nlogical operators:\n  X0 = {x}   Z0 = {z}\nqubits: 5\n", text);
        Assert.Equal((5, 1, 5), (json.Number("n"), json.Number("k"), json.Number("qubits")));
        Assert.Equal((3, 3), (json.GetProperty("distance").Number("lower"), json.GetProperty("distance").Number("upper")));
        Assert.False(x.CommutesWith(z));
    }

    [CorpusFact]
    public void Every_published_code_has_the_parameters_in_its_name()
    {
        foreach (CodeFile file in CodeFile.All)
        {
            string[] files = file.ZChecks is null ? [file.Main, "--layout", "RowsXZ"] : [file.Main, "--z-checks", file.ZChecks];

            var json = JsonElement.Parse(ToolRun.Of("distance --json --strict --work-factor 1", "", files).Output);

            Assert.Equal((file.Main, file.N, file.K), (file.Main, json.Number("n"), json.Number("k")));
            Assert.InRange(file.Distance, json.Number("lower"), json.Number("upper"));
        }
    }

    private string Save(string name, byte[] bytes)
    {
        string path = _folder.PathOf(name);
        File.WriteAllBytes(path, bytes);
        return path;
    }
}
