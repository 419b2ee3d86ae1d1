namespace CliffordGen.Compiler.Reading;

/// <summary>Reads lists of Pauli products or of images. One text may hold several, separated by commas, semicolons or line breaks.</summary>
internal static class PauliListReader
{
    public static PauliEntry[] ReadProducts(IEnumerable<Input> inputs) =>
        [.. inputs.SelectMany(input => PythonPaulis.IsList(input) ? PythonPaulis.ReadList(input) : Split(input).Select(place => PauliEntry.Read(input, place)))];

    public static (PauliEntry Input, PauliEntry Output)[] ReadImages(IEnumerable<Input> inputs) =>
        [.. inputs.SelectMany(input => PythonPaulis.IsOperator(input) ? PythonPaulis.ReadOperator(input) : Split(input).Select(place => ReadImage(input, place)))];

    /// <summary>The entries of a text, without its comments. A text with none is an error.</summary>
    public static List<Place> Split(Input input)
    {
        List<Place> entries = [];
        for (Cursor cursor = new(input); !cursor.AtEnd; cursor.Position++)
        {
            int start = cursor.Position;
            while (!cursor.AtLineEnd && cursor.Current is not (',' or ';') && !MatrixScanner.AtComment(cursor))
            {
                cursor.Position++;
            }

            if (input.Trim(cursor.From(start)) is { Length: > 0 } entry)
            {
                entries.Add(entry);
            }

            if (MatrixScanner.AtComment(cursor))
            {
                cursor.TakeRestOfLine();
            }
        }

        return entries.Count > 0 ? entries : throw ProblemKind.Malformed.Stop(input.Whole, "The text is empty, where a Pauli product is expected.");
    }

    public static (Place Left, Place Right) SplitAtArrow(Input input, Place entry)
    {
        ReadOnlySpan<char> text = input.TextAt(entry);
        (int at, int length) = text.IndexOf("->".AsSpan()) is >= 0 and int ascii ? (ascii, 2) : (text.IndexOf('\u2192'), 1);
        return at > 0 && at + length < text.Length
            ? (input.Span(entry.Start, at), input.Span(entry.Start + at + length, text.Length - at - length))
            : throw ProblemKind.Malformed.Stop(entry, $"{Spelling.Quote(text)} needs a Pauli product on each side of an arrow, as in X0 -> X0*X1.");
    }

    private static (PauliEntry, PauliEntry) ReadImage(Input input, Place entry)
    {
        (Place left, Place right) = SplitAtArrow(input, entry);
        return (PauliEntry.Read(input, left), PauliEntry.Read(input, right));
    }
}
