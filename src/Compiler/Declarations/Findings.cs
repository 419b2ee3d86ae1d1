using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Declarations;

/// <summary>What is found out about one declaration: the verdicts on its claims, and the problems to tell its user.</summary>
internal sealed class Findings(ProofBound bound)
{
    public ProofBound Bound => bound;

    public List<Verdict> Verdicts { get; init; } = [];

    public List<Problem> Problems { get; init; } = [];

    /// <summary>Keeps a verdict, and words it. A failure is marked at its witness, or else at the claim. Each gap is a note.</summary>
    /// <param name="verdict">The verdict.</param>
    /// <param name="ifRefuted">The diagnostic of a false claim.</param>
    /// <param name="ifUndecided">That of one which is not decided.</param>
    /// <param name="claim">Where the claim was written.</param>
    /// <param name="mendable">The text to which Paulis may be appended that mend signs, if there is one.</param>
    public void Report(Verdict verdict, ProblemKind ifRefuted, ProblemKind ifUndecided, Place claim, ParsedCircuit? mendable = null)
    {
        Verdicts.Add(verdict);
        foreach (Verdict failure in verdict.IsProved ? [] : verdict.OtherFailures.Prepend(verdict))
        {
            IReadOnlyList<Place> places = failure.Witness.Places;
            string message = failure.WithPremises(failure.Message);
            Problem problem = failure.IsRefuted ? ifRefuted.At(claim, message) : ifUndecided.At(claim, $"{message} {bound.Advice}");
            problem = places.Count == 0 ? problem : problem with { Place = places[0], Related = [.. places.Skip(1)] };
            Problems.Add(SignMendOffer.AddTo(problem, failure.Witness.SignMend, mendable));
        }

        // Several claims about one circuit may have the same gap.
        IEnumerable<Problem> notes = verdict.Gaps.Select(gap => gap.Gap!.At(gap.Place ?? claim, gap.Text));
        Problems.AddRange([.. notes.Except(Problems)]);
    }

    /// <summary>The same for a claim that the rest of the compilation rests on.</summary>
    /// <exception cref="InputException">It is not proved.</exception>
    public void Require(Verdict verdict, ProblemKind ifRefuted, Place claim, ParsedCircuit? mendable = null)
    {
        int before = Problems.Count;
        Report(verdict, ifRefuted, ProblemKind.FaultsUndecided, claim, mendable);
        if (!verdict.IsProved)
        {
            Problem error = Problems[before];
            Problems.RemoveAt(before);
            throw new InputException(error);
        }
    }
}
