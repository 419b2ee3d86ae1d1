using System.Text;
using CliffordGen.Tool;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tests;

/// <summary>Files are given as strings with one character for each byte.</summary>
public sealed class ShotFileTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public static TheoryData<string> Formats => ["01", "b8", "r8", "ptb64", "hits", "dets"];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("01", "0101\n")]
    [InlineData("b8", "\u000A")]
    [InlineData("r8", "\u0001\u0001\0")]
    [InlineData("R8", "\u0001\u0001\0")]
    [InlineData("hits", "1,3\n")]
    [InlineData("dets", "shot D1 D3\n")]
    public void The_extension_chooses_the_format(string extension, string expected)
    {
        Assert.Equal(new ToolRun(0, "", ""), Run($"detect - -o @x.{extension}", "X_ERROR(1) 1 3; M 0 1 2 3" + Detectors(4)));
        Assert.Equal(expected, File.ReadAllText(_folder.PathOf($"x.{extension}"), Encoding.Latin1));
    }

    [Theory]
    [InlineData("error(1) D254\ndetector D509", "\u00FE\u00FF\0")]
    [InlineData("error(1) D255\ndetector D256", "\u00FF\0\u0001")]
    [InlineData("detector D509", "\u00FF\u00FF\0")]
    public void A_run_of_255_zeros_takes_another_byte(string model, string expected) =>
        Assert.Equal(new ToolRun(0, expected, ""), Run("detect - --format r8", model));

    [Theory]
    [InlineData("01", "\n\n")]
    [InlineData("r8", "\0\0")]
    [InlineData("hits", "\n\n")]
    [InlineData("dets", "shot\nshot\n")]
    public void Shots_of_no_bits_are_written_and_counted(string format, string expected)
    {
        Assert.Equal(new ToolRun(0, expected, ""), Run($"sample - --shots 2 --format {format}", "H 0"));
        Assert.Equal(new ToolRun(0, "\n\n", ""), Read(0, format, expected));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Random_shots_are_written_and_read_as_the_format_is_defined(string format)
    {
        // The first spans several batches, and the second has lines that are longer than the reader's buffer.
        foreach ((int width, int count, double density) in new[] { (67, 16_448, 0.5), (70_001, 64, 0.002) })
        {
            Random random = new(width);
            bool[][] shots = new bool[count][];
            for (int shot = 0; shot < count; shot++)
            {
                shots[shot] = [.. Enumerable.Range(0, width).Select(_ => random.NextDouble() < density)];
            }

            Assert.Equal(new ToolRun(0, Spell(shots, "01", 'D'), ""), Read(width, format, Spell(shots, format, 'M')));
            Assert.Equal(new ToolRun(0, Spell(shots, format, 'D'), ""), Read(width, "01", Spell(shots, "01", 'M'), $"--format {format}"));
        }
    }

    [Theory]
    [InlineData("01", "011\r\n100\r\n")]
    [InlineData("01", "011\r100")]
    [InlineData("01", "\u00EF\u00BB\u00BF011\n100\n\n \n")]
    [InlineData("01", "# run 7\n 011\t\n\n100\n\u001A")]
    [InlineData("01", "\u00FF\u00FE0\01\01\0\r\0\n\01\00\00\0")]
    [InlineData("hits", "\u00EF\u00BB\u00BF2, 1\r\n0\r")]
    [InlineData("hits", "1,2\n0,2,2\n")]
    [InlineData("dets", "shot  M1\tM2 M2 \r\n\r\nshot M0\r\n\r\n")]
    public void Text_is_read_however_it_was_saved(string format, string file) =>
        Assert.Equal(new ToolRun(0, "011\n100\n", ""), Read(3, format, file));

    [Fact]
    public void An_empty_line_of_hits_is_a_shot_and_at_the_end_gets_a_note()
    {
        ToolRun run = Read(3, "hits", "\n1\n\n");

        Assert.Equal((0, "000\n010\n000\n"), (run.Code, run.Output));
        Assert.Contains("m.hits: note CLG043: The file ends with 1 blank line.", run.Error);
    }

    [Theory]
    [InlineData(3, "01", "011\n10", "m.01(2,3): error CLG002: The line has 2 bits, but a shot has 3 results.")]
    [InlineData(3, "01", "011\r\n\r\n1001\r\n", "m.01(3,4): error CLG002: The line has 4 bits")]
    [InlineData(3, "01", "0,1\n", "m.01(1,2): error CLG002: ',' is not a bit.")]
    [InlineData(3, "hits", "0\n1,3\n", "m.hits(2,3): error CLG002: '3' is out of range: a shot has 3 results")]
    [InlineData(3, "hits", "18446744073709551617\n", "is out of range")]
    [InlineData(3, "hits", "001\n", "m.hits(1,1): error CLG002: '001' is not an index.")]
    [InlineData(3, "hits", "1,", "m.hits(1,2): error CLG002: The line ends with a comma.")]
    [InlineData(3, "dets", "shot M3\n", "m.dets(1,6): error CLG002: 'M3' is out of range")]
    [InlineData(3, "dets", "shot D0\n", "m.dets(1,6): error CLG002: 'D0' is not a name like M0.")]
    [InlineData(3, "dets", "shot\nsho", "m.dets(2,1): error CLG002: In the format dets, a line starts with 'shot'")]
    [InlineData(9, "b8", "\u0001\0\u0001", "m.b8: error CLG002: The file ends inside shot 2, after 3 bytes.")]
    [InlineData(3, "b8", "\u0007\u0008", "m.b8: error CLG002: At byte 2, shot 2 has a one past its 3 results.")]
    [InlineData(0, "b8", "", "cannot show how many shots there are")]
    [InlineData(3, "r8", "\u0003\u0001", "m.r8: error CLG002: The file ends inside shot 2, after 2 bytes.")]
    [InlineData(3, "r8", "\u0001\u0002", "m.r8: error CLG002: At byte 2, shot 1 goes on past its 3 results.")]
    [InlineData(2, "ptb64", "abcdefghijk", "m.ptb64: error CLG002: The file ends inside shot 1, after 11 bytes.")]
    public void A_bad_file_is_refused_with_its_place(int width, string format, string file, string expected)
    {
        ToolRun run = Read(width, format, file, "-o @out.01");

        Assert.Contains(expected, run.Error);
        Assert.Equal(1, run.Code);
        Assert.Single(_folder.Files);
    }

    [Fact]
    public void A_file_with_no_line_end_is_not_held_whole() =>
        Assert.Contains("(1,1): error CLG002: The line is far too long", Read(3, "01", new string('0', 3_000_000)).Error);

    [Fact]
    public void Recorded_results_are_compared_with_a_run_that_has_their_sweep_bits()
    {
        const string Circuit = "X 1; CX sweep[1] 0; X_ERROR(1) 0; M 0 1; DETECTOR rec[-2]; OBSERVABLE_INCLUDE(0) rec[-1]";
        _folder.Write("m.01", "01\n11\n01\n10\n");
        _folder.Write("s.hits", "0\n\n1\n0,1\n");
        _folder.Write("short.01", "00\n");

        Assert.Equal(
            new ToolRun(0, "00\n10\n10\n01\n", ""),
            Run("detect - --measurements @m.01 --sweep @s.hits --append-observables", Circuit)
        );
        Assert.Equal("shot\nshot D0\nshot D0\nshot\n", Run("detect - --measurements @m.01 --sweep @s.hits --format dets", Circuit).Output);
        Assert.Contains(
            "short.01: error CLG002: The file ends after 1 shot, but",
            Run("detect - --measurements @m.01 --sweep @short.01", Circuit).Error
        );
    }

    [Theory]
    [InlineData("detect - --format b8 -o @x.01", "M 0; DETECTOR rec[-1]", "The format b8 is used, though the name ends in .01.")]
    [InlineData("sample - -o @x.b8.gz", "M 0", "The format 01 is used, though the name ends in .gz.")]
    [InlineData("sample - --format b8", "H 0", "A shot has 0 results, so in the format b8 the output is empty.")]
    [InlineData("sample -", "M 0\nCX sweep[0] 0", "Every sweep bit is taken to be 0")]
    [InlineData("detect - --noise uniform:0.1", "REPEAT 2 { CX sweep[0] 0 }", "Every sweep bit is taken to be 0")]
    [InlineData("estimate - --shots 9", "CX sweep[0] 0; M(0.1) 0; OBSERVABLE_INCLUDE(0) rec[-1]", "Every sweep bit is taken to be 0")]
    [InlineData("detect - --append-observables", "M 0; DETECTOR rec[-1]", "There is no observable")]
    [InlineData("detect - --measurements @m.01 --sweep @m.01", "M 0", "The circuit has no sweep bits")]
    [InlineData("detect - --measurements @m.01", "H 0; M 0\nDETECTOR rec[-1]", "(2,1): note CLG043: This detector is not deterministic")]
    [InlineData("detect - --measurements @m.01 --append-observables", "M 0; OBSERVABLE_INCLUDE(0) Z0", "Pauli targets")]
    [InlineData("detect - --measurements @empty.01", "M 0", "The file has no shots")]
    public void What_would_surprise_gets_a_note_and_fails_nothing(string arguments, string circuit, string expected)
    {
        _folder.Write("m.01", "1\n");
        _folder.Write("empty.01", "");

        ToolRun run = Run($"{arguments} --strict", circuit);

        Assert.Contains(": note CLG043: ", Assert.Single(run.Error.TrimEnd().Split('\n')));
        Assert.Contains(expected, run.Error);
        Assert.Equal(0, run.Code);
    }

    [Theory]
    [InlineData("detect - --measurements -", "M 0", "Only one of the files can be standard input.")]
    [InlineData("detect - --measurements @m.01 -o @m.01", "M 0", "An output would replace")]
    [InlineData("detect - --measurements @m.01", "error(0.1) D0", "--measurements needs the circuit")]
    public void Files_that_do_not_go_together_are_bad_usage(string arguments, string circuit, string expected)
    {
        ToolRun run = Run(arguments, circuit);

        Assert.Contains(expected, run.Error);
        Assert.Equal(2, run.Code);
    }

    private static string Detectors(int count) => string.Concat(Enumerable.Range(0, count).Select(i => $"\nDETECTOR rec[-{count - i}]"));

    /// <summary>Each format straight from its definition.</summary>
    private static string Spell(bool[][] shots, string format, char letter)
    {
        static IEnumerable<int> Ones(bool[] shot) => Enumerable.Range(0, shot.Length).Where(bit => shot[bit]);
        static string Digits(bool[] shot) => string.Concat(shot.Select(bit => bit ? '1' : '0'));
        static string Pack(IEnumerable<bool> bits) => string.Concat(bits.Chunk(8).Select(eight => (char)Ones(eight).Sum(bit => 1 << bit)));
        static string Run(string zeros) => new string('\u00FF', zeros.Length / 255) + (char)(zeros.Length % 255);

        return string.Concat(
            format switch
            {
                "01" => shots.Select(shot => Digits(shot) + "\n"),
                "b8" => shots.Select(Pack),
                "r8" => shots.SelectMany(shot => Digits(shot).Split('1').Select(Run)),
                "hits" => shots.Select(shot => string.Join(',', Ones(shot)) + "\n"),
                "dets" => shots.Select(shot => $"shot{string.Concat(Ones(shot).Select(bit => $" {letter}{bit}"))}\n"),
                _ => shots.Chunk(64).SelectMany(group => group[0].Select((_, bit) => Pack(group.Select(shot => shot[bit])))),
            }
        );
    }

    /// <summary>Reads a file as the results of a circuit whose detectors are those results.</summary>
    private ToolRun Read(int width, string format, string file, string flags = "")
    {
        File.WriteAllText(_folder.PathOf($"m.{format}"), file, Encoding.Latin1);
        return Run($"detect - --measurements @m.{format} {flags}", width == 0 ? "H 0" : $"REPEAT {width} {{ M 0; DETECTOR rec[-1] }}");
    }

    /// <summary>An @ starts the name of a file in the test's folder.</summary>
    private ToolRun Run(string arguments, string input)
    {
        using MemoryStream raw = new();
        using StringWriter error = new();
        Terminal terminal = new(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), TextWriter.Null, error) { RawOutput = raw };
        string[] words = arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        int code = Cli.Run([.. words.Select(word => word.StartsWith('@') ? _folder.PathOf(word[1..]) : word)], terminal);
        return new ToolRun(code, Encoding.Latin1.GetString(raw.ToArray()), error.ToString());
    }
}
