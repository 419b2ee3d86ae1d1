using System.Collections.Immutable;
using CliffordGen.Compiler.Problems;
using Microsoft.CodeAnalysis.Diagnostics;

namespace CliffordGen.Analyzers;

/// <summary>The compiler's catalogue of problems, as Roslyn wants it.</summary>
/// <param name="helpPage">The address of the page that explains them.</param>
internal sealed class Descriptors(string helpPage)
{
    private static readonly Descriptors Default = new("docs/diagnostics.md");

    public static ImmutableArray<DiagnosticDescriptor> All { get; } = ImmutableArray.CreateRange(ProblemKind.All.Select(Default.Describe));

    /// <summary>
    /// The package carries the page and its build props say where, so a terminal's link works offline and matches the version in use.
    /// Editors follow only http and https, so a project may name a hosted copy instead.
    /// </summary>
    public static Descriptors For(AnalyzerConfigOptionsProvider options) =>
        options.GlobalOptions.TryGetValue("build_property.CliffordGenHelpPage", out string? path)
        && Uri.TryCreate(path, UriKind.Absolute, out Uri? page)
            ? new(page.AbsoluteUri)
            : Default;

    /// <summary>A diagnostic, perhaps with more locations, and with its kind's severity unless another is given.</summary>
    public Diagnostic Create(
        ProblemKind kind,
        Location location,
        string message,
        IEnumerable<Location>? related = null,
        DiagnosticSeverity? severity = null
    )
    {
        DiagnosticDescriptor descriptor = Describe(kind);
        DiagnosticSeverity effectiveSeverity = severity ?? descriptor.DefaultSeverity;
        return Diagnostic.Create(descriptor, location, effectiveSeverity, related, properties: null, message);
    }

    private DiagnosticDescriptor Describe(ProblemKind kind) =>
        new(
            kind.Id,
            kind.Title,
            "{0}",
            "CliffordGen",
            kind.Severity switch
            {
                Severity.Error => DiagnosticSeverity.Error,
                Severity.Warning => DiagnosticSeverity.Warning,
                Severity.Suggestion or Severity.Note => DiagnosticSeverity.Info,
                _ => DiagnosticSeverity.Hidden,
            },
            isEnabledByDefault: true,
            description: kind.Mend,
            helpLinkUri: $"{helpPage}#{kind.Id.ToLowerInvariant()}"
        );
}
