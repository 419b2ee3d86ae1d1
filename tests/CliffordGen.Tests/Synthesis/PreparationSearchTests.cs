using CliffordGen.Compiler;
using CliffordGen.Compiler.Synthesis.Model.Jobs;
using CliffordGen.Compiler.Synthesis.Preparations;

namespace CliffordGen.Tests;

public sealed class PreparationSearchTests
{
    private static readonly SynthesisOptions Low = new() { Effort = SynthesisEffort.Low };
    private static readonly StabilizerCode Steane = StabilizerCode.Parse("IIIXXXX, IXXIIXX, XIXIXIX, IIIZZZZ, IZZIIZZ, ZIZIZIZ");

    [Fact]
    public void The_Steane_states_take_the_eleven_gates_of_Gotos_circuit()
    {
        foreach (StabilizerState state in new[] { Steane.GetLogicalZero(), Steane.GetLogicalPlus() })
        {
            Circuit circuit = Synthesizer.SynthesizeFaultTolerant(state, faults: 1).Circuit;

            Assert.Equal((11, 8, 1), (circuit.TwoQubitGateCount, circuit.QubitCount, circuit.DetectorCount));
            AssertTolerant(circuit, state, faults: 1);
        }

        Assert.Equal(1, Steane.GetLogicalZero().Expectation(PauliString.Parse("ZZZZZZZ")));
        Assert.Equal(1, Steane.GetLogicalPlus().Expectation(PauliString.Parse("XXXXXXX")));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Any_css_state_with_any_signs_is_prepared(int faults)
    {
        Random random = new(faults);
        for (int trial = 0; trial < 8; trial++)
        {
            StabilizerState state = NextCssState(random, qubits: 1 + trial + (trial / 2));
            SynthesisOptions options = Low with { GateSet = (GateSet)(trial % 4), OneQubitGates = trial % 3 == 0 ? "S SQRT_X" : null };

            AssertTolerant(Synthesizer.SynthesizeFaultTolerant(state, faults, options).Circuit, state, faults);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_flagged_circuit_that_the_search_starts_from_is_tolerant_as_it_is(int faults)
    {
        Random random = new(faults);
        IEnumerable<StabilizerState> cats = Enumerable.Range(2, 14).Select(Cat);
        foreach (
            StabilizerState state in cats.Concat(Enumerable.Range(10, 12).Select(qubits => NextCssState(random, qubits, hasSigns: false)))
        )
        {
            Circuit circuit = FlaggedFans.Build(new PreparationJob(state).Css!, faults).ToCircuit();

            Assert.True(Prover.ProveFaultTolerant(circuit, state, faults).IsProved);
        }
    }

    [Fact]
    public void Any_stabilizer_state_is_prepared_for_one_fault()
    {
        Random random = new(5);
        for (int qubits = 1; qubits <= 9; qubits++)
        {
            StabilizerState state = StabilizerState.Zero(qubits).Apply(Clifford.Random(qubits, random));

            AssertTolerant(Synthesizer.SynthesizeFaultTolerant(state, faults: 1, Low).Circuit, state, faults: 1);
        }
    }

    [Fact]
    public void Heavy_errors_fall_as_the_square_of_the_noise()
    {
        StabilizerState state = Steane.GetLogicalZero();
        double Fall(Circuit circuit) =>
            HeavyErrors.Sample(circuit, state, weight: 1, p: 0.016, shots: 1_000_000).Heavy
            / HeavyErrors.Sample(circuit, state, weight: 1, p: 0.004, shots: 4_000_000).Heavy;

        Assert.InRange(Fall(Synthesizer.SynthesizeFaultTolerant(state, faults: 1).Circuit), 13, 19);
        Assert.InRange(Fall(Synthesizer.Synthesize(state).Circuit), 3.5, 5);
    }

    [Fact]
    public void What_cannot_be_met_is_refused()
    {
        static string Refusal(StabilizerState state, int faults, SynthesisOptions? options = null) =>
            Assert.Throws<SynthesisException>(() => Synthesizer.SynthesizeFaultTolerant(state, faults, options)).Message;

        Assert.Contains("Coupling", Refusal(Cat(4), 1, new() { Coupling = "line" }));
        Assert.Contains("Method cannot be Layered", Refusal(Cat(4), 1, new() { Method = SynthesisMethod.Layered }));
        Assert.Contains("up to 3 faults", Refusal(Cat(4), 4));
        Assert.Contains("is not CSS", Refusal(StabilizerState.Parse("XZ, ZX"), 2));
        Assert.Contains("at least 1", Refusal(Cat(4), 0));
    }

    private static StabilizerState Cat(int qubits) =>
        StabilizerState.Parse(
            string.Join(", ", [new string('X', qubits), .. Enumerable.Range(1, qubits - 1).Select(qubit => $"Z0*Z{qubit}")])
        );

    private static StabilizerState NextCssState(Random random, int qubits, bool hasSigns = true)
    {
        Clifford encoder = Clifford.LinearMap(random.NextInvertibleMatrix(qubits));
        IEnumerable<PauliString> rows = Enumerable
            .Range(0, qubits)
            .Select(qubit => qubit % 2 == 0 ? encoder.ImageOfX(qubit) : encoder.ImageOfZ(qubit));
        return StabilizerState.FromStabilizers([.. rows.Select(row => hasSigns && random.NextBit() ? -row : row)]);
    }

    private static void AssertTolerant(Circuit circuit, StabilizerState state, int faults)
    {
        // The circuit resets its qubits, so it may start from anything.
        StabilizerSimulator simulator = new(circuit.QubitCount, seed: 1);
        simulator.Apply(Clifford.Random(circuit.QubitCount, new Random(1)));
        var ancillas = PauliString.Identity(circuit.QubitCount - state.QubitCount);

        Assert.DoesNotContain(true, simulator.Run(circuit));
        Assert.All(state.Stabilizers, stabilizer => Assert.Equal(1, simulator.Expectation(stabilizer.Tensor(ancillas))));
        Assert.Null(new FaultEnumeration(circuit, state.Stabilizers).FewestHarmful(faults));
    }
}
