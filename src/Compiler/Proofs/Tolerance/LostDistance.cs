using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Distance;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Proofs.Tolerance;

/// <summary>
/// An error of weight t is harmless only in a code that can tell it from a logical operator. So a gadget does not tolerate t faults if it
/// lowers the distance of its data to t or less, as decoding to a bare qubit does.
/// </summary>
internal static class LostDistance
{
    /// <summary>The verdict on the claim that a gadget does not. The message of an undecided one is empty.</summary>
    public static Verdict Judge(OutputCode output, RequiredInput input, int faults, int width, WorkMeter work)
    {
        int[] qubits = output.Qubits;
        IEnumerable<PauliString> checks = output.Stabilizers.Select(check => new PauliString([.. qubits.Select(qubit => check[qubit])]));
        StabilizerCode code = new(checks.DefaultIfEmpty(PauliString.Identity(qubits.Length)));
        DistanceBounds<PauliString> after = DistanceSearch.OfCode(code, DistanceRequest.On(work) with { Claim = faults });
        if (after.Lower > faults)
        {
            return Verdict.Proved;
        }

        if (after is not { IsExact: true, Witness: { } lightest })
        {
            return Verdict.Undecided("");
        }

        DistanceBounds before = DistanceSearch.OfCode(input.BlockCode, DistanceRequest.On(work) with { Claim = after.Lower });
        if (before.Lower <= after.Lower)
        {
            return before.Upper <= after.Lower ? Verdict.Proved : Verdict.Undecided("");
        }

        var logical = PauliString.FromTerms(width, lightest.Terms.Select(term => term with { Qubit = qubits[term.Qubit] }));
        string message =
            $"The circuit does not tolerate {Spelling.Count(after.Lower, "fault")}. Its output has the distance {after.Lower}, "
            + $"which is below that of {input.Name}: at the end, {string.Join("*", logical.Terms)} is a logical error.";
        return Verdict.Refuted(message, new Witness { Pauli = logical });
    }
}
