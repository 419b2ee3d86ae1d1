using System.Globalization;

namespace CliffordGen;

/// <summary>A delay is the identity with its duration in a tag, <c>I[delay=200ns] 0 1</c>, which Stim reads too.</summary>
internal static class DelayLines
{
    private const string Prefix = "delay=";

    private static readonly string[] Units = ["dt", "ns", "us", "ms", "s"];

    /// <param name="duration">A text that <see cref="IsDuration"/> accepts.</param>
    /// <param name="qubits">The qubits that wait.</param>
    public static Instruction Create(string duration, Target[] qubits) => new(InstructionTable.Of(Gate.I), qubits, tag: Prefix + duration);

    /// <summary>The duration of a line, or null if it is no delay.</summary>
    public static string? DurationOf(Instruction line)
    {
        string? rest = line.Gate == Gate.I && line.Tag.StartsWith(Prefix, StringComparison.Ordinal) ? line.Tag[Prefix.Length..] : null;
        return rest is not null && IsDuration(rest) ? rest : null;
    }

    public static bool IsDelay(Instruction line) => DurationOf(line) is not null;

    /// <summary>Whether a text is a number and then a unit, and so may be written into OpenQASM as it is.</summary>
    public static bool IsDuration(string text)
    {
        const NumberStyles Unsigned = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        string? unit = Array.Find(Units, candidate => text.EndsWith(candidate, StringComparison.Ordinal));
        string number = unit is null ? "" : text[..^unit.Length];
        return number is [.., (>= '0' and <= '9') or '.'] && double.TryParse(number, Unsigned, CultureInfo.InvariantCulture, out _);
    }
}
