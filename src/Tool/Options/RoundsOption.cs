using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using CliffordGen.Compiler.Problems;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool.Options;

/// <summary>The <c>--rounds</c> option of a study.</summary>
internal sealed class RoundsOption : Option<IReadOnlyList<long>?>
{
    public RoundsOption()
        : base("--rounds")
    {
        Description = "The rounds in a shot, for a rate per round: one number, or one for each circuit.";
        HelpName = "R,...";
        Arity = ArgumentArity.ExactlyOne;
        CustomParser = Parse;
    }

    /// <summary>The rounds of one of some circuits, or null if the option is not given.</summary>
    public long? Of(ParseResult parsed, int circuit, int circuitCount) =>
        parsed.GetValue(this) switch
        {
            null => null,
            [long all] => all,
            { } each when each.Count == circuitCount => each[circuit],
            { } each => throw StopException.Usage(
                $"--rounds has {each.Count} numbers for {Spelling.Count(circuitCount, "circuit")}. Give one number, or one for each."
            ),
        };

    private static long[]? Parse(ArgumentResult result)
    {
        string text = result.Tokens[^1].Value;
        long[] rounds = Array.ConvertAll(text.Split(','), part =>
            long.TryParse(part, CultureInfo.InvariantCulture, out long count) ? count : 0
        );
        if (Array.TrueForAll(rounds, count => count > 0))
        {
            return rounds;
        }

        result.AddError($"--rounds takes whole numbers of at least 1, like 5 or 3,5,7, not '{text}'.");
        return null;
    }
}
