using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CliffordGen.Architecture.Tests;

/// <summary>One place where code names something that another folder declares.</summary>
/// <param name="From">The folder of the code, such as <c>Compiler/Proofs/Flows</c>.</param>
/// <param name="To">The folder of the declaration.</param>
/// <param name="Where">The file, the line and the name, for a message.</param>
/// <param name="IsInPublicMember">Whether the code belongs to a member that users can call.</param>
internal sealed record Use(string From, string To, string Where, bool IsInPublicMember);

/// <summary>The source of the runtime, the compiler, the decoders and the tool, with every name bound to its declaration.</summary>
internal static class ProductSource
{
    private const string ImplicitUsings = """
        global using System; global using System.Collections.Generic; global using System.IO;
        global using System.Linq; global using System.Threading; global using System.Threading.Tasks;
        """;

    private static readonly CSharpParseOptions ParseOptions = new(
        LanguageVersion.Preview,
        preprocessorSymbols: ["NET", "NET8_0_OR_GREATER"]
    );

    /// <summary>Every file of every project, with its path from <c>src</c>.</summary>
    public static SyntaxTree[] Files { get; } = ReadFiles();

    public static SemanticModel[] Models { get; } = Bind();

    public static Use[] Uses { get; } = [.. Models.AsParallel().AsOrdered().SelectMany(FindUses)];

    public static string FolderOf(SyntaxTree file) => file.FilePath[..file.FilePath.LastIndexOf('/')];

    public static string Describe(SyntaxNode node) =>
        $"{node.SyntaxTree.FilePath}({node.GetLocation().GetLineSpan().StartLinePosition.Line + 1})";

    private static SyntaxTree[] ReadFiles()
    {
        string root = Path.Combine(Repository.Root, "src");
        return
        [
            .. Directory
                .EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(root, path).Replace('\\', '/'))
                .Where(path => path.Split('/')[1] is not ("bin" or "obj"))
                .Order(StringComparer.Ordinal)
                .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(Path.Combine(root, path)), ParseOptions, path)),
        ];
    }

    private static SemanticModel[] Bind()
    {
        SyntaxTree[] files = [.. Files.Where(file => file.FilePath.Split('/')[0] is "Runtime" or "Compiler" or "Decoding" or "Tool")];
        var compilation = CSharpCompilation.Create(
            "Product",
            [.. files, CSharpSyntaxTree.ParseText(ImplicitUsings, ParseOptions)],
            Net80.References.All,
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
        );
        return Array.ConvertAll(files, file => compilation.GetSemanticModel(file));
    }

    private static IEnumerable<Use> FindUses(SemanticModel model)
    {
        string from = FolderOf(model.SyntaxTree);
        foreach (SimpleNameSyntax name in model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            SymbolInfo info = model.GetSymbolInfo(name);
            ISymbol? symbol = info.Symbol ?? info.CandidateSymbols.FirstOrDefault();
            if (
                symbol is not (null or INamespaceSymbol)
                && symbol.OriginalDefinition.Locations is [{ SourceTree: { } file }, ..]
                && FolderOf(file) != from
            )
            {
                yield return new Use(from, FolderOf(file), $"{Describe(name)}: {name.Identifier}", IsInPublicMember(name, model));
            }
        }
    }

    private static bool IsInPublicMember(SyntaxNode node, SemanticModel model)
    {
        MemberDeclarationSyntax member = node.Ancestors().OfType<MemberDeclarationSyntax>().First();
        ISymbol? symbol = model.GetDeclaredSymbol(member is BaseFieldDeclarationSyntax field ? field.Declaration.Variables[0] : member);
        while (symbol is { DeclaredAccessibility: Accessibility.Public } and not INamespaceSymbol)
        {
            symbol = symbol.ContainingSymbol;
        }

        return symbol is INamespaceSymbol;
    }
}
