using CliffordGen.Compiler;
using CliffordGen.Noise;

namespace CliffordGen.Tests.Faults;

public sealed class FaultSetTests
{
    private const string Readout = "M 0 1; DETECTOR rec[-1] rec[-2]; OBSERVABLE_INCLUDE(0) rec[-1]";
    private const FaultSet Physical = FaultSet.Operations | FaultSet.JointMeasurements;

    public static TheoryData<FaultSet> Sets => [.. Enumerable.Range(1, 7).Select(bits => (FaultSet)bits)];

    [Theory]
    [MemberData(nameof(Sets))]
    public void Random_experiments_have_the_distance_of_trying_every_fault(FaultSet set)
    {
        Random random = new(18 + (int)set);
        HashSet<int?> seen = [];
        HashSet<Gate?> gates = [];
        for (int trial = 0; trial < 300; trial++)
        {
            Circuit circuit = CircuitReader.Read(random.NextExperiment(withNoise: true));
            int? expected = new FaultOracle(circuit).Distance(set);

            DistanceResult<IReadOnlyList<Fault>> result = Prover.FindFaultDistance(circuit, new() { FaultSet = set });

            Assert.True((expected ?? int.MaxValue) == result.Lower && expected == result.Upper, $"{expected}, not {result}:\n{circuit}");
            Assert.Equal(set, result.FaultSet);
            seen.Add(expected);
            gates.UnionWith(circuit.Instructions.Select(line => line.Gate));
        }

        Assert.InRange(seen.Count, 3, 10);

        // The text spells ECR as its gates.
        Assert.Equal([Gate.ECR], Enum.GetValues<Gate>().Where(gate => !gates.Contains(gate)));
    }

    [Fact]
    public void Every_gate_fails_as_a_whole()
    {
        foreach (Gate gate in Enum.GetValues<Gate>().Where(gate => gate.GetQubitCount() == 2))
        {
            Circuit once = new CircuitBuilder().Append(gate, 0, 1).ToCircuit();
            Circuit circuit = once.Then(once.Inverse()).Then(CircuitReader.Read(Readout));

            Assert.Equal((1, 1), (new FaultOracle(circuit).Distance(FaultSet.Operations), Prover.FindFaultDistance(circuit).Distance));
        }
    }

    [Fact]
    public void No_noise_model_finds_a_lower_distance_than_operations_and_joint_measurements()
    {
        // Every place that a model has is open in this one, so the faults of any other are among its own.
        NoiseModel fullest = NoiseModel.Si1000(0.01);
        Random random = new(19);
        int equal = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            Circuit circuit = CircuitReader.Read(random.NextExperiment(withNoise: false));
            circuit = trial % 4 == 0 ? new CircuitBuilder().Append(Instruction.Repeat(2, circuit)).ToCircuit() : circuit;

            int counted = Prover.FindFaultDistance(circuit, new() { FaultSet = Physical }).Lower;
            int modelled = Prover.FindFaultDistance(fullest.ApplyTo(circuit)).Lower;

            Assert.True(counted <= modelled, $"{counted} against {modelled}:\n{circuit}");
            equal += counted == modelled ? 1 : 0;
        }

