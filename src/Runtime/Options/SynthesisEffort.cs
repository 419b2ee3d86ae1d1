namespace CliffordGen;

/// <summary>How much work the search may do. It is counted in steps, not seconds, so the result is the same on every machine.</summary>
public enum SynthesisEffort
{
    /// <summary>Quick enough to run as you type.</summary>
    Default,

    /// <summary>About a tenth of the default work.</summary>
    Low,

    /// <summary>Seconds for a declaration. Pin the result, so that the search runs once.</summary>
    High,
}
