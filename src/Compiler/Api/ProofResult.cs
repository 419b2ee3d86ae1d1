using CliffordGen.Compiler.Verdicts;
using CliffordGen.Noise;

namespace CliffordGen.Compiler;

/// <summary>The verdict of the <see cref="Prover"/> on a claim.</summary>
public sealed class ProofResult
{
    private readonly Verdict _verdict;

    internal ProofResult(Verdict verdict) => _verdict = verdict;

    /// <summary>Whether the claim was proved, refuted or neither.</summary>
    public ProofStatus Status => _verdict.Status;

    /// <summary>Whether the claim was proved. An undecided one was not.</summary>
    public bool IsProved => _verdict.IsProved;

    /// <summary>
    /// What the build would report: the witness of a false claim, or how far an undecided proof got. Empty for a proved one.
    /// </summary>
    /// <remarks>Its lines are those of <see cref="Circuit.ToStim"/>.</remarks>
    public string Message => IsProved ? "" : _verdict.WithPremises(_verdict.Message);

    /// <summary>The faults that refute a claim about a circuit's faults, the earliest first.</summary>
    public IReadOnlyList<Fault> Faults => field ??= [.. _verdict.Witness.Faults];

    /// <summary>
    /// The logical operator that is lighter than a claimed distance, or the error that <see cref="Faults"/> leave on the output.
    /// </summary>
    public PauliString? Pauli => _verdict.Witness.Pauli;

    /// <summary>The faults that were counted. It is <see cref="FaultSet.Default"/> only if the claim is not about faults.</summary>
    public FaultSet FaultSet => _verdict.FaultSet;

    /// <summary>What the verdict rests on, such as <c>input: all zeros</c>, and what the proof left out.</summary>
    public IReadOnlyList<string> Assumptions => field ??= [.. _verdict.Assumptions.Select(assumption => assumption.Text)];

    /// <summary>The status, with the message if there is one, and what the proof left out.</summary>
    public override string ToString()
    {
        string details = string.Join(" ", _verdict.Gaps.Select(gap => gap.Text).Prepend(Message)).Trim();
        return details.Length == 0 ? $"{Status}" : $"{Status}: {details}";
    }
}
