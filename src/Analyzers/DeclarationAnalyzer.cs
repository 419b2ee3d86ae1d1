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
            Descriptors descriptors = Descriptors.For(start.Options.AnalyzerConfigOptionsProvider);
            start.RegisterSymbolAction(symbol => Analyze(symbol, files, descriptors), SymbolKind.NamedType);
        });
    }

    private static void Analyze(SymbolAnalysisContext context, ProjectFiles files, Descriptors descriptors)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        CancellationToken cancellation = context.CancellationToken;
        if (!type.GetAttributes().Any(KnownAttributes.IsOurs))
        {
            return;
        }

        if (KnownAttributes.FirstDeclaration(type) is not null && TypeChecks.FindObstacle(type, cancellation) is { } obstacle)
        {
            context.ReportDiagnostic(descriptors.Create(obstacle.Kind, obstacle.Location, obstacle.Message));
        }

        AnalyzedType analyzed = new(type, files, cancellation);
        foreach (Problem problem in analyzed.Compiled.Problems)
        {
            if (analyzed.Locate(problem.Place) is { } location)
            {
                context.ReportDiagnostic(descriptors.Create(problem.Kind, location, problem.Message));
            }
        }
    }
}
