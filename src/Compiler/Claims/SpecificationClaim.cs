using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Checks;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Claims;

/// <summary>That a unitary circuit meets a specification. The verdict's message is a clause.</summary>
/// <param name="Circuit">The gates.</param>
/// <param name="Operator">Their operator, with any relabelling undone.</param>
/// <param name="Specification">The specification.</param>
internal sealed record SpecificationClaim(Circuit Circuit, Clifford Operator, Specification Specification) : Claim
{
    protected override string Statement =>
        Specification is StateSpecification ? "it prepares the state from all zeros" : "it meets its specification";

    protected override IEnumerable<Assumption> Assumptions => Assumed.NoSweepBits(Circuit, Text);

    protected override Verdict Decide(Action<Verdict>? onProgress) => Demand.Judge(Examine(Specification, Operator));

    /// <summary>A pinned encoder may take its input on any of the code's qubits.</summary>
    private static Demand[] Examine(Specification specification, Clifford declared)
    {
        if (specification is not CodeSpecification code)
        {
            return SpecificationCheck.Examine(specification, declared);
        }

        int[] inputs = code.FindInputs(declared);
        int logicalCount = code.Code.LogicalQubitCount;
        if (inputs.Length == logicalCount)
        {
            return SpecificationCheck.Examine(code.WithInputs(inputs), declared);
        }

        string reason =
            $"it makes the stabilizers hold only if {Spelling.Count(code.QubitCount - inputs.Length, "qubit")} start in |0>, "
            + $"which leaves {inputs.Length} for the input, not {logicalCount}";
        Demand noRoom = new(PauliString.Identity(declared.QubitCount), Agreement.Fails, () => reason);
        return [.. SpecificationCheck.Examine(code.StabilizersAlone(), declared), noRoom];
    }
}
