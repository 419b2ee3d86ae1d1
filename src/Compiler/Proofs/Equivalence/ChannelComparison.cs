using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Checks;
using CliffordGen.Compiler.Proofs.Flows;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Proofs.Equivalence;

/// <summary>
/// Compares circuits of one width that may measure and reset. They do the same, result for result, exactly when they have the same flows.
/// </summary>
internal static class ChannelComparison
{
    /// <summary>A guess at a witness is worth less work than a proof.</summary>
    private const long GuessWork = 200_000_000;

    public static Difference? FindDifference(NamedCircuit first, NamedCircuit second, ProofBound bound)
    {
        first = first with { Circuit = WithoutNotes(first.Circuit) };
        second = second with { Circuit = WithoutNotes(second.Circuit) };
        long count = first.Circuit.MeasurementCount;
        if (count != second.Circuit.MeasurementCount)
        {
            return Difference.Found(
                $"{first.Name} has {Spelling.Count(count, "measurement")}, but {second.Name} has {second.Circuit.MeasurementCount}."
            );
        }

        if (StepwiseComparison.ActAlike(first.Circuit, second.Circuit))
        {
            return null;
        }

        // Unrolling decides every case, but only for short loops. The two methods before it each settle one answer, for loops of any
        // length.
        if (first.Circuit.Summary.Nesting > 0 || second.Circuit.Summary.Nesting > 0)
        {
            if (ProvesByLoops(first.Circuit, second.Circuit, bound))
            {
                return null;
            }

            if (GuessWitness(first, second, new WorkMeter(GuessWork, bound.Cancellation)) is { } difference)
            {
                return difference;
            }
        }

        return CompareUnrolled(first, second, bound.Start());
    }

    /// <summary>Finds generators of each circuit's flows, and looks for each in the other circuit.</summary>
    public static Difference? CompareUnrolled(NamedCircuit first, NamedCircuit second, WorkMeter work) =>
        FindMissingFlow(second, first, work) ?? FindMissingFlow(first, second, work);

    /// <summary>
    /// Results show which passes of two loops belong together. In a loop that records none, only its resets can show that.
    /// </summary>
    private static bool ProvesByLoops(Circuit first, Circuit second, ProofBound bound)
    {
        bool Proves(bool countsResets) => new LoopAlignment(first.QubitCount, bound.Start(), countsResets).ProvesEqual(first, second);
        bool hasLoopOfResets = first.Then(second).WrittenLines().Any(line => line.Body is { IsUnitary: false, MeasurementCount: 0 });
        return (hasLoopOfResets && Proves(countsResets: true)) || Proves(countsResets: false);
    }

    private static Difference? FindMissingFlow(NamedCircuit owner, NamedCircuit other, WorkMeter work)
    {
        List<Flow> flows = ForwardWalk.FindGenerators(owner.Circuit, work);
        if (work.IsSpent || BackwardWalk.FindOrigins(other.Circuit, flows, work) is not { } origins)
        {
            return Difference.Undecided(other.Name, owner.Name);
        }

        Demand[] demands =
        [
            .. flows.Zip(origins, (flow, origin) =>
                new Demand(flow.Output, Requirement.Compare(flow.Input, origin.Input), () => Describe(flow, owner, other))
            ),
        ];
        return Demand.WorstOf(demands) is { } missing ? Difference.Found(missing.Explain(), demands) : null;
    }

    /// <summary>
    /// Takes guesses from the circuits with their loops cut short, and tests each on the whole circuits, which needs no unrolling.
    /// </summary>
    private static Difference? GuessWitness(NamedCircuit first, NamedCircuit second, WorkMeter work)
    {
        List<Flow> guesses = [.. ShortenedLoops.GuessFlows(second.Circuit, work), .. ShortenedLoops.GuessFlows(first.Circuit, work)];
        if (
            guesses.Count == 0
            || BackwardWalk.FindOrigins(first.Circuit, guesses, work) is not { } inFirst
            || BackwardWalk.FindOrigins(second.Circuit, guesses, work) is not { } inSecond
        )
        {
            return null;
        }

        for (int i = 0; i < guesses.Count; i++)
        {
            if (inSecond[i].Input is { } secondInput && secondInput != inFirst[i].Input)
            {
                return Difference.Found(Describe(guesses[i].From(secondInput), second, first));
            }

            if (inFirst[i].Input is { } firstInput && firstInput != inSecond[i].Input)
            {
                return Difference.Found(Describe(guesses[i].From(firstInput), first, second));
            }
        }

        return null;
    }

    private static string Describe(Flow flow, NamedCircuit owner, NamedCircuit other) =>
        $"{owner.Name} has the flow {flow.Describe(owner.Circuit.MeasurementCount)}, but {other.Name} does not.";

    /// <summary>The lines that act. After this, only feedback refers to results.</summary>
    private static Circuit WithoutNotes(Circuit circuit)
    {
        IEnumerable<Instruction> acting = circuit
            .InstructionArray.Where(line => line.Body?.Acts ?? line.Info.Acts)
            .Select(line => line.Body is { } body ? line.With(body: WithoutNotes(body)) : line);
        return new Circuit([.. acting], circuit.QubitCount);
    }
}
