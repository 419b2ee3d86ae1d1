namespace CliffordGen.Compiler.Verdicts;

/// <summary>The names of the parts of a <see cref="FaultSet"/>.</summary>
internal static class FaultSetNames
{
    public const FaultSet All = FaultSet.Noise | FaultSet.Operations | FaultSet.JointMeasurements;

    /// <summary>Each part, as the command line spells it and in words.</summary>
    public static (FaultSet Part, string Name, string Phrase)[] Parts { get; } =
    [
        (FaultSet.Noise, "noise", "the circuit's own noise"),
        (FaultSet.Operations, "operations", "any fault of every operation"),
        (FaultSet.JointMeasurements, "joint-measurements", "any fault of a whole joint measurement"),
    ];

    /// <summary>As in <c>noise,operations</c>.</summary>
    public static string Spell(FaultSet set) => string.Join(",", PartsOf(set).Select(part => part.Name));

    public static string InCSharp(FaultSet set) => string.Join(" | ", PartsOf(set).Select(part => $"{nameof(FaultSet)}.{part.Part}"));

    public static string Describe(FaultSet set) => string.Join(", and ", PartsOf(set).Select(part => part.Phrase));

    private static IEnumerable<(FaultSet Part, string Name, string Phrase)> PartsOf(FaultSet set) =>
        Parts.Where(part => (set & part.Part) != 0);
}
