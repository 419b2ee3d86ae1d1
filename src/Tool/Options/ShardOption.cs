using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using CliffordGen.Decoding;

namespace CliffordGen.Tool.Options;

/// <summary>The <c>--shard</c> option.</summary>
internal sealed class ShardOption : Option<Shard?>
{
    public ShardOption()
        : base("--shard")
    {
        Description = "Draws one of N independent shares of the shots, with I from 0; or that of this task of a Slurm array.";
        HelpName = "I/N|slurm";
        CustomParser = Parse;
    }

    private static Shard? Parse(ArgumentResult result)
    {
        static int? Number(string text) =>
            int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
        string text = result.Tokens[^1].Value;
        if (text.Split('/') is [string part, string whole] && Number(part) is { } index && Number(whole) is { } count && index < count)
        {
            return new Shard(index, count);
        }

        if (!text.Equals("slurm", StringComparison.OrdinalIgnoreCase))
        {
            result.AddError($"--shard takes slurm, or I/N with I from 0 to N - 1, like 0/4, not '{text}'.");
            return null;
        }

        try
        {
            return Shard.FromSlurm();
        }
        catch (InvalidOperationException exception)
        {
            result.AddError($"--shard slurm: {exception.Message}");
            return null;
        }
    }
}
