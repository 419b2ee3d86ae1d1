using CliffordGen.Compiler.Flows;
using CliffordGen.Compiler.Reading;

namespace CliffordGen.Compiler;

/// <summary>The flows of all the <see cref="EnsuresAttribute"/>s on a type.</summary>
internal sealed record FlowContract(EquatableArray<Input> Texts) : Contract
{
    /// <summary>Explaining a failure is worth less work than finding it.</summary>
    private const long ExplanationWork = 200_000_000;

    public override IEnumerable<Problem> Check(ContractSubject subject)
    {
        // The written circuit has the shipped one's flows, and its lines can be named.
        Circuit circuit = subject.Sequence?.Circuit ?? subject.Product.Circuit;
        (Flow Flow, Place Place)[] claims = [.. Texts.SelectMany(text => FlowReader.Read(text, circuit))];
        Flow[] flows = [.. claims.Select(claim => claim.Flow)];
        Clifford? tableau = flows.All(flow => flow.Observables.Count == 0) ? subject.Product.Tableau : null;
        (PauliString? Origin, Step? Obstacle)[]? origins = tableau?.Inverse() is { } inverse
            ? [.. flows.Select(flow => ((PauliString?)inverse.Conjugate(flow.Output), (Step?)null))]
            : BackwardWalk.FindOrigins(circuit, flows, new ProofWork(subject.Cancellation));
        if (origins is null)
        {
            return claims.Select(claim => ProblemKind.Undecided.At(claim.Place, "This flow is not proved: a loop did not reach a fixed point within the work bound."));
        }

        int[] verdicts = [.. flows.Select((flow, i) => flow.Input.SignAgainst(origins[i].Origin))];
        return Enumerable.Range(0, flows.Length).Where(i => verdicts[i] != 1).Select(i =>
        {
            string claim = $"The flow {flows[i].Describe(circuit.MeasurementCount)} does not hold: ";
            if (verdicts[i] == 0)
            {
                string reason = ExplainInput(subject, circuit, flows[i].Input) ?? ExplainOutput(subject, flows[i].DescribeOutput(circuit.MeasurementCount), origins[i]);
                return ProblemKind.FlowBroken.At(claims[i].Place, claim + reason);
            }

            Problem problem = ProblemKind.FlowBroken.At(claims[i].Place, claim + $"only its sign is wrong, and it is {(flows[i] with { Output = -flows[i].Output }).Describe(circuit.MeasurementCount)}.");
            return subject.WithSignRepair(problem, flows.Select((flow, j) => (flow.Output, verdicts[j])).Where((_, j) => verdicts[j] != 0));
        });
    }

    /// <summary>What the input really becomes, or what destroys it.</summary>
    private static string? ExplainInput(ContractSubject subject, Circuit circuit, PauliString input)
    {
        if (input.Weight == 0)
        {
            return null;
        }

        if (subject.Product.Tableau is { } tableau)
        {
            return $"{input.DescribeSparse()} maps to {tableau.Conjugate(input).DescribeSparse()}.";
        }

        ProofWork work = new(subject.Cancellation, ExplanationWork);
        ForwardWalk walk = new(circuit, PauliRows.From(input.QubitCount, [input]), work);
        return walk.Obstacle is { } obstacle ? $"{input.DescribeSparse()} is destroyed by {StepText.Describe(obstacle, subject.Sequence)}."
            : work.IsSpent ? null
            : $"{input.DescribeSparse()} maps to {Lightest(walk.Flows).DescribeOutput(circuit.MeasurementCount)}.";
    }

    /// <summary>The input's flow, with letters on measured or reset qubits traded for their known values.</summary>
    private static Flow Lightest(List<Flow> flows) => flows.Where(flow => flow.Input.Weight == 0).Aggregate(
        flows.First(flow => flow.Input.Weight > 0),
        (best, known) => best.Output * known.Output is { } product && product.Weight < best.Output.Weight
            ? best with { Output = product, Records = [.. best.Records.Except(known.Records), .. known.Records.Except(best.Records)] }
            : best);

    private static string ExplainOutput(ContractSubject subject, string output, (PauliString? Origin, Step? Obstacle) found) => found.Obstacle is { } obstacle
        ? $"{output} is random, because it anticommutes with {StepText.Describe(obstacle, subject.Sequence)}."
        : $"{output} comes from the input {found.Origin?.DescribeSparse()}.";
}
