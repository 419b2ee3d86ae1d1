namespace CliffordGen.Tool.Options;

/// <summary>What the command line claims and assumes of a file. Each part is null where its flag was not given.</summary>
internal sealed record FileClaims
{
    public const string NoOutput =
        "--faults weighs errors on the output. To prove a circuit, use 'check' with the --state that it prepares, "
        + "or the code that it --requires. To find one, give 'compile' a state.";

    public static FileClaims None { get; } = new();

    public int? Faults { get; init; }

    public string? StatePath { get; init; }

    public string? RequiresPath { get; init; }

    public int? Blocks { get; init; }

    public FaultSet FaultSet { get; init; }

    public string? Flows { get; init; }

    /// <summary>Whether another file describes the main one, which is then a circuit.</summary>
    public bool NamesFile => StatePath is not null || RequiresPath is not null;
}
