using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Declarations.Contracts;

/// <summary>
/// The arguments of <see cref="LogicalGateAttribute"/>. Block b is the qubits from b n on, and has the logical qubits from b k on.
/// </summary>
internal sealed record LogicalGateContract(Reference Code, Input Text) : Contract
{
    public override Reference Other => Code;

    public override void Check(ContractSubject subject)
    {
        StabilizerCode code = subject.Dependencies.GetCode(Code);
        Clifford physical = subject.Product.Tableau
            ?? throw ProblemKind.NotLogicalGate.Stop(Text.Whole, "A logical gate is unitary, but this circuit measures or resets.");
        int declaredQubits = physical.QubitCount - subject.Product.SpareQubits;
        int blocks = Math.Max(1, (declaredQubits + code.QubitCount - 1) / Math.Max(1, code.QubitCount));
        Circuit logical = SequenceReader.Read(Text, new CircuitContext { QubitCount = blocks * code.LogicalQubitCount }).Circuit;
        if (!logical.IsUnitary)
        {
            throw ProblemKind.Malformed.Stop(Text.Whole, "The logical circuit must be unitary, but it measures or resets.");
        }

        Verdict verdict = subject.Judge(new LogicalGateClaim(subject.Product, code, blocks, logical.ToClifford()), Text.Whole);
        subject.Report(verdict, ProblemKind.NotLogicalGate, ProblemKind.Undecided, Text.Whole);
    }
}
