using System.CommandLine;
using CliffordGen.Compiler;
using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Tool.Compiling;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Options;

namespace CliffordGen.Tool.Commands;

/// <summary>A command that is given files. It has the arguments that name them, and the options that say how to read them.</summary>
internal abstract class FileCommand : Command
{
    private readonly Choice<InputKind> _kind = new("--kind", "What the file holds, where its content does not say.");
    private readonly Choice<MatrixLayout> _layout = new(
        "--layout",
        "How to read a matrix. Stim and Qiskit use RowsXZ, and so do a code's rows [X|Z]."
    );
    private readonly Option<string?> _zChecks = new("--z-checks")
    {
        Description = "The Z checks of a CSS code. The first file then holds its X checks.",
        HelpName = "FILE",
    };
    private readonly Choice<LogicalState> _logical = new(
        "--logical",
        "Takes a code for its state with every logical qubit in zero, or in plus."
    );
    private readonly CountOption _workFactor = new("--work-factor", "Multiplies the work bound of each proof.") { Least = 1 };
    private readonly StrictOption _strict = new();
    private readonly List<Declaration> _declared = [];

    protected FileCommand(string name, string description, Terminal terminal, string fileName = "FILE")
        : base(name, description)
    {
        Terminal = terminal;
        Source = new FileArgument(fileName);
        Add(Source);
        Add(_kind);
        Add(_layout);
        Add(_zChecks);
        Add(_logical);
        Add(_workFactor);
        Add(_strict);
        SetAction(parsed =>
        {
            Outcome outcome = Run(parsed);
            NoteIgnoredFlags(parsed);
            return (int)outcome;
        });
    }

    protected Terminal Terminal { get; }

    /// <summary>The first file. A command that takes more adds them itself.</summary>
    protected FileArgument Source { get; }

    protected abstract Outcome Run(ParseResult parsed);

    protected virtual bool WritesCode(ParseResult parsed) => false;

    /// <summary>How much work each proof may do.</summary>
    protected ProofBound BoundOf(ParseResult parsed) => new((int)(parsed.GetValue(_workFactor) ?? 1), CancellationToken.None);

    protected bool HasWorkFactor(ParseResult parsed) => parsed.GetValue(_workFactor) is not null;

    /// <summary>Runs <see cref="FileCompiler.Compile"/> on the file that an argument names, with this command line's options.</summary>
    protected CompiledFile Compile(
        ParseResult parsed,
        FileArgument source,
        SynthesisOptions? options = null,
        SynthesisEffort effort = SynthesisEffort.Low,
        FileClaims? claims = null
    )
    {
        FileCompiler compiler = new(Terminal, DeclarerFor(parsed, source, claims))
        {
            Claims = claims ?? FileClaims.None,
            Bound = BoundOf(parsed),
            IsForCode = WritesCode(parsed),
        };
        return compiler.Compile(parsed.GetRequiredValue(source), options, effort);
    }

    /// <summary>A reader of files with this command line's options. The Z checks belong to the first file alone.</summary>
    protected FileDeclarer DeclarerFor(ParseResult parsed, FileArgument source, FileClaims? claims = null)
    {
        string? zChecks = source == Source ? parsed.GetValue(_zChecks) : null;
        if (zChecks is not null && parsed.GetValue(_kind) is not (null or InputKind.Code or InputKind.State))
        {
            throw StopException.Usage("With --z-checks, the --kind is code or state.");
        }

        string?[] paths = [parsed.GetValue(source), zChecks, claims?.StatePath, claims?.RequiresPath];
        if (paths.Count(path => path == "-") > 1)
        {
            throw StopException.Usage("Only one of the files can be standard input.");
        }

        if (zChecks is not null && claims is { StatePath: not null, RequiresPath: not null })
        {
            throw StopException.Usage("--z-checks could belong to --state or to --requires. Give one of those as Pauli products.");
        }

        return new FileDeclarer(Terminal)
        {
            Kind = parsed.GetValue(_kind),
            Layout = parsed.GetValue(_layout),
            ZChecksPath = zChecks,
            Logical = source == Source ? parsed.GetValue(_logical) : null,
            FailsOnWarning = parsed.GetValue(_strict),
            History = _declared,
        };
    }

    private void NoteIgnoredFlags(ParseResult parsed)
    {
        IEnumerable<string> notes = IgnoredFlags.Describe(
            _declared,
            hasKind: parsed.GetValue(_kind) is not null,
            hasLayout: parsed.GetValue(_layout) is not null,
            hasLogical: parsed.GetValue(_logical) is not null
        );
        foreach (string note in notes)
        {
            Terminal.Error.Write($"cliffordgen: note {ProblemKind.LeftOut.Id}: {note}\n");
        }
    }
}
