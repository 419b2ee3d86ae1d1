using System.Text;
using CliffordGen.Tool;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tests;

/// <summary>What the tool did with a command line and a standard input.</summary>
internal sealed record ToolRun(int Code, string Output, string Error)
{
    public static ToolRun Of(string arguments, string input = "", params string[] moreArguments)
    {
        using StringWriter output = new() { NewLine = "\n" };
        using StringWriter error = new();
        using MemoryStream shots = new();
        Terminal terminal = new(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error) { RawOutput = shots };
        int code = Cli.Run([.. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. moreArguments], terminal);
        return new ToolRun(code, output.ToString() + Encoding.UTF8.GetString(shots.ToArray()), error.ToString());
    }
}
