using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Claims;

/// <summary>
/// Something that can be proved, with all that its proof needs. The build, the command and the <c>Prover</c> only make claims and word
/// their verdicts, so all three decide alike.
/// </summary>
internal abstract record Claim
{
    public ProofBound Bound { get; init; }

    /// <summary>Where the claim was written.</summary>
    public Place Place { get; init; }

    /// <summary>The text that the circuit's lines come from. Without one, a message counts the lines of <see cref="Circuit.ToStim"/>.</summary>
    public ParsedCircuit? Text { get; init; }

    /// <summary>What is claimed, as a clause.</summary>
    protected abstract string Statement { get; }

    /// <summary>What any verdict on the claim rests on. A proof may find more.</summary>
    protected virtual IEnumerable<Assumption> Assumptions => [];

    /// <summary>The faults that count, if the claim is about a circuit's faults.</summary>
    protected virtual FaultSet CountedSet => FaultSet.Default;

    /// <summary>Proves the claim, refutes it, or says how far the work reached.</summary>
    /// <param name="onProgress">Hears what is known of a distance: at the start, and whenever that improves.</param>
    /// <exception cref="InputException">The claim has no meaning for its subject, or that passes a limit.</exception>
    /// <exception cref="OperationCanceledException">The bound's token was cancelled.</exception>
    public Verdict Judge(Action<Verdict>? onProgress = null)
    {
        Assumption[] assumptions = [.. Assumptions];
        FaultSet counted = CountedSet;
        Verdict Complete(Verdict verdict) =>
            verdict with
            {
                Kind = GetType(),
                Statement = Statement,
                FaultSet = counted,
                Assumptions = [.. assumptions, .. verdict.Assumptions],
                OtherFailures = [.. verdict.OtherFailures.Select(Complete)],
            };

        try
        {
            onProgress?.Invoke(Complete(Verdict.Undecided("The proof has not begun.")));
            return Complete(Decide(onProgress is null ? null : verdict => onProgress(Complete(verdict))));
        }
        catch (NoiseRefusal refusal)
        {
            throw ProblemKind.Limit.Stop(refusal.Line is { } line && Text is not null ? Text.PlaceOf(line) : Place, refusal.Message);
        }
    }

    /// <exception cref="NoiseRefusal">A limit is passed.</exception>
    protected abstract Verdict Decide(Action<Verdict>? onProgress);
}
