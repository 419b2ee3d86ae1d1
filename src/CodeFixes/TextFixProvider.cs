using System.Collections.Immutable;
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
    public override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(FixAllAsync);

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            foreach (TextFix fix in await FindAsync(context.Document, diagnostic, context.CancellationToken).ConfigureAwait(false))
            {
                context.RegisterCodeFix(CodeAction.Create(fix.Title, cancellation => ApplyAsync(context.Document, [fix], cancellation), fix.Key), diagnostic);
            }
        }
    }

    private protected abstract Task<IEnumerable<TextFix>> FindFixesAsync(Document document, SyntaxNode node, Diagnostic diagnostic, CancellationToken cancellation);

    private protected static Task<IEnumerable<TextChange>> Edits(params TextChange[] changes) => Task.FromResult<IEnumerable<TextChange>>(changes);

    private static async Task<Document> ApplyAsync(Document document, IEnumerable<TextFix> fixes, CancellationToken cancellation)
    {
        List<TextChange> changes = [];
        foreach (TextFix fix in fixes)
        {
            // Several diagnostics may have one and the same edit.
            TextChange[] own = [.. (await fix.Changes(cancellation).ConfigureAwait(false)).Except(changes)];
            changes.AddRange(own.Any(change => changes.Exists(other => other.Span.OverlapsWith(change.Span))) ? [] : own);
        }

        SourceText text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        return document.WithText(text.WithChanges(changes.OrderBy(change => change.Span.Start)));
    }

    private async Task<TextFix[]> FindAsync(Document document, Diagnostic diagnostic, CancellationToken cancellation) =>
        diagnostic.Location.IsInSource && await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false) is { } root
            ? [.. await FindFixesAsync(document, root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true), diagnostic, cancellation).ConfigureAwait(false)]
            : [];

    /// <summary>With no key, which is what <c>dotnet format</c> passes when its first diagnostic has no fix, every sole fix is applied.</summary>
    private async Task<Document?> FixAllAsync(FixAllContext context, Document document, ImmutableArray<Diagnostic> diagnostics)
    {
        List<TextFix> chosen = [];
        foreach (Diagnostic diagnostic in diagnostics)
        {
            TextFix[] fixes = await FindAsync(document, diagnostic, context.CancellationToken).ConfigureAwait(false);
            chosen.AddRange(fixes.Where(fix => context.CodeActionEquivalenceKey is { } key ? fix.Key == key : fixes.Length == 1));
        }

        return await ApplyAsync(document, chosen, context.CancellationToken).ConfigureAwait(false);
    }
}
