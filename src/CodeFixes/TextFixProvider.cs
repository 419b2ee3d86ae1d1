using System.Collections.Immutable;
using CliffordGen.Analyzers.Graph;
using CliffordGen.Compiler.Declarations;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace CliffordGen.CodeFixes;

/// <summary>A fix that is a few edits to the text of one document.</summary>
/// <param name="Title">What the menu shows.</param>
/// <param name="Changes">Makes the edits, only once the fix is chosen.</param>
internal sealed record TextFix(string Title, Func<CancellationToken, Task<IEnumerable<TextChange>>> Changes)
{
    /// <summary>Whether the user should see the result, so that Fix All passes it over.</summary>
    public bool NeedsReview { get; init; }
}

/// <summary>
/// What all the providers share: they find <see cref="TextFix"/>es for the syntax that a diagnostic is on. Fix All, which is also what
/// <c>dotnet format</c> runs, applies only those that keep the declaration's meaning.
/// </summary>
public abstract class TextFixProvider : CodeFixProvider
{
    /// <inheritdoc/>
    public override FixAllProvider? GetFixAllProvider() => FixAllProvider.Create(FixAllAsync);

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        Document document = context.Document;
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (await FindNodeAsync(document, diagnostic, context.CancellationToken).ConfigureAwait(false) is not { } node)
            {
                continue;
            }

            foreach (TextFix fix in await FindFixesAsync(document, node, diagnostic, context.CancellationToken).ConfigureAwait(false))
            {
                var action = CodeAction.Create(fix.Title, chosen => ApplyAsync(document, fix, chosen), equivalenceKey: fix.Title);
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    private protected static Task<IEnumerable<TextChange>> Edits(params TextChange[] changes) =>
        Task.FromResult<IEnumerable<TextChange>>(changes);

    private protected abstract Task<IEnumerable<TextFix>> FindFixesAsync(
        Document document,
        SyntaxNode node,
        Diagnostic diagnostic,
        CancellationToken cancellation
    );

    /// <summary>
    /// Whether the type that a node is in ships exactly the same after some edits: its gates, its relabelling, and its state, code or map.
    /// The edits must also have mended something, so a type that has an error never passes.
    /// </summary>
    private protected virtual async Task<bool> KeepsMeaningAsync(
        Document document,
        SyntaxNode node,
        IEnumerable<TextChange> changes,
        CancellationToken cancellation
    )
    {
        AnalyzedType? before = await Recompilation.AnalyzeAsync(document, node, cancellation).ConfigureAwait(false);
        if (before?.Compiled.Product is not { } shipped)
        {
            return false;
        }

        AnalyzedType? after = await Recompilation.AnalyzeEditedAsync(document, node, changes, cancellation).ConfigureAwait(false);
        if (after?.Compiled.Product is not { } shippedAfter)
        {
            return false;
        }

        // Under a claim about faults, gates count as written once they are in the source. They are still the same gates.
        shippedAfter = shippedAfter with { IsAsWritten = shipped.IsAsWritten };
        return CountFixable(after) < CountFixable(before) && StoredProduct.Write(shippedAfter) == StoredProduct.Write(shipped);
    }

    /// <summary>The edits that tell of a fix which Fix All has refused. A diagnostic that stays in view needs none.</summary>
    private protected virtual Task<IEnumerable<TextChange>> ExplainSkipAsync(
        Document document,
        SyntaxNode node,
        Diagnostic diagnostic,
        CancellationToken cancellation
    ) => Edits();

    private static async Task<SyntaxNode?> FindNodeAsync(Document document, Diagnostic diagnostic, CancellationToken cancellation)
    {
        SyntaxNode? root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
        return diagnostic.Location.IsInSource ? root?.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true) : null;
    }

    private static async Task<Document> ApplyAsync(Document document, TextFix fix, CancellationToken cancellation)
    {
        SourceText text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        IEnumerable<TextChange> changes = await fix.Changes(cancellation).ConfigureAwait(false);
        return document.WithText(text.WithChanges(Merge([], changes)));
    }

    /// <summary>Two lists of edits as one, in the order of the text. Several diagnostics may have one and the same edit.</summary>
    private static TextChange[] Merge(TextChange[] first, IEnumerable<TextChange> second) =>
        [.. first.Union(second).OrderBy(change => change.Span.Start)];

    private static bool HasOverlap(TextChange[] ordered) =>
        ordered.Zip(ordered.Skip(1), (change, next) => change.Span.End > next.Span.Start).Contains(true);

    private int CountFixable(AnalyzedType type) => type.Compiled.Problems.Count(problem => FixableDiagnosticIds.Contains(problem.Kind.Id));

    /// <summary>Each fix is judged together with those that were accepted before it, since two may edit one declaration.</summary>
    private async Task<Document?> FixAllAsync(FixAllContext context, Document document, ImmutableArray<Diagnostic> diagnostics)
    {
        CancellationToken cancellation = context.CancellationToken;
        TextChange[] accepted = [];
        foreach (Diagnostic diagnostic in diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start))
        {
            if (await FindNodeAsync(document, diagnostic, cancellation).ConfigureAwait(false) is not { } node)
            {
                continue;
            }

            TextFix[] fixes = [.. await FindFixesAsync(document, node, diagnostic, cancellation).ConfigureAwait(false)];
            if (fixes is not [{ NeedsReview: false } fix])
            {
                continue;
            }

            TextChange[] extended = Merge(accepted, await fix.Changes(cancellation).ConfigureAwait(false));
            if (!HasOverlap(extended) && await KeepsMeaningAsync(document, node, extended, cancellation).ConfigureAwait(false))
            {
                accepted = extended;
            }
            else
            {
                accepted = Merge(accepted, await ExplainSkipAsync(document, node, diagnostic, cancellation).ConfigureAwait(false));
            }
        }

        SourceText text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        return document.WithText(text.WithChanges(accepted));
    }
}
