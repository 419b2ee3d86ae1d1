using CliffordGen.Analyzers;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace CliffordGen.CodeFixes;

/// <summary>Gets back what the analyzer saw. That is a cache hit, and spares every diagnostic from carrying its fix.</summary>
internal static class Recompilation
{
    public static async Task<AnalyzedType?> AnalyzeAsync(Document document, SyntaxNode node, CancellationToken cancellation)
    {
        SemanticModel? model = await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
        AnalyzerOptions options = document.Project.AnalyzerOptions;
        return node.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } declaration && model?.GetDeclaredSymbol(declaration, cancellation) is INamedTypeSymbol type
            ? new AnalyzedType(type, new ProjectFiles(options.AdditionalFiles, ProjectFiles.ProjectFolder(options.AnalyzerConfigOptionsProvider)), cancellation)
            : null;
    }

    /// <summary>The problem that a diagnostic was made from.</summary>
    public static Problem? Find(this AnalyzedType type, Diagnostic diagnostic) =>
        type.Compiled.Problems.FirstOrDefault(problem => problem.Kind.Id == diagnostic.Id && type.Locate(problem.Place)?.SourceSpan == diagnostic.Location.SourceSpan);
}
