using CliffordGen.Compiler;
using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Declarations.Contracts;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Specifications.Sources;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Options;

namespace CliffordGen.Tool.Compiling;

/// <summary>Compiles a file as the build compiles a declaration, and prints its problems.</summary>
internal sealed class FileCompiler(Terminal terminal, FileDeclarer declarer)
{
    /// <summary>The main file and the Z checks have the slots before this.</summary>
    private const int FlowSlot = 2;

    public ProofBound Bound { get; init; }

    /// <summary>What is claimed of the file. Where that names other files, the kind, the layout and the Z checks are theirs.</summary>
    public FileClaims Claims { get; init; } = FileClaims.None;

    /// <summary>Whether the result is written as C#.</summary>
    public bool IsForCode { get; init; }

    /// <param name="path">The file, or <c>-</c> for standard input.</param>
    /// <param name="options">How to synthesize. With none, a circuit stays as written, and anything else gets the given effort.</param>
    /// <param name="effort">The effort where there are no options.</param>
    /// <exception cref="StopException">The file has an error, or a warning that counts as one.</exception>
    public CompiledFile Compile(string path, SynthesisOptions? options, SynthesisEffort effort)
    {
        InputFile main = InputFile.Read(path, terminal);
        DeclaredFile file = Claims.NamesFile ? declarer.DeclareCircuit(main, Claims) : declarer.Declare(main);
        bool isCircuit = file.Declaration.Sequence is not null;
        if (isCircuit && Claims is { Faults: not null, NamesFile: false })
        {
            throw StopException.Usage(FileClaims.NoOutput);
        }

        if (!isCircuit && Claims.Faults is not null && !file.Declaration.DeclaresState)
        {
            string mend = file.Declaration.Specification is CodeSource ? " For a code, add --logical zero or --logical plus." : "";
            throw StopException.Usage($"--faults prepares a state, but {main.Name} is none.{mend}");
        }

        SynthesisOptions given = options ?? new SynthesisOptions();
        options ??= new SynthesisOptions { Method = isCircuit ? SynthesisMethod.AsWritten : default, Effort = effort };
        Declaration declaration = file.Declaration with
        {
            Options = options,
            OwnOptions = given,
            IsForCode = IsForCode,
            WorkFactor = Bound.WorkFactor,
        };
        Dependencies dependencies = CompileRequired(declaration.Requires);
        List<Contract> contracts = [];
        if (Claims.Flows is { } flows)
        {
            file = file with { Flows = new InputFile("--ensures", new Input(FlowSlot, flows)) };
            contracts.Add(new FlowContract([file.Flows.Input]));
        }

        if (Claims.Faults is { } faults)
        {
            contracts.Add(new FaultToleranceContract(new NumberArgument(faults, declaration.Place), Claims.FaultSet));
        }

        declaration = declaration.SearchedFor(contracts);

        string activity = $"{Path.GetFileName(file.Main.Name)}: searching";
        CompiledDeclaration compiled = ProgressLine.ShowDuring(
            terminal,
            () => activity,
            () => DeclarationProver.Prove(DeclarationCompiler.Compile(declaration, dependencies), contracts, dependencies, Bound)
        );
        declarer.Report(file, compiled.Problems);
        return new CompiledFile(file.Main.Name, compiled.Product ?? throw new StopException(Outcome.Failure))
        {
            Sequence = compiled.Sequence,
            Verdicts = compiled.Verdicts,
            IsFromChecks = declaration.Specification is StabilizerSource { IsMatrix: true },
        };
    }

    private Dependencies CompileRequired(Reference? required)
    {
        if (required is null)
        {
            return Dependencies.None;
        }

        // Beside a --state, --logical is meant for that. It must not narrow what is assumed of the input.
        StabilizerCode code = (Claims.StatePath is null ? declarer : declarer with { Logical = null }).ReadCode(required.Key);
        SynthesisResult encoder = Synthesizer.Synthesize(code, new SynthesisOptions { Effort = SynthesisEffort.Low });
        var product = Product.From(encoder.Circuit, encoder.OutputPermutation, new CodeSpecification(code, givenX: false, givenZ: false));
        return new Dependencies(new Dictionary<string, CompiledDeclaration> { [required.Key] = new([], product) });
    }
}
