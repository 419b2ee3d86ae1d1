using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace CliffordGen.CodeFixes;

/// <summary>A fix that is a few edits to the text of one document.</summary>
/// <param name="Title">What the menu shows.</param>
/// <param name="Key">Fix All applies the fixes that have the same key.</param>
/// <param name="Changes">Makes the edits, only once the fix is chosen.</param>
internal sealed record TextFix(string Title, string Key, Func<CancellationToken, Task<IEnumerable<TextChange>>> Changes);

/// <summary>What all the providers share: they find <see cref="TextFix"/>es for the syntax that a diagnostic is on.</summary>
public abstract class TextFixProvider : CodeFixProvider
{
    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        Document document = context.Document;
        SyntaxNode? root = await document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (Diagnostic diagnostic in context.Diagnostics.Where(diagnostic => diagnostic.Location.IsInSource))
        {
            SyntaxNode? node = root?.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
            foreach (TextFix fix in node is null ? [] : await FindFixesAsync(document, node, diagnostic, context.CancellationToken).ConfigureAwait(false))
            {
                context.RegisterCodeFix(CodeAction.Create(fix.Title, cancellation => ApplyAsync(document, fix, cancellation), fix.Key), diagnostic);
            }
        }
    }

    private protected abstract Task<IEnumerable<TextFix>> FindFixesAsync(Document document, SyntaxNode node, Diagnostic diagnostic, CancellationToken cancellation);

    private protected static Task<IEnumerable<TextChange>> Edits(params TextChange[] changes) => Task.FromResult<IEnumerable<TextChange>>(changes);

    private static async Task<Document> ApplyAsync(Document document, TextFix fix, CancellationToken cancellation)
    {
        SourceText text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        return document.WithText(text.WithChanges((await fix.Changes(cancellation).ConfigureAwait(false)).OrderBy(change => change.Span.Start)));
    }
}
