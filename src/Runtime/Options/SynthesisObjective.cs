namespace CliffordGen;

/// <summary>What the search makes as small as it can. The other measure breaks ties.</summary>
public enum SynthesisObjective
{
    /// <summary>The number of two-qubit gates.</summary>
    TwoQubitCount,

    /// <summary>The number of layers of two-qubit gates, as <see cref="Circuit.TwoQubitDepth"/> counts them.</summary>
    TwoQubitDepth,
}
