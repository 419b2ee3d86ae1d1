using System.CommandLine;
using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Problems;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Noise;
using CliffordGen.Tool.Options;

namespace CliffordGen.Tool.Commands;

/// <summary>A command about the noise of a circuit. It runs no synthesis, and Ctrl+C ends it tidily.</summary>
internal abstract class NoiseCommand : Command
{
    private readonly FileArgument _source = new("FILE")
    {
        Description = "A circuit in Stim or OpenQASM; - for standard input. All commands but sample also take an error model.",
    };
    private readonly StrictOption _strict = new();

    protected NoiseCommand(string name, string description, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        Add(_source);
        Add(Noise);
        Add(Output);
        Add(_strict);
        SetAction(parsed => (int)ReadAndRun(parsed));
    }

    protected Terminal Terminal { get; }

    protected NoiseOption Noise { get; } = new();

    protected OutputFile Output { get; } = new();

    /// <summary>A command that finds errors adds this itself.</summary>
    protected RandomDetectorsOption RandomDetectors { get; } = new();

    protected abstract Outcome Run(ParseResult parsed, NoisyFile file, CancellationToken cancellation);

    /// <summary>Says, at the first gate under a sweep bit, that no such gate is run.</summary>
    protected static void NoteSweepBits(NoisyFile file, string mend = "To run one, write its Pauli as a plain gate.")
    {
        if (file.Written?.Circuit.WrittenLines().FirstOrDefault(Assumed.HasSweepBit) is { } line)
        {
            file.Warn(ProblemKind.LeftOut, line, $"Every sweep bit is taken to be 0, so the gates under them are left out. {mend}");
        }
    }

    protected string SourcePath(ParseResult parsed) => parsed.GetRequiredValue(_source);

    /// <summary>Runs the part of the work that comes before any shot.</summary>
    protected T Prepare<T>(NoisyFile file, Func<T> step) =>
        ProgressLine.ShowDuring(Terminal, () => $"{Path.GetFileName(file.Name)}: finding the errors", step);

    private Outcome ReadAndRun(ParseResult parsed)
    {
        NoisyFile file = NoisyFile.Read(SourcePath(parsed), parsed.GetValue(Noise)?.Model, Terminal, parsed.GetValue(_strict));
        file.AllowsRandomDetectors = parsed.GetValue(RandomDetectors);
        using Interruption interruption = new();
        return Run(parsed, file, interruption.Token);
    }
}
