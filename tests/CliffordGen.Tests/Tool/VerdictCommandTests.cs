using System.Text.Json;
using System.Text.RegularExpressions;

namespace CliffordGen.Tests.Tool;

/// <summary>What the commands say that their verdicts assumed, and the flags that change it.</summary>
public sealed class VerdictCommandTests : IDisposable
{
    private const string OneNoiseLine =
        "R 0 1 2\nCX 0 1\nX_ERROR(0.01) 0 1 2\nM 0 1 2\nDETECTOR rec[-3] rec[-2]\nDETECTOR rec[-2] rec[-1]\nOBSERVABLE_INCLUDE(0) rec[-1]";
    private const string PairMeasurement = "R 0 1\nMZZ 0 1\nM 0 1\nDETECTOR rec[-1] rec[-2]\nOBSERVABLE_INCLUDE(0) rec[-1]";
    private const string Transversal = "CX 0 7 1 8 2 9 3 10 4 11 5 12 6 13";

    private readonly TemporaryFolder _folder = new();

    private string Steane => _folder.Write("steane.txt", "IIIXXXX\nIXXIIXX\nXIXIXIX\nIIIZZZZ\nIZZIIZZ\nZIZIZIZ");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(OneNoiseLine, 3, "the circuit's own noise", "<stdin>(2,1): note CLG042: The CX at line 2 cannot fail as a whole", 2)]
    [InlineData(
        PairMeasurement,
        2,
        "any fault of every operation",
        "<stdin>(2,1): note CLG042: The MZZ at line 2 cannot fail as a whole",
        1
    )]
    public void A_note_says_what_cannot_fail_and_its_advice_counts_that(string circuit, int distance, string set, string note, int advised)
    {
        var run = ToolRun.Of("distance - --strict", circuit);
        string flag = Regex.Match(run.Error, "--fault-set [a-z,-]+").Value;
        var followed = ToolRun.Of($"distance - {flag}", circuit);

        Assert.Equal((0, $"distance: {distance}"), (run.Code, run.Output.Split('\n')[0]));
        Assert.Contains($"faults: {set}", run.Output);
        Assert.StartsWith(note, run.Error);
        Assert.Equal(($"distance: {advised}", ""), (followed.Output.Split('\n')[0], followed.Error));
    }

    [Fact]
    public void Json_names_the_set_and_all_assumptions()
    {
        var json = JsonElement.Parse(ToolRun.Of("distance - --json --fault-set Joint_Measurements,operations", PairMeasurement).Output);

        Assert.Equal("operations,joint-measurements", json.Text("faults"));
        Assert.Equal(
            ["input: all zeros", "fault set: operations,joint-measurements"],
            json.GetProperty("assumptions").Deserialize<string[]>()!
        );
    }

    [Fact]
    public void Faults_of_operations_are_told_by_the_lines_of_the_file_under_added_noise() =>
        Assert.Contains(
            "  X0*X1 of the MZZ at line 2\n",
            ToolRun.Of("distance - --noise uniform:0.01 --fault-set noise,operations,joint-measurements", PairMeasurement).Output
        );

    [Fact]
    public void A_drawing_marks_a_joint_fault() =>
        Assert.Contains(
            "fault 1: X0*X1 of the MZZ at line 2",
            ToolRun.Of("draw - --witness --fault-set joint-measurements", PairMeasurement).Output
        );

    [Fact]
    public void A_transversal_gate_passes_block_by_block()
    {
        var run = ToolRun.Of("check - --faults 1 --blocks 2 --requires", Transversal, Steane);

        Assert.Equal(0, run.Code);
        Assert.Contains("assumed output: qubits 0 to 6, then qubits 7 to 13, block by block", run.Output);
        Assert.Contains("CLG040", ToolRun.Of("check - --faults 1 --requires", Transversal, Steane).Error);
    }

    [Fact]
    public void Decoding_to_a_bare_qubit_is_refuted()
    {
        const string Decoder = "CX 1 2 6 5 0 3 6 1 3 4 2 0; H 6; CX 3 1 0 4 5 2; H 3 5; R 1 2 3 4 5 6";

        var run = ToolRun.Of("check - --faults 3 --requires", Decoder, Steane);

        Assert.Equal((1, ""), (run.Code, run.Output));
        Assert.Contains("CLG040: The circuit does not tolerate 1 fault. Its output has the distance 1", run.Error);
    }

    [Fact]
    public void A_distance_may_be_found_on_encoded_input()
    {
        const string Readout =
            "MX 0 1 2 3 4 5 6; DETECTOR rec[-1] rec[-2] rec[-3] rec[-4]; DETECTOR rec[-1] rec[-2] rec[-5] rec[-6]; "
            + "DETECTOR rec[-1] rec[-3] rec[-5] rec[-7]; OBSERVABLE_INCLUDE(0) rec[-5] rec[-6] rec[-7]";

        string output = ToolRun.Of("distance - --requires", Readout, Steane).Output;

        Assert.StartsWith("distance: 3\n", output);
        Assert.Contains("assumed observables that read the input: 0", output);
        Assert.Contains("CLG025", ToolRun.Of("distance -", Readout).Error);
    }

    [Fact]
    public void Gates_under_sweep_bits_are_said_to_be_left_out()
    {
        const string Swept = "CX sweep[0] 0\nM 0";

        Assert.Equal(
            "equivalent\nGates under sweep bits were not compared.\n",
            ToolRun.Of("equiv -", Swept, _folder.Write("b.stim", "M 0")).Output
        );
        Assert.Contains("<stdin>(1,1): note CLG038: Gates under sweep bits", ToolRun.Of("check - --ensures", Swept, "Z0 -> rec[-1]").Error);
    }

    [Fact]
    public void A_false_flow_is_marked_in_its_own_text() =>
        Assert.StartsWith("--ensures(1,11): error CLG024", ToolRun.Of("check - --ensures", "H 0", "X0 -> Z0, Z0 -> Z0").Error);

    [Theory]
    [InlineData("distance - --fault-set gates", PairMeasurement, "cannot have 'gates'")]
    [InlineData("distance - --fault-set operations --noise uniform:0.1", PairMeasurement, "would not count")]
    [InlineData("distance - --fault-set noise", "XX\nZZ", "is a code")]
    [InlineData("distance - --fault-set noise", "error(0.1) L0", "is an error model")]
    [InlineData("distance - --blocks 2", PairMeasurement, "--requires")]
    [InlineData("check - --fault-set noise", PairMeasurement, "--faults")]
    [InlineData("draw - --fault-set noise", PairMeasurement, "--witness")]
    public void A_flag_that_would_do_nothing_is_refused(string arguments, string input, string expected)
    {
        var run = ToolRun.Of(arguments, input);

        Assert.Equal(2, run.Code);
        Assert.Contains(expected, run.Error);
    }
}
