using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Declarations.Contracts;

/// <summary>The flows of all the <see cref="EnsuresAttribute"/>s on a type.</summary>
internal sealed record FlowContract(EquatableArray<Input> Texts) : Contract
{
    public override void Check(ContractSubject subject)
    {
        // After a false or malformed flow the build fails anyway, and one mistake should be one error.
        subject.NamedObservables = [.. Enumerable.Range(0, subject.Product.Circuit.ObservableCount)];

        var claim = FlowClaim.Read(subject.Product, Texts);
        Verdict verdict = subject.Judge(claim, Texts[0].Whole);
        subject.Report(verdict, ProblemKind.FlowBroken, ProblemKind.Undecided, Texts[0].Whole);
        if (!verdict.IsRefuted)
        {
            subject.NamedObservables = verdict.IsProved ? [.. claim.Flows.SelectMany(written => written.Flow.Observables).Distinct()] : [];
        }
    }
}
