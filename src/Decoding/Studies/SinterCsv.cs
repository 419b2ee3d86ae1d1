using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CliffordGen.Noise;

namespace CliffordGen.Decoding.Studies;

/// <summary>The columns of sinter, whose <c>combine</c> and <c>plot</c> add up rows with the same strong id.</summary>
internal static class SinterCsv
{
    public const string Header = "shots,errors,discards,seconds,decoder,strong_id,json_metadata,custom_counts";

    private const string NoHeadings = $"Expected sinter's headings: {Header}.";

    /// <summary>Older files lack the last column.</summary>
    private static readonly string[] NeededColumns = Header.Split(',')[..^1];

    /// <summary>Whether a text has the line of headings. Sinter pads its own with spaces.</summary>
    public static bool HasHeader(string text) =>
        text.Replace(" ", "", StringComparison.Ordinal)
            .Replace("\"", "", StringComparison.Ordinal)
            .Contains(Header, StringComparison.Ordinal);

    public static string Row(StudyPoint point)
    {
        LogicalErrorRate counts = point.Counts;
        JsonObject custom = [];
        foreach (
            (string key, long count) in counts.Undecoded > 0
                ? point.CustomCounts.Add(CountKeys.Undecoded, counts.Undecoded)
                : point.CustomCounts
        )
        {
            custom[key] = count;
        }

        string numbers = FormattableString.Invariant($"{counts.Shots},{counts.Failures},{counts.Discards},{point.Seconds:F3}");
        string[] texts = [point.Decoder, point.Id, point.Metadata, custom.Count > 0 ? custom.ToJsonString() : ""];
        return $"{numbers},{string.Join(',', texts.Select(Quote))}\n";
    }

    /// <summary>A point for each row. Headings may come again, as in files that were joined, and a spreadsheet may have saved the file.</summary>
    /// <param name="text">The file.</param>
    /// <param name="seenRuns">The runs of the files that it is merged with. Its own are added.</param>
    /// <exception cref="CsvException">The text is malformed, or repeats a run.</exception>
    public static List<StudyPoint> Read(string text, HashSet<(string Id, string Run)>? seenRuns = null)
    {
        seenRuns ??= [];
        List<StudyPoint> points = [];
        (List<string> Headings, char Separator)? table = null;
        string[] lines = text.Replace("\uFEFF", "", StringComparison.Ordinal).Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        for (int index = 0; index < lines.Length; index++)
        {
            try
            {
                if (ReadHeadings(lines[index]) is { } headings)
                {
                    table = headings;
                    continue;
                }

                // A title above the headings is too short to be a row.
                List<string> cells = Split(lines[index], table?.Separator ?? ',');
                if (cells.Count(cell => cell.Length > 0) >= (table is null ? NeededColumns.Length : 1))
                {
                    points.Add(ReadRow(table?.Headings ?? throw new FormatException(NoHeadings), cells));
                    CheckIsNew(points[^1], seenRuns);
                }
            }
            catch (FormatException exception)
            {
                throw new CsvException(index + 1, exception.Message);
            }
        }

        return table is not null || string.IsNullOrWhiteSpace(text) ? points : throw new CsvException(line: 1, NoHeadings);
    }

    private static void CheckIsNew(StudyPoint row, HashSet<(string Id, string Run)> seenRuns)
    {
        if (row.CustomCounts.Any(count => CountKeys.IsRun(count.Key) && (count.Value > 1 || !seenRuns.Add((row.Id, count.Key)))))
        {
            throw new FormatException(
                $"These shots of {row.Name} would count twice: they are also in a copy, in a merged file, or in a run with the same seed and shard. Leave one out."
            );
        }
    }

    private static (List<string> Headings, char Separator)? ReadHeadings(string line)
    {
        foreach (char separator in line.Contains("strong_id", StringComparison.OrdinalIgnoreCase) ? ",;\t" : "")
        {
            List<string> cells = Split(line.ToLowerInvariant(), separator);
            if (NeededColumns.All(cells.Contains))
            {
                return (cells, separator);
            }
        }

        return null;
    }

