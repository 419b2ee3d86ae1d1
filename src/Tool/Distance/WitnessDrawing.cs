using CliffordGen.Compiler;
using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Noise;
using CliffordGen.Tool.Compiling;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Options;
using CliffordGen.Tool.Wording;

namespace CliffordGen.Tool.Distance;

/// <summary>Finds the faults that a diagram marks.</summary>
internal static class WitnessDrawing
{
    /// <summary>The file's circuit with the faults marked, and lines that say what they are.</summary>
    /// <param name="file">The file.</param>
    /// <param name="claims">The faults that it should tolerate. Without those, the witness is of its fault distance.</param>
    /// <param name="bound">The bound on work.</param>
    public static (Circuit Marked, string[] Legend) Mark(CompiledFile file, FileClaims claims, ProofBound bound)
    {
        // Only the lines that were written have numbers.
        ParsedCircuit? sequence = file.Sequence?.Circuit == file.Product.Circuit ? file.Sequence : null;
        Circuit circuit = sequence?.Circuit ?? file.Product.Circuit;
        Verdict verdict = Judge(ClaimOf(file, circuit, claims) with { Text = sequence, Bound = bound }, file.Name);
        string summary = verdict switch
        {
            _ when claims.Faults is null => $"Fault distance: {verdict.Bounds}",
            { IsProved: true } => $"The circuit tolerates {Spelling.Count(claims.Faults.Value, "fault")}",
            { Witness: { Faults.Count: > 0, Pauli: { } error } } =>
                $"No detector fires, and the error {string.Join('*', error.Terms)} is left",
            _ => verdict.Message,
        };

        IReadOnlyList<Fault> faults = verdict.Witness.Faults;
        string Describe(Fault fault, int index) =>
            $"fault {index + 1}: {fault.Describe(sequence is null ? null : FaultText.LineOf(fault, sequence))}";
        return (
            verdict.Witness.FaultyCircuit is { } faulty ? FaultMarks.Mark(faulty, faults) : circuit,
            [summary, .. faults.Select(Describe), .. VerdictText.Premises([verdict]), .. verdict.Gaps.Select(gap => gap.Text)]
        );
    }

    private static Claim ClaimOf(CompiledFile file, Circuit circuit, FileClaims claims)
    {
        if (claims.Faults is not { } faults)
        {
            return new FaultDistanceClaim(circuit) { Input = file.Product.Requires, FaultSet = claims.FaultSet };
        }

        if (file.Product is { Specification: not StateSpecification, Requires: null })
        {
            throw StopException.Usage(FileClaims.NoOutput);
        }

        ToleranceClaim claim = ToleranceClaim.Of(circuit, faults, file.Product, file.Sequence) with { FaultSet = claims.FaultSet };
        return claim;
    }

    private static Verdict Judge(Claim claim, string fileName)
    {
        try
        {
            return claim.Judge();
        }
        catch (InputException exception)
        {
            throw StopException.Failure(fileName, exception.Problem.Kind, exception.Message);
        }
    }
}
