using System.CommandLine;
using CliffordGen.Decoding;
using CliffordGen.Decoding.Studies;
using CliffordGen.Noise;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Noise;
using CliffordGen.Tool.Options;
using CliffordGen.Tool.Studies;

namespace CliffordGen.Tool.Commands;

internal sealed class EstimateCommand : Command
{
    private readonly Terminal _terminal;
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Circuits in Stim or OpenQASM, or error models; - for standard input. Or the CSVs of earlier runs, to merge them.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly NoiseOption _noise = new(takesList: true);
    private readonly CountOption _shots = new(
        "--shots",
        "The most shots of each case. The default is a million, or no limit with --max-errors."
    )
    {
        Least = 1,
        Most = long.MaxValue,
    };
    private readonly CountOption _maxErrors = new("--max-errors", "Stops a case once this many logical errors are seen.")
    {
        Least = 1,
        Most = long.MaxValue,
    };
    private readonly SeedOption _seed = new();
    private readonly DecoderFlags _decoding = new();
    private readonly Option<bool> _postSelect = new("--postselect") { Description = "Discards each shot in which a detector fires." };
    private readonly RandomDetectorsOption _randomDetectors = new();
    private readonly Option<string?> _resume = new("--resume")
    {
        Description = "Adds the counts to this file as it goes, and goes on from those that it has.",
        HelpName = "CSV",
    };
    private readonly ShardOption _shard = new();
    private readonly Option<bool> _explain = new("--explain") { Description = "Ranks the lines that the failures come from." };
    private readonly RoundsOption _rounds = new();
    private readonly Option<string?> _plot = new("--plot") { Description = "Draws the rates against the noise.", HelpName = "SVG" };
    private readonly Option<bool> _csv = new("--csv") { Description = "Writes the counts in sinter's columns." };
    private readonly Option<bool> _noHeader = new("--no-header") { Description = "Leaves out the first line of --csv, to add to a file." };
    private readonly OutputFile _output = new();
    private readonly StrictOption _strict = new();

    public EstimateCommand(Terminal terminal)
        : base("estimate", "Estimates logical error rates: of one circuit, or of several at several strengths of noise.")
    {
        _terminal = terminal;
        _files.Validators.Add(FileArgument.RefuseUnknownOption);
        Add(_files);
        foreach (Option option in SamplingOptions.Concat([_rounds, _plot, _csv, _noHeader, _output, _strict]))
        {
            Add(option);
        }

        SetAction(parsed => (int)Run(parsed));
    }

    /// <summary>The options that mean nothing when CSVs are merged.</summary>
    private IEnumerable<Option> SamplingOptions =>
        [_noise, _shots, _maxErrors, _seed, .. _decoding.All, _postSelect, _randomDetectors, _resume, _shard, _explain];

    private Outcome Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(_files);
        CheckFlags(parsed, paths);

        OutputFile.Check(parsed.GetValue(_plot), _terminal);
        OutputFile.Check(parsed.GetValue(_output), _terminal);
        (Study study, string explanation, Outcome outcome) = paths.Any(StudyFiles.IsCsv)
            ? (Merge(parsed, paths), "", Outcome.Success)
            : Sample(parsed, paths);
        if (study.Points.Count == 0 && outcome == Outcome.Interrupted)
        {
            return outcome;
        }

        WriteCounts(parsed, study, explanation);
        if (parsed.GetValue(_plot) is { } plot)
        {
            StudyFiles.WritePlot(study, plot, _terminal);
        }