    private static string Quote(string cell) =>
        cell.AsSpan().IndexOfAny('"', ',') < 0 ? cell : $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private static List<string> Split(string line, char separator)
    {
        List<string> cells = [];
        StringBuilder cell = new();
        bool isQuoted = false;
        for (int index = 0; index < line.Length; index++)
        {
            if (isQuoted && line.AsSpan(index).StartsWith("\"\""))
            {
                cell.Append(line[index++]);
            }
            else if (line[index] == '"')
            {
                isQuoted = !isQuoted;
            }
            else if (line[index] == separator && !isQuoted)
            {
                cells.Add(cell.ToString().Trim());
                cell.Clear();
            }
            else
            {
                cell.Append(line[index]);
            }
        }

        return isQuoted
            ? throw new FormatException("The line ends inside quotes. It may have been cut.")
            : [.. cells, cell.ToString().Trim()];
    }

    private static StudyPoint ReadRow(List<string> headings, List<string> cells)
    {
        if (cells.Count != headings.Count)
        {
            throw new FormatException(
                FormattableString.Invariant($"The line has {cells.Count} cells, but there are {headings.Count} headings.")
            );
        }

        string Cell(string heading) => headings.IndexOf(heading) is >= 0 and int column ? cells[column] : "";
        long Count(string heading) =>
            long.TryParse(
                Cell(heading) is [.. string whole, '.', '0'] ? whole : Cell(heading),
                NumberStyles.None,
                CultureInfo.InvariantCulture,
                out long count
            )
                ? count
                : throw new FormatException($"The {heading} must be a whole number, not '{Cell(heading)}'.");

        (long shots, long failures, long discards) = (Count("shots"), Count("errors"), Count("discards"));
        Dictionary<string, long> custom = ReadCustomCounts(Cell("custom_counts"));
        custom.Remove(CountKeys.Undecoded, out long undecoded);
        if (failures > shots - discards || undecoded > failures)
        {
            throw new FormatException(
                "The counts do not fit: there are more errors and discards than shots, or more undecoded shots than errors."
            );
        }

        if (!double.TryParse(Cell("seconds").Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds))
        {
            throw new FormatException($"The seconds must be a number, not '{Cell("seconds")}'.");
        }

        StudyPoint point = ReadLabels(Cell("strong_id"), Cell("decoder"), Cell("json_metadata"));
        return point with
        {
            Counts = new LogicalErrorRate(shots, failures - undecoded, undecoded, discards),
            Seconds = seconds,
            Rounds = CountKeys.RoundsIn(custom.Keys),
            CustomCounts = point.CustomCounts.AddRange(custom),
        };
    }

    /// <summary>Another program's metadata names the point, but for its strength.</summary>
    private static StudyPoint ReadLabels(string id, string decoder, string metadata)
    {
        JsonElement root = ParseJson(metadata, "json_metadata");
        JsonProperty[] labels = root.ValueKind == JsonValueKind.Object ? [.. root.EnumerateObject()] : [];
        JsonElement? Find(string key, JsonValueKind kind) =>
            labels
                .Where(label => label.Name == key && label.Value.ValueKind == kind)
                .Select(label => (JsonElement?)label.Value)
                .FirstOrDefault();

        string name = Find("file", JsonValueKind.String)?.GetString()
            ?? string.Join(',', labels.Where(label => label.Name != "p").Select(label => $"{label.Name}={label.Value}"));
        return new StudyPoint(id.Length > 0 ? id : throw new FormatException("The strong_id is empty."), name, decoder, metadata)
        {
            Noise = Find("noise", JsonValueKind.String)?.GetString(),
            Strength = Find("p", JsonValueKind.Number)?.GetDouble() ?? Strengths.InName(name),
        };
    }

    private static Dictionary<string, long> ReadCustomCounts(string cell)
    {
        static FormatException Malformed() => new("The custom_counts must be a JSON object of whole numbers.");
        JsonElement root = ParseJson(cell.Length > 0 ? cell : "{}", "custom_counts");
        Dictionary<string, long> counts = [];
        foreach (JsonProperty entry in root.ValueKind == JsonValueKind.Object ? root.EnumerateObject() : throw Malformed())
        {
            counts[entry.Name] =
                entry.Value.ValueKind == JsonValueKind.Number && entry.Value.TryGetInt64(out long count) && count >= 0
                    ? count
                    : throw Malformed();
        }

        return counts;
    }

    private static JsonElement ParseJson(string cell, string heading)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(cell);
            return document.RootElement.Clone();
        }
        catch (JsonException)
        {
            throw new FormatException($"The {heading} is not JSON.");
        }
    }
}

/// <summary>A mistake at a line of a CSV, counted from 1.</summary>
internal sealed class CsvException(int line, string cause) : FormatException(FormattableString.Invariant($"Line {line}: {cause}"))
{
    public int Line { get; } = line;

    public string Cause { get; } = cause;
}
