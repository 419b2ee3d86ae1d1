using System.Runtime.CompilerServices;

namespace CliffordGen.Noise;

/// <summary>Exact draws from the distributions that the samplers need. All are scalar, so every instruction set gives the same.</summary>
internal static class Distributions
{
    /// <summary>Below this mean, counting up is faster than rejection.</summary>
    private const double SmallMean = 10;

    /// <summary>A seed for a caller who gave none.</summary>
    public static long NewSeed() => BitConverter.ToInt64(Guid.NewGuid().ToByteArray(), 8) ^ Guid.NewGuid().GetHashCode();

    /// <summary>A number above 0 and below 1.</summary>
    public static double Uniform(ref RandomBits random) => ((long)(random.NextWord() >> 12) + 0.5) / (1L << 52);

    /// <summary>Turns a random word into a number below a bound. Chances differ by at most 2^-64.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Below(int bound, ulong word)
    {
        // The high word of their product.
        ulong carry = ((uint)word * (ulong)bound) >> 32;
        return (int)((((word >> 32) * (ulong)bound) + carry) >> 32);
    }

    /// <summary>The number of trials that fail before one succeeds, or the given most if that is less.</summary>
    /// <param name="random">The source.</param>
    /// <param name="logOfFailure">The logarithm of the chance that a trial fails.</param>
    /// <param name="most">The number of trials that are left.</param>
    public static long Geometric(ref RandomBits random, double logOfFailure, long most) =>
        (long)Math.Min(most, Math.Log(Uniform(ref random)) / logOfFailure);

    /// <summary>The argument of <see cref="Geometric"/> for a chance of success above 0.</summary>
    public static double LogOfFailure(double chance) => chance >= 1 ? double.NegativeInfinity : Probability.LogOfOnePlus(-chance);

    /// <summary>An index, with the chances that some running sums give.</summary>
    public static int Choose(ref RandomBits random, double[] runningSums)
    {
        if (runningSums.Length == 1)
        {
            return 0;
        }

        int found = Array.BinarySearch(runningSums, Uniform(ref random) * runningSums[^1]);
        return Math.Min(found < 0 ? ~found : found, runningSums.Length - 1);
    }

    public static double[] RunningSums(IEnumerable<double> chances)
    {
        double sum = 0;
        return [.. chances.Select(chance => sum += chance)];
    }

    public static long Poisson(ref RandomBits random, double mean) =>
        mean < SmallMean ? PoissonByCounting(ref random, mean) : PoissonByRejection(ref random, mean);

    /// <summary>Takes the chance of each count in turn from one uniform number.</summary>
    private static long PoissonByCounting(ref RandomBits random, double mean)
    {
        double chance = Math.Exp(-mean);
        double rest = Uniform(ref random) - chance;
        long count = 0;
        while (rest > 0 && chance > 0)
        {
            count++;
            chance *= mean / count;
            rest -= chance;
        }

        // Rounding can leave a sliver past all the chances.
        return rest > 0 ? PoissonByCounting(ref random, mean) : count;
    }

    /// <summary>
    /// Hörmann's transformed rejection with a squeeze (Insurance: Mathematics and Economics 12, 39), with the paper's letters.
    /// </summary>
    private static long PoissonByRejection(ref RandomBits random, double mean)
    {
        double b = 0.931 + (2.53 * Math.Sqrt(mean));
        double a = -0.059 + (0.02483 * b);
        double surelyBelow = 0.9277 - (3.6224 / (b - 2));
        while (true)
        {
            double u = Uniform(ref random) - 0.5;
            double v = Uniform(ref random);
            double fromEdge = 0.5 - Math.Abs(u);
            double count = Math.Floor((((2 * a / fromEdge) + b) * u) + mean + 0.43);
            if (fromEdge >= 0.07 && v <= surelyBelow)
            {
                return (long)count;
            }

            double scale = 1.1239 + (1.1328 / (b - 3.4));
            double hat = (a / (fromEdge * fromEdge)) + b;
            if (count >= 0 && Math.Log(v * scale / hat) <= (count * Math.Log(mean)) - mean - LogOfFactorial(count))
            {
                return (long)count;
            }
        }
    }

    /// <summary>The product itself for a small number, and Stirling's series past that, where its error is below 1e-13.</summary>
    private static double LogOfFactorial(double n)
    {
        if (n < 30)
        {
            double product = 1;
            for (int factor = 2; factor <= n; factor++)
            {
                product *= factor;
            }

            return Math.Log(product);
        }

        double square = n * n;
        double series = ((1.0 / 12) - (((1.0 / 360) - (1 / (1260 * square))) / square)) / n;
        return (n * Math.Log(n)) - n + (Math.Log(2 * Math.PI * n) / 2) + series;
    }
}
