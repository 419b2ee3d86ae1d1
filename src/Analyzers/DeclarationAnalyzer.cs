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
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (!type.GetAttributes().Any(KnownAttributes.IsOurs))
        {
            return;
        }

        Sites sites = new();
        Declaration declaration = DeclarationReader.Read(type, sites);
        if (TypeChecks.FindObstacle(type, context.CancellationToken) is { } obstacle && KnownAttributes.FirstDeclaration(type) is not null)
        {
            context.ReportDiagnostic(obstacle);
        }

        foreach (Problem problem in CompilationCache.Get(TypeKey.Of(type), declaration, context.CancellationToken).Problems)
        {
            if (sites.Locate(problem.Place, context.CancellationToken) is { } location)
            {
                context.ReportDiagnostic(Diagnostic.Create(Descriptors.Of(problem.Kind), location, problem.Message));
            }
        }
    }
}
