using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using CliffordGen.Noise;

namespace CliffordGen.Tool.Options;

/// <summary>A named noise model at one strength.</summary>
internal sealed record NamedNoise(string Name, double Strength, NoiseModel Model);

/// <summary>The <c>--noise</c> option. Its value has the model at each strength.</summary>
internal sealed class NoiseOption : Option<IReadOnlyList<NamedNoise>?>
{
    /// <param name="takesList">Whether there may be several strengths.</param>
    public NoiseOption(bool takesList = false)
        : base("--noise")
    {
        Description = "Adds noise to the circuit first, on top of any that it has." + (takesList ? " A list of strengths runs each." : "");
        HelpName = takesList ? "uniform:P,...|si1000:P,..." : "uniform:P|si1000:P";
        Arity = ArgumentArity.ExactlyOne;
        CustomParser = result => Parse(result, takesList);
    }

    /// <summary>The model of an option that takes one strength, or null if it is not given.</summary>
    public NoiseModel? ModelIn(ParseResult parsed) => parsed.GetValue(this)?[0].Model;

    private static NamedNoise[]? Parse(ArgumentResult result, bool takesList)
    {
        string text = result.Tokens[^1].Value;
        NamedNoise[]? Refuse(string expected)
        {
            result.AddError($"--noise takes {expected}, not '{text}'.");
            return null;
        }

        string[] parts = text.ToLowerInvariant().Split(':');
        string[] numbers = parts[^1].Split(',', StringSplitOptions.TrimEntries);
        if (parts is not [("uniform" or "si1000") and string name, _] || !numbers.All(IsNumber) || HasDecimalComma(numbers))
        {
            return Refuse("a model and a probability, like uniform:0.001 or si1000:0.001");
        }

        if (numbers.Length > 1 && !takesList)
        {
            return Refuse("one probability here, and a list only in estimate");
        }

        try
        {
            IEnumerable<double> strengths = numbers.Select(number => double.Parse(number, CultureInfo.InvariantCulture));
            return [.. strengths.Select(p => new NamedNoise(name, p, name == "uniform" ? NoiseModel.Uniform(p) : NoiseModel.Si1000(p)))];
        }
        catch (ArgumentOutOfRangeException)
        {
            return Refuse("a probability from 0 to 1 for uniform, and to 0.2 for si1000");
        }
    }

    private static bool IsNumber(string text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    /// <summary><c>0,001</c> is a thousandth in much of the world, and must not be read as 0 and 1.</summary>
    private static bool HasDecimalComma(string[] numbers) =>
        numbers.Zip(numbers.Skip(1)).Any(pair => pair.First == "0" && pair.Second.All(char.IsAsciiDigit));
}
