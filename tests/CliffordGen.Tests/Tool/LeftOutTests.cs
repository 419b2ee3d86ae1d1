using CliffordGen.Compiler;

namespace CliffordGen.Tests;

/// <summary>The notes on what reading, synthesis and writing drop or move, and their advice.</summary>
public sealed class LeftOutTests
{
    private const string Qasm = "OPENQASM 3; qubit[2] q; bit[2] c; bit d;\n";
    private const string Echo = Qasm + "x q[0]; delay[200ns] q[0]; y q[0]; delay[0.5 us] q; x q[0]; y q[0];";
    private const string Cat = "XXXX\nZZII\nIZZI\nIIZZ";

    [Theory]
    [InlineData("compile -", Echo, "(2,9): note CLG043: Delays are dropped", "compile - --method as-written")]
    [InlineData("compile - --method as-written --to qasm2", Echo, "no delays", "compile - --method as-written --to qasm3")]
    [InlineData("compile - --to qasm3", "M(0.1) 0; DETECTOR rec[-1]", "noise, detectors:", "compile - --to stim")]
    [InlineData("compile - --to qasm2", "H[a] 0; CX sweep[0] 1", "tags, gates under sweep bits:", "compile - --to stim")]
    [InlineData("compile - --to qasm2", "M 0; MPAD 1", "'pad'", "compile - --to qasm3")]
    [InlineData("compile - --gate-set ecr", "CX 0 1", "Stim has no ECR", "compile - --gate-set ecr --to qasm3")]
    [InlineData("compile - --opaque", "CX 0 1", "--opaque changes nothing", "compile - --opaque --to csharp")]
    [InlineData("compile - --name A", "CX 0 1", "--name changes nothing", "compile - --name A --to csharp")]
    [InlineData("compile -", "H 0\nI[wait] 0\nS 0", "(2,1): note CLG043: Identity gates and their tags", "compile - --method as-written")]
    [InlineData("compile - --gate-set cz", "H 0; I 0; M 0", "Identity gates are dropped", "compile - --method as-written")]
    [InlineData("compile -", "H 0\n# then\nCX 0 1", "(1,1): note CLG043: Comments and coordinates move", "compile - --method as-written")]
    [InlineData("compile - --effort high", "H 0; M 0", "Effort changes nothing", "compile - --effort high --method optimized")]
    [InlineData("compile - --method optimized --allow-permutation", "M 0", "AllowPermutation changes nothing", "compile -")]
    [InlineData("compile - --allow-permutation", Cat, "AllowPermutation changes nothing", "compile -")]
    [InlineData("compile - --faults 1 --spare-qubits 1", Cat, "SpareQubits changes nothing", "compile - --faults 1")]
    [InlineData("memory - --rounds 1 --objective two-qubit-depth", "XXXX\nZZZZ", "Objective changes nothing", "memory - --rounds 1")]
    [InlineData("draw -", "CX sweep[0] 1", "not drawn", "compile -")]
    public void A_command_notes_its_loss_and_the_other_has_none(string command, string text, string note, string other)
    {
        var run = ToolRun.Of($"{command} --strict", text);
        Assert.Equal(0, run.Code);
        Assert.Contains(note, Assert.Single(NotesOf(run)));

        var mended = ToolRun.Of(other, text);
        Assert.Equal(0, mended.Code);
        Assert.Empty(NotesOf(mended));
    }

    [Theory]
    [InlineData("c[1] = measure q[1]; c[0] = measure q[0];", "(2,22): note CLG043: Results are in the order measured")]
    [InlineData("d = measure q[1]; c = measure q;", "order measured")]
    [InlineData("for i in [1:-1:0] c[i] = measure q[0];", "order measured")]
    [InlineData("bit[9] e; for i in [0:8] e[i] = measure q[0]; e[4] = measure q[1];", "order measured")]
    [InlineData("barrier q[0]; barrier q[1];", "TICK across all")]
    [InlineData("x[20ns] q; box[1us] { h q; }", "durations of gates and boxes")]
    [InlineData("stretch g; delay[g] q; delay[2 * 5ns] q;", "This delay is dropped")]
    [InlineData("gate g a { delay[1ns] a; } g q; delay(160) q[0];", "This delay is dropped")]
    [InlineData("d = measure q[0]; if (d) delay[1ns] q;", "This delay is dropped")]
    [InlineData("#pragma braket verbatim\nbox { h q; }", "Verbatim pragmas")]
    [InlineData("h q;\n#pragma braket result probability q[0]", "Result pragmas")]
    [InlineData("c = measure q; // DETECTOR rec[-1]\n// X_ERROR(0.1) 0", "in comments are not read")]
    public void Reading_OpenQasm_notes_each_loss_once(string text, string note) =>
        Assert.Contains(note, Assert.Single(NotesOf(ToolRun.Of("compile - --method as-written", Qasm + text))));

    [Theory]
    [InlineData("c = measure q; d = measure q[0];")]
    [InlineData("for i in [0:1] c[i] = measure q[0]; measure q[1];")]
    [InlineData("barrier q[1], q[0]; barrier; gphase(1); nop q;")]
    [InlineData("h q; // E is the error, and detector (1) fires")]
    public void OpenQasm_that_loses_nothing_has_no_note(string text) => Assert.Equal("", ToolRun.Of("compile -", Qasm + text).Error);

    [Fact]
    public void Samples_are_in_the_order_measured_and_say_so()
    {
        using TemporaryFolder folder = new();
        string path = folder.PathOf("shots.01");
        var run = ToolRun.Of("sample - --shots 1 -o", Qasm + "x q[0]; c[1] = measure q[1]; c[0] = measure q[0];", path);

        Assert.Equal("01\n", File.ReadAllText(path));
        Assert.Contains("order measured", Assert.Single(NotesOf(run)));
    }

    [Fact]
    public void Delays_as_written_pass_through_Stim_and_a_gate_set_and_are_no_gates()
    {
        string stim = ToolRun.Of("compile - --method as-written", Echo).Output;
        Assert.Equal("X 0\nI[delay=200ns] 0\nY 0\nI[delay=0.5us] 0 1\nX 0\nY 0\n", stim);
        Assert.Equal(4, CircuitReader.Read(stim).GateCount);

        var run = ToolRun.Of("compile - --method as-written --gate-set cz --to qasm3", stim);
        Assert.Equal("", run.Error);
        Assert.EndsWith("x q[0];\ndelay[200ns] q[0];\ny q[0];\ndelay[0.5us] q[0], q[1];\nx q[0];\ny q[0];\n", run.Output);
    }

    [Fact]
    public void A_named_duration_is_kept_in_a_loop() =>
        Assert.Contains(
            "for int i in [0:3] {\n    delay[1000dt] q[1];\n}",
            ToolRun.Of("compile - --method as-written --to qasm3", Qasm + "duration t = 1_000dt; for i in [1:4] delay[t] q[1];").Output
        );

    [Theory]
    [InlineData("delay=1ns; x q; //1ns")]
    [InlineData("delay=NaNs")]
    [InlineData("delay=-1ns")]
    [InlineData("delay=5")]
    public void A_tag_that_is_no_duration_stays_a_comment(string tag) =>
        Assert.EndsWith($"// I[{tag}] 0\nid q[0];\n", CircuitReader.Read($"I[{tag}] 0").ToOpenQasm(3));

    private static IEnumerable<string> NotesOf(ToolRun run) =>
        run.Error.Split('\n').Where(line => line.Contains("CLG043", StringComparison.Ordinal));
}
