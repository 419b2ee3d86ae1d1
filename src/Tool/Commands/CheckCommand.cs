using System.CommandLine;
using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Tool.Compiling;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Options;
using CliffordGen.Tool.Wording;

namespace CliffordGen.Tool.Commands;

internal sealed class CheckCommand : FileCommand
{
    private readonly Option<string?> _ensures = new("--ensures")
    {
        Description = "Stabilizer flows that must hold, as in \"X0 -> X0*X1, Z0*Z1 -> rec[-1]\".",
        HelpName = "FLOWS",
    };
    private readonly FaultFlags _faults;

    public CheckCommand(Terminal terminal)
        : base("check", "Reports the errors and warnings of a file, and proves its detectors, its flows and its fault tolerance.", terminal)
    {
        Add(_ensures);
        _faults = new FaultFlags(this);
    }

    protected override Outcome Run(ParseResult parsed)
    {
        FileClaims claims = _faults.Read(parsed) with { Flows = parsed.GetValue(_ensures) };
        if (claims is { FaultSet: not FaultSet.Default, Faults: null })
        {
            throw StopException.Usage("--fault-set says what --faults counts, so it needs that.");
        }

        CompiledFile file = Compile(parsed, Source, claims: claims);
        Circuit circuit = file.Product.Circuit;
        bool IsOpen<TClaim>() => file.Verdicts.Any(found => found.IsUndecided && found.Kind == typeof(TClaim));
        string verdict = file.Verdicts.Any(found => found.IsUndecided) ? "undecided" : "ok";
        string?[] proofs =
        [
            IsOpen<DetectorClaim>() ? $"not proved deterministic: {CountParities(circuit)}" : DescribeProof(file),
            claims.Flows is null ? null : $"{(IsOpen<FlowClaim>() ? "not " : "")}proved to have its flows",
            claims.StatePath is null ? null : $"proved to prepare {claims.StatePath}",
            claims.Faults is { } faults ? $"proved to tolerate {Spelling.Count(faults, "fault")}" : null,
        ];
        Terminal.Output.WriteLine(
            $"{file.Name}: {verdict}, {Spelling.Count(circuit.QubitCount, "qubit")}; {string.Join("; ", proofs.OfType<string>())}"
        );
        VerdictText.WritePremises(Terminal.Output, file.Verdicts);
        return Outcome.Success;
    }

    /// <summary>A circuit's specification is that of another file.</summary>
    private static string DescribeProof(CompiledFile file) =>
        DescribeProof(file.Sequence is null ? file.Product : file.Product with { Specification = null });

    private static string DescribeProof(Product product) =>
        product.Specification switch
        {
            CodeSpecification { Code: { } code } => $"proved a [[{code.QubitCount},{code.LogicalQubitCount}]] code: "
                + Spelling.Count(code.StabilizerRows.Count, "commuting stabilizer"),
            StateSpecification state => $"proved a state: {Spelling.Count(state.QubitCount, "independent commuting stabilizer")}",
            MapSpecification map => $"proved part of a Clifford operator: {Spelling.Count(map.Map.Inputs.Count, "image")}",
            LinearSpecification linear => $"proved invertible: {Spelling.Count(linear.QubitCount, "row")}",
            { } whole => $"proved a Clifford operator: {Spelling.Count(2 * whole.QubitCount, "image")}",
            null when product.Circuit is { DetectorCount: 0, ObservableCount: 0 } =>
                "a Clifford circuit, with no detector or observable to prove",
            null => $"proved deterministic: {CountParities(product.Circuit)}",
        };

    private static string CountParities(Circuit circuit) => ParityCounts.Describe(circuit.DetectorCount, circuit.ObservableCount);
}
