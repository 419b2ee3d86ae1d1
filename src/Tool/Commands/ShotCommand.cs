using System.CommandLine;
using CliffordGen.Noise;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Options;
using CliffordGen.Tool.Shots;

namespace CliffordGen.Tool.Commands;

/// <summary>A command that writes shots. It holds one batch at a time, however many are asked for.</summary>
internal abstract class ShotCommand : NoiseCommand
{
    protected ShotCommand(string name, string description, Terminal terminal)
        : base(name, description, terminal)
    {
        Add(Shots);
        Add(Seed);
        Add(Format);
    }

    protected CountOption Shots { get; } = new("--shots", "How many shots to draw. The default is 1.") { Most = long.MaxValue };

    protected SeedOption Seed { get; } = new();

    protected ShotFormatOption Format { get; } = new("--format", "the output");

    /// <summary>The file of <c>-o</c>, or standard output.</summary>
    protected ShotFile MainOutput(ParseResult parsed, params RowRange[] rows)
    {
        string path = parsed.GetValue(Output) ?? "-";
        return new ShotFile(path, Format.Choose(parsed, path, Terminal), Format.Name, rows);
    }

    /// <summary>Draws the shots that are asked for, and writes some of their rows to each file.</summary>
    protected Outcome DrawShots(ParseResult parsed, ShotSeries series, List<ShotFile> outputs, CancellationToken cancellation)
    {
        long shots = parsed.GetValue(Shots) ?? 1;
        if (shots % 64 != 0 && outputs.Exists(output => output.Format == ShotFormat.Transposed))
        {
            long rounded = (Math.Min(shots / 64, (long.MaxValue / 64) - 1) + 1) * 64;
            throw StopException.Usage($"The format ptb64 holds shots in groups of 64, so it cannot hold {shots}. Use --shots {rounded}.");
        }

        int DrawBatch() => series.ShotsRead < shots ? series.Take((int)Math.Min(shots - series.ShotsRead, int.MaxValue)).Count : 0;
        ShotFiles.Write(outputs, series.Table, DrawBatch, () => $"{series.ShotsRead:N0} of {shots:N0} shots", Terminal, cancellation);
        return Outcome.Success;
    }
}
