using System.CommandLine;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Noise;
using CliffordGen.Tool.Options;

namespace CliffordGen.Tool.Commands;

/// <summary>A command about the noise of a circuit. It runs no synthesis, and Ctrl+C ends it tidily.</summary>
internal abstract class NoiseCommand : Command
{
    private readonly FileArgument _source;
    private readonly StrictOption _strict = new();

    protected NoiseCommand(string name, string description, Terminal terminal, string sourceName = "FILE")
        : base(name, description)
    {
        _source = new FileArgument(sourceName)
        {
            Description = "A circuit in Stim or OpenQASM; - for standard input. All commands but sample also take an error model.",
        };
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

    protected string SourcePath(ParseResult parsed) => parsed.GetRequiredValue(_source);

    /// <summary>Runs the part of the work that comes before any shot.</summary>
    protected T Prepare<T>(NoisyFile file, Func<T> step) =>
        ProgressLine.ShowDuring(Terminal, () => $"{Path.GetFileName(file.Name)}: finding the errors", step);

    private Outcome ReadAndRun(ParseResult parsed)
    {
        NoisyFile file = NoisyFile.Read(SourcePath(parsed), Noise.ModelIn(parsed), Terminal, parsed.GetValue(_strict));
        file.AllowsRandomDetectors = parsed.GetValue(RandomDetectors);
        using Interruption interruption = new();
        return Run(parsed, file, interruption.Token);
    }
}
