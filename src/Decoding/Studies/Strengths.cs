using System.Globalization;
using System.Text.RegularExpressions;

namespace CliffordGen.Decoding.Studies;

/// <summary>Finds the strength of noise that was already in a circuit, so that a family of noisy files makes a curve.</summary>
internal static partial class Strengths
{
    /// <summary>The probability after a <c>p</c> in a name, as in <c>d=5,p=0.001.stim</c> or <c>d5_p1e-3.stim</c>.</summary>
    public static double? InName(string name) =>
        Numbers(name).Where(number => number.Match.Groups["p"].Success).Select(number => (double?)number.Value).FirstOrDefault();

    /// <summary>The greatest probability of a channel or of a flipped result, or null if there is no noise.</summary>
    public static double? InCircuit(Circuit? circuit) =>
        circuit?.WrittenLines().Where(line => line.IsNoisy).Max(line => (double?)line.Arguments.Sum());

    /// <summary>A name without the strength in it, which is the same along a curve.</summary>
    public static string Remove(string name, double strength) =>
        Numbers(name).LastOrDefault(number => number.Value == strength).Match is { } match ? name.Remove(match.Index, match.Length) : name;

    private static IEnumerable<(Match Match, double Value)> Numbers(string name) =>
        Fraction().Matches(name).Select(match => (match, double.Parse(match.Groups["number"].ValueSpan, CultureInfo.InvariantCulture)));

    [GeneratedRegex(@"[-_, ]?(?<p>(?<![a-z])p[=_-]?)?(?<![0-9])(?<number>[0-9](\.[0-9]+)?e-[0-9]{1,2}|0\.[0-9]+)", RegexOptions.IgnoreCase)]
    private static partial Regex Fraction();
}
