using System.Text;
using System.Text.RegularExpressions;
using CliffordGen.Compiler;

namespace CliffordGen.Tests;

/// <summary>What the tool writes for a device.</summary>
public sealed partial class DeviceOutputTests
{
    private const int Width = 5;

    private static readonly string[] Star = ["--coupling", "0-2 2-1", "--gate-set", "cz", "--one-qubit-gates", "sx x s sdg z"];

    [Theory]
    [InlineData("cz", "SQRT_X X S S_DAG Z", "0-1 1-2 2-3 3-4", "optimized")]
    [InlineData("cz", "SQRT_X X S S_DAG Z", "0-1 1-2 1-3 3-4", "as-written")]
    [InlineData("ecr", "SQRT_X S Z", "0-4 1-4 2-4 3-4", "optimized")]
    [InlineData("sqrtxx", "SQRT_Y SQRT_X Y", "0-1 1-2 2-3 3-4 4-0", "automatic")]
    [InlineData("cx", "H S X", "0-3 3-1 1-4 4-2", "transvections")]
    public void OpenQasm_of_a_measuring_circuit_keeps_to_the_device_and_does_the_same(
        string gateSet,
        string gates,
        string coupling,
        string method
    )
    {
        string[] edges = coupling.Split(' ');
        HashSet<string> allowed = [.. gates.Split(' '), gateSet == "sqrtxx" ? "SQRT_XX" : gateSet.ToUpperInvariant()];
        Random random = new(19);
        for (int trial = 0; trial < 30; trial++)
        {
            string text = RandomCircuit(random, onlyOn: method is "as-written" or "automatic" ? edges : null);
            string arguments = $"compile - --to qasm{2 + (trial % 2)} --gate-set {gateSet} --method {method} --effort low";
            var run = ToolRun.Of(arguments, text, "--one-qubit-gates", gates, "--coupling", coupling);
            Assert.True(run.Code == 0, text + run.Error);

            Circuit made = CircuitReader.Read(run.Output);
            foreach (Step step in made.WrittenSteps())
            {
                Gate? gate = step.Kind == StepKind.Feedback ? GateTable.FromPauli(step.Pauli) : step.Source.Gate;
                Assert.True(gate is null || allowed.Contains(gate.Value.GetName()), $"{gate} in {run.Output}");
                bool isOnEdge = edges.Contains($"{step.Qubit}-{step.Other}") || edges.Contains($"{step.Other}-{step.Qubit}");
                Assert.True(step.Kind != StepKind.TwoQubitGate || isOnEdge, run.Output);
            }

            Assert.True(Prover.ProveEquivalent(CircuitReader.Read(text), made).IsProved, text + run.Output);
        }
    }

    [Fact]
    public void A_product_across_a_gap_is_refused_at_its_line_and_a_spare_qubit_carries_it()
    {
        var refused = ToolRun.Of("compile - --to qasm3", "H 0\nMPP X0*X1", Star);
        Assert.Equal((1, ""), (refused.Code, refused.Output));
        Assert.StartsWith("<stdin>(2,1): error", refused.Error);
        Assert.Contains("SpareQubits", refused.Error);

        var run = ToolRun.Of("compile - --to qasm3 --spare-qubits 1", "MPP X0*X1", Star);
        Assert.Equal((0, ""), (run.Code, run.Error));
        Assert.DoesNotMatch(@"(?m)^(h|cx) |q\[0\], q\[1\]|q\[1\], q\[0\]", run.Output);
        Assert.True(Prover.ProveEquivalent(CircuitReader.Read("I 2; MPP X0*X1"), CircuitReader.Read(run.Output)).IsProved);
    }

    [Fact]
    public void A_product_along_a_path_takes_one_gate_for_each_edge_each_way() =>
        Assert.Equal(6, CircuitReader.Read(ToolRun.Of("compile - --to qasm3 --coupling line", "MPP X1*Y3*Z0*X2").Output).TwoQubitGateCount);

    [Theory]
    [InlineData("M 0; CX rec[-1] 1", "qasm3", "Add one of them", "qasm3", "h s z")]
    [InlineData("M 0; MPAD 1", "qasm2", "Write OpenQASM 3", "qasm3", "h s")]
    public void What_needs_a_missing_Pauli_is_refused_with_advice_that_works(
        string text,
        string format,
        string advice,
        string mendedFormat,
        string mendedGates
    )
    {
        var refused = ToolRun.Of($"compile - --to {format}", text, "--one-qubit-gates", "h s");
        Assert.Equal(1, refused.Code);
        Assert.Contains(advice, refused.Error);

        var run = ToolRun.Of($"compile - --to {mendedFormat}", text, "--one-qubit-gates", mendedGates);
        Assert.True(Prover.ProveEquivalent(CircuitReader.Read(text), CircuitReader.Read(run.Output)).IsProved);
    }

