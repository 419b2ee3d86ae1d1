namespace CliffordGen.Compiler;

/// <summary>A run of characters in one input, or with no length the input as a whole.</summary>
/// <param name="Slot">The number of the attribute, argument or file. Whoever supplied the declaration knows where each is.</param>
/// <param name="Start">The offset in the input's text.</param>
/// <param name="Length">The number of characters.</param>
internal readonly record struct Place(int Slot, int Start = 0, int? Length = null)
{
    public int End => Start + (Length ?? 0);

    public Place To(Place last) => this with { Length = last.End - Start };
}

/// <summary>A replacement for some characters of an input that mends a problem.</summary>
internal sealed record Repair(string Title, Place Place, string Text);

/// <summary>Something to tell the user about a declaration.</summary>
internal sealed record Problem(ProblemKind Kind, string Message, Place Place)
{
    public EquatableArray<Repair> Repairs { get; init; }

    public bool IsError => Kind.Severity == Severity.Error;
}
