namespace CliffordGen;

/// <summary>A one-qubit Pauli operator. Bit 0 is its X part and bit 1 its Z part, so XOR multiplies up to phase.</summary>
public enum Pauli : byte
{
    /// <summary>The identity.</summary>
    I = 0,

    /// <summary>The bit flip.</summary>
    X = 1,

    /// <summary>The phase flip.</summary>
    Z = 2,

    /// <summary>Both flips: Y = iXZ.</summary>
    Y = 3,
}
