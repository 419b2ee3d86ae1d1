using System.CommandLine;
using System.Diagnostics;

namespace CliffordGen.Tool;

/// <summary>A command that compiles the files that it is given, as declarations.</summary>
internal abstract class FileCommand : Command
{
    private readonly Choice<InputKind> _kind = new("--kind", "What the file holds, where its content does not say.");
    private readonly Choice<MatrixLayout> _layout = new("--layout", "How to read a symplectic matrix. Stim and Qiskit use RowsXZ.");

    protected FileCommand(string name, string description, Terminal terminal, string fileName = "FILE")
        : base(name, description)
    {
        Terminal = terminal;
        Source = AddFile(fileName);
        Add(_kind);
        Add(_layout);
        SetAction(parsed => (int)Run(parsed));
    }

    protected Terminal Terminal { get; }

    protected Argument<string> Source { get; }

    protected abstract Outcome Run(ParseResult parsed);

    protected virtual bool WritesCode(ParseResult parsed) => false;

    /// <summary>A product's circuit, after a comment that states its relabelling if it has one.</summary>
    protected static Circuit Annotated(Product product) => !product.IsRelabelled ? product.Circuit
        : new CircuitBuilder().Append(Instruction.FromComment($" Output permutation: {string.Join(' ', product.OutputPermutation)}")).Append(product.Circuit).ToCircuit();

    protected Argument<string> AddFile(string name)
    {
        Argument<string> file = new(name) { Description = "Stim, OpenQASM, a matrix, Pauli images or stabilizers; - for standard input." };
        file.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', _, ..] and string flag }] && !File.Exists(flag))
            {
                result.AddError($"Unrecognized option '{flag}'.");
            }
        });
        Add(file);
        return file;
    }

    /// <summary>Compiles a file and prints its problems. An error ends the run.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="source">The argument that names the file.</param>
    /// <param name="options">How to synthesize. With none, a circuit stays as written, and anything else gets the given effort.</param>
    /// <param name="effort">The effort where there are no options.</param>
    protected (string Name, Product Product) Compile(ParseResult parsed, Argument<string> source, SynthesisOptions? options = null, SynthesisEffort effort = SynthesisEffort.Low)
    {
        InputFile file = InputFile.Read(parsed.GetRequiredValue(source), Terminal);
        InputKind kind = parsed.GetValue(_kind) ?? InputKinds.Guess(file, parsed.GetValue(_layout) is not null);
        options ??= new SynthesisOptions { Method = kind == InputKind.Circuit ? SynthesisMethod.AsWritten : default, Effort = effort };
        Declaration declaration = InputKinds.Declare(file, kind, parsed.GetValue(_layout)) with { Options = options, IsForCode = WritesCode(parsed) };

        CompiledDeclaration compiled = WithProgress(file.Name, () => DeclarationCompiler.Compile(declaration));
        foreach (Problem problem in compiled.Problems.Where(problem => problem.Kind.Severity is Severity.Error or Severity.Warning))
        {
            Terminal.Error.Write(file.Describe(problem) + "\n");
        }

        return (file.Name, compiled.Product ?? throw new StopException(Outcome.Failure));
    }

    /// <summary>Shows the seconds of a long search on one line, and then wipes that line.</summary>
    private CompiledDeclaration WithProgress(string name, Func<CompiledDeclaration> compile)
    {
        Task<CompiledDeclaration> work = Task.Run(compile);
        Stopwatch clock = Stopwatch.StartNew();
        string shown = "";
        while (Terminal.ShowsProgress && !work.Wait(TimeSpan.FromSeconds(1)))
        {
            Terminal.Error.Write("\r" + (shown = $"{Path.GetFileName(name)}: searching, {clock.Elapsed.TotalSeconds:F0} s"));
        }

        Terminal.Error.Write(shown.Length == 0 ? "" : $"\r{new string(' ', shown.Length)}\r");
        return work.Result;
    }
}
