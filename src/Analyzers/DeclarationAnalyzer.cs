using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;

namespace CliffordGen.Analyzers;

/// <summary>Reports everything that is wrong with a declaration, at the exact place.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Descriptors.All;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            ProjectFiles files = new(start.Options.AdditionalFiles, ProjectFiles.ProjectFolder(start.Options.AnalyzerConfigOptionsProvider));
            start.RegisterSymbolAction(symbol => Analyze(symbol, files), SymbolKind.NamedType);
        });
    }

    private static void Analyze(SymbolAnalysisContext context, ProjectFiles files)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        CancellationToken cancellation = context.CancellationToken;
        if (!type.GetAttributes().Any(KnownAttributes.IsOurs))
        {
            return;
        }

        if (KnownAttributes.FirstDeclaration(type) is not null && TypeChecks.FindObstacle(type, cancellation) is { } obstacle)
        {
            context.ReportDiagnostic(obstacle);
        }

        Sites sites = new();
        WrittenDeclaration written = DeclarationReader.Read(type, sites);
        Location? Locate(Place place) => place.Length is not null && written.FileOf(place.Slot) is { } request && files.Find(request) is { } file
            ? FileLocation.Of(file, place, cancellation)
            : sites.Locate(place, cancellation);

        foreach (Problem problem in CompilationCache.Get(written.Key, written.WithFiles(files, cancellation), cancellation).Problems)
        {
            if (Locate(problem.Place) is { } location)
            {
                context.ReportDiagnostic(Diagnostic.Create(Descriptors.Of(problem.Kind), location, problem.Message));
            }
        }
    }
}
