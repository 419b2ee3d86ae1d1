using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Scanning;

namespace CliffordGen.Compiler.Reading.Paulis;

/// <summary>
/// Reads lists of Pauli products or of images. One text may hold several, separated by commas, semicolons or line breaks.
/// </summary>
internal static class PauliListReader
{
    public const string PrintWholeList = "Write out the whole list. In Qiskit, print(f'PauliList({paulis.to_labels()})') shows it.";

    /// <summary>Whether a text is a whole operator, as Qiskit or Stim prints one.</summary>
    public static bool IsOperator(Input input) => PrintedTableau.Begins(input) || PythonPaulis.IsOperator(input);

    /// <summary>The error for a printed operator that stands where something else is expected.</summary>
    public static InputException WholeOperator(Input input) =>
        ProblemKind.Malformed.Stop(input.Whole, "This text is a whole operator. Declare it with [PauliMap].");

    /// <param name="inputs">The texts.</param>
    /// <param name="notes">Takes a note for each reading that is a guess.</param>
    public static PauliEntry[] ReadProducts(IEnumerable<Input> inputs, List<Problem>? notes = null)
    {
        Input[] texts = [.. inputs];
        PauliEntry[] products = PauliEntry.UpToLimit(texts.SelectMany(input => ReadProducts(input, isWholeList: texts.Length == 1, notes)));
        notes?.AddRange(NoteEllipsis(products));
        return products;
    }

    /// <inheritdoc cref="ReadProducts(IEnumerable{Input}, List{Problem})"/>
    public static (PauliEntry Input, PauliEntry Output)[] ReadImages(IEnumerable<Input> inputs, List<Problem>? notes = null)
    {
        PauliEntry[] sides = PauliEntry.UpToLimit(inputs.SelectMany(ReadImages).SelectMany(image => new[] { image.Input, image.Output }));
        notes?.AddRange(NoteEllipsis(sides));
        return [.. Enumerable.Range(0, sides.Length / 2).Select(image => (sides[2 * image], sides[(2 * image) + 1]))];
    }

    /// <summary>The entries of a text, without its comments. A text with none is an error.</summary>
    public static List<Place> Split(Input input) => FindEntries(input).ConvertAll(input.PlaceOf);

    public static (Place Left, Place Right) SplitAtArrow(Input input, Place entry)
    {
        ReadOnlySpan<char> text = input.TextAt(entry);
        string arrow = text.IndexOf("->".AsSpan()) >= 0 ? "->" : "\u2192";
        int leftLength = text.IndexOf(arrow.AsSpan());
        int rightStart = leftLength + arrow.Length;
        if (leftLength <= 0 || rightStart == text.Length)
        {
            string message = $"{Spelling.Quote(text)} needs a Pauli product on each side of an arrow, as in X0 -> X0*X1.";
            throw ProblemKind.Malformed.Stop(entry, message);
        }

        return (input.Span(entry.Start, leftLength), input.Span(entry.Start + rightStart, text.Length - rightStart));
    }

    private static List<ReadOnlyMemory<char>> FindEntries(Input input)
    {
        Cursor.CheckLength(input);
        List<ReadOnlyMemory<char>> entries = ListText.Split(input.Text, atSeparators: true);
        return entries.Count > 0
            ? entries
            : throw ProblemKind.Malformed.Stop(input.Whole, "The text is empty, where a Pauli product is expected.");
    }

    private static IEnumerable<PauliEntry> ReadProducts(Input input, bool isWholeList, List<Problem>? notes)
    {
        Omissions.Refuse(input, 0, PrintWholeList, dotIsIdentity: true);
        if (PrintedTableau.Begins(input))
        {
            throw WholeOperator(input);
        }

        if (PythonPaulis.IsList(input))
        {
            return PythonPaulis.ReadList(input, notes);
        }

        // A heading and a bracket may come first, and a bracket last. What else lies past the limit is never reached.
        List<ReadOnlyMemory<char>> entries = FindEntries(input);
        const int Reached = PauliEntry.MostEntries + 3;
        if (entries.Count > Reached + 1)
        {
            entries.RemoveRange(Reached, entries.Count - Reached - 1);
        }

        List<ReadOnlyMemory<char>> products = PlainPaulis.Find(entries, isWholeList, out ReadOnlyMemory<char> logicalName);
        if (!logicalName.IsEmpty)
        {
            throw ProblemKind.Malformed.Stop(
                input.PlaceOf(logicalName),
                $"{Spelling.Quote(logicalName.Span)} names a logical operator, but would be read like the other entries. "
                    + "Move it to LogicalX or LogicalZ, or remove its name if it belongs in this list."
            );
        }

        return products.Select(product => PauliEntry.Read(input, input.PlaceOf(product)));
    }

    /// <summary>Dots that only ever come in threes, as in <c>XX...X, ZZ...Z</c>, may have been meant as an ellipsis.</summary>
    private static IEnumerable<Problem> NoteEllipsis(PauliEntry[] products)
    {
        bool areThrees = products.All(product => product.Dots is DotRuns.None or DotRuns.Threes);
        if (areThrees && Array.Find(products, product => product.Dots == DotRuns.Threes) is { } first)
        {
            string message =
                $"Each dot is read as the identity on one qubit, so this product has {Spelling.Count(first.Text.Width, "letter")}. "
                + "If '...' stands for letters that were left out, write them all.";
            yield return ProblemKind.LeftOut.At(first.Place, message);
        }
    }

    private static IEnumerable<(PauliEntry Input, PauliEntry Output)> ReadImages(Input input)
    {
        Omissions.Refuse(input, 0, "Write out every image.", dotIsIdentity: true);
        if (!IsOperator(input))
        {
            return Split(input).Select(place => ReadImage(input, place));
        }

        (PauliEntry[] xs, PauliEntry[] zs) = PrintedTableau.Begins(input) ? PrintedTableau.Read(input) : PythonPaulis.ReadOperator(input);
        return WithGenerators(Pauli.X, xs).Concat(WithGenerators(Pauli.Z, zs));
    }

    /// <summary>Pairs the images of one letter, in the order of their qubits, with that letter on each qubit.</summary>
    private static IEnumerable<(PauliEntry, PauliEntry)> WithGenerators(Pauli letter, PauliEntry[] images)
    {
        for (int qubit = 0; qubit < images.Length; qubit++)
        {
            PauliText generator = new([new PauliTerm(letter, qubit)], 0, qubit + 1, IsDense: false);
            yield return (new PauliEntry(generator, images[qubit].Place), images[qubit]);
        }
    }

    private static (PauliEntry, PauliEntry) ReadImage(Input input, Place entry)
    {
        (Place left, Place right) = SplitAtArrow(input, entry);
        return (PauliEntry.Read(input, left), PauliEntry.Read(input, right));
    }
}
