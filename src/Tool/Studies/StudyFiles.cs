using CliffordGen.Compiler.Problems;
using CliffordGen.Decoding;
using CliffordGen.Decoding.Studies;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool.Studies;

/// <summary>The CSVs and the plot of a study, with their failures in the tool's words.</summary>
internal static class StudyFiles
{
    private const int MostCsvBytes = 256 << 20;

    public static bool IsCsv(string path) => path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);

    /// <summary>Adds up the rows of some files.</summary>
    public static Study Merge(IEnumerable<string> paths, Terminal terminal)
    {
        List<StudyPoint> rows = [];
        HashSet<(string Id, string Run)> seenRuns = [];
        foreach (string path in paths)
        {
            string text = InputFile.Read(path, terminal, MostCsvBytes).Input.Text;
            List<StudyPoint> found = Attempt(path, () => SinterCsv.Read(text, seenRuns));
            rows.AddRange(found);
            if (found.Count == 0)
            {
                terminal.Note(path, "The file has no counts.");
            }
        }

        Study study = new(rows);
        IEnumerable<StudyPoint> namesakes = study
            .Points.GroupBy(point => (point.Name, point.Noise, point.Strength, point.Decoder))
            .SelectMany(alike => alike.Skip(1));
        foreach (string name in namesakes.Select(point => point.Name).Distinct())
        {
            terminal.Note(name, "Different circuits have this name, as after an edit. Their counts are kept apart, the earlier first.");
        }

        return study;
    }

    /// <summary>Runs a step that reads or adds to a CSV.</summary>
    public static T Attempt<T>(string path, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (CsvException mistake)
        {
            throw StopException.Failure($"{path}({mistake.Line},1)", ProblemKind.Malformed, mistake.Cause);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            string advice = File.Exists(path) ? " Runs at the same time, such as shards, each need a file of their own." : "";
            throw StopException.Failure(path, ProblemKind.FileNotFound, $"The file cannot be written. {exception.Message}{advice}");
        }
    }

    public static void WritePlot(Study study, string path, Terminal terminal)
    {
        try
        {
            string svg = study.ToSvg();
            OutputFile.Write(path, terminal, writer => writer.Write(svg));
        }
        catch (InvalidOperationException exception)
        {
            throw StopException.Failure(path, ProblemKind.Malformed, exception.Message);
        }
    }
}
