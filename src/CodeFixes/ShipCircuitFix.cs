using System.Collections.Immutable;
using System.Composition;
using CliffordGen.Analyzers.Graph;
using CliffordGen.Analyzers.Locations;
using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Specifications;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace CliffordGen.CodeFixes;

/// <summary>Writes the circuit that ships into the source: as a pin beside a specification, or in place of a longer sequence.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class ShipCircuitFix : TextFixProvider
{
    private const string SkipMark = "// Not pinned: ";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(ProblemKind.CanPin.Id, ProblemKind.CanShorten.Id);

    private protected override async Task<IEnumerable<TextFix>> FindFixesAsync(
        Document document,
        SyntaxNode node,
        Diagnostic diagnostic,
        CancellationToken cancellation
    )
    {
        if (diagnostic.Id == ProblemKind.CanPin.Id)
        {
            // The circuit may take a long search, so it is asked for only once the fix is chosen.
            return node is AttributeSyntax attribute
                ? [new TextFix("Pin the synthesized circuit", chosen => PinAsync(document, attribute, chosen))]
                : [];
        }

        AnalyzedType? type = await Recompilation.AnalyzeAsync(document, node, cancellation).ConfigureAwait(false);
        if (type?.Compiled is not { Product: { } product, Sequence: { } written })
        {
            return [];
        }

        // A sequence in a file has no literal to edit: the diagnostic is on the file's name.
        if (StringLiteral.From(type.SyntaxOf(written.Input.Whole)) is not { } literal)
        {
            return [];
        }

        // The optimizer keeps comments, but gathers them before the gates, where they may no longer be true.
        bool hasComments = written.Input.Text.Contains("#");
        return [new TextFix("Replace with the shorter sequence", _ => Edits(Shorten(literal, product))) { NeedsReview = hasComments }];
    }

    /// <summary>The offer to pin is hidden, and a fix can print nothing. So a type that is passed over gets a comment.</summary>
    private protected override async Task<IEnumerable<TextChange>> ExplainSkipAsync(
        Document document,
        SyntaxNode node,
        Diagnostic diagnostic,
        CancellationToken cancellation
    )
    {
        if (diagnostic.Id != ProblemKind.CanPin.Id || node.Parent is not AttributeListSyntax list)
        {
            return [];
        }

        AnalyzedType? type = await Recompilation.AnalyzeAsync(document, node, cancellation).ConfigureAwait(false);
        string reason = type?.Compiled.FirstError is { } error
            ? $"this declaration has the error {error.Kind.Id}."
            : "with its gates written out, this declaration would not ship the same.";
        string comment = SkipMark + reason + LiteralEdit.NewLine(list.SyntaxTree.GetText(cancellation)) + IndentOf(list);
        return [new TextChange(FindSkipComment(list), comment)];
    }

    /// <summary>The comment that an earlier Fix All left before an attribute list, or else the empty span where it would go.</summary>
    private static TextSpan FindSkipComment(SyntaxNode list)
    {
        SyntaxTrivia last = list.GetFirstToken()
            .GetPreviousToken()
            .TrailingTrivia.Concat(list.GetLeadingTrivia())
            .LastOrDefault(trivia => !string.IsNullOrWhiteSpace(trivia.ToString()));
        bool isOurs = last.ToString().StartsWith(SkipMark, StringComparison.Ordinal);
        return TextSpan.FromBounds(isOurs ? last.SpanStart : list.SpanStart, list.SpanStart);
    }

    private static string IndentOf(SyntaxNode list)
    {
        string line = list.SyntaxTree.GetText().Lines.GetLineFromPosition(list.SpanStart).ToString();
        return new string([.. line.TakeWhile(char.IsWhiteSpace)]);
    }

    private static async Task<IEnumerable<TextChange>> PinAsync(
        Document document,
        AttributeSyntax attribute,
        CancellationToken cancellation
    )
    {
        AnalyzedType? type = await Recompilation.AnalyzeAsync(document, attribute, cancellation).ConfigureAwait(false);
        if (type?.Compiled.Product is not { } product)
        {
            return [];
        }

        TextSpan outdated = FindSkipComment(attribute.Parent ?? attribute);
        return outdated.IsEmpty ? [Pin(attribute, product)] : [new TextChange(outdated, ""), Pin(attribute, product)];
    }

    /// <summary>The space around the old sequence stays. One line stays one line, unless a comment would swallow the gates.</summary>
    private static TextChange Shorten(StringLiteral literal, Product product)
    {
        string old = literal.Token.ValueText;
        string text = PinnedDeclaration.SequenceText(product);
        bool wasOneLine = !old.Contains("\n") && !literal.HasLines;
        if (wasOneLine && !text.Contains("#"))
        {
            text = string.Join("; ", text.Split('\n').Select(line => line.Trim()));
        }

        int start = old.Length - old.TrimStart().Length;
        int end = old.TrimEnd().Length;
        return LiteralEdit.Replace(literal, start, end, text);
    }

    /// <summary>The new attribute goes on the next line, indented and qualified as the specification's is.</summary>
    private static TextChange Pin(AttributeSyntax specification, Product product)
    {
        SyntaxNode list = specification.Parent ?? specification;
        SourceText source = list.SyntaxTree.GetText();
        string qualifier = specification.Name switch
        {
            QualifiedNameSyntax qualified => $"{qualified.Left}.",
            AliasQualifiedNameSyntax aliased => $"{aliased.Alias}::",
            _ => "",
        };
        string added = $"\n{IndentOf(list)}[{qualifier}GateSequence({PinnedDeclaration.SequenceArguments(product)})]";
        return new TextChange(new TextSpan(list.Span.End, 0), added.Replace("\n", LiteralEdit.NewLine(source)));
    }
}
