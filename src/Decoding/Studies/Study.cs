using CliffordGen.Decoding.Studies;

namespace CliffordGen.Decoding;

/// <summary>The logical error rates of some circuits, as a table, a plot, or sinter's CSV. It is immutable.</summary>
public sealed class Study
{
    /// <summary>Collects points, as those of several shards. Points with the same <see cref="StudyPoint.Id"/> are added up.</summary>
    /// <exception cref="ArgumentException">The same run of a shard is among them twice.</exception>
    public Study(IEnumerable<StudyPoint> points)
    {
        // Where rows disagree on the rounds, the later one is taken for a correction.
        static StudyPoint Add(StudyPoint sum, StudyPoint point) => sum.Add(point) with { Rounds = point.Rounds ?? sum.Rounds };
        Points = [.. Guard.NotNull(points).GroupBy(point => point.Id).Select(same => same.Aggregate(Add))];
        if (Points.FirstOrDefault(point => point.CustomCounts.Any(count => count.Value > 1 && CountKeys.IsRun(count.Key))) is { } repeated)
        {
            throw new ArgumentException($"Some shots of {repeated.Name} would count twice.", nameof(points));
        }
    }

    /// <summary>One point for each case, in their order.</summary>
    public IReadOnlyList<StudyPoint> Points { get; }

    /// <summary>Samples and decodes each case in turn, on all cores.</summary>
    /// <param name="cases">The cases. All are checked before a shot is drawn.</param>
    /// <param name="options">How many shots to draw, and with which decoder.</param>
    /// <param name="cancellationToken">Ends the run with an exception. The file to resume from first gets the counts so far.</param>
    /// <exception cref="ArgumentException">A case cannot be sampled or decoded, or is given twice; or an option is out of range.</exception>
    /// <exception cref="IOException">The file to resume from cannot be written, or another run is using it.</exception>
    /// <exception cref="FormatException">That file is not in sinter's columns. It is left as it was.</exception>
    public static Study Run(IEnumerable<StudyCase> cases, StudyOptions? options = null, CancellationToken cancellationToken = default) =>
        new(StudyRun.Run([.. Guard.NotNull(cases)], options ?? new(), cancellationToken));

    /// <summary>Reads sinter's CSV, or several of them one after another.</summary>
    /// <exception cref="FormatException">The text is malformed, or has the same run twice. The message names the line.</exception>
    public static Study ParseCsv(string text) => new(SinterCsv.Read(Guard.NotNull(text)));

    /// <summary>The points in sinter's columns. There the errors include the undecoded shots, which a custom count also gives.</summary>
    public string ToCsv() => $"{SinterCsv.Header}\n{string.Concat(Points.Select(SinterCsv.Row))}";

    /// <summary>A plot of the rates against the noise, with their 95% intervals. They are per round if every point has its rounds.</summary>
    /// <exception cref="InvalidOperationException">A point has no strength, or none has one above 0.</exception>
    public string ToSvg() => RatePlot.Draw(Points);

    /// <summary>A table with a line for each point.</summary>
    public override string ToString() => StudyTable.Write(Points);
}
