using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Equivalence;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Claims;

/// <summary>That two circuits do the same, on any input that the first one requires.</summary>
internal sealed record EquivalenceClaim(Side First, Side Second) : Claim
{
    protected override string Statement => $"it is equivalent to {Second.Name}";

    protected override IEnumerable<Assumption> Assumptions
    {
        get
        {
            Side[] sides = [First, Second];
            IEnumerable<Assumption> spares = sides
                .Where(side => side.Product.SpareQubits > 0)
                .Select(side => new Assumption($"spare qubits that start in zero: the last {side.Product.SpareQubits} of {side.Name}"));
            (string Subject, Func<Instruction, bool> IsPart)[] leftOut =
            [
                ("Gates under sweep bits were", Assumed.HasSweepBit),
                ("Noise was", line => line.IsNoisy),
                ("Delays were", DelayLines.IsDelay),
                ("Coordinates were", line =>
                    line is { Kind: InstructionKind.Coordinates } or { Kind: InstructionKind.Detector, ArgumentArray.Length: > 0 }
                ),
            ];
            IEnumerable<Assumption> gaps = leftOut
                .Where(part => Array.Exists(sides, side => side.Product.Circuit.WrittenLines().Any(part.IsPart)))
                .Select(part => Assumption.OfGap(ProblemKind.NotCompared, $"{part.Subject} not compared."));
            return [.. Assumed.Input(First.Product.Requires), .. spares, .. gaps];
        }
    }

    protected override Verdict Decide(Action<Verdict>? onProgress) => EquivalenceCheck.Compare(First, Second, Bound);
}
