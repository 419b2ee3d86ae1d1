namespace CliffordGen.Compiler.Verdicts;

/// <summary>How a claim turned out: proved, refuted with a witness, or undecided.</summary>
/// <param name="Status">Which of the three.</param>
/// <param name="Message">The witness in words, or how far an undecided proof got. That of a proof is empty, or says what else it found.</param>
internal sealed record Verdict(ProofStatus Status, string Message)
{
    public static Verdict Proved { get; } = new(ProofStatus.Proved, "");

    /// <summary>The type of the claim.</summary>
    public Type? Kind { get; init; }

    /// <summary>What was claimed, as a clause such as <c>the fault distance is 3</c>.</summary>
    public string Statement { get; init; } = "";

    public Witness Witness { get; init; } = Witness.None;

    /// <summary>What is known of the distance, or for fault tolerance, of the fewest faults that do harm.</summary>
    public DistanceBounds Bounds { get; init; } = DistanceBounds.Unknown;

    /// <summary>The faults that were counted, if the claim is about a circuit's faults.</summary>
    public FaultSet FaultSet { get; init; }

    public IReadOnlyList<Assumption> Assumptions { get; init; } = [];

    /// <summary>Where a claim has several parts, the verdicts on the later ones that fail too.</summary>
    public IReadOnlyList<Verdict> OtherFailures { get; init; } = [];

    public bool IsProved => Status == ProofStatus.Proved;

    public bool IsRefuted => Status == ProofStatus.Refuted;

    public bool IsUndecided => Status == ProofStatus.Undecided;

    /// <summary>The assumptions that the user should hear of even if the claim is proved.</summary>
    public IEnumerable<Assumption> Gaps => Assumptions.Where(assumption => assumption.Gap is not null);

    /// <summary>The texts of all other assumptions.</summary>
    public IEnumerable<string> Premises => Assumptions.Where(assumption => assumption.Gap is null).Select(assumption => assumption.Text);

    public static Verdict Refuted(string message, Witness? witness = null) =>
        new(ProofStatus.Refuted, message) { Witness = witness ?? Witness.None };

    public static Verdict Undecided(string message) => new(ProofStatus.Undecided, message);

    /// <summary>The verdict on a claim of several parts is that on the first one that fails.</summary>
    public static Verdict OfAll(IEnumerable<Verdict> parts)
    {
        Verdict[] failures = [.. parts.Where(part => !part.IsProved)];
        return failures.Length == 0 ? Proved : failures[0] with { OtherFailures = [.. failures.Skip(1)] };
    }

    public Verdict Assuming(IEnumerable<Assumption> more) => this with { Assumptions = [.. Assumptions, .. more] };

    /// <summary>A text about this verdict, and then its premises.</summary>
    public string WithPremises(string text) => Premises.Any() ? $"{text} Assumed {string.Join("; ", Premises)}." : text;
}
