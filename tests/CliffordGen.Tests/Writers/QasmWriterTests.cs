using static CliffordGen.Tests.Circuits.TestCircuits;

namespace CliffordGen.Tests.Writers;

public class QasmWriterTests
{
    private static readonly Circuit Rounds = Of(
        Op("M", "0"),
        Loop(2, Op("M", "1"), Op("CX", "-2 0"), Op("DETECTOR", "-1")),
        Op("TICK"),
        Op("M", "0")
    );

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Every_gate_is_standard_or_rightly_defined(int version) => Assert.All(Enum.GetValues<Gate>(), gate =>
        {
            int n = gate.GetQubitCount();
            string text = Of(Op(gate.GetName(), n == 1 ? "0" : "0 1")).ToOpenQasm(version);
            Assert.True(Dense.Unitary(n, state => new QasmInterpreter(state).Run(text)).EqualsUpToPhase(Dense.Of(gate)), text);
        });

    [Fact]
    public void Version_2_unrolls_loops_to_the_same_operator() => Assert.All(Enumerable.Range(0, 10), seed =>
        {
            Circuit circuit = new Random(seed).NextLoops(3, 2, 3).Then(Of(Op("SPP", "!Y0*X1*Z2")));
            Assert.True(
                Dense.Unitary(3, state => new QasmInterpreter(state).Run(circuit.ToOpenQasm(2))).EqualsUpToPhase(Dense.Of(circuit))
            );
        });

    [Theory]
    [InlineData("M", "1", "+IZI")]
    [InlineData("M", "!1", "-IZI")]
    [InlineData("MX", "!0", "-XII")]
    [InlineData("MY", "2", "+IIY")]
    [InlineData("MXX", "2 0", "+XIX")]
    [InlineData("MYY", "!0 1", "-YYI")]
    [InlineData("MZZ", "!0 !1", "+ZZI")]
    [InlineData("MPP", "Y2*X0*!Z1", "-XZY")]
    [InlineData("MPP", "X0*Y1*Z2", "+XYZ")]
    [InlineData("MPP", "X0*Z0*X1*Z1*X2", "-YYX")]
    public void A_measurement_projects_onto_the_eigenspace_that_it_reports(string name, string targets, string observable) =>
        AssertActs([Op(name, targets)], (state, outcome) => state.Project(PauliString.Parse(observable), outcome));

    [Theory]
    [InlineData("MR", "+ZII", Gate.X)]
    [InlineData("MRX", "+XII", Gate.Z)]
    [InlineData("MRY", "+YII", Gate.X)]
    public void A_reset_leaves_the_positive_eigenstate(string name, string observable, Gate flip) =>
        AssertActs([Op(name, "0")], (state, outcome) =>
        {
            state.Project(PauliString.Parse(observable), outcome);
            state.Apply(outcome ? flip : Gate.I, 0);
        });

    [Theory]
    [InlineData("CX", "-2 2", Gate.X)]
    [InlineData("CY", "-2 2", Gate.Y)]
    [InlineData("CZ", "2 -2", Gate.Z)]
    [InlineData("YCZ", "2 -2", Gate.Y)]
    public void Feedback_follows_the_result_that_it_names(string name, string targets, Gate pauli) =>
        AssertActs([Op("M", "0 !0"), Op(name, targets)], (state, outcome) =>
        {
            state.Project(PauliString.Parse("ZII"), outcome);
            state.Apply(outcome ? pauli : Gate.I, 2);
        });

    [Fact]
    public void Version_3_keeps_loops() =>
        Assert.Equal(
            """
            OPENQASM 3.0;
            include "stdgates.inc";
            qubit[2] q;
            bit[4] rec;
            rec[0] = measure q[0];
            for int i in [0:1] {
                rec[1+i] = measure q[1];
                if (rec[0+i]) { x q[0]; }
                // DETECTOR rec[-1]
            }
            barrier q;
            rec[3] = measure q[0];

            """,
            Rounds.ToOpenQasm(3)
        );

    [Fact]
    public void Version_2_gives_feedback_one_bit_registers() =>
        Assert.Equal(
            """
            OPENQASM 2.0;
            include "qelib1.inc";
            qreg q[2];
            creg rec0[1];
            creg rec1[1];
            creg rec2[1];
            creg rec3[1];
            measure q[0] -> rec0[0];
            // REPEAT 2
            measure q[1] -> rec1[0];
            if (rec0 == 1) x q[0];
            // DETECTOR rec[-1]
            measure q[1] -> rec2[0];
            if (rec1 == 1) x q[0];
            barrier q;
            measure q[0] -> rec3[0];

            """,
            Rounds.ToOpenQasm(2)
        );

