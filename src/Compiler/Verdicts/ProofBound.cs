namespace CliffordGen.Compiler.Verdicts;

/// <summary>How much work each proof may do before it ends undecided. The default has the factor 1, and is never cancelled.</summary>
internal readonly struct ProofBound(int workFactor, CancellationToken cancellation)
{
    /// <summary>The factor for the proof of a search's own result, where no user can raise it.</summary>
    public const int Patient = 100;

    /// <summary>Decades' worth.</summary>
    public const int Endless = int.MaxValue;

    /// <summary>A few seconds' worth.</summary>
    private const long UsualWork = 1_000_000_000;

    /// <summary>The work of one proof, in the units of <see cref="WorkMeter"/>.</summary>
    public long Work => UsualWork * WorkFactor;

    public int WorkFactor => Math.Max(1, workFactor);

    public CancellationToken Cancellation => cancellation;

    /// <summary>Whether a search for a distance may use every core. Its witness may then differ between runs.</summary>
    public bool UsesAllCores { get; init; }

    /// <summary>The way out of an undecided proof.</summary>
    public string Advice => $"Allow more work with [Proof(WorkFactor = {NextFactor})], or in the tool with --work-factor {NextFactor}.";

    private long NextFactor => Math.Min(10L * WorkFactor, int.MaxValue);

    public WorkMeter Start() => new(Work, Cancellation);
}
