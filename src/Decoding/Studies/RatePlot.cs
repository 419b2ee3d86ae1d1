using System.Xml;
using System.Xml.Linq;

namespace CliffordGen.Decoding.Studies;

/// <summary>Draws logical error rates against noise, on logarithmic axes, as SVG. Each point has a bar for its 95% interval.</summary>
/// <remarks>A point with no failure, or with mostly undecoded ones, has no marker and is off its curve: only its bar is known.</remarks>
internal sealed class RatePlot
{
    // The frame around the curves.
    private const int Left = 80;
    private const int Right = 620;
    private const int Top = 20;
    private const int Bottom = 440;

    private const int LegendRow = 20;
    private const int LetterWidth = 8;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    /// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart.</summary>
    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];

    /// <summary>A square, a triangle, a diamond and another triangle, as paths from their centres.</summary>
    private static readonly string[] Markers = ["m-3.5-3.5h7v7h-7z", "m0-5l4.5 8h-9z", "m0-5l5 5l-5 5l-5-5z", "m0 5l4.5-8h-9z"];

    private readonly bool _isPerRound;
    private readonly LogAxis _across;
    private readonly LogAxis _up;

    private RatePlot(List<StudyPoint> points)
    {
        _isPerRound = points.TrueForAll(point => point.Rounds is not null);
        _across = new LogAxis(points.ConvertAll(StrengthOf), Left, Right);

        // A bar that reaches down to 0 is given a decade.
        double[] rates = [.. points.Select(IntervalOf).SelectMany(bar => new[] { bar.Lower > 0 ? bar.Lower : bar.Upper / 10, bar.Upper })];
        _up = new LogAxis(rates, Bottom, Top);
    }

    /// <exception cref="InvalidOperationException">A point has no strength, or none can be drawn.</exception>
    public static string Draw(IReadOnlyList<StudyPoint> all)
    {
        if (all.FirstOrDefault(point => point.Strength is null) is { } lost)
        {
            throw new InvalidOperationException($"{lost.Name} has no strength of noise to be plotted at. Give it a name like d5,p=0.001.");
        }

        List<StudyPoint> points = [.. all.Where(point => point.Strength > 0 && point.Counts.Accepted > 0)];
        if (points.Count == 0)
        {
            throw new InvalidOperationException("There is nothing to plot: no point has both shots and noise above 0.");
        }

        RatePlot plot = new(points);
        bool namesNoise = points.DistinctBy(point => point.Noise).Count() > 1;
        string LabelOf(StudyPoint point) =>
            $"{Strengths.Remove(point.Name, StrengthOf(point))}{(namesNoise ? $" {point.Noise}" : "")} ({point.Decoder})";

        // Different circuits with one name and one strength, as before and after an edit, are on different curves.
        ILookup<(string, double), StudyPoint> alike = points.ToLookup(point => (LabelOf(point), StrengthOf(point)));
        string VersionOf(StudyPoint point) =>
            alike[(LabelOf(point), StrengthOf(point))].TakeWhile(other => other.Id != point.Id).Count() is > 0 and int before
                ? $" #{before + 1}"
                : "";
        IGrouping<string, StudyPoint>[] curves = [.. points.GroupBy(point => LabelOf(point) + VersionOf(point))];
        int width = Right + 60 + (LetterWidth * curves.Max(curve => curve.Key.Length));
        int height = Math.Max(Bottom + 55, Top + (LegendRow * (curves.Length + 1)));
        XElement root = Element(
            "svg",
            [("width", width), ("height", height), ("viewBox", $"0 0 {width} {height}"), ("font-family", "sans-serif"), ("font-size", 13)],
            Element("title", [], "Logical error rate against noise, with 95% intervals"),
            Element("rect", [("width", width), ("height", height), ("fill", "white")]),
            plot.Axes(),
            curves.Select(plot.Curve)
        );
        return root.ToString().ReplaceLineEndings("\n") + "\n";
    }

    private static double StrengthOf(StudyPoint point) => point.Strength.GetValueOrDefault();

    private static XElement Element(string name, (string Name, object Value)[] attributes, params object[] content) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)), content);

    private static XElement Path(FormattableString steps, params (string Name, object Value)[] attributes) =>
        Element("path", [("d", FormattableString.Invariant(steps)), .. attributes]);

    private static XElement Text(double x, double y, string anchor, string text) =>
        Element("text", [("x", x), ("y", y), ("text-anchor", anchor), ("fill", "black"), ("stroke", "none")], Printable(text));

    /// <summary>XML has no way to write most control characters.</summary>
    private static string Printable(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? $"{rune}" : "\uFFFD"));

    private double Scale(StudyPoint point, double rate) => _isPerRound ? point.PerRound(rate) : rate;

    /// <summary>Undecoded shots might all have been decoded rightly, so where they are most of the failures the bar allows for that.</summary>
    private (double Lower, double Upper) IntervalOf(StudyPoint point) =>
        (
            Scale(point, (point.IsMostlyUndecoded ? point.Counts with { Undecoded = 0 } : point.Counts).Lower),
            Scale(point, point.Counts.Upper)
        );

    private IEnumerable<XElement> Axes()
    {
        static (string, object) Shade(string? label) => ("stroke", label is null ? "#eeeeee" : "#cccccc");
        foreach ((double x, string? label) in _across.Ticks())
        {
            yield return Element(
                "g",
                [],
                Path($"M{x} {Top}V{Bottom}", Shade(label)),
                label is null ? "" : Text(x, Bottom + 18, "middle", label)
            );
        }

        foreach ((double y, string? label) in _up.Ticks())
        {
            yield return Element(
                "g",
                [],
                Path($"M{Left} {y}H{Right}", Shade(label)),
                label is null ? "" : Text(Left - 6, y + 4, "end", label)
            );
        }

        yield return Path($"M{Left} {Top}H{Right}V{Bottom}H{Left}z", ("fill", "none"), ("stroke", "black"));
        yield return Text((Left + Right) / 2, Bottom + 42, "middle", "physical error rate");
        string unit = _isPerRound ? "round" : "shot";
        yield return Element(
            "g",
            [("transform", "rotate(-90)")],
            Text(-(Top + Bottom) / 2, 18, "middle", $"logical error rate per {unit}")
        );
    }

    private XElement Curve(IGrouping<string, StudyPoint> points, int index)
    {
        (string colour, string marker) = (Colours[index % Colours.Length], Markers[index % Markers.Length]);
        XElement curve = Element("g", [("stroke", colour), ("fill", colour), ("stroke-width", 1.5)]);
        List<string> corners = [];
        foreach (StudyPoint point in points.OrderBy(StrengthOf))
        {
            double x = _across.PlaceOf(StrengthOf(point));
            (double lower, double upper) = IntervalOf(point);
            curve.Add(Path($"M{x - 4} {_up.PlaceOf(upper)}h8m-4 0V{_up.PlaceOf(lower)}m-4 0h{(lower > 0 ? 8 : 0)}", ("fill", "none")));
            if (point.Counts.Failures > 0 && !point.IsMostlyUndecoded)
            {
                double y = _up.PlaceOf(Scale(point, point.Counts.Rate));
                corners.Add(FormattableString.Invariant($"{x},{y}"));
                curve.Add(Path($"M{x} {y}{marker}", ("stroke", "none")));
            }
        }

        int row = Top + 10 + (LegendRow * index);
        curve.Add(
            Element("polyline", [("points", string.Join(' ', corners)), ("fill", "none")]),
            Path($"M{Right + 14} {row}h28"),
            Path($"M{Right + 28} {row}{marker}", ("stroke", "none")),
            Text(Right + 48, row + 4, "start", points.Key)
        );
        return curve;
    }
}
