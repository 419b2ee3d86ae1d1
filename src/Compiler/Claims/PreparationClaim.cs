using CliffordGen.Compiler.Proofs.Checks;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Claims;

/// <summary>
/// That a circuit prepares a state on its first qubits, whatever it leaves on its ancillas. The verdict's message is a clause.
/// </summary>
/// <param name="Circuit">The circuit, which may measure and reset.</param>
/// <param name="State">The state.</param>
/// <param name="FirstAncilla">The qubits between the state's and this one are spare, and must end in |0⟩.</param>
internal sealed record PreparationClaim(Circuit Circuit, StateSpecification State, int FirstAncilla) : CircuitClaim(Circuit)
{
    protected override string Statement => "it prepares the state";

    protected override IEnumerable<Assumption> Assumptions =>
        [Assumed.Start(Input, Circuit.QubitCount), .. Assumed.NoSweepBits(Circuit, Text)];

    protected override Verdict Decide(Action<Verdict>? onProgress) =>
        SpecificationCheck.JudgeState(State, FirstAncilla, Circuit, Input, Bound.Start());
}
