namespace CliffordGen.Compiler.Verdicts;

/// <summary>What is known of a distance.</summary>
/// <param name="Lower">It is proved that nothing is lighter than this. It is <see cref="Infinite"/> if there is nothing of any weight.</param>
/// <param name="Upper">The weight of the lightest witness that was found, or null if there is none.</param>
internal record DistanceBounds(int Lower, int? Upper)
{
    public const int Infinite = int.MaxValue;

    /// <summary>What is known before any search.</summary>
    public static DistanceBounds Unknown { get; } = new(Lower: 1, Upper: null);

    public bool IsExact => Lower == Upper;

    public bool IsInfinite => Lower == Infinite;

    /// <summary>The distance, or bounds that cannot be taken for it.</summary>
    public sealed override string ToString() =>
        this switch
        {
            { IsInfinite: true } => "infinite",
            { IsExact: true } => $"{Lower}",
            { Upper: { } upper } => $"at least {Lower} and at most {upper}",
            _ => $"at least {Lower}",
        };
}
