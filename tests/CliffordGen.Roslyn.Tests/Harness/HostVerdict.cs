using System.Globalization;
using System.Text.RegularExpressions;
using CliffordGen.Compiler;
using CliffordGen.Tests;
using Microsoft.CodeAnalysis;

namespace CliffordGen.Roslyn.Tests;

/// <summary>A verdict as a user reads it off the build, the command or the <see cref="Prover"/>.</summary>
/// <param name="Status">How it ended.</param>
/// <param name="Assumptions">Its premises and its gaps, sorted, a line each.</param>
internal sealed partial record HostVerdict(ProofStatus Status, string Assumptions)
{
    public static HostVerdict Of(ProofResult result) => Of(result.Status, result.Assumptions);

    /// <summary>An error has its premises in its message, and a proof in the documentation of the type <c>A</c>.</summary>
    /// <param name="source">The declarations.</param>
    /// <param name="id">The diagnostic of a false claim.</param>
    /// <param name="statement">How the documentation starts to state the claim.</param>
    public static HostVerdict OfBuild(string source, string id, string statement)
    {
        TestProject project = new(source);
        Diagnostic[] diagnostics = project.Diagnostics(DiagnosticSeverity.Info);
        static string MessageOf(Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);
        IEnumerable<string> gaps = diagnostics.Where(diagnostic => diagnostic.Id is "CLG038" or "CLG042").Select(MessageOf);
        Assert.All(diagnostics.Where(diagnostic => diagnostic.Severity > DiagnosticSeverity.Info), error =>
            Assert.True(error.Id == id, $"{error}\n{source}")
        );
        if (Array.Find(diagnostics, diagnostic => diagnostic.Id == id) is { } refutation)
        {
            return Of(ProofStatus.Refuted, [.. PremisesIn(MessageOf(refutation)), .. gaps]);
        }

        string documentation = project.Output.GetTypeByMetadataName("A")!.GetDocumentationCommentXml()!;
        string proof = documentation.Split('\n').Single(line => line.Contains($"Proved: {statement}"));
        return Of(ProofStatus.Proved, [.. PremisesIn(proof), .. gaps]);
    }

    /// <summary>The verdict of a command whose exit code says whether the claim holds.</summary>
    public static HostVerdict OfCommand(ToolRun run)
    {
        string[] lines = [.. run.Output.Split('\n'), .. run.Error.Split('\n')];
        Assert.True(run.Code is 0 or 1, run.Error);
        return Of(
            run.Code == 0 ? ProofStatus.Proved : ProofStatus.Refuted,
            [
                .. lines.SelectMany(PremisesIn),
                .. lines.Select(line => PrintedAssumption().Match(line)).Where(match => match.Success).Select(match => match.Value),
            ]
        );
    }

    /// <summary>Each host has its own names for the two sides of a comparison.</summary>
    public static HostVerdict Of(ProofStatus status, IEnumerable<string> assumptions) =>
        new(
            status,
            string.Join('\n', assumptions.Select(text => SideName().Replace(text, "one side")).Distinct().Order(StringComparer.Ordinal))
        );

    private static string[] PremisesIn(string message) =>
        Premises().Match(message) is { Success: true } match ? match.Value.Split("; ") : [];

    [GeneratedRegex(@"(?<= Assumed )[^.]*")]
    private static partial Regex Premises();

    [GeneratedRegex(@"(?<=^assumed |: note CLG\d+: ).*|^[\w ]+ not compared.*")]
    private static partial Regex PrintedAssumption();

    [GeneratedRegex(@"(?<=only ).*(?= has them)")]
    private static partial Regex SideName();
}
