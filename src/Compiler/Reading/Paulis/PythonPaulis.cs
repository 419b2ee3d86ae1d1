using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Scanning;

namespace CliffordGen.Compiler.Reading.Paulis;

/// <summary>
/// Reads Pauli products as Qiskit and Stim print them in Python: a list of quoted labels, or a whole operator as
/// <c>Clifford: Stabilizer = [...], Destabilizer = [...]</c> or <c>from_conjugated_generators(xs=[...], zs=[...])</c>.
/// </summary>
internal static class PythonPaulis
{
    /// <summary>Whether the text has quoted labels, outside its comments.</summary>
    public static bool IsList(Input input) => HasQuote(input.Text) && CodeLines(input).Any(HasQuote);

    /// <summary>Whether the text names the images of X, which only a whole operator has.</summary>
    public static bool IsOperator(Input input) =>
        IsList(input) && CodeLines(input).Any(line => line.Contains("estabilizer") || line.Contains("from_conjugated_generators"));

    public static PauliEntry[] ReadList(Input input, List<Problem>? notes)
    {
        List<PythonLabel> labels = PythonLabelScanner.Read(input);
        if (labels.Exists(label => label.ImageOf == Pauli.X))
        {
            throw PauliListReader.WholeOperator(input);
        }

        PauliEntry[] entries = ToEntries(input, labels);
        bool isBare = labels.TrueForAll(label => label.Origin == LabelOrigin.Unmarked);
        if (isBare && Array.Find(entries, entry => MayBeQiskits(input.TextAt(entry.Place).ToString())) is { } doubtful)
        {
            const string Message =
                "Quoted labels do not show which tool printed them, and are read with qubit 0 leftmost. "
                + "If they come from Qiskit, which has it rightmost, write PauliList([...]) around them.";
            notes?.Add(ProblemKind.LeftOut.At(doubtful.Place, Message));
        }

        return entries;
    }

    /// <summary>The images of X and of Z on each qubit.</summary>
    public static (PauliEntry[] Xs, PauliEntry[] Zs) ReadOperator(Input input)
    {
        List<PythonLabel> labels = PythonLabelScanner.Read(input);
        PauliEntry[] entries = ToEntries(input, labels);
        PauliEntry[] xs = [.. entries.Where((_, index) => labels[index].ImageOf == Pauli.X)];
        PauliEntry[] zs = [.. entries.Where((_, index) => labels[index].ImageOf == Pauli.Z)];
        int width = PauliEntry.CommonWidth(entries, null);
        if (xs.Length != width || zs.Length != width || labels.Count != 2 * width)
        {
            throw ProblemKind.WrongShape.Stop(
                input.Trim(input.Span(0, input.Text.Length)),
                $"An operator on {Spelling.Count(width, "qubit")} has {width} images of X and {width} of Z, "
                    + $"but this has {xs.Length} and {zs.Length} among {Spelling.Count(labels.Count, "label")}."
            );
        }

        return (xs, zs);
    }

    private static bool HasQuote(string text) => text.AsSpan().IndexOfAny('\'', '"') >= 0;

    private static IEnumerable<string> CodeLines(Input input) => Cursor.CodeLines(input).Select(line => input.TextAt(line).ToString());

    /// <summary>Whether a label has only Qiskit's letters, and is another product when it is reversed.</summary>
    private static bool MayBeQiskits(string label)
    {
        string letters = label.TrimStart('+', '-');
        return letters.All("IXYZ".Contains) && !letters.SequenceEqual(Enumerable.Reverse(letters));
    }

    private static PauliEntry[] ToEntries(Input input, List<PythonLabel> labels)
    {
        if (labels.Count == 0)
        {
            throw ProblemKind.Malformed.Stop(input.Whole, "The list is empty, where a Pauli product is expected.");
        }

        bool hasQiskitLabels = labels.Exists(label => label.Origin == LabelOrigin.Qiskit);
        if (hasQiskitLabels)
        {
            // Qiskit never writes a dot for the identity, but it does cut labels short.
            Omissions.Refuse(input, 0, PauliListReader.PrintWholeList);
        }

        return PauliEntry.UpToLimit(labels.Select(label => ToEntry(input, label, hasQiskitLabels)));
    }

    private static PauliEntry ToEntry(Input input, PythonLabel label, bool hasQiskitLabels)
    {
        PauliEntry entry = PauliEntry.Read(input, label.Place);
        if (!entry.Text.IsDense)
        {
            return entry;
        }

        bool hasOtherIdentity = input.TextAt(label.Place).IndexOfAny('_', '.') >= 0;
        bool isUnclear = label.Origin switch
        {
            LabelOrigin.Unclear => true,
            LabelOrigin.Unmarked => hasQiskitLabels,
            LabelOrigin.Qiskit => hasOtherIdentity,
            _ => false,
        };
        if (isUnclear)
        {
            throw ProblemKind.Malformed.Stop(
                entry.Place,
                "This text resembles what Qiskit prints, but is not that, so qubit 0 could be at either end of this label. "
                    + "Write PauliList([...]) around labels with qubit 0 rightmost, or give the bare list if it is leftmost."
            );
        }

        return label.Origin == LabelOrigin.Qiskit ? Reverse(entry) : entry;
    }

    private static PauliEntry Reverse(PauliEntry entry)
    {
        int lastQubit = entry.Text.Width - 1;
        PauliTerm[] terms = [.. entry.Text.Terms.Select(term => term with { Qubit = lastQubit - term.Qubit })];
        return entry with { Text = entry.Text with { Terms = terms } };
    }
}
