using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Declarations.Contracts;

/// <summary>What a contract is checked against.</summary>
internal sealed class ContractSubject(Product product, ParsedCircuit? sequence, Dependencies dependencies, Findings findings)
{
    public Product Product => product;

    public ParsedCircuit? Sequence => sequence;

    public Dependencies Dependencies => dependencies;

    public Findings Findings => findings;

    /// <summary>The observables that a proved flow names. The flows are checked before all other contracts.</summary>
    public IReadOnlyCollection<int> NamedObservables { get; set; } = [];

    /// <summary>The verdict on a claim that was written at a place of this declaration.</summary>
    public Verdict Judge(Claim claim, Place place) => (claim with { Text = sequence, Bound = findings.Bound, Place = place }).Judge();

    /// <summary>
    /// Judges the faults of the circuit that ships. Only the user's own lines have places, so those are judged instead if they are the
    /// same, and also if the circuit that ships is refuted. A mistake that was in them all along is then reported there.
    /// </summary>
    public Verdict JudgeFaults(Func<Circuit, Claim> claimOf, Place place)
    {
        // A relabelling is no gate, and cannot fail.
        Circuit shipped = product.Circuit;
        Circuit? written = sequence?.Circuit.Widen(shipped.QubitCount);
        if (written is null || written == shipped)
        {
            return Judge(claimOf(written ?? shipped), place);
        }

        Verdict verdict = Judge(claimOf(shipped), place);
        if (!verdict.IsRefuted)
        {
            return verdict;
        }

        bool isComparable = !product.IsRelabelled || product.Specification is not null;
        return isComparable && Judge(claimOf(written), place) is { IsRefuted: true } asWritten
            ? asWritten
            : verdict with
            {
                Message = $"{verdict.Message} These are the gates that ship, not those that were written.",
            };
    }

    /// <summary>Reports a verdict. Only a plain gate sequence can take the Paulis that mend signs.</summary>
    public void Report(Verdict verdict, ProblemKind ifRefuted, ProblemKind ifUndecided, Place place) =>
        findings.Report(verdict, ifRefuted, ifUndecided, place, mendable: product.Specification is null ? sequence : null);
}
