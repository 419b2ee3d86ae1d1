using System.CommandLine;
using System.Text.Json.Nodes;
using CliffordGen.Compiler.Problems;
using CliffordGen.Noise;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Noise;
using CliffordGen.Tool.Options;

namespace CliffordGen.Tool.Commands;

internal sealed class EstimateCommand : NoiseCommand
{
    private readonly CountOption _shots = new("--shots", "The most shots to draw. The default is a million, or no limit with --max-errors.")
    {
        Least = 1,
        Most = long.MaxValue,
    };
    private readonly CountOption _maxErrors = new("--max-errors", "Stops once this many logical errors are seen.")
    {
        Least = 1,
        Most = long.MaxValue,
    };
    private readonly SeedOption _seed = new();
    private readonly Option<bool> _postSelect = new("--postselect") { Description = "Discards each shot in which a detector fires." };
    private readonly Option<bool> _csv = new("--csv") { Description = "Writes the counts in sinter's columns." };
    private readonly Option<bool> _noHeader = new("--no-header") { Description = "Leaves out the first line of --csv, to add to a file." };

    public EstimateCommand(Terminal terminal)
        : base("estimate", "Estimates the logical error rate of a small circuit, with a lookup table or by post-selection.", terminal)
    {
        Add(_shots);
        Add(_maxErrors);
        Add(_seed);
        Add(_postSelect);
        Add(_csv);
        Add(RandomDetectors);
        Add(_noHeader);
    }

    protected override Outcome Run(ParseResult parsed, NoisyFile file, CancellationToken cancellation)
    {
        if (parsed.GetValue(_noHeader) && !parsed.GetValue(_csv))
        {
            throw StopException.Usage("--no-header leaves out the first line of --csv, so it needs that.");
        }

        if (!parsed.GetValue(_csv) && parsed.GetValue(Output) is { } path && path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
        {
            Terminal.Note(path, "The file holds sentences, though its name ends in .csv. For a table, add --csv.");
        }

        NoteSweepBits(file);
        DetectorSampler sampler = Prepare(file, () => file.CreateDetectorSampler(parsed.GetValue(_seed), cancellation));
        if (sampler.ObservableCount == 0)
        {
            throw StopException.Failure(file.Name, ProblemKind.Malformed, Estimation.NoObservable);
        }

        // After post-selection no detector has fired, so there is nothing to decode.
        bool postSelects = parsed.GetValue(_postSelect);
        LookupDecoder? decoder = postSelects ? null : Prepare(file, () => CreateDecoder(file, cancellation));
        LatestCounts latest = new();
        long? maxErrors = parsed.GetValue(_maxErrors);
        EstimateOptions options = new()
        {
            MaxErrors = maxErrors,
            PostSelect = postSelects,
            Progress = latest,
        };
        options = options with { Shots = parsed.GetValue(_shots) ?? (maxErrors is null ? options.Shots : long.MaxValue) };
        if (options.Shots == long.MaxValue && !sampler.CanFlipObservable)
        {
            string mend = file.Circuit is null ? "Add --shots." : "Add --noise, or --shots.";
            throw StopException.Usage($"No fault flips an observable, so --max-errors would never be reached. {mend}");
        }

        if (!sampler.CanFlipObservable)
        {
            string mend = file.Circuit is null ? "" : " To add noise, use --noise uniform:0.001.";
            file.Warn(ProblemKind.CannotFail, $"No fault flips an observable, so the rate is 0.{mend}");
        }

        Outcome outcome = Outcome.Success;
        TimeSpan timeBefore = ProcessorTime();
        try
        {
            ProgressLine.ShowDuring(
                Terminal,
                () => $"{latest.Counts}",
                () => Estimation.Run(sampler, () => decoder, options, cancellation)
            );
        }
        catch (OperationCanceledException)
        {
            // The shots so far are as good as any, so they are written.
            outcome = Outcome.Interrupted;
        }

        double seconds = (ProcessorTime() - timeBefore).TotalSeconds;
        string text = parsed.GetValue(_csv)
            ? Header(parsed) + SinterCsv.Row(latest.Counts, seconds, postSelects ? "vacuous" : "lookup", Metadata(parsed, file), file.Text)
            : Describe(latest.Counts, decoder);
        Output.Write(parsed, Terminal, text);
        return outcome;
    }

    private static TimeSpan ProcessorTime()
    {
        using System.Diagnostics.Process self = System.Diagnostics.Process.GetCurrentProcess();
        return self.TotalProcessorTime;
    }

    private static LookupDecoder CreateDecoder(NoisyFile file, CancellationToken cancellation)
    {
        ErrorModel model = file.FindModel(decompose: false, cancellation);
        return new LookupDecoder(model, file.Attempt(() => LookupDecoder.ChooseMaxFaults(model, asked: null)), cancellation);
    }

    private static string Describe(LogicalErrorRate counts, LookupDecoder? decoder)
    {
        string method = decoder is null
            ? "none, since every shot in which a detector fired was discarded"
            : $"a table of the {Spelling.Count(decoder.SyndromeCount, "syndrome")} of up to {Spelling.Count(decoder.MaxFaults, "fault")}";
        return $"logical error rate: {counts}\ndecoder: {method}\n";
    }

    private string Header(ParseResult parsed) =>
        parsed.GetValue(_noHeader) ? "" : SinterCsv.HeaderAfter(parsed.GetValue(Output) is null or "-" ? Terminal.ReadEarlierOutput() : "");

    private JsonObject Metadata(ParseResult parsed, NoisyFile file)
    {
        JsonObject metadata = new() { ["file"] = Path.GetFileName(file.Name) };
        if (parsed.GetValue(Noise) is { } noise)
        {
            metadata["noise"] = noise.Name;
            metadata["p"] = noise.Strength;
        }

        return metadata;
    }

    /// <summary>Keeps the last report, for another thread to read.</summary>
    private sealed class LatestCounts : IProgress<LogicalErrorRate>
    {
        /// <summary>Boxed, so that it is replaced in one step.</summary>
        private volatile object _counts = default(LogicalErrorRate);

        public LogicalErrorRate Counts => (LogicalErrorRate)_counts;

        public void Report(LogicalErrorRate value) => _counts = value;
    }
}
