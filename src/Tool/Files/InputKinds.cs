using CliffordGen.Compiler;
using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.CheckMatrices;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Reading.Matrices;
using CliffordGen.Compiler.Reading.Paulis;
using CliffordGen.Compiler.Specifications.Sources;

namespace CliffordGen.Tool.Files;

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

/// <summary>A state of a code.</summary>
internal enum LogicalState
{
    Zero,
    Plus,
}

/// <summary>Tells what a file holds, and declares it as an attribute would.</summary>
internal static class InputKinds
{
    /// <summary>The kinds that are guessed. A linear map is not among them: its text could as well be a symplectic matrix.</summary>
    private static readonly (InputKind Kind, string Noun)[] Guessable =
    [
        (InputKind.PauliMap, "Pauli images"),
        (InputKind.Matrix, "a matrix"),
        (InputKind.Code, "stabilizers"),
        (InputKind.Circuit, "a circuit"),
    ];

    /// <summary>
    /// The kind that a file can be read as. A file with a mistake gets the kind that most of its lines look like, so that the reader of
    /// that kind reports the mistake. Where no kind leads, the run ends with the error of each reader that is in question.
    /// All stabilizers count as a code here: <see cref="Declare"/> tells the states among them.
    /// </summary>
    public static InputKind Guess(InputFile file, bool hasLayout)
    {
        Input input = file.Input;
        string extension = Path.GetExtension(file.Name).ToUpperInvariant();
        if (extension is ".STIM" or ".QASM" || KindVotes.NamesCircuitFormat(input))
        {
            return InputKind.Circuit;
        }

        if (extension is ".MTX" or ".ALIST" || CheckMatrixReader.HasHeader(input))
        {
            return InputKind.Code;
        }

        bool matrixIsExpected = hasLayout || extension == ".MATRIX";
        foreach ((InputKind kind, _) in Guessable)
        {
            // The matrix reader skips titles, so it would accept a broken circuit whose last line holds only the qubits 0 and 1.
            bool isCandidate = kind != InputKind.Matrix || matrixIsExpected;
            if (isCandidate && IsOfKind(input, kind))
            {
                return kind == InputKind.Matrix ? OperatorOrChecks(input) : kind;
            }
        }

        InputKind[] leaders = KindVotes.FindLeaders(input, [.. Guessable.Select(entry => entry.Kind)]);
        if (matrixIsExpected && leaders.Contains(InputKind.Matrix))
        {
            return InputKind.Matrix;
        }

        if (leaders is [InputKind.Matrix])
        {
            return OperatorOrChecks(input);
        }

        return leaders is [InputKind only] ? only : throw KindUnknown(file, leaders);
    }

    /// <param name="file">The main file.</param>
    /// <param name="zChecks">The Z checks, if the main file holds X checks.</param>
    /// <param name="given">The kind that the user named. Null to tell it from the content.</param>
    /// <param name="layout">The layout that the user named.</param>
    public static Declaration Declare(InputFile file, InputFile? zChecks, InputKind? given, MatrixLayout? layout)
    {
        Input text = file.Input;
        InputKind kind = given ?? (zChecks is null ? Guess(file, hasLayout: layout is not null) : InputKind.Code);
        return new Declaration(text.Whole)
        {
            Sequence = kind == InputKind.Circuit ? new SequenceSource(text) : null,
            Specification = kind switch
            {
                InputKind.Matrix => new MatrixSource(text, layout ?? LayoutWhereNoneIsGiven(file)),
                InputKind.LinearMap => new LinearMapSource(text),
                InputKind.PauliMap => new PauliMapSource(new InputList([text], text.Whole)),
                InputKind.State or InputKind.Code => DeclareStabilizers(file, zChecks, given, layout),
                _ => null,
            },
        };
    }

    private static InputKind OperatorOrChecks(Input matrix) => CheckFiles.IsCheckMatrix(matrix) ? InputKind.Code : InputKind.Matrix;

    private static StabilizerSource DeclareStabilizers(InputFile file, InputFile? zChecks, InputKind? given, MatrixLayout? layout)
    {
        // A layout may be meant for another file of the command, so a list of Pauli products ignores it.
        bool holdsChecks = zChecks is not null || HoldsBits(file.Input);
        CodeSource code = holdsChecks ? CheckFiles.Declare(file, zChecks, layout) : new(new InputList([file.Input], file.Input.Whole));
        bool isState = given is null ? HasNoLogicalQubit(code) : given == InputKind.State;
        return isState ? new StateSource(code.Stabilizers) { Layout = code.Layout, ZChecks = code.ZChecks } : code;
    }

    private static bool HoldsBits(Input input)
    {
        if (IsOfKind(input, InputKind.Code))
        {
            return false;
        }

        return CheckFiles.IsCheckMatrix(input) || KindVotes.FindLeaders(input, [InputKind.Matrix, InputKind.Code]) is [InputKind.Matrix];
    }

    /// <summary>A printed operator needs no layout. Nor does a matrix that cannot be read, whose own error is the one to report.</summary>
    private static MatrixLayout LayoutWhereNoneIsGiven(InputFile file)
    {
        if (PauliListReader.IsOperator(file.Input) || FindReadingError(file.Input, InputKind.Matrix) is not null)
        {
            return MatrixLayout.RowsXZ;
        }

        throw StopException.Usage(
            $"{file.Name} is a matrix, which needs --layout: RowsXZ (Stim, Qiskit), ColumnsZX (Dehaene and De Moor), ColumnsXZ or RowsZX. "
                + "For a linear map, pass --kind linear-map. For a code's rows [X|Z], pass --layout RowsXZ --kind code. "
                + "For the X checks of a CSS code, give this file first, and the Z checks with --z-checks FILE."
        );
    }

    /// <summary>Whether a text reads as a kind, to its end or up to a limit.</summary>
    private static bool IsOfKind(Input input, InputKind kind) =>
        FindReadingError(input, kind) is not { } error || error.Kind == ProblemKind.Limit;

    /// <summary>Reads a text as a kind, without checking what it means.</summary>
    private static Problem? FindReadingError(Input input, InputKind kind)
    {
        try
        {
            _ = kind switch
            {
                InputKind.PauliMap => PauliListReader.ReadImages([input]),
                InputKind.Matrix => MatrixScanner.Read(input),
                InputKind.Code => PauliListReader.ReadProducts([input]),
                _ => (object)CircuitReader.Read(input, new CircuitContext()),
            };
            return null;
        }
        catch (InputException exception)
        {
            return exception.Problem;
        }
    }

    private static bool HasNoLogicalQubit(CodeSource code)
    {
        try
        {
            PauliEntry[] entries = code.ReadStabilizers(notes: []);
            int width = PauliEntry.CommonWidth(entries, null);
            return new StabilizerGroup(PauliEntry.ToRows(entries, width)).Generators.Count == width;
        }
        catch (InputException)
        {
            // A code and a state report a mistake in the text alike.
            return false;
        }
    }

    private static StopException KindUnknown(InputFile file, InputKind[] candidates)
    {
        List<string> lines = ["The file's content does not show what it holds. Mend the error that applies, or pass --kind."];
        foreach ((InputKind kind, string noun) in Guessable.Where(entry => candidates.Contains(entry.Kind)))
        {
            Problem problem = FindReadingError(file.Input, kind) ?? ProblemKind.Malformed.At(file.Input.Whole, "It needs --layout.");
            lines.Add(file.Describe(problem with { Message = $"As {noun}: {problem.Message}" }));
        }

        return StopException.Failure(file.Name, ProblemKind.Malformed, string.Join('\n', lines));
    }
}
