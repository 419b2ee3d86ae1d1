using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Faults;

/// <summary>The faults that one proof counts. This is the one place that decides what the default set is.</summary>
/// <param name="Set">The set, which is never the default.</param>
/// <param name="SparesNoiseless">Whether an operation with the tag <c>noiseless</c> cannot fail.</param>
internal sealed record CountedFaults(FaultSet Set, bool SparesNoiseless)
{
    public static CountedFaults ForDistance(FaultSet asked, Circuit circuit)
    {
        FaultSet byDefault = HasNoise(circuit) ? FaultSet.Noise : FaultSet.Operations;
        return new(asked == FaultSet.Default ? byDefault : asked, SparesNoiseless: true);
    }

    public static CountedFaults ForTolerance(FaultSet asked) =>
        new(asked == FaultSet.Default ? FaultSet.Operations : asked, SparesNoiseless: false);

    /// <summary>Whether a line has a measurement of several qubits at once.</summary>
    public static bool IsJointMeasurement(Instruction line) =>
        line is { Kind: InstructionKind.Measure, Info.Targets: not TargetShape.Qubits }
        && Operations.OneByOne(line).Any(part => Operations.QubitsOf(part).Count() > 1);

    /// <summary>Channels that can do nothing are no noise, or a circuit with p = 0 would have an infinite distance.</summary>
    public static bool CanStrike(Instruction line) =>
        line.IsNoisy && !line.Name.StartsWith("I", StringComparison.Ordinal) && line.ArgumentArray.Any(chance => chance > 0);

    public bool Has(FaultSet part) => (Set & part) != 0;

    public bool IsSpared(Instruction line) => SparesNoiseless && line.Tag == Operations.Noiseless;

    /// <summary>Whether a circuit has any of these faults.</summary>
    public bool AreIn(Circuit circuit) =>
        Has(FaultSet.Operations)
        || (Has(FaultSet.Noise) && HasNoise(circuit))
        || (Has(FaultSet.JointMeasurements) && circuit.WrittenLines().Any(IsJointMeasurement));

    private static bool HasNoise(Circuit circuit) => circuit.WrittenLines().Any(CanStrike);
}
