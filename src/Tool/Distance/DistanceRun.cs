using CliffordGen.Compiler;
using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool.Distance;

/// <summary>
/// Judges a claim that finds a distance, and shows its bounds on the terminal as they close. A time-out or Ctrl+C ends it with what is
/// known.
/// </summary>
internal sealed class DistanceRun(Terminal terminal, string fileName)
{
    public TimeSpan? Timeout { get; init; }

    public int WorkFactor { get; init; } = ProofBound.Endless;

    /// <summary>With one thread, the witness is the same on every machine.</summary>
    public bool UsesAllCores { get; init; } = true;

    /// <exception cref="InputException">The claim has no meaning for its subject, or that passes a limit.</exception>
    public DistanceReport Run(Claim claim)
    {
        using Interruption interruption = new();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interruption.Token);
        if (Timeout is { } timeout)
        {
            stop.CancelAfter(timeout);
        }

        claim = claim with { Bound = new ProofBound(WorkFactor, stop.Token) { UsesAllCores = UsesAllCores } };
        var known = Verdict.Undecided("");
        string Describe() => $"{Path.GetFileName(fileName)}: distance {Volatile.Read(ref known).Bounds}";
        try
        {
            Verdict last = ProgressLine.ShowDuring(terminal, Describe, () => claim.Judge(soFar => Volatile.Write(ref known, soFar)));
            return new DistanceReport(last, SearchEnd.WorkBound);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return new DistanceReport(known, interruption.Token.IsCancellationRequested ? SearchEnd.Interrupted : SearchEnd.Timeout);
        }
    }
}
