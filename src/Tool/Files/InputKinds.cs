using CliffordGen.Compiler.Reading;

namespace CliffordGen.Tool;

/// <summary>What a file holds. Each is one of the declaring attributes.</summary>
internal enum InputKind
{
    Circuit,
    Matrix,
    LinearMap,
    PauliMap,
    State,
    Code,
}

/// <summary>Tells what a file holds, and declares it as an attribute would.</summary>
internal static class InputKinds
{
    /// <summary>A linear map is never guessed: its text could as well be a symplectic matrix.</summary>
    public static InputKind Guess(InputFile file, bool hasLayout)
    {
        Input input = file.Input;
        string extension = Path.GetExtension(file.Name).ToUpperInvariant();
        if (extension is ".STIM" or ".QASM" || CircuitReader.IsOpenQasm(input))
        {
            return InputKind.Circuit;
        }

        string[] entries = Try(() => PauliListReader.Split(input))?.Select(place => input.TextAt(place).ToString()).ToArray() ?? [];
        return PythonPaulis.IsOperator(input) || entries.Any(entry => entry.Contains("->") || entry.Contains('\u2192')) ? InputKind.PauliMap
            : input.Text.Split('\n', '\r').Any(IsRowOfBits) || Try(() => MatrixScanner.Read(input)) is not null ? InputKind.Matrix
            : Try(() => PauliListReader.ReadProducts([input])) is { } paulis ? StateOrCode(paulis)
            : extension == ".MATRIX" || (hasLayout && entries is [string line, ..] && InstructionTable.Find(new string([.. line.TakeWhile(Cursor.IsNamePart)])) is null) ? InputKind.Matrix
            : entries is [string first, ..] && PauliString.TryParse(first, out _) && InstructionTable.Find(first) is null ? InputKind.Code
            : InputKind.Circuit;
    }

    public static Declaration Declare(InputFile file, InputKind kind, MatrixLayout? layout)
    {
        Input text = file.Input;
        InputList list = new([text], text.Whole);
        return new Declaration(text.Whole)
        {
            Sequence = kind == InputKind.Circuit ? new SequenceSource(text) : null,
            Specification = kind switch
            {
                InputKind.Matrix => new MatrixSource(text, layout ?? throw StopException.Usage(
                    $"{file.Name} is a matrix, which needs --layout: RowsXZ (Stim, Qiskit), ColumnsZX (Dehaene and De Moor), ColumnsXZ or RowsZX. For a linear map, pass --kind linear-map.")),
                InputKind.LinearMap => new LinearMapSource(text),
                InputKind.PauliMap => new PauliMapSource(list),
                InputKind.State => new StateSource(list),
                InputKind.Code => new CodeSource(list),
                _ => null,
            },
        };
    }

    private static bool IsRowOfBits(string line) => line.AsSpan().ContainsAny('0', '1') && !line.AsSpan().ContainsAnyExcept("01 \t|[],;");

    private static InputKind StateOrCode(PauliEntry[] paulis) =>
        Try(() => new StabilizerGroup(PauliEntry.ToRows(paulis, PauliEntry.CommonWidth(paulis, null)))) is { Generators: { } rows } && rows.Count == rows.QubitCount ? InputKind.State : InputKind.Code;

    private static T? Try<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException)
        {
            return null;
        }
    }
}
