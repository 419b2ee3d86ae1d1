namespace CliffordGen.Tests;

public sealed class FaultCommandTests : IDisposable
{
    private const string Chain = "H 0\nCX 0 1\nCX 1 2\nCX 2 3\n";
    private const string Check = "CX 0 4 3 4\nM 4\nDETECTOR rec[-1]\n";

    private readonly TemporaryFolder _folder = new();

    private string Cat => Write("cat.txt", "XXXX\nZZII\nIZZI\nIIZZ");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Check_says_all_that_it_proved()
    {
        var run = ToolRun.Of("check - --faults 1 --state", Chain + Check, Cat);

        Assert.Equal((0, ""), (run.Code, run.Error));
        Assert.EndsWith(
            $"ok, 5 qubits; proved deterministic: 1 detector; proved to prepare {Cat}; proved to tolerate 1 fault\n"
                + "assumed input: all zeros\nassumed fault set: operations\nassumed output: qubits 0 to 3, with X and Z errors weighed apart\n",
            run.Output
        );
    }

    [Theory]
    [InlineData(Chain, 1, "(3,1): error CLG040")]
    [InlineData("H 0 1 2 3", 1, "does not meet its specification")]
    public void A_failed_check_names_its_place(string circuit, int code, string expected)
    {
        var run = ToolRun.Of("check - --faults 1 --state", circuit, Cat);

        Assert.Equal((code, ""), (run.Code, run.Output));
        Assert.Contains(expected, run.Error);
    }

    [Fact]
    public void The_checks_of_a_required_code_may_be_matrices()
    {
        string hamming = Write("h.txt", "0001111\n0110011\n1010101");
        const string Flagged = "RX 7; CX 7 3 7 8 7 4 7 5 7 8 7 6; MX 7; M 8; DETECTOR rec[-1]; DETECTOR rec[-2]";

        Assert.Equal(0, ToolRun.Of("check - --faults 1", Flagged, "--requires", hamming, "--z-checks", hamming).Code);
        Assert.Contains("CLG025", ToolRun.Of("check -", Flagged).Error);
    }

    [Fact]
    public void A_circuit_needs_an_output_to_be_weighed_on()
    {
        Assert.Contains("--state", ToolRun.Of("check - --faults 1", Chain).Error);
        Assert.Contains("is a [[4,2]] code", ToolRun.Of("check - --state", Chain, Write("code.txt", "XXXX\nZZZZ")).Error);
    }

    [Fact]
    public void A_drawing_marks_the_faults_of_a_witness()
    {
        string distance = ToolRun.Of("draw - --witness", "M 0 1\nDETECTOR rec[-1] rec[-2]\nOBSERVABLE_INCLUDE(0) rec[-1]").Output;
        string tolerance = ToolRun.Of("draw - --witness --faults 1 --state", Chain, Cat).Output;

        Assert.StartsWith("# Fault distance: 2\n# fault 1: X", distance);
        Assert.Contains("X_ERROR[fault 2]", distance);
        Assert.Contains("# fault 1: X2 at the start", tolerance);
        Assert.Contains("X_ERROR[fault 1]", tolerance);
    }

    [Fact]
    public void A_codes_state_is_compiled_for_faults_and_then_checked()
    {
        string hamming = Write("h.txt", "0001111\n0110011\n1010101");
        string[] code = [hamming, "--z-checks", hamming, "--logical", "zero"];
        string circuit = ToolRun.Of("compile --faults 1", "", code).Output;

        Assert.StartsWith("# Ancillas: 7 ", circuit);
        Assert.Contains("proved to tolerate 1 fault", ToolRun.Of("check - --faults 1 --state", circuit, code).Output);
        Assert.Contains("[FaultTolerant(1)]", ToolRun.Of("compile --faults 1 --to csharp", "", code).Output);
        Assert.Contains("--logical zero", ToolRun.Of("compile --faults 1", "", code[..3]).Error);
    }

    [Fact]
    public void A_memory_experiment_is_ready_for_the_other_commands()
    {
        string memory = ToolRun.Of("memory - --rounds 3 --basis z --noise uniform:0.001", "ZZI\nIZZ").Output;

        Assert.StartsWith("distance: 3\nfaults: the circuit's own noise", ToolRun.Of("distance -", memory).Output);
        Assert.Equal(2, ToolRun.Of("memory -", "ZZI\nIZZ").Code);
        Assert.Contains("--basis", ToolRun.Of("memory - --rounds 1 --logical zero", "ZZI\nIZZ").Error);
        Assert.Contains("as Stim", ToolRun.Of("memory - --rounds 1 -o", "ZZI\nIZZ", Write("memory.qasm", "")).Error);
    }

    [Fact]
    public void A_memory_experiment_says_when_its_round_loses_distance()
    {
        const string Steane = "IIIXXXX, IXXIIXX, XIXIXIX, IIIZZZZ, IZZIIZZ, ZIZIZIZ";

        Assert.Contains("is at most 2", ToolRun.Of("memory - --rounds 3 --effort low", Steane).Error);
        Assert.Empty(ToolRun.Of("memory - --rounds 3", "ZZI, IZZ").Error);
    }

    [Theory]
    [InlineData("")]
    [InlineData(" --faults 1")]
    public void A_pinned_declaration_keeps_its_ECR_gates(string flags)
    {
        string declaration = ToolRun.Of("compile - --gate-set ecr --to csharp" + flags, "XX\nZZ").Output;

        Assert.Contains("\nECR ", declaration);
        Assert.DoesNotContain("CX", declaration);
    }

    [Theory]
    [InlineData(",")]
    [InlineData(";")]
    [InlineData("\t")]
    public void A_table_with_blank_zeros_is_refused(string delimiter)
    {
        string table = Write("h.csv", "1,,1,,1,,1\n,1,1,,,1,1\n,,,1,1,1,1".Replace(",", delimiter));

        Assert.Contains("Column 1 is empty in row 2", ToolRun.Of("distance", "", table, "--z-checks", table).Error);
    }

    private string Write(string name, string text)
    {
        string path = _folder.PathOf(name);
        File.WriteAllText(path, text);
        return path;
    }
}
