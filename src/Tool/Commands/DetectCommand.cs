using System.CommandLine;
using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Problems;
using CliffordGen.Noise;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Noise;
using CliffordGen.Tool.Options;
using CliffordGen.Tool.Shots;

namespace CliffordGen.Tool.Commands;

internal sealed class DetectCommand : ShotCommand
{
    private readonly Option<bool> _append = new("--append-observables") { Description = "Ends each shot with its observables." };
    private readonly ShotFileFlags _observables = new("--observables", "Writes the observables to a file of their own.");
    private readonly ShotFileFlags _measurements = new("--measurements", "Draws nothing, and takes the results that this file records.");
    private readonly ShotFileFlags _sweep = new("--sweep", "The sweep bits of each shot of --measurements. Without it, all are 0.");

    public DetectCommand(Terminal terminal)
        : base(
            "detect",
            "Draws the detectors and observables of a noisy circuit or an error model, or finds those of recorded results.",
            terminal
        )
    {
        Add(_append);
        Add(RandomDetectors);
        _observables.AddTo(this);
        _measurements.AddTo(this);
        _sweep.AddTo(this);
    }

    protected override Outcome Run(ParseResult parsed, NoisyFile file, CancellationToken cancellation)
    {
        CheckPaths(parsed);
        if (_measurements.PathIn(parsed) is not null)
        {
            return Convert(parsed, file, cancellation);
        }

        if (_sweep.PathIn(parsed) is not null)
        {
            throw StopException.Usage("--sweep gives the sweep bits of the shots in --measurements, so it needs that.");
        }

        file.NoteSweepBits();
        DetectorSampler sampler = Prepare(file, () => file.CreateDetectorSampler(parsed.GetValue(Seed), cancellation));

        // As in stim detect, a format that names its bits has the observables unasked.
        List<ShotFile> outputs = Outputs(parsed, file, sampler.DetectorCount, sampler.ObservableCount, namesObservablesUnasked: true);
        return DrawShots(parsed, sampler.Series, outputs, cancellation);
    }

    /// <summary>Says which of the values that are written cannot be told from recorded results.</summary>
    private static void NoteMeaninglessValues(NoisyFile file, Circuit circuit, bool writesObservables)
    {
        static bool IncludesPauli(Instruction line) =>
            line.Kind == InstructionKind.Observable && Array.Exists(line.TargetArray, target => target.HasQubit);

        if (writesObservables && circuit.WrittenLines().FirstOrDefault(IncludesPauli) is { } observable)
        {
            file.Warn(
                ProblemKind.LeftOut,
                observable,
                "Recorded results cannot show an error on an observable's Pauli targets, so none is counted."
            );
        }

        if (
            file.AllowsRandomDetectors != true
            && file.Attempt(() => new DetectorClaim(circuit) { Text = file.Written }.Judge()) is { IsRefuted: true } verdict
        )
        {
            Instruction random = circuit.WrittenLines().First(line => file.Written?.PlaceOf(line) == verdict.Witness.Places[0]);
            file.Warn(
                ProblemKind.LeftOut,
                random,
                $"{verdict.Message} It is compared with a run that finds +1 in each random measurement."
            );
        }
    }

    private void CheckPaths(ParseResult parsed)
    {
        string? observables = _observables.PathIn(parsed);
        if (observables is not null && Paths.Identify(observables) == Paths.Identify(parsed.GetValue(Output)))
        {
            throw StopException.Usage("--observables needs a path of its own. To write both together, use --append-observables.");
        }

        Paths.CheckApart([SourcePath(parsed), _measurements.PathIn(parsed), _sweep.PathIn(parsed)], [parsed.GetValue(Output), observables]);
    }

    /// <summary>Does what <c>stim m2d</c> does.</summary>
    private Outcome Convert(ParseResult parsed, NoisyFile file, CancellationToken cancellation)
    {
        if (Array.Find<Option>([Shots, Seed, Noise], option => parsed.GetResult(option) is not null) is { } idle)
        {
            throw StopException.Usage($"{idle.Name} is for shots that are drawn, but --measurements reads them. Leave it out.");
        }

        Circuit circuit = file.Circuit
            ?? throw StopException.Usage($"--measurements needs the circuit, but {file.Name} is an error model.");
        int resultCount = file.Attempt(() =>
        {
            DetectorSampler.CheckWidth(circuit.DetectorCount);
            return MeasurementSampler.CountResults(circuit);
        });
        List<ShotFile> outputs = Outputs(parsed, file, (int)circuit.DetectorCount, circuit.ObservableCount, namesObservablesUnasked: false);
        NoteMeaninglessValues(file, circuit, writesObservables: outputs.Count > 1 || outputs[0].Rows.Length > 1);

        ShotFile resultFile = _measurements.FileIn(parsed, Terminal, RowRange.Results(resultCount))!;
        using ShotReader results = Interruption.WaitFor(() => ShotReader.Open(resultFile, Terminal), cancellation);
        using ShotReader? sweepBits = Interruption.WaitFor(() => OpenSweepBits(parsed, file, circuit), cancellation);
        RecordedShots shots = new(circuit, results, sweepBits);
        ShotFiles.Write(outputs, shots.Table, shots.ReadBatch, () => $"{results.ShotsRead:N0} shots", Terminal, cancellation);
        results.NoteEnd(Terminal);
        return Outcome.Success;
    }

    private ShotReader? OpenSweepBits(ParseResult parsed, NoisyFile file, Circuit circuit)
    {
        if (_sweep.FileIn(parsed, Terminal, RowRange.SweepBits(circuit.SweepBitCount)) is not { } sweepFile)
        {
            file.NoteSweepBits("To give each shot its own, use --sweep PATH.");
            return null;
        }

        if (circuit.SweepBitCount == 0)
        {
            file.Warn(ProblemKind.LeftOut, "The circuit has no sweep bits, so the file of --sweep is not read.");
            return null;
        }

        return ShotReader.Open(sweepFile, Terminal);
    }

    /// <summary>The files to write, from a table of the detectors and then the observables.</summary>
    private List<ShotFile> Outputs(ParseResult parsed, NoisyFile file, int detectorCount, int observableCount, bool namesObservablesUnasked)
    {
        var detectors = RowRange.Detectors(detectorCount);
        var observables = RowRange.Observables(detectorCount, observableCount);
        ShotFile main = MainOutput(parsed, detectors);
        ShotFile? apart = _observables.FileIn(parsed, Terminal, observables, fallback: Format);
        bool areAskedFor = parsed.GetValue(_append) || apart is not null;
        bool appends = parsed.GetValue(_append) || (namesObservablesUnasked && main.Format == ShotFormat.Names && apart is null);
        if (areAskedFor && observableCount == 0)
        {
            file.Warn(ProblemKind.LeftOut, "There is no observable, so none is written.");
        }
        else if (!areAskedFor && !appends && detectorCount == 0 && observableCount > 0)
        {
            file.Warn(ProblemKind.LeftOut, "There is no detector, so each shot is empty. For the observables, add --append-observables.");
        }

        main = appends ? main with { Rows = [detectors, observables] } : main;
        return apart is null ? [main] : [main, apart];
    }
}
