using CliffordGen.Compiler;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.CheckMatrices;
using CliffordGen.Compiler.Reading.Scanning;

namespace CliffordGen.Tool.Files;

/// <summary>A file named on the command line, or standard input.</summary>
internal sealed record InputFile(string Name, Input Input)
{
    /// <summary>The file as text. A NumPy array becomes rows of bits, so that the line of a problem is its row.</summary>
    public static InputFile Read(string path, Terminal terminal, int mostBytes = Limits.FileBytes)
    {
        string name = path == "-" ? "<stdin>" : path;
        try
        {
            (string file, string? array) = SplitArrayName(path);
            using Stream stream = path == "-" ? terminal.OpenInput() : File.OpenRead(file);
            return new InputFile(name, new Input(0, ReadText(stream, mostBytes, path, array)));
        }
        catch (InputException exception)
        {
            throw StopException.Failure(name, exception.Problem.Kind, exception.Problem.Message);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string message = Directory.Exists(path) ? "This is a folder, not a file." : $"The file cannot be read. {exception.Message}";
            throw StopException.Failure(name, ProblemKind.FileNotFound, message);
        }
    }

    /// <summary>A problem as compilers print it, so that editors can jump to it.</summary>
    public string Describe(Problem problem)
    {
        (int line, int column) = Input.Position(problem.Place.Start);
        string severity = problem.Kind.Severity switch
        {
            Severity.Error => "error",
            Severity.Warning => "warning",
            Severity.Note => "note",
            _ => "suggestion",
        };
        return $"{Name}({line},{column}): {severity} {problem.Kind.Id}: {problem.Message}";
    }

    /// <summary>The path <c>code.npz:hx</c> names one array of an archive, unless a file is called so.</summary>
    private static (string File, string? Array) SplitArrayName(string path)
    {
        const string Extension = ".npz";
        int at = path.LastIndexOf(Extension + ":", StringComparison.OrdinalIgnoreCase);
        int colon = at + Extension.Length;
        return at < 0 || File.Exists(path) ? (path, null) : (path[..colon], path[(colon + 1)..]);
    }

    private static string ReadText(Stream stream, int mostBytes, string path, string? arrayName)
    {
        string HowToChoose(string name)
        {
            string file = path.EndsWith(".npz", StringComparison.OrdinalIgnoreCase) ? path : "FILE.npz";
            return $"Name one after the file, as in {Spelling.Quote($"{file}:{name}", longest: 300)}.";
        }

        Place whole = default;
        byte[] bytes = FileBytes.Read(stream, mostBytes, whole);
        if (NumPyReader.TryRead(bytes, whole, HowToChoose, arrayName) is { } array)
        {
            return MatrixText.Of(array);
        }

        string text = TextFile.Decode(bytes);
        return TextFile.IsEmpty(text) ? throw ProblemKind.Malformed.Stop(whole, TextFile.EmptyMessage) : text;
    }
}
