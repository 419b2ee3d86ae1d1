using CliffordGen.Compiler.Proofs.Flows;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Proofs.Checks;

/// <summary>Proves stabilizer flows, and says what a circuit does in place of one that fails.</summary>
/// <param name="circuit">The circuit.</param>
/// <param name="tableau">Its operator, if it has one and that is known.</param>
/// <param name="required">The input up to whose stabilizers the flows must hold, if there is one.</param>
/// <param name="sequence">The text that its measurements and resets come from, if there is one.</param>
/// <param name="bound">The bound on work.</param>
internal sealed class FlowCheck(Circuit circuit, Clifford? tableau, RequiredInput? required, ParsedCircuit? sequence, ProofBound bound)
{
    /// <summary>Explaining a failure is worth less work than finding it.</summary>
    private const long ExplanationWork = 200_000_000;

    /// <summary>The verdict on each flow.</summary>
    public IEnumerable<Verdict> Judge(Flow[] flows)
    {
        if (FindOrigins(flows) is not { } origins)
        {
            return flows.Select(_ =>
                Verdict.Undecided("This flow is not proved: a loop did not reach a fixed point within the work bound.")
            );
        }

        Demand[] demands = [.. flows.Zip(origins, Examine)];
        PauliString? mend = Array.Exists(demands, demand => demand.Agreement == Agreement.WrongSign)
            ? SignRepair.Find(demands.Where(demand => demand.Agreement != Agreement.Fails))
            : null;
        return flows.Zip(demands, (flow, demand) =>
            demand.Agreement == Agreement.Holds
                ? Verdict.Proved
                : Verdict.Refuted(
                    $"The flow {flow.Describe(circuit.MeasurementCount)} does not hold: {demand.Explain()}",
                    new Witness { SignMend = demand.Agreement == Agreement.WrongSign ? mend : null }
                )
        );
    }

    /// <summary>The operator answers sooner than a walk. But it knows nothing of observables.</summary>
    private Origin[]? FindOrigins(Flow[] flows)
    {
        bool namesObservables = Array.Exists(flows, flow => flow.Observables.Count > 0);
        if (namesObservables || tableau is null)
        {
            return BackwardWalk.FindOrigins(circuit, flows, bound.Start());
        }

        Clifford inverse = tableau.Inverse();
        return Array.ConvertAll(flows, flow => new Origin(inverse.Conjugate(flow.Output)));
    }

    private Demand Examine(Flow flow, Origin origin)
    {
        Agreement agreement = required?.Compare(flow.Input, origin.Input) ?? Requirement.Compare(flow.Input, origin.Input);
        return new Demand(flow.Output, agreement, () => Explain(flow, agreement, origin));
    }

    private string Explain(Flow flow, Agreement agreement, Origin origin)
    {
        if (agreement == Agreement.WrongSign)
        {
            return $"only its sign is wrong, and it is {(flow with { Output = -flow.Output }).Describe(circuit.MeasurementCount)}.";
        }

        string output = flow.DescribeOutput(circuit.MeasurementCount);
        if (origin.Input is { IsHermitian: false })
        {
            return $"{output} is not Hermitian, and so has no value: the Pauli targets of its observables multiply to an imaginary factor. "
                + "For Y on a qubit, write Y, not X and Z.";
        }

        // Where observables are named, what the input alone becomes says little.
        string? ofInput = flow.Observables.Count == 0 ? ExplainInput(flow.Input) : null;
        return ofInput ?? ExplainOutput(output, origin);
    }

    /// <summary>What the input really becomes, or what destroys it.</summary>
    private string? ExplainInput(PauliString input)
    {
        if (input.Weight == 0)
        {
            return null;
        }

        if (tableau is not null)
        {
            return $"{input.DescribeSparse()} maps to {tableau.Conjugate(input).DescribeSparse()}.";
        }

        WorkMeter work = new(ExplanationWork, bound.Cancellation);
        ForwardWalk walk = new(circuit, PauliRows.From(input.QubitCount, [input]), work);
        if (walk.Obstacle is { } obstacle)
        {
            return $"{input.DescribeSparse()} is destroyed by {StepText.Describe(obstacle, sequence)}.";
        }

        return work.IsSpent ? null : $"{input.DescribeSparse()} maps to {Lightest(walk.Flows).DescribeOutput(circuit.MeasurementCount)}.";
    }

    /// <summary>The one flow that has an input, with letters on measured or reset qubits traded for their known values.</summary>
    private static Flow Lightest(List<Flow> flows)
    {
        Flow lightest = flows.First(flow => flow.Input.Weight > 0);
        foreach (Flow known in flows.Where(flow => flow.Input.Weight == 0))
        {
            PauliString product = lightest.Output * known.Output;
            if (product.Weight < lightest.Output.Weight)
            {
                HashSet<long> records = [.. lightest.Records];
                records.SymmetricExceptWith(known.Records);
                lightest = lightest with { Output = product, Records = records };
            }
        }

        return lightest;
    }

    private string ExplainOutput(string output, Origin origin) =>
        origin.Obstacle is { } obstacle
            ? $"{output} is random, because it anticommutes with {StepText.Describe(obstacle, sequence)}."
            : $"{output} comes from the input {origin.Input?.DescribeSparse()}.";
}
