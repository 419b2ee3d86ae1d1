using System.Collections.Immutable;
using System.Composition;
using CliffordGen.Analyzers;
using CliffordGen.Compiler.Writing;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace CliffordGen.CodeFixes;

/// <summary>Writes the circuit that ships into the source: as a pin beside a specification, or in place of a longer sequence.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class ShipCircuitFix : TextFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(ProblemKind.CanPin.Id, ProblemKind.CanShorten.Id);

    private protected override Task<IEnumerable<TextFix>> FindFixesAsync(Document document, SyntaxNode node, Diagnostic diagnostic, CancellationToken cancellation)
    {
        // The circuit may take a long search, so it is asked for only once the fix is chosen.
        TextFix Fix(string title, Func<Product, TextChange> edit) => new(title, diagnostic.Id, async chosen =>
            (await Recompilation.AnalyzeAsync(document, node, chosen).ConfigureAwait(false))?.Compiled.Product is { } product ? [edit(product)] : []);

        return Task.FromResult<IEnumerable<TextFix>>(
            node is AttributeSyntax attribute && diagnostic.Id == ProblemKind.CanPin.Id ? [Fix("Pin the synthesized circuit", product => Pin(attribute, product))]
            : StringLiteral.From(node) is { } literal ? [Fix("Replace with the shorter sequence", product => Shorten(literal, product))]
            : []);
    }

    private static TextChange Shorten(StringLiteral literal, Product product)
    {
        string old = literal.Token.ValueText, text = product.Circuit.ToStim().TrimEnd('\n');
        bool oneLine = old.IndexOf('\n') < 0 && !literal.HasLines && text.IndexOf('#') < 0;
        return LiteralEdit.Replace(literal, old.Length - old.TrimStart().Length, old.TrimEnd().Length, oneLine ? string.Join("; ", text.Split('\n').Select(line => line.Trim())) : text);
    }

    /// <summary>The new attribute goes on the next line, indented and qualified as the specification's is.</summary>
    private static TextChange Pin(AttributeSyntax specification, Product product)
    {
        SyntaxNode list = specification.Parent ?? specification;
        SourceText source = list.SyntaxTree.GetText();
        string indent = new([.. source.Lines.GetLineFromPosition(list.SpanStart).ToString().TakeWhile(char.IsWhiteSpace)]);
        string qualifier = specification.Name is QualifiedNameSyntax qualified ? $"{qualified.Left}." : "";
        string added = $"\n{indent}[{qualifier}GateSequence({PinnedDeclaration.SequenceArguments(product)})]";
        return new TextChange(new TextSpan(list.Span.End, 0), added.Replace("\n", LiteralEdit.NewLine(source)));
    }
}
