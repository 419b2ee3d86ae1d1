using System.Collections.Immutable;

namespace CliffordGen.Analyzers;

/// <summary>The compiler's catalogue of problems, as Roslyn wants it.</summary>
internal static class Descriptors
{
    private static readonly Dictionary<ProblemKind, DiagnosticDescriptor> ByKind = ProblemKind.All.ToDictionary(kind => kind, Describe);

    public static ImmutableArray<DiagnosticDescriptor> All { get; } = ImmutableArray.CreateRange(ProblemKind.All.Select(Of));

    public static DiagnosticDescriptor Of(ProblemKind kind) => ByKind[kind];

    private static DiagnosticDescriptor Describe(ProblemKind kind) => new(
        kind.Id,
        kind.Title,
        "{0}",
        "CliffordGen",
        kind.Severity switch
        {
            Severity.Error => DiagnosticSeverity.Error,
            Severity.Warning => DiagnosticSeverity.Warning,
            Severity.Suggestion => DiagnosticSeverity.Info,
            _ => DiagnosticSeverity.Hidden,
        },
        isEnabledByDefault: true,
        helpLinkUri: $"{HelpPage()}#{kind.Id.ToLowerInvariant()}");

    /// <summary>The package carries the page, so the link works offline and matches the version in use. Elsewhere it is the path in the repository.</summary>
    private static string HelpPage()
    {
        const string Page = "docs/diagnostics.md";
        string assembly = typeof(Descriptors).Assembly.Location.Replace('\\', '/');
        int packageEnd = assembly.LastIndexOf("/analyzers/dotnet/cs/", StringComparison.OrdinalIgnoreCase);
        return packageEnd < 0 ? Page : new Uri($"{assembly.Substring(0, packageEnd)}/{Page}").AbsoluteUri;
    }
}
