using System.CommandLine;
using CliffordGen.Compiler;
using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Problems;
using CliffordGen.Tool.Compiling;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Options;
using CliffordGen.Tool.Wording;

namespace CliffordGen.Tool.Commands;

internal enum MemoryBasis
{
    Z,
    X,
}

internal sealed class MemoryCommand : FileCommand
{
    private readonly CountOption _rounds = new("--rounds", "How many syndrome rounds there are.")
    {
        Least = 1,
        HelpName = "R",
        Required = true,
    };
    private readonly Choice<MemoryBasis> _basis = new("--basis", "Whether the logical Zs or the logical Xs are kept. The default is z.");
    private readonly NoiseOption _noise = new();
    private readonly OutputFile _output = new();
    private readonly SynthesisFlags _flags;

    public MemoryCommand(Terminal terminal)
        : base(
            "memory",
            "Writes a memory experiment of a code as Stim, with a syndrome round that is searched for fault distance.",
            terminal,
            "CODE"
        )
    {
        Source.Description = "Stabilizers or a check matrix; - for standard input.";
        Add(_rounds);
        Add(_basis);
        Add(_noise);
        Add(_output);
        _flags = new SynthesisFlags(this);
        _flags.ShowOnlyThoseOfARound();
    }

    protected override Outcome Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(Source);
        if (Path.GetExtension(parsed.GetValue(_output))?.ToUpperInvariant() is ".QASM" or ".CS" or ".SVG")
        {
            throw StopException.Usage("A memory experiment is written as Stim. To convert it, give that file to 'compile' or 'draw'.");
        }

        FileDeclarer declarer = DeclarerFor(parsed, Source);
        if (declarer.Logical is not null)
        {
            throw StopException.Usage("--logical would leave no logical qubit to keep. Choose the state with --basis z or --basis x.");
        }

        StabilizerCode code = declarer.ReadCode(path);
        SynthesisOptions options = _flags.Read(parsed) ?? new SynthesisOptions();
        Circuit round;
        try
        {
            round = ProgressLine.ShowDuring(
                Terminal,
                () => $"{Path.GetFileName(path)}: searching",
                () => Synthesizer.SynthesizeRound(code, options).Circuit
            );
        }
        catch (SynthesisException exception)
        {
            throw StopException.Failure(path, ProblemKind.Unsynthesizable, exception.Message);
        }

        Pauli basis = parsed.GetValue(_basis) == MemoryBasis.X ? Pauli.X : Pauli.Z;
        Circuit memory = MemoryExperiment.Create(code, round, (int)parsed.GetRequiredValue(_rounds).GetValueOrDefault(), basis);
        _output.Write(parsed, Terminal, (_noise.ModelIn(parsed)?.ApplyTo(memory) ?? memory).ToStim());
        string?[] notes =
        [
            IdleOptions.OfSearchWithAncillas(options),
            UntranslatedSteps.FindFirst(memory, options)?.Message,
            .. OutputNotes.OfStim(memory),
        ];
        OutputNotes.Print(Terminal.Error, path, notes);
        NoteLostDistance(path, code, new MemoryDistanceClaim(code, round, Rounds: 1) { Bases = [basis] }, _flags.Read(parsed)?.Effort);
        return Outcome.Success;
    }

    /// <summary>Faults that defeat one round defeat any number of them, so the shortest experiment is enough to show a loss.</summary>
    private void NoteLostDistance(string path, StabilizerCode code, MemoryDistanceClaim oneRound, SynthesisEffort? effort)
    {
        if (code.LogicalQubitCount == 0)
        {
            return;
        }

        (int ofCode, int? ofRound) = ProgressLine.ShowDuring(
            Terminal,
            () => $"{Path.GetFileName(path)}: judging the round",
            () => (new CodeDistanceClaim(code).Judge().Bounds.Lower, oneRound.Judge().Bounds.Upper)
        );
        if (ofRound < ofCode)
        {
            Terminal.Error.Write(
                $"note: The fault distance of this experiment is at most {ofRound} for the fault set operations, which is less than the code's distance. "
                    + "With one ancilla for each check, not every code can keep it. "
                    + (effort == SynthesisEffort.High ? "Write a round with flags.\n" : "Try --effort high, or write a round with flags.\n")
            );
        }
    }
}
