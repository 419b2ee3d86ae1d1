using CliffordGen.Compiler;

namespace CliffordGen.Tests.Decoding;

/// <summary>A repetition code whose bits flip once, before perfect checks. A majority vote is its best decoder.</summary>
internal static class Repetition
{
    public static string Text(int bits, double chance) =>
        FormattableString.Invariant($"X_ERROR({chance}) {string.Join(' ', Enumerable.Range(0, bits))}\n")
        + $"M {string.Join(' ', Enumerable.Range(0, bits))}\n"
        + string.Concat(Enumerable.Range(1, bits - 1).Select(back => $"DETECTOR rec[-{back}] rec[-{back + 1}]\n"))
        + "OBSERVABLE_INCLUDE(0) rec[-1]\n";

    public static Circuit Circuit(int bits, double chance) => CircuitReader.Read(Text(bits, chance));

    /// <summary>The chance that most of an odd number of bits flip, by the binomial formula.</summary>
    public static double FailureRate(int bits, double chance)
    {
        (double sum, double ways) = (0, 1);
        for (int flips = 1; flips <= bits; flips++)
        {
            ways = ways * (bits - flips + 1) / flips;
            sum += 2 * flips > bits ? ways * Math.Pow(chance, flips) * Math.Pow(1 - chance, bits - flips) : 0;
        }

        return sum;
    }
}
