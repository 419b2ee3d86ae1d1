using CliffordGen.Compiler;
using CliffordGen.Noise;

namespace CliffordGen.Tests.Faults;

public sealed class ProverTests
{
    private static readonly Circuit Parity = CircuitReader.Read("R 2; CX 0 2 1 2; M 2");
    private static readonly StabilizerCode FiveQubitCode = new(Paulis("XZZXI IXZZX XIXZZ ZXIXZ"));

    [Fact]
    public void Flows_are_proved_or_refuted()
    {
        Assert.True(Prover.ProveFlows(Parity, "Z0*Z1 -> rec[-1], X0*X1 -> X0*X1").IsProved);
        Assert.StartsWith("Refuted: The flow", Prover.ProveFlows(Parity, "X0 -> X0").ToString());
        Assert.Equal(7, Assert.Throws<InputException>(() => Prover.ProveFlows(Parity, "X0 -> Q0")).Column);
    }

    [Fact]
    public void Detectors_are_proved_for_the_input_that_is_required()
    {
        Circuit circuit = CircuitReader.Read("MPP X0*Z1*Z2*X3\nDETECTOR rec[-1]");

        Assert.StartsWith("Refuted: Line 2: This detector is not deterministic", Prover.ProveDetectors(circuit).ToString());
        Assert.True(Prover.ProveDetectors(circuit.Then(CircuitReader.Read("I 4")), new() { Requires = FiveQubitCode }).IsProved);
    }

    [Fact]
    public void Equivalence_has_a_witness()
    {
        Assert.True(Prover.ProveEquivalent(Parity, CircuitReader.Read("RX 2; CZ 0 2 1 2; H 2; M 2")).IsProved);
        Assert.Contains("takes Z0 to +X", Prover.ProveEquivalent(CircuitReader.Read("H 0"), CircuitReader.Read("S 0")).Message);
    }

    [Fact]
    public void A_codes_distance_is_proved_from_both_sides()
    {
        ProofResult tooHigh = Prover.ProveDistance(FiveQubitCode, 4);

        Assert.Equal(3, Prover.FindDistance(FiveQubitCode).Distance);
        Assert.True(Prover.ProveDistance(FiveQubitCode, 3).IsProved);
        Assert.Equal(ProofStatus.Refuted, Prover.ProveDistance(FiveQubitCode, 2).Status);
        Assert.Equal((ProofStatus.Refuted, 3), (tooHigh.Status, tooHigh.Pauli?.Weight));
    }

    [Fact]
    public void A_false_fault_distance_comes_with_its_faults()
    {
        ProofResult result = Prover.ProveFaultDistance(CircuitReader.Read(SurfaceMemory.Write(3, exchangesLayers: true)), 3);

        Assert.Equal((ProofStatus.Refuted, 2), (result.Status, result.Faults.Count));
        Assert.StartsWith("The fault distance is 2, not 3.", result.Message);
        Assert.Contains(result.Faults, fault => fault.Instruction.Gate == Gate.CX);
    }

    // One fault in the middle of a chain flips half of a cat state, unless its two ends are compared.
    [Fact]
    public void A_cat_state_tolerates_a_fault_only_with_its_check()
    {
        const string Chain = "H 0; CX 0 1 1 2 2 3";
        StabilizerState cat = StabilizerState.FromStabilizers(Paulis("XXXX ZZII IZZI IIZZ"));

        ProofResult bare = Prover.ProveFaultTolerant(CircuitReader.Read(Chain), cat, faults: 1);

        Assert.Equal((ProofStatus.Refuted, 1, 2), (bare.Status, bare.Faults.Count, bare.Pauli?.Weight));
        Assert.True(Prover.ProveFaultTolerant(CircuitReader.Read(Chain + "; CX 0 4 3 4; M 4; DETECTOR rec[-1]"), cat, faults: 1).IsProved);
        Assert.Equal(ProofStatus.Refuted, Prover.ProveFaultTolerant(CircuitReader.Read("I 3"), cat, faults: 1).Status);
    }

    [Fact]
    public void A_proof_that_runs_out_of_work_is_undecided() =>
        Assert.Equal(
            ProofStatus.Undecided,
            Prover
                .ProveFaultDistance(
                    CircuitReader.Read("REPEAT 1000000000000 { M 1; DETECTOR rec[-1] }; M 0; OBSERVABLE_INCLUDE(0) rec[-1]"),
                    1
                )
                .Status
        );

    [Fact]
    public void A_circuit_without_a_fault_distance_is_refused()
    {
        Assert.Throws<ArgumentException>("circuit", () => Prover.FindFaultDistance(Parity));
        Assert.Throws<ArgumentException>("model", () => Prover.FindFaultDistance(ErrorModel.Parse("error(0.1) D0")));
        Assert.StartsWith(
            "Line 2: Observable 0",
            Assert
                .Throws<ArgumentException>(() => Prover.FindFaultDistance(CircuitReader.Read("MX 0; OBSERVABLE_INCLUDE(0) rec[-1]")))
                .Message
        );
    }

    private static PauliString[] Paulis(string text) => [.. text.Split(' ').Select(word => PauliString.Parse(word))];
}
