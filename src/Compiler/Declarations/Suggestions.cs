using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;

namespace CliffordGen.Compiler.Declarations;

/// <summary>What a valid declaration could say better, now that its circuit is known.</summary>
internal static class Suggestions
{
    public static IEnumerable<Problem> For(Declaration declaration, ParsedCircuit? sequence, Product product, Dependencies dependencies)
    {
        Circuit shipped = product.Circuit;
        if (sequence is null)
        {
            string message = $"The circuit of {Size(shipped)} can be pinned, so that it ships with no search.";
            return [ProblemKind.CanPin.At(declaration.Place, message)];
        }

        if (CouldReplaceText(declaration, sequence, product) && IsShorter(shipped, sequence.Circuit))
        {
            return [ProblemKind.CanShorten.At(sequence.Input.Whole, $"These {Size(sequence.Circuit)} ship as {Size(shipped)}.")];
        }

        IEnumerable<Reference> exposed = declaration.Uses.Where(use => dependencies.Get(use) is { IsAsWritten: true, IsOpaque: false });
        return CalleeCheck.Run(sequence, shipped, [.. exposed.Select(use => use.Name)]);
    }

    /// <summary>Whether the shipped circuit, as Stim text in place of the sequence, would declare the same thing in the same way.</summary>
    private static bool CouldReplaceText(Declaration declaration, ParsedCircuit sequence, Product product) =>
        product is { Specification: null, MeasuredCode: null, IsRelabelled: false, SpareQubits: 0 }
        && declaration.Uses.Count == 0
        && !CircuitFormats.IsOpenQasm(sequence.Input);

    private static bool IsShorter(Circuit shipped, Circuit written) =>
        shipped.TwoQubitGateCount == written.TwoQubitGateCount
            ? shipped.GateCount < written.GateCount
            : shipped.TwoQubitGateCount < written.TwoQubitGateCount;

    private static string Size(Circuit circuit) => $"{Spelling.Count(circuit.GateCount, "gate")} ({circuit.TwoQubitGateCount} two-qubit)";
}
