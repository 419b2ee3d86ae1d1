using System.Text;

namespace CliffordGen.Tool;

internal static class Program
{
    private static int Main(string[] args)
    {
        using StreamWriter output = new(Console.OpenStandardOutput(), new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { NewLine = "\n" };
        return Cli.Run(args, new Terminal(Console.OpenStandardInput, output, Console.Error, ShowsProgress: !Console.IsErrorRedirected));
    }
}
