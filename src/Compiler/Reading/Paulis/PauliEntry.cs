using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Compiler.Reading.Paulis;

/// <summary>How a product uses dots for the identity.</summary>
internal enum DotRuns
{
    None,

    /// <summary>Always three together, as an ellipsis is written.</summary>
    Threes,
    Other,
}

/// <summary>A Hermitian Pauli product as the user wrote it, with its place.</summary>
internal sealed record PauliEntry(PauliText Text, Place Place)
{
    public const int MostEntries = 4 * Limits.Qubits;

    public DotRuns Dots { get; private init; }

    /// <summary>Takes the entries of a list, and reads no further than the first that passes the limit.</summary>
    public static PauliEntry[] UpToLimit(IEnumerable<PauliEntry> entries)
    {
        PauliEntry[] taken = [.. entries.Take(MostEntries + 1)];
        return taken.Length > MostEntries ? throw TooMany(taken[MostEntries]) : taken;
    }

    public static PauliEntry Read(Input input, Place place)
    {
        place = input.Trim(place);
        if (PauliText.Read(input.TextAt(place), Limits.Qubits, out PauliTextFault fault) is not { } text)
        {
            ProblemKind kind = fault.PastLimit ? ProblemKind.Limit : ProblemKind.Malformed;
            throw kind.Stop(input.Span(place.Start + fault.Start, fault.Length), fault.Message);
        }

        if (!text.ToPauliString(text.Width).IsHermitian)
        {
            string message = $"{Spelling.Quote(input.TextAt(place))} has an imaginary phase, but its sign must be + or -.";
            throw ProblemKind.Malformed.Stop(place, message);
        }

        return new PauliEntry(text, place) { Dots = FindDotRuns(input.TextAt(place)) };
    }

    public static bool IsProduct(string text) => PauliText.Read(text.AsSpan(), Limits.Qubits, out _) is not null;

    /// <summary>
    /// The width of a declaration: the declared one, else that of its dense products, which must agree, else that of its highest qubit.
    /// </summary>
    public static int CommonWidth(IReadOnlyList<PauliEntry> entries, int? declared)
    {
        PauliEntry[] dense = [.. entries.Where(entry => entry.Text.IsDense)];
        int? letters = dense.GroupBy(entry => entry.Text.Width).OrderByDescending(group => group.Count()).FirstOrDefault()?.Key;
        if (Array.Find(dense, entry => entry.Text.Width != letters) is { } odd)
        {
            throw ProblemKind.WrongShape.Stop(
                odd.Place,
                $"This product has {Spelling.Count(odd.Text.Width, "letter")}, but others have {letters}."
            );
        }

        int width = declared ?? letters ?? entries.Select(entry => entry.Text.Width).DefaultIfEmpty().Max();
        if (entries.Count > MostEntries)
        {
            throw TooMany(entries[MostEntries]);
        }

        return entries.FirstOrDefault(entry => entry.Text.Width > width) is { } wide ? throw wide.TooWide(width) : width;
    }

    public static PauliRows ToRows(IEnumerable<PauliEntry> entries, int width) =>
        PauliRows.From(width, [.. entries.Select(entry => entry.Text.ToPauliString(width))]);

    public InputException TooWide(int width) =>
        ProblemKind.QubitOutOfRange.Stop(
            Place,
            $"This product reaches qubit {Text.Width - 1}, but the declaration has {Spelling.Count(width, "qubit")}, numbered from 0."
        );

    private static InputException TooMany(PauliEntry entry) =>
        ProblemKind.Limit.Stop(entry.Place, $"This passes the limit of {Spelling.Count(MostEntries, "Pauli product")} in a declaration.");

    private static DotRuns FindDotRuns(ReadOnlySpan<char> text)
    {
        if (text.IndexOf('.') < 0)
        {
            return DotRuns.None;
        }

        string marked = text.ToString().Replace("...", "…");
        return marked.Contains('.') || marked.Contains("……") ? DotRuns.Other : DotRuns.Threes;
    }
}
