using System.Globalization;

namespace CliffordGen.Decoding.Studies;

/// <summary>Writes the points of a study in aligned columns. A column that no point fills is left out.</summary>
internal static class StudyTable
{
    private static readonly (string Heading, Func<StudyPoint, string> Cell)[] Columns =
    [
        ("circuit", point => point.Name),
        ("noise", point => point.Noise ?? ""),
        ("p", point => point.Strength?.ToString(CultureInfo.InvariantCulture) ?? ""),
        ("decoder", point => point.Decoder),
        ("shots", point => Count(point.Counts.Shots)),
        ("discarded", point => point.Counts.Discards > 0 ? Count(point.Counts.Discards) : ""),
        ("failures", point => Count(point.Counts.Failures)),
        ("undecoded", point => point.Counts.Undecoded > 0 ? Count(point.Counts.Undecoded) : ""),
        ("rate", point => point.HasKnownRate ? Rate(point.Counts.Rate) : "unknown"),
        ("95% interval", point => point.HasKnownRate ? $"{Rate(point.Counts.Lower)} to {Rate(point.Counts.Upper)}" : ""),
        ("rounds", point => point.Rounds is { } rounds ? Count(rounds) : ""),
        ("per round", point => point.HasKnownRate && point.RatePerRound is { } rate ? Rate(rate) : ""),
    ];

    public static string Write(IReadOnlyList<StudyPoint> points)
    {
        List<string[]> columns = [];
        foreach ((string heading, Func<StudyPoint, string> cell) in Columns.Where(column => points.Any(point => column.Cell(point) != "")))
        {
            string[] cells = [heading, .. points.Select(cell)];
            int width = cells.Max(text => text.Length);
            columns.Add(Array.ConvertAll(cells, text => text.PadRight(width)));
        }

        string Line(int row) => string.Join("  ", columns.Select(column => column[row])).TrimEnd();
        return string.Join('\n', Enumerable.Range(0, points.Count + 1).Select(Line));
    }

    private static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    private static string Rate(double rate) => rate.ToString("g3", CultureInfo.InvariantCulture);
}
