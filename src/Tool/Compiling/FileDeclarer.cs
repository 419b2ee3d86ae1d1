using CliffordGen.Compiler;
using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Specifications.Sources;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Options;

namespace CliffordGen.Tool.Compiling;

/// <summary>Turns files into the declarations that they stand for, by the command line's flags, and prints their problems.</summary>
internal sealed record FileDeclarer(Terminal Terminal)
{
    /// <summary>What the file holds. Null to tell it from the content.</summary>
    public InputKind? Kind { get; init; }

    public MatrixLayout? Layout { get; init; }

    /// <summary>The file of a CSS code's Z checks. The main file then holds its X checks.</summary>
    public string? ZChecksPath { get; init; }

    /// <summary>The state that a code stands for. Null leaves it a code.</summary>
    public LogicalState? Logical { get; init; }

    public bool FailsOnWarning { get; init; }

    /// <summary>What the files so far were declared as, before <see cref="Logical"/> was applied.</summary>
    public List<Declaration> History { get; init; } = [];

    /// <summary>Tells what a file holds, and reads the file of its Z checks.</summary>
    public DeclaredFile Declare(InputFile file)
    {
        DeclaredFile declared = DeclareAsWritten(file);
        History.Add(declared.Declaration);
        if (Logical is not { } logical)
        {
            return declared;
        }

        StabilizerCode code = ReadCode(declared);
        StateSource state = SourceOf(logical == LogicalState.Zero ? code.GetLogicalZero() : code.GetLogicalPlus());
        return declared with { Declaration = declared.Declaration with { Specification = state } };
    }

    /// <summary>Reads and checks the file of a code or a state.</summary>
    /// <exception cref="StopException">The file holds something else, has an error, or has a warning that counts as one.</exception>
    public StabilizerCode ReadCode(string path) => ReadCode(Declare(InputFile.Read(path, Terminal)));

    private DeclaredFile DeclareAsWritten(InputFile file)
    {
        InputFile? zChecks = null;
        if (ZChecksPath is not null)
        {
            // The slot tells a problem in this file from one in the main file.
            InputFile read = InputFile.Read(ZChecksPath, Terminal);
            zChecks = read with { Input = read.Input with { Slot = file.Input.Slot + 1 } };
        }

        try
        {
            return new DeclaredFile(file, zChecks, InputKinds.Declare(file, zChecks, Kind, Layout));
        }
        catch (InputException exception)
        {
            throw new StopException(Outcome.Failure, file.Describe(exception.Problem));
        }
    }

    /// <summary>Reads and checks a code or a state, with no synthesis. A state is a code with no logical qubit.</summary>
    /// <exception cref="StopException">The file has an error, or a warning that counts as one.</exception>
    public StabilizerCode ReadCode(DeclaredFile file, StabilizerSource source)
    {
        List<Problem> problems = [];
        Specification? specification = null;
        Problem.Catch(problems, file.Declaration.Place, () => specification = source.Check(problems));
        Report(file, problems);
        return specification switch
        {
            CodeSpecification code => code.Code,
            StateSpecification state => new StabilizerCode(state.State.Stabilizers),
            _ => throw new StopException(Outcome.Failure),
        };
    }

    /// <summary>A circuit, with the state and the input that other files give it.</summary>
    public DeclaredFile DeclareCircuit(InputFile main, FileClaims claims)
    {
        Declaration circuit = InputKinds.Declare(main, zChecks: null, InputKind.Circuit, layout: null);
        Reference? required = claims.RequiresPath is { } path ? new Reference(circuit.Place, Path.GetFileName(path), Key: path) : null;
        StateSource? state = claims.StatePath is null ? null : ReadState(claims.StatePath);
        return new DeclaredFile(
            main,
            ZChecks: null,
            circuit with
            {
                Specification = state,
                Requires = required,
                Blocks = claims.Blocks is { } blocks ? new NumberArgument(blocks, circuit.Place) : null,
            }
        );
    }

    /// <summary>The state is checked here, where its problems have their own file. What is handed on is a clean text of it.</summary>
    private StateSource ReadState(string path)
    {
        StabilizerCode code = ReadCode(path);
        if (code.LogicalQubitCount > 0)
        {
            throw StopException.Usage(
                $"--state needs a state, but {path} is a [[{code.QubitCount},{code.LogicalQubitCount}]] code. "
                    + "Add --logical zero or --logical plus."
            );
        }

        return SourceOf(code.GetLogicalZero());
    }

    private static StateSource SourceOf(StabilizerState state)
    {
        Input text = new(Slot: 0, string.Join('\n', state.Stabilizers));
        return new StateSource(new InputList([text], text.Whole));
    }

    private StabilizerCode ReadCode(DeclaredFile file) =>
        file.Declaration.Specification is StabilizerSource source
            ? ReadCode(file, source)
            : throw StopException.Usage($"{file.Main.Name} must hold a code or a state, but is read as a circuit or an operator.");

    /// <summary>Prints the problems, and ends the run if one is a warning that counts as an error.</summary>
    public void Report(DeclaredFile file, IReadOnlyList<Problem> problems)
    {
        // The offers to pin and to shorten are for an editor: here the command itself writes the circuit.
        static bool IsOffer(Problem problem) => problem.Kind == ProblemKind.CanPin || problem.Kind == ProblemKind.CanShorten;

        // One file may be given as both the X and the Z checks.
        foreach (string line in problems.Where(problem => !IsOffer(problem)).Select(file.Describe).Distinct())
        {
            Terminal.Error.Write(line + "\n");
        }

        if (FailsOnWarning && problems.Any(problem => problem.Kind.Severity == Severity.Warning))
        {
            throw new StopException(Outcome.Failure);
        }
    }
}
