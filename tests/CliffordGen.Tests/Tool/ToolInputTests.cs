using System.Text;
using System.Text.Json;
using CliffordGen.Compiler;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Tool;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tests;

/// <summary>How the tool tells what a file holds, and how much of it <c>info</c> shows.</summary>
public sealed class ToolInputTests
{
    [Theory]
    [InlineData("stim.Circuit('''\n    H 0\n''')\n", "")]
    [InlineData("+-xz-\n| ++\n| ZX\n", "")]
    [InlineData("+-xz-\n| ++\n| ZX\n", "--kind matrix")]
    [InlineData(",0,1\n0,0,1\n1,1,0\n", "--layout RowsXZ")]
    [InlineData("// Hadamard\n0 1\n1 0\n", "--layout RowsXZ")]
    [InlineData("// Hadamard\nX -> Z\nZ -> X\n", "")]
    public void Each_form_of_H_is_recognized(string input, string flags) =>
        Assert.Equal((0, "H 0\n", ""), Run($"compile - {flags}", input));

    [Theory]
    [InlineData("XXXX ZZZZ\n", "XXXX\nZZZZ")]
    [InlineData("S1 = XZZXI\nS2 = IXZZX\n", "XZZXI\nIXZZX")]
    [InlineData("X⊗X", "XX")]
    [InlineData("// Bell\nS = XX ZZ", "XX\nZZ")]
    public void A_list_of_stabilizers_is_recognized(string input, string plain)
    {
        (int code, string output, _) = Run("compile - --to csharp", input);

        Assert.Equal((0, Run("compile - --to csharp", plain).Output), (code, output));
        Assert.Contains("[Stabilizer", output);
    }

    [Theory]
    [InlineData("PauliList(['XQ', 'ZZ'])", "(1,14): error CLG002: 'Q' is not one of the letters")]
    [InlineData("PauliList(['IIX', 'IZI', ...])", "(1,26): error CLG002: '...' stands for entries that were left out")]
    [InlineData("QZZXI\nIXZZX", "(1,1): error CLG002: 'Q' is not one of the letters")]
    [InlineData("XQ", "(1,2): error CLG002: 'Q' is not one of the letters")]
    [InlineData("[[1, 0], [0, 2]]", "(1,14): error CLG002: '2' is not a bit")]
    [InlineData("X0 -> X0\nZ0 > Z0\nX1 -> X1", "(2,1): error CLG002: 'Z0 > Z0' needs")]
    [InlineData("H 0\nCX 0 1\n1 0", "(3,1): error CLG002: Expected the name of a gate")]
    [InlineData("H 0\nCX 0 -> 1\nH 1", "(2,6): error CLG002: Expected a target")]
    [InlineData("CNTO 0 1", "(1,1): error CLG002: 'CNTO' is not a known gate")]
    [InlineData("H(0)", "(1,1): error CLG002: In Stim text, targets follow the name without parentheses or commas: write 'H 0'.")]
    [InlineData("qreg q[1]; creg c[1]; measure q -> d;", "(1,36): error")]
    public void A_mistake_is_reported_by_the_reader_of_its_own_kind(string input, string expected)
    {
        (int code, _, string error) = Run("check -", input);

        Assert.Equal(1, code);
        Assert.StartsWith("<stdin>" + expected, error);
    }

    [Fact]
    public void A_text_of_no_clear_kind_gets_the_error_of_each_reader()
    {
        (int code, _, string error) = Run("check -", "XXXX\nH 0");

        Assert.Equal(1, code);
        Assert.Contains("--kind", error);
        Assert.Contains("(2,1): error CLG002: As stabilizers: 'H' is not one of the letters", error);
        Assert.Contains("(1,1): error CLG002: As a circuit: 'XXXX' is not a known gate", error);
    }