    [Fact]
    public void Nested_loops_number_their_results_with_both_variables()
    {
        string text = Of(Loop(1_000_000_000, Op("M", "0"), Loop(3, Op("M", "0 1"))), Op("M", "1")).ToOpenQasm(3);
        Assert.Contains("for int[64] i in [0:999999999] {", text);
        Assert.Contains("rec[2+7*i+2*i2] = measure q[1];", text);
        Assert.EndsWith("rec[7000000000] = measure q[1];\n", text);
    }

    [Fact]
    public void Fixed_results_keep_their_places()
    {
        Circuit circuit = Of(Op("MPAD", "0 1"), Op("HERALDED_ERASE", "0", 0.5), Op("M", "0"));
        Assert.EndsWith("rec[0] = 0;\nrec[1] = 1;\n// HERALDED_ERASE(0.5) 0\nrec[2] = 0;\nrec[3] = measure q[0];\n", circuit.ToOpenQasm(3));
        Assert.Contains(
            "qreg pad[1];\ncreg rec[4];\n// MPAD 0 1\nreset pad[0];\nx pad[0];\nmeasure pad[0] -> rec[1];\n",
            circuit.ToOpenQasm(2)
        );
        Assert.EndsWith("measure q[0] -> rec[3];\n", circuit.ToOpenQasm(2));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void What_OpenQASM_lacks_becomes_a_comment(int version)
    {
        Instruction[] lines =
        [
            Op("QUBIT_COORDS", "0", 1, 2),
            Op("SHIFT_COORDS"),
            Op("DEPOLARIZE2", "0 1", 0.25),
            Op("M", "0", 0.5),
            Op("DETECTOR", "-1"),
            Op("OBSERVABLE_INCLUDE", "-1", 0),
            Op("CX", "s3 0"),
            new("H", [Target.Qubit(0)], tag: "slow\nx q[0];"),
        ];
        string[] written = Of([.. lines, Instruction.FromComment(" note\u2028x q[0];")]).ToOpenQasm(version).Split('\n');
        Assert.Equal(
            [.. lines.Select(line => $"// {line}"), "// note x q[0];"],
            written.Where(line => line.StartsWith("//", StringComparison.Ordinal))
        );
        Assert.DoesNotContain("x q[0];", written);
    }

    [Fact]
    public void What_cannot_be_written_is_refused_with_the_cause()
    {
        string wide = string.Join("*", Enumerable.Range(0, 1000).Select(qubit => $"X{qubit}"));
        Assert.Contains(
            "1,000,000",
            Assert.Throws<InvalidOperationException>(() => Of(Loop(long.MaxValue, Op("H", "0"))).ToOpenQasm(2)).Message
        );
        Assert.Contains(
            "1,000,000",
            Assert.Throws<InvalidOperationException>(() => Of(Loop(100_000, Op("MPP", wide))).ToOpenQasm(2)).Message
        );
        Assert.Contains(
            "64-bit",
            Assert.Throws<InvalidOperationException>(() => Of(Loop(long.MaxValue, Op("M", "0 1"))).ToOpenQasm(3)).Message
        );
        Assert.Contains(
            "rec[-2]",
            Assert.Throws<InvalidOperationException>(() => Of(Op("M", "0"), Op("CX", "-2 0")).ToOpenQasm(3)).Message
        );
        Assert.Throws<ArgumentOutOfRangeException>("version", () => Rounds.ToOpenQasm(1));
    }

    [Fact]
    public void An_empty_circuit_declares_no_empty_register() =>
        Assert.Equal("OPENQASM 2.0;\ninclude \"qelib1.inc\";\n// REPEAT 9000000000000\n", Of(Loop(9_000_000_000_000)).ToOpenQasm(2));

    private static void AssertActs(Instruction[] instructions, Action<StateVector, bool> expect)
    {
        foreach ((int version, bool outcome) in new[] { (2, false), (2, true), (3, false), (3, true) })
        {
            StateVector actual = StateVector.Random(3, new Random(version)),
                expected = actual.Copy();
            QasmInterpreter interpreter = new(actual, outcome);
            interpreter.Run(Of(instructions).ToOpenQasm(version));
            expect(expected, outcome);

            Assert.True(actual.EqualsUpToPhase(expected.Amplitudes));
            Assert.Equal(outcome, interpreter.Results[0]);
        }
    }
}