        return outcome;
    }

    private void CheckFlags(ParseResult parsed, string[] paths)
    {
        if (parsed.GetValue(_noHeader) && !parsed.GetValue(_csv))
        {
            throw StopException.Usage("--no-header leaves out the first line of --csv, so it needs that.");
        }

        if (parsed.GetValue(_postSelect) && _decoding.MethodIn(parsed) != DecodingMethod.Auto)
        {
            throw StopException.Usage("After --postselect no detector has fired, so there is nothing for --decoder to do. Leave one out.");
        }

        if (parsed.GetValue(_resume) is "-" or "" || (parsed.GetValue(_plot) == "-" && parsed.GetValue(_output) is null or "-"))
        {
            throw StopException.Usage("--resume and --plot each need the path of a file.");
        }

        Paths.CheckApart(paths, [parsed.GetValue(_resume), parsed.GetValue(_plot), parsed.GetValue(_output)]);
        if (paths.GroupBy(Paths.Identify).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw StopException.Usage($"{twice.First()} is given twice, so its shots would count twice.");
        }

        if (!parsed.GetValue(_csv) && parsed.GetValue(_output) is { } path && StudyFiles.IsCsv(path))
        {
            _terminal.Note(path, "The file holds sentences, though its name ends in .csv. For a table, add --csv.");
        }
    }

    private Study Merge(ParseResult parsed, string[] paths)
    {
        if (!paths.All(StudyFiles.IsCsv))
        {
            throw StopException.Usage("Give either circuits, or CSVs to merge. To go on from the counts in a CSV, use --resume.");
        }

        if (SamplingOptions.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } idle)
        {
            throw StopException.Usage($"{idle.Name} is for shots that are drawn, but CSVs are only merged. Leave it out.");
        }

        IReadOnlyList<StudyPoint> points = StudyFiles.Merge(paths, _terminal).Points;
        List<string> names = [.. points.Select(point => point.Name).Distinct()];
        return new Study(
            points.Select(point => point with { Rounds = _rounds.Of(parsed, names.IndexOf(point.Name), names.Count) ?? point.Rounds })
        );
    }

    private (Study Study, string Explanation, Outcome Outcome) Sample(ParseResult parsed, string[] paths)
    {
        LatestPoints latest = new();
        StudyOptions options = OptionsIn(parsed) with { Progress = latest };
        List<StudyCase> cases = ReadCases(parsed, paths, hasShotLimit: options.Sampling.Shots < long.MaxValue);
        using Interruption interruption = new();
        try
        {
            Study Draw() => Study.Run(cases, options, interruption.Token);
            Study study = ProgressLine.ShowDuring(
                _terminal,
                () => latest.Describe(cases.Count),
                () => options.ResumePath is { } path ? StudyFiles.Attempt(path, Draw) : Draw()
            );
            string Explain() =>
                string.Concat(
                    cases.Zip(study.Points, (@case, point) => "\n" + FailureReport.Write(@case, point, options, interruption.Token))
                );
            return (
                study,
                parsed.GetValue(_explain) ? ProgressLine.ShowDuring(_terminal, () => "explaining", Explain) : "",
                Outcome.Success
            );
        }
        catch (OperationCanceledException)
        {
            // The shots so far are as good as any, so they are written.
            return (new Study(latest.Points), "", Outcome.Interrupted);
        }
        catch (StopException stop) when (latest.Points.Count > 0)
        {
            _terminal.Error.Write(stop.Message + "\n");
            return (new Study(latest.Points), "", stop.Outcome);
        }
    }

    private StudyOptions OptionsIn(ParseResult parsed)
    {
        EstimateOptions sampling = new()
        {
            MaxErrors = parsed.GetValue(_maxErrors),
            Seed = parsed.GetValue(_seed),
            PostSelect = parsed.GetValue(_postSelect),
            MaxThreads = _decoding.ThreadsIn(parsed),
        };
        return new StudyOptions
        {
            Sampling = sampling with { Shots = parsed.GetValue(_shots) ?? (sampling.MaxErrors is null ? sampling.Shots : long.MaxValue) },
            Decoder = _decoding.MethodIn(parsed),
            Effort = _decoding.EffortIn(parsed),
            ResumePath = parsed.GetValue(_resume),
            Shard = parsed.GetValue(_shard),
        };
    }

    /// <summary>A case for each file at each strength.</summary>
    private List<StudyCase> ReadCases(ParseResult parsed, string[] paths, bool hasShotLimit)
    {
        IReadOnlyList<NamedNoise?> noises = parsed.GetValue(_noise) ?? (IReadOnlyList<NamedNoise?>)[null];
        if (noises.DistinctBy(noise => noise?.Strength).Count() < noises.Count)
        {
            throw StopException.Usage("--noise has a strength twice, so its shots would count twice.");
        }

        List<StudyCase> cases = [];
        for (int index = 0; index < paths.Length; index++)
        {
            NoisyFile file = NoisyFile.Read(paths[index], added: null, _terminal, parsed.GetValue(_strict));
            file.AllowsRandomDetectors = parsed.GetValue(_randomDetectors);
            file.NoteSweepBits();

            // Without its folder, a file has the same id on every machine.
            string name = Path.GetFileName(file.Name);
            long? rounds = _rounds.Of(parsed, index, paths.Length);
            cases.AddRange(
                noises.Select(noise => new StudyCase(
                    name,
                    new StudiedFile(noise is null ? file : file.WithNoise(noise.Model), hasShotLimit)
                )
                {
                    Noise = noise?.Name,
                    Strength = noise?.Strength,
                    Rounds = rounds,
                    Label = paths.Count(path => Path.GetFileName(path) == name) > 1 ? file.Name : null,
                })
            );
        }

        return StudyRun.FindRepeated(cases) is { } copy
            ? throw StopException.Usage($"Two files have the name {copy.Name} and the same circuit, so its shots would count twice.")
            : cases;
    }

    private void WriteCounts(ParseResult parsed, Study study, string explanation)
    {
        if (study.Points.FirstOrDefault(point => point.IsMostlyUndecoded) is { } undecoded)
        {
            string mend = undecoded.Decoder == "lookup" ? "--decoder auto" : "--decoder belief --effort high";
            _terminal.Note(undecoded.Name, $"Most failures are undecoded shots, so they say little about the circuit. Try {mend}.");
        }

        if (!parsed.GetValue(_csv))
        {
            _output.Write(parsed, _terminal, $"{(study.Points is [StudyPoint only] ? only : study)}\n{explanation}");
            return;
        }

        bool isAppended = parsed.GetValue(_output) is null or "-" && SinterCsv.HasHeader(_terminal.ReadEarlierOutput());
        _output.Write(
            parsed,
            _terminal,
            parsed.GetValue(_noHeader) || isAppended ? string.Concat(study.Points.Select(SinterCsv.Row)) : study.ToCsv()
        );
        _terminal.Error.Write(explanation);
    }
}
