namespace CliffordGen.Compiler.Reading;

/// <summary>
/// Reads Pauli products as Qiskit and Stim print them in Python: a list of quoted labels, or a whole operator as
/// <c>Clifford: Stabilizer = [...], Destabilizer = [...]</c> or <c>from_conjugated_generators(xs=[...], zs=[...])</c>.
/// Where the text shows that it is Qiskit's, the labels are reversed.
/// </summary>
internal sealed class PythonPaulis
{
    private static readonly string[] QiskitNames = ["Clifford", "StabilizerState", "PauliList", "Pauli", "Stabilizer", "Destabilizer", "stabilizer", "destabilizer"];
    private static readonly string[] StimNames = ["stim", "Tableau", "from_conjugated_generators", "PauliString", "xs", "zs"];

    private readonly Cursor _cursor;

    /// <summary>The labels, each with the generator that it is an image of, or I for a plain list.</summary>
    private readonly List<(Pauli Of, Place Place)> _labels = [];
    private Pauli _list;
    private bool _isQiskit;

    private PythonPaulis(Input input)
    {
        _cursor = new Cursor(input);
        for (_cursor.SkipSpacesAndLines(); !_cursor.AtEnd; _cursor.SkipSpacesAndLines())
        {
            ReadToken();
        }
    }

    /// <summary>Whether the text has quoted labels, outside its comments.</summary>
    public static bool IsList(Input input) => CodeLines(input).Any(line => line.IndexOfAny(['\'', '"']) >= 0);

    public static bool IsOperator(Input input) =>
        IsList(input) && CodeLines(input).Any(line => line.Contains("estabilizer") || line.Contains("from_conjugated_generators"));

    public static PauliEntry[] ReadList(Input input)
    {
        PythonPaulis read = new(input);
        return read._labels.Exists(label => label.Of == Pauli.X)
            ? throw ProblemKind.Malformed.Stop(input.Whole, "This text is a whole operator. Declare it with [PauliMap].")
            : read.Entries(_ => true);
    }

    public static (PauliEntry Input, PauliEntry Output)[] ReadOperator(Input input)
    {
        PythonPaulis read = new(input);
        PauliEntry[] xs = read.Entries(of => of == Pauli.X), zs = read.Entries(of => of == Pauli.Z);
        int width = PauliEntry.CommonWidth([.. xs, .. zs], null);
        if (xs.Length != width || zs.Length != width || read._labels.Count != 2 * width)
        {
            throw ProblemKind.WrongShape.Stop(
                input.Trim(input.Span(0, input.Text.Length)),
                $"An operator on {Spelling.Count(width, "qubit")} has {width} images of X and {width} of Z, but this has {xs.Length} and {zs.Length} among {Spelling.Count(read._labels.Count, "label")}.");
        }

        static (PauliEntry, PauliEntry) Image(Pauli of, int qubit, PauliEntry output) => (output with { Text = new PauliText([new PauliTerm(of, qubit)], 0, qubit + 1, IsDense: false) }, output);
        return [.. xs.Select((image, qubit) => Image(Pauli.X, qubit, image)), .. zs.Select((image, qubit) => Image(Pauli.Z, qubit, image))];
    }

    private static IEnumerable<string> CodeLines(Input input) => input.Text.IndexOfAny(['\'', '"']) < 0 ? [] : input.Text.Split('\n', '\r').Select(line => line.Split(["#", "%", "//"], 2, StringSplitOptions.None)[0]);

    private PauliEntry[] Entries(Func<Pauli, bool> wanted) => [.. _labels.Where(label => wanted(label.Of)).Select(label => Orient(PauliEntry.Read(_cursor.Input, label.Place)))];

    private PauliEntry Orient(PauliEntry entry) => !_isQiskit || !entry.Text.IsDense ? entry
        : entry with { Text = entry.Text with { Terms = [.. entry.Text.Terms.Select(term => term with { Qubit = entry.Text.Width - 1 - term.Qubit })] } };

    private void ReadToken()
    {
        int start = _cursor.Position;
        char c = _cursor.Current;
        if (c is '\'' or '"')
        {
            _cursor.Position++;
            string text = _cursor.TakeWhile(other => other != c && other is not ('\n' or '\r')).ToString();
            Place place = _cursor.From(start + 1);
            _cursor.Expect(c, "to close the label");
            if (!TakeName(text))
            {
                _labels.Add((_list, place));
            }
        }
        else if (Cursor.IsNamePart(c))
        {
            // Any other name could change the value, as in t.inverse(), unless it is only being assigned to.
            string name = _cursor.TakeWhile(Cursor.IsNamePart).ToString();
            if (!TakeName(name) && (_labels.Count > 0 || _cursor.Rest.TrimStart() is not ['=', ..]))
            {
                throw ProblemKind.Malformed.Stop(_cursor.From(start), $"{Spelling.Quote(name.AsSpan())} is not part of what Qiskit or Stim prints for Paulis. Paste the printed value alone.");
            }
        }
        else if (MatrixScanner.AtComment(_cursor))
        {
            _cursor.TakeRestOfLine();
        }
        else
        {
            _cursor.Position += "()[]{},.:=;".Contains(c) ? 1 : throw _cursor.Expected("a quoted Pauli label");
        }
    }

    private bool TakeName(string name)
    {
        _isQiskit |= QiskitNames.Contains(name) && (name != "stabilizer" || _cursor.Current == ':');
        _list = name switch { "xs" or "Destabilizer" or "destabilizer" => Pauli.X, "zs" or "Stabilizer" or "stabilizer" => Pauli.Z, _ => _list };
        return QiskitNames.Contains(name) || StimNames.Contains(name);
    }
}
