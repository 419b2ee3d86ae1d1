using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Declarations.Contracts;

/// <summary>The arguments of <see cref="FaultDistanceAttribute"/>.</summary>
internal sealed record FaultDistanceContract(NumberArgument Distance, FaultSet FaultSet = FaultSet.Default) : Contract
{
    private const string SearchedRoundAdvice =
        " The lines are those of the experiment, as 'cliffordgen memory' writes it. "
        + "With one ancilla for each check, not every code can keep its distance: "
        + "try a higher Effort, claim less, or write a round with flags in a [GateSequence].";

    public override void Check(ContractSubject subject)
    {
        Verdict verdict = subject.JudgeFaults(circuit => ClaimOf(circuit, subject), Distance.Place);
        if (verdict.Witness.Faults.Count > 0 && subject is { Sequence: null, Product.MeasuredCode: not null })
        {
            verdict = verdict with { Message = verdict.Message + SearchedRoundAdvice };
        }

        subject.Report(verdict, ProblemKind.WrongFaultDistance, ProblemKind.FaultsUndecided, Distance.Place);
    }

    private Claim ClaimOf(Circuit circuit, ContractSubject subject) =>
        subject.Product.MeasuredCode is { } code
            ? new MemoryDistanceClaim(code, circuit, Rounds: Distance.Value, Distance.Value) { FaultSet = FaultSet }
            : new FaultDistanceClaim(circuit, Distance.Value)
            {
                Input = subject.Product.Requires,
                FaultSet = FaultSet,
                NamedObservables = subject.NamedObservables,
            };
}
