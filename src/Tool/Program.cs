using System.Text;
using CliffordGen.Compiler.Problems;
using CliffordGen.Tool.Files;
using Microsoft.Win32.SafeHandles;

namespace CliffordGen.Tool;

internal static class Program
{
    private const int BrokenPipe = 32;

    private static int Main(string[] args)
    {
        AppDomain.CurrentDomain.UnhandledException += (_, failure) => EndIfOutOfMemory(failure.ExceptionObject as Exception);
        try
        {
            Stream raw = new SizeLimitedStream(OpenOutput());
            using StreamWriter output = new(raw, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { NewLine = "\n" };
            Terminal terminal = new(Console.OpenStandardInput, output, Console.Error, ShowsProgress: !Console.IsErrorRedirected)
            {
                RawOutput = raw,
                ShowsOutput = !Console.IsOutputRedirected,
                ReadEarlierOutput = ReadEarlierOutput,
            };
            return Cli.Run(args, terminal);
        }
        catch (IOException exception) when (exception.HResult == BrokenPipe)
        {
            // The reader has all that it wants, as head does.
            return (int)Outcome.Success;
        }
        catch (IOException exception)
        {
            string message = $"The output cannot be written. {exception.Message}";
            Console.Error.WriteLine(StopException.Failure("<stdout>", ProblemKind.FileNotFound, message).Message);
            return (int)Outcome.Failure;
        }
    }

    /// <summary>For a thread whose failure no caller sees, such as a timer's.</summary>
    private static void EndIfOutOfMemory(Exception? exception)
    {
        if (LackOfMemory.Caused(exception))
        {
            Drafts.Abandon();
            Console.Error.Write(LackOfMemory.Diagnostic);
            Environment.Exit((int)Outcome.Failure);
        }
    }

    /// <summary>Standard output is open only for writing, but Linux lets the file behind it be opened again.</summary>
    private static string ReadEarlierOutput()
    {
        const int MostCharacters = 4096;
        if (!OperatingSystem.IsLinux())
        {
            return "";
        }

        try
        {
            using FileStream output = OpenDescriptor();
            if (!output.CanSeek || output.Length == 0)
            {
                return "";
            }

            using StreamReader reader = new(new FileStream("/dev/stdout", FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
            char[] start = new char[MostCharacters];
            return new string(start, 0, reader.ReadBlock(start));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }

    private static FileStream OpenDescriptor() => new(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);

    /// <summary>The console's own stream hides a broken pipe, so a long listing would go on for nobody.</summary>
    private static Stream OpenOutput()
    {
        if (OperatingSystem.IsWindows() || !Console.IsOutputRedirected)
        {
            return Console.OpenStandardOutput();
        }

        FileStream raw = OpenDescriptor();
        bool isPipe = !raw.CanSeek;
        return isPipe ? raw : Console.OpenStandardOutput();
    }
}
