using System.Text;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Decoding;
using CliffordGen.Decoding.Studies;
using CliffordGen.Noise;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Noise;

namespace CliffordGen.Tool.Studies;

/// <summary>The text of <c>--explain</c>: the lines of a file, ranked by their share of its failures.</summary>
internal static class FailureReport
{
    private const int MostLines = 20;

    /// <summary>Draws more shots of a case, at most as many as its point has, and explains those that fail.</summary>
    public static string Write(StudyCase @case, StudyPoint point, StudyOptions options, CancellationToken cancellation)
    {
        NoisyFile file = ((StudiedFile)@case.Experiment).File;
        IDecoder? decoder = StudyRun.DecoderOf(@case, options, cancellation).Decoder;
        EstimateOptions sampling = options.Sampling with { Shots = Math.Max(point.Counts.Shots, 1), MaxErrors = null };
        ErrorModel model = file.FindModel(decompose: false, cancellation);
        string title = point.Name + (@case.Noise is null ? "" : FormattableString.Invariant($" at {@case.Noise}:{@case.Strength}"));
        return Write(title, file, file.Attempt(() => FailureAnalysis.Create(model, decoder, sampling, cancellation)));
    }

    private static string Write(string title, NoisyFile file, FailureAnalysis analysis)
    {
        string shots = Spelling.Count(analysis.Shots, "more shot");
        if (analysis.Causes.Count == 0)
        {
            return $"{title}: none of {shots} failed, so there is nothing to explain\n";
        }

        List<(string Place, double Share)> ranked = [.. Rank(file, analysis)];
        if (analysis.Causes.Count(cause => cause.Count == 0) is > 0 and int faultless)
        {
            ranked.Add(("no fault at all, where some are likelier than not", (double)faultless / analysis.Causes.Count));
            ranked = [.. ranked.OrderByDescending(line => line.Share)];
        }

        StringBuilder text = new($"{title}: where the failures come from, by the {analysis.Causes.Count} in {shots}\n");
        if (ranked.Count > MostLines + 1)
        {
            ranked = [.. ranked[..MostLines], ($"{ranked.Count - MostLines} other lines", ranked[MostLines..].Sum(line => line.Share))];
        }

        ranked.ForEach(line => text.Append(FormattableString.Invariant($"{100 * line.Share, 6:F1}%  {line.Place}\n")));
        return text.ToString();
    }

    private static IEnumerable<(string Place, double Share)> Rank(NoisyFile file, FailureAnalysis analysis)
    {
        if (file is not { Written: { } written, Circuit: { } noisy })
        {
            return analysis.RankMechanisms(mechanism => $"line {file.LineOf(mechanism)}: error");
        }

        FaultLines lines = new(written, noisy);
        string PlaceOf(Fault fault) =>
            fault.Timing != FaultTiming.AtStart && FaultText.LineOf(fault, written) is { } line
                ? $"line {line}: {fault.Instruction.Name}"
                : "before a qubit's first operation";
        try
        {
            return analysis.Rank(fault => PlaceOf(lines.InFile(fault)));
        }
        catch (InvalidOperationException tooMany)
        {
            throw StopException.Failure(file.Name, ProblemKind.Limit, tooMany.Message);
        }
    }
}