        Assert.All(typeof(NoiseModel).GetProperties(), place => Assert.True((double)place.GetValue(fullest)! > 0, place.Name));
        Assert.InRange(equal, 100, 399);
    }

    [Theory]
    [InlineData("MPP Z0*Z1 Z1*Z2; DETECTOR rec[-1]; DETECTOR rec[-2]; OBSERVABLE_INCLUDE(0) Z0", 1)]
    [InlineData("M 0; DETECTOR rec[-1]; OBSERVABLE_INCLUDE(0) Z0", 1)]
    [InlineData("R 0; OBSERVABLE_INCLUDE(0) Z0; TICK; TICK; OBSERVABLE_INCLUDE(0) Z0", 1)]
    [InlineData("MPP[noiseless] Z0*Z1 Z1*Z2; DETECTOR rec[-1]; DETECTOR rec[-2]; OBSERVABLE_INCLUDE(0) Z0", 3)]
    public void A_qubit_can_fail_until_an_observable_reads_it_unless_a_noiseless_line_shelters_it(string circuit, int expected) =>
        Assert.Equal(expected, Prover.FindFaultDistance(CircuitReader.Read(circuit)).Distance);

    [Theory]
    [InlineData("CX 0 1; X_ERROR(0.1) 0 1", "The CX at line 1 cannot fail as a whole: the default fault set is noise.")]
    [InlineData("CX 0 1; DEPOLARIZE1(0.1) 0 1; CZ 1 0", "The CX at line 1 cannot fail as a whole, nor can 1 other operation")]
    [InlineData("CX 0 1; DEPOLARIZE2(0.1) 1 2; M(0.1) 0", "The CX at line 1")]
    [InlineData("CX 0 1; CX 1 2; DEPOLARIZE2(0.1) 0 1 1 2", "The CX at line 1 cannot fail as a whole:")]
    [InlineData("CX 0 1; R 0; DEPOLARIZE2(0.1) 0 1", "The CX at line 1")]
    [InlineData("CX 0 1; PAULI_CHANNEL_2(0.1, 0, 0, 0.1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0) 0 1", "The CX at line 1")]
    [InlineData("SPP Z0*Z1; M(0.1) 0", "The SPP at line 1")]
    [InlineData("MPP Z0*Z1*Z2; DEPOLARIZE2(0.1) 0 1", "--fault-set noise,joint-measurements")]
    [InlineData("CZ 0 1; MZZ 0 1", "The MZZ at line 2 cannot fail as a whole: the default fault set is operations.")]
    [InlineData("CX 0 1; DEPOLARIZE2(0.1) 1 0", null)]
    [InlineData("DEPOLARIZE2(0.1) 0 1; S 1; CX 0 1 1 0", null)]
    [InlineData("CX 0 1; E(0.1) X0 X1", null)]
    [InlineData("CX[noiseless] 0 1; M(0.1) 0; CX rec[-1] 1", null)]
    [InlineData("CX 0 1; MPP Z0 Z1", null)]
    public void The_default_set_names_what_it_does_not_let_fail_as_a_whole(string lines, string? expected)
    {
        Circuit circuit = CircuitReader.Read($"{lines}; {Readout}");
        DistanceResult<IReadOnlyList<Fault>> byDefault = Prover.FindFaultDistance(circuit);
        static string? GapOf(DistanceResult<IReadOnlyList<Fault>> result) =>
            result.Assumptions.SingleOrDefault(text => text.Contains("as a whole"));

        Assert.Equal(expected is null, GapOf(byDefault) is null);
        Assert.Contains(expected ?? "", GapOf(byDefault) ?? "");
        Assert.Null(GapOf(Prover.FindFaultDistance(circuit, new() { FaultSet = byDefault.FaultSet })));
    }

    [Fact]
    public void A_joint_fault_is_told_with_all_its_paulis()
    {
        Circuit circuit = CircuitReader.Read(
            "MPP Z0*Z1*Z2; M 0 1 2; DETECTOR rec[-1] rec[-2]; DETECTOR rec[-2] rec[-3]; OBSERVABLE_INCLUDE(0) rec[-1]"
        );

        Assert.Equal(
            "X0*X1*X2 of the MPP at line 1",
            Prover.FindFaultDistance(circuit, new() { FaultSet = Physical }).Witness!.Single().ToString()
        );
    }

    [Fact]
    public void A_joint_measurement_with_too_many_faults_is_refused()
    {
        IEnumerable<int> qubits = Enumerable.Range(0, 30);
        string readout = string.Concat(qubits.Select(qubit => $"M {qubit}; DETECTOR rec[-1]; "));
        Circuit circuit = CircuitReader.Read(
            $"MPP {string.Join('*', qubits.Select(qubit => $"Z{qubit}"))}; {readout} OBSERVABLE_INCLUDE(0) rec[-1]"
        );

        ArgumentException refusal = Assert.Throws<ArgumentException>(() =>
            Prover.FindFaultDistance(circuit, new() { FaultSet = Physical })
        );

        Assert.Contains("this joint measurement passes the limit", refusal.Message);
    }

    [Fact]
    public void An_observable_may_read_the_logical_input_but_may_not_be_random()
    {
        ProofOptions encoded = new() { Requires = StabilizerCode.Parse("ZZI, IZZ") };
        const string Measured = "M 0 1 2; DETECTOR rec[-1] rec[-2]; DETECTOR rec[-2] rec[-3]; OBSERVABLE_INCLUDE(0) rec[-1]";

        Assert.Equal(3, Prover.FindFaultDistance(CircuitReader.Read(Measured), encoded).Distance);
        Assert.Throws<ArgumentException>(() =>
            Prover.FindFaultDistance(CircuitReader.Read(Measured + "; MX 3; OBSERVABLE_INCLUDE(0) rec[-1]"), encoded)
        );
        Assert.Throws<ArgumentException>(() =>
            Prover.FindFaultDistance(CircuitReader.Read("MX 0; OBSERVABLE_INCLUDE(0) rec[-1]"), encoded)
        );
    }
}