    [Theory]
    [InlineData("circuit", "H 0\nCX 0 1\nM 0 1\nDETECTOR rec[-1] rec[-2]\n")]
    [InlineData("circuit", "OPENQASM 2.0;\nqreg q[2];\ncreg c[2];\nh q[0];\nmeasure q -> c;\n")]
    [InlineData("circuit", "stim.Circuit('''\n    H 0\n    CX 0 1\n''')\n")]
    [InlineData("matrix", "1 1 0 0\n0 1 0 0\n0 0 1 0\n0 0 1 1\n")]
    [InlineData("matrix", "np.array([[0, 1], [1, 0]])")]
    [InlineData("pauli-map", "X0 -> X0*X1\nZ0 -> Z0\nZ1 -> Z0*Z1\n")]
    [InlineData("pauli-map", "+-xz-xz-\n| ++ ++\n| XZ _Z\n| X_ XZ\n")]
    [InlineData("code", "XZZXI\nIXZZX\nXIXZZ\n")]
    [InlineData("code", "S1 = XZZXI\nS2 = IXZZX\n")]
    [InlineData("code", "X0*X1*X2*X3\nZ0*Z1*Z2*Z3\n")]
    [InlineData("code", "XXXX ZZZZ")]
    [InlineData("code", "PauliList(['XXXX', 'ZZZZ'])")]
    public void Guessing_never_hides_the_error_of_a_mistyped_character(string kind, string text)
    {
        string layout = kind == "matrix" ? "--layout RowsXZ" : "";
        List<string> hidden = [];
        for (int at = 0; at < text.Length; at++)
        {
            foreach (string typo in new[] { "", "Q", "7", "?", " " })
            {
                string mistyped = text.Remove(at, 1).Insert(at, typo);
                if (IsGuessedAs(kind, mistyped))
                {
                    continue;
                }

                (int code, _, string told) = Run($"check - --kind {kind} {layout}", mistyped);
                string guessed = Run($"check - {layout}", mistyped).Error;
                string[] placeAndCause = told.Split(": ", 3);
                if (code != 0 && !(guessed.Contains(placeAndCause[0]) && guessed.Contains(placeAndCause[2])))
                {
                    hidden.Add($"{mistyped}\n{told}{guessed}");
                }
            }
        }

        Assert.True(hidden.Count == 0, string.Join('\n', hidden));
    }

    [Fact]
    public void A_coupling_may_be_Qiskits_list_of_edges()
    {
        Circuit routed = CircuitReader.Read(Run("compile - --coupling [[0,1],[1,2]]", "CX 0 2").Output);

        Assert.Equal(CircuitReader.Read("CX 0 2").ToClifford(), routed.ToClifford());
        Assert.Equal(4, routed.TwoQubitGateCount);
    }

    [Fact]
    public void Info_shows_the_qubits_that_a_wide_circuit_changes()
    {
        string output = Run("info -", "H 0; CX 0 4095; X 7").Output;

        Assert.EndsWith(
            """
            images:
              X0 -> +Z0   Z0 -> +X0*X4095
              X7 -> +X7   Z7 -> -Z7
              X4095 -> +X4095   Z4095 -> +Z0*Z4095
              X and Z are unchanged on 4,093 qubits
            Pass --all for every image in full.

            """,
            output
        );
    }

    [Fact]
    public void Info_fits_a_screen_unless_everything_is_asked_for()
    {
        Circuit circuit = new Random(3).NextCircuit(60, 2000);
        Clifford tableau = circuit.ToClifford();

        string[] lines = Run("info -", circuit.ToStim()).Output.Split('\n');
        string all = Run("info - --all", circuit.ToStim()).Output;
        var json = JsonElement.Parse(Run("info - --json", circuit.ToStim()).Output);

        Assert.InRange(lines.Length, 1, 25);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 100));
        Assert.Contains("  ... and the images of 48 more qubits", lines);
        Assert.EndsWith($"  X59 -> {tableau.ImageOfX(59)}   Z59 -> {tableau.ImageOfZ(59)}\n", all);
        Assert.Equal(tableau, json.Tableau("tableau"));
    }

    private static bool IsGuessedAs(string kind, string text)
    {
        try
        {
            InputKind guess = InputKinds.Guess(new InputFile("file", new Input(0, text)), hasLayout: kind == "matrix");
            return guess == Enum.Parse<InputKind>(kind.Replace("-", ""), ignoreCase: true);
        }
        catch (StopException)
        {
            return false;
        }
    }

    private static (int Code, string Output, string Error) Run(string arguments, string input)
    {
        using StringWriter output = new() { NewLine = "\n" };
        using StringWriter error = new();
        Terminal terminal = new(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error);
        int code = Cli.Run(arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries), terminal);
        return (code, output.ToString(), error.ToString());
    }
}
