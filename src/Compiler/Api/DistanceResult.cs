using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler;

/// <summary>What the <see cref="Prover"/> found out about a distance: a proved lower bound, and an upper one with its witness.</summary>
/// <typeparam name="TWitness">A logical operator, some faults, or some mechanisms.</typeparam>
public sealed class DistanceResult<TWitness>
    where TWitness : class
{
    private readonly Verdict _verdict;

    internal DistanceResult(Verdict verdict, TWitness? witness) =>
        (_verdict, Witness) = (verdict, verdict.Bounds.Upper is null ? null : witness);

    /// <summary>
    /// It is proved that nothing is lighter than this. It is <see cref="int.MaxValue"/> if there is nothing of any weight.
    /// </summary>
    public int Lower => _verdict.Bounds.Lower;

    /// <summary>The weight of the <see cref="Witness"/>, or null if none was found.</summary>
    public int? Upper => _verdict.Bounds.Upper;

    /// <summary>The lightest that was found.</summary>
    public TWitness? Witness { get; }

    /// <summary>The distance, if the two bounds meet.</summary>
    public int? Distance => Lower == Upper ? Lower : null;

    /// <summary>The faults that were counted. It is <see cref="FaultSet.Default"/> only for a code or an error model.</summary>
    public FaultSet FaultSet => _verdict.FaultSet;

    /// <inheritdoc cref="ProofResult.Assumptions"/>
    public IReadOnlyList<string> Assumptions => field ??= [.. _verdict.Assumptions.Select(assumption => assumption.Text)];

    /// <summary>The distance or its bounds, such as <c>12</c> or <c>at least 11 and at most 12</c>.</summary>
    public override string ToString() => _verdict.Bounds.ToString();
}
