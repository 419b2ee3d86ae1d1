using System.Globalization;

namespace CliffordGen.Noise;

/// <summary>Writes error models in Stim's text.</summary>
internal static class ModelWriter
{
    /// <summary>The first line of a model that is approximate. It is a comment to Stim, and <see cref="ModelReader"/> knows it.</summary>
    public const string ApproximationNote = "# Approximate: outcomes of one channel that exclude each other are taken as independent.";

    public static void Write(TextWriter writer, ModelBlock block, string indent = "")
    {
        foreach (ModelLine line in block.Lines)
        {
            writer.Write(indent);
            writer.Write(Write(line));
            writer.Write('\n');
            if (line is RepeatLine loop)
            {
                Write(writer, loop.Body, indent + "    ");
                writer.Write(indent + "}\n");
            }
        }
    }

    /// <summary>One line, without its line break. For a loop that is its opening line.</summary>
    public static string Write(ModelLine line) =>
        line switch
        {
            ErrorLine error => Write("error", line, [error.Probability], error.Targets.Items.Select(target => target.ToString())),
            DetectorLine detector => Write("detector", line, detector.Coordinates, [Symptom.Detector(detector.Detector).ToString()]),
            ObservableLine observable => Write("logical_observable", line, [], [Symptom.Observable(observable.Observable).ToString()]),
            ShiftLine shift => Write("shift_detectors", line, shift.Coordinates, [shift.Shift.ToString(CultureInfo.InvariantCulture)]),
            RepeatLine loop => Write("repeat", line, [], [loop.Count.ToString(CultureInfo.InvariantCulture), "{"]),
            _ => throw new ArgumentException("Stim's text has no such line.", nameof(line)),
        };

    private static string Write(string name, ModelLine line, double[] arguments, IEnumerable<string> targets)
    {
        IEnumerable<string> numbers = arguments.Select(number => number.ToString("R", CultureInfo.InvariantCulture));
        string parentheses = arguments.Length == 0 ? "" : $"({string.Join(", ", numbers)})";
        return string.Join(" ", targets.Prepend(name + Tags.InBrackets(line.Tag) + parentheses));
    }
}
