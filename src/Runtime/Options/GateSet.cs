namespace CliffordGen;

/// <summary>The one two-qubit gate of a synthesized circuit. Its other gates are H, S, S†, √X, the inverse of √X, and the Paulis.</summary>
public enum GateSet
{
    /// <summary><see cref="Gate.CX"/>.</summary>
    CX,

    /// <summary><see cref="Gate.CZ"/>.</summary>
    CZ,

    /// <summary><see cref="Gate.ECR"/>.</summary>
    ECR,

    /// <summary><see cref="Gate.SqrtXX"/>, the Mølmer-Sørensen gate.</summary>
    SqrtXX,
}
