namespace CliffordGen;

/// <summary>The sizes past which CliffordGen refuses work.</summary>
internal static class Limits
{
    public const int Qubits = 4096;
    public const int Operations = 1_000_000;
    public const int FileBytes = 16 * 1024 * 1024;
    public const int Nesting = 64;
    public const int DenseVectorQubits = 26;
    public const int DenseUnitaryQubits = 12;

    /// <summary>One more than the largest qubit index or record distance that Stim's format allows.</summary>
    public const int TargetValue = 1 << 24;
}
