using System.Globalization;

namespace CliffordGen.Decoding.Studies;

/// <summary>A logarithmic axis that has room for some values above 0.</summary>
internal sealed class LogAxis
{
    /// <summary>The room past the outermost values, in decades.</summary>
    private const double Margin = 0.06;

    private readonly double _low;
    private readonly double _high;
    private readonly double _start;
    private readonly double _end;

    /// <param name="values">The values, of which there is at least one.</param>
    /// <param name="start">The coordinate of its low end.</param>
    /// <param name="end">The coordinate of its high end.</param>
    public LogAxis(IReadOnlyCollection<double> values, double start, double end)
    {
        (double low, double high) = (Math.Log10(values.Min()), Math.Log10(values.Max()));

        // Half a decade always has two ticks.
        double margin = Math.Max(Margin, (0.5 - (high - low)) / 2);
        (_low, _high, _start, _end) = (low - margin, high + margin, start, end);
    }

    /// <summary>The coordinate of a value. One that is off the axis is at its end.</summary>
    public double PlaceOf(double value) =>
        Math.Round(_start + (Math.Clamp((Math.Log10(value) - _low) / (_high - _low), 0, 1) * (_end - _start)), 1);

    /// <summary>The ticks, with a label on as many as there is room for.</summary>
    public IEnumerable<(double Place, string? Label)> Ticks()
    {
        int[] labelled = (_high - _low) switch
        {
            < 1.2 => [1, 2, 3, 5, 7],
            < 3 => [1, 2, 5],
            _ => [1],
        };
        for (int power = (int)Math.Floor(_low); power <= _high; power++)
        {
            for (int digit = 1; digit <= 9; digit++)
            {
                double value = digit * Math.Pow(10, power);
                if (Math.Log10(value) >= _low && Math.Log10(value) <= _high)
                {
                    string label = value.ToString(power < -4 ? "0e0" : "0.####", CultureInfo.InvariantCulture);
                    yield return (PlaceOf(value), labelled.Contains(digit) ? label : null);
                }
            }
        }
    }
}
