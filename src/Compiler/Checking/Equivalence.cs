using CliffordGen.Compiler.Flows;

namespace CliffordGen.Compiler.Checking;

/// <summary>How two declarations differ, or that this is undecided.</summary>
/// <param name="Kind">Which of the two.</param>
/// <param name="Message">A witness, in a sentence.</param>
/// <param name="Demands">The verdict on each output that the first should have, where Paulis after it might mend the difference.</param>
internal sealed record Difference(ProblemKind Kind, string Message, IEnumerable<(PauliString Output, int Verdict)> Demands);

/// <summary>Decides whether two declarations do the same. The narrower has idle qubits added.</summary>
internal sealed class Equivalence
{
    private readonly (Product Product, string Name) _first;
    private readonly (Product Product, string Name) _second;

    private Equivalence((Product, string) first, (Product, string) second) => (_first, _second) = (first, second);

    private int Width => Math.Max(_first.Product.Circuit.QubitCount, _second.Product.Circuit.QubitCount);

    public static Difference? FindDifference(Product first, string firstName, Product second, string secondName, CancellationToken cancellation = default)
    {
        Equivalence pair = new((first, firstName), (second, secondName));
        return first.Tableau is { } left && second.Tableau is { } right ? pair.CompareOperators(pair.Widened(left), pair.Widened(right)) : pair.CompareFlows(cancellation);
    }

    private static Difference Differ(string message, IEnumerable<(PauliString, int)>? demands = null) => new(ProblemKind.NotEquivalent, message, demands ?? []);

    private Clifford Widened(Clifford clifford) => clifford.Tensor(Clifford.Identity(Width - clifford.QubitCount));

    private Difference? CompareOperators(Clifford left, Clifford right)
    {
        // A specification that leaves freedom is met by many operators, and the one that ships is no better than another.
        if (_second.Product.Specification is { Operator: null } || _first.Product.Specification is { Operator: null })
        {
            return _second.Product.Specification is { Operator: null } open ? Meets(_first.Name, left, _second.Name, open) : Meets(_second.Name, right, _first.Name, _first.Product.Specification!);
        }

        if (left.FirstDifference(right) is not { } term)
        {
            return null;
        }

        PauliString witness = PauliString.FromTerms(Width, [term]);
        return Differ(
            $"{_first.Name} takes {term} to {left.Conjugate(witness).Describe()}, but {_second.Name} takes it to {right.Conjugate(witness).Describe()}.",
            new OperatorSpecification(right).Examine(left).Select(demand => (demand.Output, demand.Verdict)));
    }

    private Difference? Meets(string name, Clifford candidate, string ownerName, Specification specification)
    {
        if (specification.QubitCount != Width)
        {
            return Differ($"{ownerName} has {Spelling.Count(specification.QubitCount, "qubit")}, but {name} has {Width}.");
        }

        Demand[] demands = [.. specification.Examine(candidate)];
        return demands.Where(demand => demand.Verdict != 1)
            .Select(failed => Differ($"{name} does not do what {ownerName} specifies: {failed.Explain()}.", demands.Select(demand => (demand.Output, demand.Verdict))))
            .FirstOrDefault();
    }

    /// <summary>Circuits that measure do the same, result for result, exactly when each has all the flows of the other.</summary>
    private Difference? CompareFlows(CancellationToken cancellation)
    {
        (Circuit left, Circuit right) = (_first.Product.DeclaredCircuit, _second.Product.DeclaredCircuit);
        long count = left.MeasurementCount;
        if (count != right.MeasurementCount)
        {
            return Differ($"{_first.Name} has {Spelling.Count(count, "measurement")}, but {_second.Name} has {right.MeasurementCount}.");
        }

        if (SameSteps(left, right))
        {
            return null;
        }

        ProofWork work = new(cancellation);
        foreach ((Circuit own, string ownName, Circuit other, string otherName) in new[] { (right, _second.Name, left, _first.Name), (left, _first.Name, right, _second.Name) })
        {
            List<Flow> flows = new ForwardWalk(own, Clifford.Identity(Width).Images, work).Flows;
            if (work.IsSpent || BackwardWalk.FindOrigins(other, flows, work) is not { } origins)
            {
                return new Difference(ProblemKind.Undecided, $"{_first.Name} and {_second.Name} are not proved equivalent: the work bound was reached first.", []);
            }

            int[] verdicts = [.. flows.Select((flow, i) => flow.Input.SignAgainst(origins[i].Origin))];
            if (flows.Where((_, i) => verdicts[i] != 1).FirstOrDefault() is { } missing)
            {
                return Differ($"{ownName} has the flow {missing.Describe(count)}, but {otherName} does not.", flows.Select((flow, i) => (flow.Output, verdicts[i])));
            }
        }

        return null;
    }

    /// <summary>Whether two circuits differ only in what does not act, which needs no unrolling to see.</summary>
    private static bool SameSteps(Circuit left, Circuit right)
    {
        static bool Same(Step a, Step b) =>
            (a.Kind, a.Gate, a.Pauli, a.Qubit, a.Other, a.Inverted, a.Count) == (b.Kind, b.Gate, b.Pauli, b.Qubit, b.Other, b.Inverted, b.Count)
            && a.Terms.SequenceEqual(b.Terms) && (a.Kind != StepKind.Loop || SameSteps(a.Body, b.Body));

        Step[] first = Array.FindAll(left.Steps, step => step.Kind != StepKind.Note), second = Array.FindAll(right.Steps, step => step.Kind != StepKind.Note);
        return first.Length == second.Length && first.Zip(second, Same).All(same => same);
    }
}
