using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Declarations.Contracts;

/// <summary>The argument of <see cref="EquivalentToAttribute"/>.</summary>
internal sealed record EquivalenceContract(string OwnName, Reference Target) : Contract
{
    public override Reference Other => Target;

    public override void Check(ContractSubject subject)
    {
        Side own = new($"'{OwnName}'", subject.Product);
        Side other = new($"'{Target.Name}'", subject.Dependencies.Get(Target));
        Verdict verdict = subject.Judge(new EquivalenceClaim(own, other), Target.Place);
        subject.Report(verdict, ProblemKind.NotEquivalent, ProblemKind.Undecided, Target.Place);
    }
}
