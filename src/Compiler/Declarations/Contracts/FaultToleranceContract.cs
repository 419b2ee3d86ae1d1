using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Compiler.Declarations.Contracts;

/// <summary>The arguments of <see cref="FaultTolerantAttribute"/>.</summary>
internal sealed record FaultToleranceContract(NumberArgument Faults, FaultSet FaultSet = FaultSet.Default) : Contract
{
    public override void Check(ContractSubject subject)
    {
        Claim ClaimOf(Circuit circuit) =>
            ToleranceClaim.Of(circuit, Faults.Value, subject.Product, subject.Sequence) with
            {
                FaultSet = FaultSet,
            };
        subject.Report(subject.JudgeFaults(ClaimOf, Faults.Place), ProblemKind.NotFaultTolerant, ProblemKind.FaultsUndecided, Faults.Place);
    }
}
