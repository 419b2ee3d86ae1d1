using System.CommandLine;
using CliffordGen.Compiler.Problems;
using CliffordGen.Decoding;
using CliffordGen.Decoding.Studies;
using CliffordGen.Noise;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Noise;
using CliffordGen.Tool.Options;
using CliffordGen.Tool.Shots;

namespace CliffordGen.Tool.Commands;

internal sealed class DecodeCommand : NoiseCommand
{
    private readonly FileArgument _shots = new("SHOTS")
    {
        Description = "The detectors of each shot, as detect writes them; - for standard input.",
    };
    private readonly ShotFormatOption _shotsFormat = new("--shots-format", "SHOTS");
    private readonly ShotFormatOption _format = new("--format", "the output");
    private readonly DecoderFlags _decoding = new();
    private readonly Option<bool> _appended = new("--append-observables")
    {
        Description = "Each shot ends with its actual observables. Counts the mistakes.",
    };
    private readonly ShotFileFlags _actual = new("--observables", "The actual observables, in a file of their own. Counts the mistakes.");

    public DecodeCommand(Terminal terminal)
        : base("decode", "Predicts the observables of recorded shots, from their detectors.", terminal, sourceName: "MODEL")
    {
        Add(_shots);
        foreach (Option option in _decoding.All.Concat([_shotsFormat, _format, _appended, RandomDetectors]))
        {
            Add(option);
        }

        _actual.AddTo(this);
    }

    protected override Outcome Run(ParseResult parsed, NoisyFile file, CancellationToken cancellation)
    {
        string output = parsed.GetValue(Output) ?? "-";
        Paths.CheckApart([SourcePath(parsed), parsed.GetValue(_shots), _actual.PathIn(parsed)], [output]);
        if (parsed.GetValue(_appended) && _actual.PathIn(parsed) is not null)
        {
            throw StopException.Usage("The actual observables are either appended or in a file of their own. Leave one option out.");
        }

        (DecodingMethod method, SynthesisEffort effort) = (_decoding.MethodIn(parsed), _decoding.EffortIn(parsed));
        (int detectorCount, int observableCount) = CountBits(file);
        ChosenDecoder chosen = Prepare(file, () => ChosenDecoder.Of(file, method, effort, cancellation));

        var observables = RowRange.Observables(detectorCount, observableCount);
        ShotFile shotFile = ShotFileIn(parsed, RowRange.Detectors(detectorCount), observables);
        ShotFile? actualFile = _actual.FileIn(parsed, Terminal, observables);
        using ShotReader reader = Interruption.WaitFor(() => ShotReader.Open(shotFile, Terminal), cancellation);
        using ShotReader? actual = Interruption.WaitFor(
            () => actualFile is null ? null : ShotReader.Open(actualFile, Terminal),
            cancellation
        );

        IBatchDecoder decoder = ShotByShot.Adapt(chosen.Decoder!, detectorCount, observableCount);
        DecodedShots shots = new(decoder, _decoding.ThreadsIn(parsed) ?? Environment.ProcessorCount, reader, actual);
        ShotFile predictions = new(output, _format.Choose(parsed, output, Terminal), _format.Name, [observables with { First = 0 }]);
        ShotFiles.Write(
            [predictions],
            shots.Table,
            () => shots.ReadBatch(cancellation),
            () => $"{reader.ShotsRead:N0} shots",
            Terminal,
            cancellation
        );
        reader.NoteEnd(Terminal);

        string rate = parsed.GetValue(_appended) || actual is not null ? $"logical error rate: {StudyPoint.Headline(shots.Counts)}\n" : "";
        (output == "-" ? Terminal.Error : Terminal.Output).Write($"{rate}decoder: {chosen.Description}\n");
        if (shots.FirstUndecoded is { } first)
        {
            string count = $"{Spelling.Count(shots.Counts.Undecoded, "shot")} of {reader.Name} undecoded, first shot {first:N0}";
            file.Warn(ProblemKind.Undecoded, $"The decoder leaves {count}. No observable is predicted to flip in those.");
        }

        return Outcome.Success;
    }

    private static (int Detectors, int Observables) CountBits(NoisyFile file)
    {
        (long detectors, int observables) = file.Size;
        if (observables == 0)
        {
            throw StopException.Failure(file.Name, ProblemKind.Malformed, "There is no observable to predict. Add OBSERVABLE_INCLUDE.");
        }

        if (file.Circuit?.WrittenLines().Any(line => line.IsNoisy) == false)
        {
            file.Warn(ProblemKind.CannotFail, "The circuit has no noise to decode by. To add some, use --noise uniform:0.001.");
        }

        // A decoder refuses more detectors than an int can count.
        return ((int)Math.Min(detectors, int.MaxValue), observables);
    }

    private ShotFile ShotFileIn(ParseResult parsed, RowRange detectors, RowRange observables)
    {
        // In dets, detect writes the observables unasked, and their letter keeps them apart.
        string path = parsed.GetRequiredValue(_shots);
        ShotFormat format = _shotsFormat.Choose(parsed, path, Terminal);
        bool hasObservables = parsed.GetValue(_appended) || format == ShotFormat.Names;
        return new ShotFile(path, format, _shotsFormat.Name, hasObservables ? [detectors, observables] : [detectors]);
    }
}
