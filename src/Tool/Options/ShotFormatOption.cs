using System.CommandLine;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Shots;

namespace CliffordGen.Tool.Options;

/// <summary>An option that gives the format of a file of shots. Without it, the file's extension does.</summary>
internal sealed class ShotFormatOption : Option<string?>
{
    /// <summary>The extensions of files that are in none of the formats, whichever is chosen.</summary>
    private static readonly string[] Foreign =
    [
        .. "csv tsv json jsonl xlsx npy npz pkl mat h5 hdf5 parquet gz bz2 xz zst zip stim dem qasm".Split(' '),
    ];

    /// <param name="name">The option's name.</param>
    /// <param name="subject">What it is the format of.</param>
    public ShotFormatOption(string name, string subject)
        : base(name)
    {
        Description = $"Stim's format for {subject}: by default the one that the extension names, or 01.";
        AcceptOnlyFromAmong(ShotFormats.Names);
    }

    /// <summary>The format of a file. If its name says something else, that gets a note.</summary>
    public ShotFormat Choose(ParseResult parsed, string path, Terminal terminal, ShotFormatOption? fallback = null)
    {
        string extension = Path.GetExtension(path).TrimStart('.').ToLowerInvariant();
        ShotFormat? named = ShotFormats.Find(extension);
        ShotFormat? given = ShotFormats.Find(parsed.GetValue(this) ?? (fallback is null ? null : parsed.GetValue(fallback)));
        ShotFormat format = given ?? named ?? ShotFormat.Digits;
        string? mend = extension switch
        {
            _ when named is not null && named != format => $"To follow the name, use {Name} {extension}.",
            "bin" when format.IsText() => $"For bytes, use {Name} b8.",
            "txt" when !format.IsText() => $"For text, use {Name} 01.",
            _ when Foreign.Contains(extension) => $"A name that fits would end in .{format.Name()}.",
            _ => null,
        };
        if (mend is not null)
        {
            terminal.Note(path, $"The format {format.Name()} is used, though the name ends in .{extension}. {mend}");
        }

        return format;
    }
}
