using System.CommandLine;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Shots;

namespace CliffordGen.Tool.Options;

/// <summary>An option that names a file of shots, such as <c>--sweep</c>, and the one for its format, <c>--sweep-format</c>.</summary>
internal sealed class ShotFileFlags(string name, string description)
{
    private readonly Option<string?> _path = new(name) { Description = description, HelpName = "PATH" };
    private readonly ShotFormatOption _format = new($"{name}-format", name);

    public void AddTo(Command command)
    {
        command.Add(_path);
        command.Add(_format);
        command.Validators.Add(result =>
        {
            if (result.GetResult(_format) is not null && result.GetResult(_path) is null)
            {
                result.AddError($"{_format.Name} is the format of {name}, so it needs that.");
            }
        });
    }

    public string? PathIn(ParseResult parsed) => parsed.GetValue(_path);

    /// <summary>The file, or null if none is named.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="terminal">Gets a note if the file's name misleads.</param>
    /// <param name="rows">What a shot of the file holds.</param>
    /// <param name="fallback">An option that gives the format if the file's own does not.</param>
    public ShotFile? FileIn(ParseResult parsed, Terminal terminal, RowRange rows, ShotFormatOption? fallback = null) =>
        PathIn(parsed) is { } path ? new ShotFile(path, _format.Choose(parsed, path, terminal, fallback), _format.Name, [rows]) : null;
}
