using CliffordGen;
using CliffordGen.Compiler;
using CliffordGen.Noise;

namespace Library;

// What 0.2.0 added.

[StabilizerState(ZeroOf = typeof(Steane)), FaultTolerant(1)]
public static partial class SteaneZero;

[GateSequence("RX 7; R 8; CX 7 3 7 8 7 4 7 5 7 8 7 6; MX 7; M 8; DETECTOR rec[-2]; DETECTOR rec[-1]")]
[Requires(typeof(Steane)), FaultTolerant(1), Proof(WorkFactor = 2)]
public static partial class FlaggedCheck;

[StabilizerCode("ZZI", "IZZ")]
public static partial class Repetition;

[SyndromeRound(typeof(Repetition))]
public static partial class RepetitionRound;

[GateSequence("R 0 1; CX 0 1; X_ERROR(0.25) 0 1; MZZ 0 1; DETECTOR rec[-1]; M 0; OBSERVABLE_INCLUDE(0) rec[-1]"), FaultDistance(2)]
public static partial class NoisyPair;

[LinearMap("10; 11"), Synthesize(Coupling = "0-2 2-1", SpareQubits = 1)]
public static partial class Routed;

[GateSequence("CX 0 1 0 1"), Synthesize(Method = SynthesisMethod.AsWritten, Opaque = true)]
public static partial class Echo;

public static class Studies
{
    public static int? MemoryDistance() =>
        Prover.FindFaultDistance(MemoryExperiment.Create(Repetition.Code, RepetitionRound.Circuit, rounds: 3)).Distance;

    public static ProofResult ProveZero() => Prover.ProveFaultTolerant(SteaneZero.Circuit, SteaneZero.State, faults: 1);

    public static long CountMechanisms() => ErrorModel.FromCircuit(NoisyPair.Circuit, decompose: true).MechanismCount;
}
