using System.CommandLine;

namespace CliffordGen.Tool.Files;

/// <summary>The <c>-o</c> option.</summary>
internal sealed class OutputFile : Option<string?>
{
    public OutputFile()
        : base("--output", "-o") => (Description, HelpName) = ("Writes to a file, not to standard output.", "PATH");

    public void Write(ParseResult parsed, Terminal terminal, string text) => Write(parsed, terminal, writer => writer.Write(text));

    /// <summary>The same for a text that is too long to hold.</summary>
    public void Write(ParseResult parsed, Terminal terminal, Action<TextWriter> write) => Write(parsed.GetValue(this), terminal, write);

    /// <summary>Finds before a long job, and not after it, that its file cannot be written. It leaves that as it is.</summary>
    public static void Check(string? path, Terminal terminal)
    {
        // Opening a pipe twice would end its reader.
        if (path is not (null or "-") && !File.Exists(path))
        {
            Destination.Open(path, terminal).Dispose();
        }
    }

    /// <summary>Writes to a path, or to standard output for null or <c>-</c>.</summary>
    public static void Write(string? path, Terminal terminal, Action<TextWriter> write)
    {
        if (path is null or "-")
        {
            write(terminal.Output);
            return;
        }

        using Destination destination = Destination.Open(path, terminal);
        destination.WriteText(write);
        destination.Complete();
    }
}
