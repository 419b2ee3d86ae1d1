using CliffordGen.Compiler.Proofs.Checks;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Claims;

/// <summary>That a unitary circuit preserves some blocks of a code, and acts on their logical qubits as a given operator.</summary>
/// <param name="Product">The circuit, which has an operator.</param>
/// <param name="Code">The code.</param>
/// <param name="Blocks">How many blocks of it lie side by side.</param>
/// <param name="Logical">The operator on their logical qubits.</param>
internal sealed record LogicalGateClaim(Product Product, StabilizerCode Code, int Blocks, Clifford Logical) : Claim
{
    protected override string Statement => "it is the given logical gate";

    protected override IEnumerable<Assumption> Assumptions => Assumed.NoSweepBits(Product.Circuit, Text);

    protected override Verdict Decide(Action<Verdict>? onProgress) =>
        Demand.Judge(LogicalGateCheck.Examine(Code, Blocks, Product.Tableau!, Logical));
}
