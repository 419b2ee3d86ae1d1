namespace CliffordGen.Compiler.Declarations.Contracts;

/// <summary>The claim of <see cref="BudgetAttribute"/>.</summary>
internal sealed record BudgetContract(GateBudget Budget) : Contract
{
    public override void Check(ContractSubject subject) => subject.Findings.Problems.AddRange(Budget.Check(subject.Product.Circuit));
}
