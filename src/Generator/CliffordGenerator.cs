using CliffordGen.Analyzers;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CliffordGen.Generator;

/// <summary>Adds the circuit, the constants and the kernel to each declaring type. It reports nothing: that is the analyzer's job.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class CliffordGenerator : IIncrementalGenerator
{
    internal const string ReadStep = "ReadDeclaration";
    internal const string FilesStep = "ReadFiles";
    internal const string CompileStep = "CompileDeclaration";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<ProjectFiles> projectFiles = context.AdditionalTextsProvider.Collect()
            .Combine(context.AnalyzerConfigOptionsProvider.Select(static (options, _) => ProjectFiles.ProjectFolder(options)))
            .Select(static (input, _) => new ProjectFiles(input.Left, input.Right));

        foreach (string attribute in KnownAttributes.Declarations)
        {
            IncrementalValuesProvider<GeneratedFile> files = context.SyntaxProvider
                .ForAttributeWithMetadataName($"{KnownAttributes.Namespace}.{attribute}", static (node, _) => node is TypeDeclarationSyntax and not InterfaceDeclarationSyntax, Read)
                .SelectMany(static (found, _) => found)
                .WithTrackingName(ReadStep)
                .Combine(projectFiles)
                .Select(static (input, cancellation) => input.Left with { Graph = input.Left.Graph.WithFiles(input.Right, cancellation) })
                .WithTrackingName(FilesStep)
                .Select(Compile)
                .WithTrackingName(CompileStep);

            context.RegisterSourceOutput(files, static (output, file) => output.AddSource(file.Name, file.Text));
        }
    }

    /// <summary>A type may have two declaring attributes, on one part or two. Only the first of them speaks for it.</summary>
    private static EquatableArray<DeclaredType> Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation) =>
        context.TargetSymbol is INamedTypeSymbol { Name.Length: > 0 } type
        && KnownAttributes.FirstDeclaration(type) is { } first
        && context.Attributes.Contains(first)
        && TypeChecks.FindClosedType(type, cancellation) is null
            ? [new DeclaredType(TypeShape.Of(type, cancellation), GraphReader.Read(type, new Sites()))]
            : [];

    private static GeneratedFile Compile(DeclaredType declared, CancellationToken cancellation) =>
        new(declared.Type.FileName, FileEmitter.Emit(declared.Type, declared.Graph.Root.Declaration, declared.Graph.Compile(cancellation)));

    private sealed record DeclaredType(TypeShape Type, DeclarationGraph Graph);

    private sealed record GeneratedFile(string Name, string Text);
}
