using System.Collections.Immutable;
using System.Composition;
using CliffordGen.Analyzers;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace CliffordGen.CodeFixes;

/// <summary>Removes a redundant stabilizer, with the separator before it, so that the edits for neighbours do not overlap.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class RemoveStabilizerFix : TextFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(ProblemKind.RedundantStabilizer.Id);

    private protected override async Task<IEnumerable<TextFix>> FindFixesAsync(Document document, SyntaxNode node, Diagnostic diagnostic, CancellationToken cancellation) =>
        (await Recompilation.AnalyzeAsync(document, node, cancellation).ConfigureAwait(false))?.Find(diagnostic) is { } problem
        && StringLiteral.From(node) is { } literal
        && Removal(node, literal, problem.Place) is { } change
            ? [new TextFix("Remove the redundant stabilizer", nameof(RemoveStabilizerFix), _ => Edits(change))]
            : [];

    private static TextChange? Removal(SyntaxNode node, StringLiteral literal, Place entry)
    {
        string text = literal.Token.ValueText;
        if (text.Trim().Length == entry.Length)
        {
            return RemoveElement(node);
        }

        // A pasted Python list has its entries in quotes, which go with them.
        bool quoted = entry.Start > 0 && text[entry.Start - 1] is '\'' or '"';
        (int start, int end) = quoted ? (entry.Start - 1, entry.End + 1) : (entry.Start, entry.End);
        int before = text.Substring(0, start).TrimEnd(' ', '\t', '\r', '\n', ',', ';').Length;
        bool followsEntry = before > 0 && text[before - 1] is not ('(' or '[');
        return followsEntry || !quoted ? LiteralEdit.Replace(literal, before, end, "") : null;
    }

    private static TextChange? RemoveElement(SyntaxNode element)
    {
        (SyntaxToken before, SyntaxToken after) = (element.GetFirstToken().GetPreviousToken(), element.GetLastToken().GetNextToken());
        return before.IsKind(SyntaxKind.CommaToken) ? new TextChange(TextSpan.FromBounds(before.SpanStart, element.Span.End), "")
            : after.IsKind(SyntaxKind.CommaToken) && after.GetNextToken().Parent?.Parent is not NameEqualsSyntax ? new TextChange(TextSpan.FromBounds(element.SpanStart, after.FullSpan.End), "")
            : null;
    }
}