    [Theory]
    [InlineData("I 2; MZZ 0 1", "no edges of the coupling")]
    [InlineData("RX 0", "not in the Z basis")]
    [InlineData("M 0; CY rec[-1] 0", "feedback Y")]
    public void Stim_keeps_measurements_with_a_note_that_OpenQasm_does_not_need(string text, string cause)
    {
        var stim = ToolRun.Of("compile -", text, Star);
        Assert.Equal(0, stim.Code);
        Assert.Matches($"note CLG043: .*{cause}.*--to qasm3", stim.Error);
        Assert.EndsWith(text.Split("; ")[^1] + "\n", stim.Output);

        var qasm = ToolRun.Of("compile - --to qasm3", text, Star);
        Assert.Equal((0, ""), (qasm.Code, qasm.Error));
    }

    [Fact]
    public void A_pinned_declaration_keeps_the_device() =>
        Assert.Contains(
            """[Synthesize(GateSet = GateSet.CZ, OneQubitGates = "sx x s sdg z", Coupling = "0-2 2-1")]""",
            ToolRun.Of("compile - --to csharp", "H 0; CX 0 1 1 2", Star).Output
        );

    [Fact]
    public void A_prepared_state_with_negative_checks_needs_no_X_that_the_device_lacks()
    {
        var run = ToolRun.Of(
            "compile - --faults 1 --to qasm3 --gate-set cz",
            "-XXXXX\n-ZZIII\nIZZII\n-IIZZI\nIIIZZ",
            "--one-qubit-gates",
            "sx s"
        );

        Assert.Equal(0, run.Code);
        Assert.Equal(["cz", "reset", "s", "sx"], Statement().Matches(run.Output).Select(match => match.Groups[1].Value).Distinct().Order());
    }

    [Fact]
    public void A_coupling_that_joins_the_data_but_not_the_ancillas_is_refused()
    {
        var run = ToolRun.Of("memory - --rounds 1 --coupling ring", "ZZI\nIZZ");

        Assert.Equal(1, run.Code);
        Assert.Contains("cannot be searched for on a Coupling", run.Error);
    }

    [GeneratedRegex(@"^(\w+) q\[", RegexOptions.Multiline)]
    private static partial Regex Statement();

    /// <param name="random">The source of the choices.</param>
    /// <param name="onlyOn">The edges for written gates, or null for all pairs. Measurements are on any qubits.</param>
    private static string RandomCircuit(Random random, string[]? onlyOn)
    {
        string Pick(string choices) => random.GetItems(choices.Split(' '), 1)[0];
        string Sign() => random.Next(3) == 0 ? "!" : "";
        int[] Qubits(int count) => [.. Enumerable.Range(0, Width).OrderBy(_ => random.Next()).Take(count)];
        int[] Pair() => onlyOn is null ? Qubits(2) : [.. onlyOn[random.Next(onlyOn.Length)].Split('-').Select(int.Parse)];
        string Product(int[] qubits) => Sign() + string.Join('*', qubits.Select(qubit => Pick("X Y Z") + qubit));
        string Line() =>
            random.Next(9) switch
            {
                0 => $"{Pick("H S C_XYZ SQRT_Y Y I")} {random.Next(Width)}",
                1 => $"{Pick("CX CY ISWAP SQRT_YY SWAP II")} {string.Join(' ', Pair())}",
                2 => $"{Pick("M MX MY MR MRX MRY")} {Sign()}{random.Next(Width)} {Sign()}{random.Next(Width)}",
                3 => $"{Pick("R RX RY")} {random.Next(Width)}",
                4 => $"{Pick("MXX MYY MZZ")} {Sign()}{string.Join(' ', Qubits(2))}",
                5 => $"MPP {Product(Qubits(random.Next(1, Width + 1)))} {Product(Qubits(2))}",
                6 => $"{Pick("SPP SPP_DAG")} {Product(onlyOn is null ? Qubits(3) : Pair())}",
                7 => $"{Pick("CX CY CZ")} rec[-1] {random.Next(Width)} {string.Join(' ', Pair())}",
                _ => $"{Pick("XCZ YCZ")} {random.Next(Width)} rec[-1]",
            };

        StringBuilder text = new($"MX {Width - 1}\n");
        for (int line = 0; line < 6; line++)
        {
            text.AppendLine(line == 3 ? $"REPEAT 2 {{\n{Line()}\n{Line()}\n}}" : Line());
        }

        return text.ToString();
    }
}
