using CliffordGen.Compiler.Proofs.Flows;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Proofs.Checks;

/// <summary>Compares a circuit with every part of a specification, by carrying each required output back to the start.</summary>
/// <remarks>The message of each verdict is a clause, for its caller to put in a sentence.</remarks>
internal static class SpecificationCheck
{
    private static readonly Verdict OutOfWork = Verdict.Undecided("the work bound was reached first");

    public static Demand[] Examine(Specification specification, Clifford candidate)
    {
        int width = candidate.QubitCount;
        Requirement[] requirements = specification.RequirementsOn(width);
        PauliRows outputs = PauliRows.From(width, [.. requirements.Select(requirement => requirement.Output)]);
        Origin[] origins = [.. outputs.Conjugated(candidate.Inverse().Images).ToArray().Select(input => new Origin(input))];
        return Compare(requirements, origins, specification.ZerosOn(width), candidate);
    }

    /// <summary>
    /// The same for a circuit that may reset and measure. No requirement may depend on a result.
    /// </summary>
    public static Verdict Judge(Specification specification, Circuit candidate, WorkMeter work)
    {
        int width = candidate.QubitCount;
        IEnumerable<Requirement> freeLogicals = specification is CodeSpecification code ? code.FreeLogicalsOn(width) : [];
        Requirement[] requirements = [.. specification.RequirementsOn(width), .. freeLogicals];
        Flow[] flows = [.. requirements.Select(requirement => new Flow(requirement.Input, requirement.Output, Records: []))];
        Origin[]? origins = BackwardWalk.FindOrigins(candidate, flows, work);
        return origins is null ? OutOfWork : Demand.Judge(Compare(requirements, origins, specification.ZerosOn(width), tableau: null));
    }

    /// <summary>
    /// Whether a circuit prepares a state on its first qubits, whatever it leaves on its ancillas.
    /// </summary>
    /// <param name="state">The state.</param>
    /// <param name="firstAncilla">The qubits between the state's and this one are spare.</param>
    /// <param name="candidate">The circuit.</param>
    /// <param name="input">What it starts from, if not all zeros.</param>
    /// <param name="work">The bound on work.</param>
    public static Verdict JudgeState(StateSpecification state, int firstAncilla, Circuit candidate, RequiredInput? input, WorkMeter work)
    {
        Circuit run = input?.PreparationFor(candidate.QubitCount).Then(candidate) ?? candidate;
        Requirement[] requirements = state.RequirementsOn(firstAncilla);
        var identity = PauliString.Identity(run.QubitCount);
        Flow[] flows = [.. requirements.Select(requirement => new Flow(identity, requirement.Output, Records: []))];
        Origin[]? origins = BackwardWalk.FindOrigins(run, flows, work);
        Requirement[] fromZeros = [.. requirements.Select(requirement => requirement with { Input = identity })];
        return origins is null ? OutOfWork : Demand.Judge(Compare(fromZeros, origins, state.ZerosOn(run.QubitCount), tableau: null));
    }

    private static Demand[] Compare(Requirement[] requirements, Origin[] origins, BitVector zeros, Clifford? tableau) =>
        [.. requirements.Zip(origins, (requirement, origin) =>
            {
                Agreement agreement = requirement.Judge(origin.Input, zeros);
                return new Demand(requirement.Output, agreement, () => Explain(requirement, agreement, origin, tableau));
            })];

    private static string Explain(Requirement requirement, Agreement agreement, Origin origin, Clifford? tableau)
    {
        string input = requirement.Input.DescribeSparse();
        string output = requirement.Output.Describe();
        if (requirement.Kind == RequirementKind.Spare)
        {
            return $"it does not leave the spare qubit {requirement.Output.Terms[0].Qubit} in |0>";
        }

        if (requirement.Kind == RequirementKind.Stabilizer)
        {
            bool comesFromInput = origin.Input is { XBits.IsZero: true } && agreement == Agreement.Fails;
            return comesFromInput
                ? $"after it, the stabilizer {output} has the value of {origin.Input?.DescribeSparse()} before it, "
                    + "which depends on the code's input"
                : $"after it, the stabilizer {output} is {(agreement == Agreement.Fails ? "random" : "-1")}, not +1";
        }

        if (requirement.Kind == RequirementKind.FreeLogical)
        {
            return $"it loses part of the code's input: after it, the logical operator {output} is random";
        }

        if (tableau is null)
        {
            string found = origin.Input is { } source ? $"comes from {source.DescribeSparse()}" : "is random";
            return $"after it, {output} should come from {input}, but {found}";
        }

        string image = tableau.Conjugate(requirement.Input).Describe();
        return requirement.Kind == RequirementKind.Logical
            ? $"it takes the input's {input} to {image}, which is not the logical operator {output} times a stabilizer"
            : $"it takes {input} to {image}, not to {output}";
    }
}
