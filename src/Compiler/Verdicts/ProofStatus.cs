namespace CliffordGen.Compiler;

/// <summary>How a proof ended.</summary>
public enum ProofStatus
{
    /// <summary>The work bound was reached first. The claim may be true or false.</summary>
    Undecided,

    /// <summary>The claim is true.</summary>
    Proved,

    /// <summary>The claim is false.</summary>
    Refuted,
}
