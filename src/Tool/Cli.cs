using System.CommandLine;
using CliffordGen.Tool.Commands;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool;

/// <summary>Parses the command line, runs one command, and turns its end into an exit code.</summary>
internal static class Cli
{
    public static int Run(string[] args, Terminal terminal)
    {
        // The root is named as the tool is installed, not as its assembly is.
        Command root = new("cliffordgen", "Compiles, checks, compares, draws, samples and decodes Clifford circuits.")
        {
            new System.CommandLine.Help.HelpOption { Recursive = true },
            new VersionOption(),
            new CompileCommand(terminal),
            new CheckCommand(terminal),
            new InfoCommand(terminal),
            new EquivCommand(terminal),
            new DistanceCommand(terminal),
            new MemoryCommand(terminal),
            new DrawCommand(terminal),
            new AmplitudesCommand(terminal),
            new SampleCommand(terminal),
            new DetectCommand(terminal),
            new ErrorsCommand(terminal),
            new DecodeCommand(terminal),
            new EstimateCommand(terminal),
        };

        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Errors.Count > 0)
            {
                IEnumerable<string> errors = parsed.Errors.Select(error => error.Message);
                throw StopException.Usage(string.Join("\n", errors.Append("Try 'cliffordgen --help'.")));
            }

            InvocationConfiguration configuration = new()
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            };
            return parsed.Invoke(configuration);
        }
        catch (StopException stop)
        {
            terminal.Error.Write(stop.Message.Length == 0 ? "" : stop.Message + "\n");
            return (int)stop.Outcome;
        }
        catch (OperationCanceledException)
        {
            return (int)Outcome.Interrupted;
        }
        catch (Exception exception) when (LackOfMemory.Caused(exception))
        {
            terminal.Error.Write(LackOfMemory.Diagnostic);
            return (int)Outcome.Failure;
        }
    }
}
