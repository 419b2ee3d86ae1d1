using System.Text;
using System.Text.Json;
using CliffordGen.Compiler;
using CliffordGen.Tool;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tests;

public sealed class ToolTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("CX 0 1\nH 1\nH 1", "")]
    [InlineData("OPENQASM 3; qubit[2] q; ctrl @ x q[0], q[1];", "")]
    [InlineData("CNOT matrix\n1 1 0 0\n0 1 0 0\n0 0 1 0\n0 0 1 1", "--layout RowsXZ")]
    [InlineData("M = [1 0; 1 1]", "--kind linear-map")]
    [InlineData("X0 -> XX\nZ1 -> ZZ\nZ0 -> ZI\nX1 -> IX", "--effort high --method optimized")]
    [InlineData("Clifford: Stabilizer = ['+IZ', '+ZZ'], Destabilizer = ['+XX', '+XI']", "")]
    public void Compile_tells_each_kind_of_input_by_its_content(string input, string flags) =>
        Assert.Equal((0, "CX 0 1\n", ""), Run($"compile - {flags}", input));

    [Theory]
    [InlineData("stim")]
    [InlineData("qasm2")]
    [InlineData("qasm3")]
    public void Compiled_output_reads_back_as_the_same_operator(string format)
    {
        Circuit circuit = new Random(1).NextCircuit(4, 40);

        Assert.Equal(
            circuit.ToClifford(),
            CircuitReader.Read(Run($"compile - --to {format} --gate-set ecr", circuit.ToStim()).Output).ToClifford()
        );
    }

    [Fact]
    public void Compile_takes_a_coupling_and_an_objective()
    {
        Assert.Equal(4, CircuitReader.Read(Run("compile - --coupling line", "CX 0 2").Output).TwoQubitGateCount);
        Assert.Equal(2, CircuitReader.Read(Run("compile - --objective two-qubit-depth", "CZ 0 1 1 2 2 3 3 4").Output).TwoQubitDepth);
    }

    [Fact]
    public void A_relabelling_is_stated_in_the_output() =>
        Assert.Contains("# Output permutation: 1 0\n", Run("compile - --allow-permutation", "SWAP 0 1").Output);

    [Theory]
    [InlineData("check -", "M 0\nDETECTOR(1, 10, 0) rec[-1]", 0, "ok")]
    [InlineData("info -", "REPEAT 1000000000 { H 0; CX 0 1; S 1 }", 0, "gates: 3000000000")]
    [InlineData("draw - --allow-permutation", "SWAP 0 1; H 0", 0, "Output permutation: 1 0")]
    [InlineData("check -", " \n", 1, "is empty")]
    [InlineData("check - --layout RowsXZ", "1,x\n0,y", 1, "not a bit")]
    public void Awkward_input_gets_a_fitting_answer(string arguments, string input, int code, string expected)
    {
        (int actual, string output, string error) = Run(arguments, input);

        Assert.Equal(code, actual);
        Assert.Contains(expected, output + error);
    }

    [Theory]
    [InlineData(
        "M 0 1; DETECTOR rec[-1]; DETECTOR rec[-2]; OBSERVABLE_INCLUDE(0) rec[-1]",
        "ok, 2 qubits; proved deterministic: 2 detectors and 1 observable"
    )]
    [InlineData("H 0; M 0", "ok, 1 qubit; a Clifford circuit, with no detector or observable to prove")]
    [InlineData("XXXX\nZZZZ", "ok, 4 qubits; proved a [[4,2]] code: 2 commuting stabilizers")]
    public void Check_says_what_it_proved(string input, string expected) =>
        Assert.Equal((0, $"<stdin>: {expected}\n", ""), Run("check - --strict", input));

    [Fact]
    public void An_undecided_proof_is_never_ok_and_fails_a_strict_run()
    {
        // More results than can be counted.
        const string Input = "REPEAT 4000000000 { REPEAT 4000000000 { M 0; DETECTOR rec[-1] } }";

        (int code, string output, string error) = Run("check -", Input);

        Assert.Equal(0, code);
        Assert.StartsWith("<stdin>: undecided, ", output);
        Assert.Contains("warning CLG031", error);
        Assert.Equal((1, "", error), Run("check - --strict", Input));
    }

    [Fact]
    public void A_suggestion_is_shown_and_does_not_fail_a_strict_run()
    {
        (int code, _, string error) = Run("check - --strict", "Z1*Z2\nZ2*Z3");

        Assert.Equal(0, code);
        Assert.Contains("suggestion CLG036", error);
    }

    [Fact]
    public void A_gate_off_the_coupling_is_reported_at_its_line() =>
        Assert.StartsWith("<stdin>(3,1): error CLG013", Run("compile - --coupling line", "R 0 1 2\nH 0\nCX 0 2\nM 0 2").Error);

    [Theory]
    [InlineData("compile - --to stim")]
    [InlineData("compile - --to qasm2")]
    [InlineData("compile - --to qasm3")]
    [InlineData("draw -")]
    [InlineData("draw - --svg")]
    public void An_encoder_names_its_input_and_its_spare_qubits(string command)
    {
        string output = Run($"{command} --spare-qubits 1 --coupling 0-4,1-4,2-4,3-4", "XXXX\nZZZZ").Output;

        Assert.Contains("Input qubits: 0 1 ", output);
        Assert.Contains("Spare qubits: 4 ", output);
    }

    [Fact]
    public void CSharp_output_keeps_spare_qubits_and_opacity() =>
        Assert.Contains(
            "[Synthesize(SpareQubits = 2, Opaque = true)]",
            Run("compile - --to csharp --spare-qubits 2 --opaque", "XX\nZZ").Output
        );

    [Theory]
    [InlineData("M 0 1; OBSERVABLE_INCLUDE(0) rec[-1]", 0, "equivalent\nBoth have the same 1 observable.\n")]
    [InlineData("M 0 1; OBSERVABLE_INCLUDE(0) rec[-2]", 1, "not equivalent: Observable 0 differs")]
    [InlineData(
        "M 0 1; DETECTOR rec[-1]",
        0,
        "equivalent\nDetectors were not compared: only <stdin> has them.\nObservables were not compared"
    )]
    public void Equiv_says_what_it_compared(string other, int code, string start)
    {
        (int actual, string output, _) = Run($"equiv {Write("a.stim", "M 0 1; OBSERVABLE_INCLUDE(0) rec[-1]"u8)} -", other);

        Assert.Equal(code, actual);
        Assert.StartsWith(start, output);
    }

    [Fact]
    public void CSharp_output_is_a_pinned_declaration() =>
        Assert.Matches(
            @"(?s)namespace Demo.*\[StabilizerState\(.*\[GateSequence\(.*partial class Bell",
            Run("compile - --to csharp --name Demo.Bell", "XX\nZZ").Output
        );

    [Theory]
    [InlineData("")]
    [InlineData("compile")]
    [InlineData("compile - --to pdf")]
    [InlineData("compile --bogus")]
    [InlineData("compile - --coupling 0_1")]
    [InlineData("compile - --objective speed")]
    [InlineData("compile - --kind circuit --spare-qubits -1")]
    [InlineData("compile - --name 1a")]
    [InlineData("compile - --name Circuit")]
    [InlineData("compile -")]
    [InlineData("equiv - -")]
    public void Bad_usage_exits_with_2(string arguments)
    {
        (int code, string output, string error) = Run(arguments, "10\n01");

        Assert.Equal((2, ""), (code, output));
        Assert.StartsWith("cliffordgen: ", error);
    }

    [Fact]
    public void A_failed_run_names_the_place_and_leaves_the_output_whole()
    {
        string input = Write("bad.stim", "H 0\n T 0"u8),
            output = Write("out.stim", "old"u8);

        (int code, _, string error) = Run($"compile {input} -o {output}");

        Assert.Equal((1, "old", 2), (code, File.ReadAllText(output), _folder.Files.Length));
        Assert.StartsWith($"{input}(2,2): error CLG003: ", error);
        Assert.Equal((0, "H 0\n"), (Run($"compile - -o {output}", "H 0").Code, File.ReadAllText(output)));
        Assert.Contains("error CLG022", Run($"check {input}.missing").Error);
    }

    [Fact]
    public void Any_encoding_gives_the_same_circuit()
    {
        const string Text = "# café\r\nH 0\r\n";
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, Encoding.Latin1];
        byte[][] files =
        [
            .. encodings.Select(encoding => (byte[])[.. encoding.GetPreamble(), .. encoding.GetBytes(Text)]),
            Encoding.Unicode.GetBytes(Text),
            Encoding.BigEndianUnicode.GetBytes(Text),
        ];

        Assert.All(files, bytes => Assert.Equal((0, "# café\nH 0\n", ""), Run($"compile {Write("a.stim", bytes)}")));
    }

    [Theory]
    [InlineData("H 1; CZ 0 1; H 1", 0, "equivalent\n")]
    [InlineData("CX 0 1; Z 0", 1, "takes it to -XX.\n")]
    [InlineData("ZI\nIZ", 0, "equivalent\n")]
    public void Equiv_gives_a_witness(string other, int code, string ending)
    {
        (int actual, string output, _) = Run($"equiv {Write("a.stim", "CX 0 1"u8)} -", other);

        Assert.Equal(code, actual);
        Assert.EndsWith(ending, output);
    }

    [Theory]
    [InlineData("CX 0 2; CX 2 1; CX 0 2", 0, "equivalent")]
    [InlineData("CX 0 2; CX 2 1", 1, "not equivalent")]
    public void Equiv_lets_spare_qubits_start_and_end_in_zero(string other, int code, string verdict)
    {
        (int actual, string output, _) = Run($"equiv {Write("a.stim", "CX 0 1"u8)} - --spare-qubits 1", other);

        Assert.Equal(code, actual);
        Assert.StartsWith(verdict, output);
    }

    [Fact]
    public void Equiv_says_that_it_applies_no_permutation_from_a_comment()
    {
        string relabelled = Run("compile - --allow-permutation", "SWAP 0 1; H 0").Output;

        Assert.Contains("It was not applied", Run($"equiv {Write("a.stim", "SWAP 0 1; H 0"u8)} -", relabelled).Output);
    }

    [Fact]
    public void Amplitudes_are_exact_and_bounded()
    {
        Assert.Equal(
            [$"00 {new Amplitude(0, 1)}", $"11 {new Amplitude(1, 1)}", ""],
            Run("amplitudes -", "H 0; CX 0 1; S 1").Output.Split('\n')
        );
        Assert.Equal("01 0\n", Run("amplitudes - --basis 01", "XX, ZZ").Output);
        Assert.Contains("listed 2 of 2^3", Run("amplitudes - --limit 2", "H 0 1 2").Error);
        Assert.Equal(1, Run("amplitudes -", "M 0").Code);
    }

    [Fact]
    public void Draw_and_info_show_a_circuit_as_written()
    {
        Assert.Contains("-H-H-", Run("draw -", "H 0; H 0").Output);
        Assert.Equal("svg", System.Xml.Linq.XElement.Parse(Run("draw - --svg", "H[<&>] 0").Output).Name.LocalName);
        Assert.Contains("gates: 2\n", Run("info -", "H 0; H 0").Output);
        Assert.Contains("gates: 0\n", Run("info - --method optimized", "H 0; H 0").Output);
    }

    [CorpusFact]
    public void Info_gives_each_users_file_its_tableau_or_its_line()
    {
        foreach (JsonElement record in Corpus.Records("files.jsonl"))
        {
            (int code, string output, string error) = Run(["info", Corpus.PathOf("files", record.Text("file")), "--json"], "");
            if (record.TryGetProperty("not_clifford_at_line", out JsonElement line))
            {
                Assert.Equal(1, code);
                Assert.Matches($@"\({line},\d+\): error CLG003", error);
                continue;
            }

            var info = JsonElement.Parse(output);
            Assert.Equal(
                (record.Tableau("unitary_part"), record.Number("measurements")),
                (info.Tableau("tableau"), info.Number("measurements"))
            );
        }
    }

    private static (int Code, string Output, string Error) Run(string arguments, string input = "") =>
        Run(arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries), input);

    private static (int Code, string Output, string Error) Run(string[] arguments, string input)
    {
        using StringWriter output = new() { NewLine = "\n" },
            error = new();
        int code = Cli.Run(arguments, new Terminal(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error));
        return (code, output.ToString(), error.ToString());
    }

    private string Write(string name, ReadOnlySpan<byte> bytes)
    {
        string path = _folder.PathOf(name);
        File.WriteAllBytes(path, bytes);
        return path;
    }
}
