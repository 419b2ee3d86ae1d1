using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using CliffordGen.Noise;

namespace CliffordGen.Tool.Noise;

/// <summary>
/// Writes an estimate in the columns of sinter, whose <c>combine</c> and <c>plot</c> add up rows with the same strong id.
/// </summary>
internal static class SinterCsv
{
    private const string Header = "shots,errors,discards,seconds,decoder,strong_id,json_metadata,custom_counts";

    /// <summary>The line of headings, unless the output so far has it. Sinter pads its own with spaces.</summary>
    public static string HeaderAfter(string earlierOutput) =>
        earlierOutput.Replace(" ", "", StringComparison.Ordinal).Contains(Header, StringComparison.Ordinal) ? "" : Header + "\n";

    /// <summary>The line of one estimate.</summary>
    /// <param name="counts">The estimate.</param>
    /// <param name="seconds">The processor time that it took.</param>
    /// <param name="decoder">The decoder's name.</param>
    /// <param name="metadata">What tells this experiment from others in a plot.</param>
    /// <param name="experiment">The circuit or the model. It decides the id with the two arguments before it; the seed does not.</param>
    public static string Row(LogicalErrorRate counts, double seconds, string decoder, JsonObject metadata, string experiment)
    {
        string json = metadata.ToJsonString();
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{decoder}\n{json}\n{experiment}"));
        string id = Convert.ToHexString(hash).ToLowerInvariant();
        string custom = counts.Undecoded > 0 ? Quote(new JsonObject { ["undecoded"] = counts.Undecoded }.ToJsonString()) : "";
        string numbers = string.Create(CultureInfo.InvariantCulture, $"{counts.Shots},{counts.Failures},{counts.Discards},{seconds:F3}");
        return $"{numbers},{decoder},{id},{Quote(json)},{custom}\n";
    }

    private static string Quote(string cell) => $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
