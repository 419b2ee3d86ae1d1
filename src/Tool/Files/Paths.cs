namespace CliffordGen.Tool.Files;

/// <summary>Compares the paths of one command line.</summary>
internal static class Paths
{
    /// <summary>The same text for all spellings of a path, and <c>-</c> for a standard stream.</summary>
    public static string Identify(string? path) => path is null or "-" or "" ? "-" : Path.GetFullPath(path);

    /// <summary>Refuses to read standard input twice, or to write a file that is also read or written.</summary>
    /// <param name="inputs">The files that are read. Null stands for none.</param>
    /// <param name="outputs">The same for those that are written.</param>
    public static void CheckApart(IReadOnlyCollection<string?> inputs, IEnumerable<string?> outputs)
    {
        if (inputs.Count(input => input == "-") > 1)
        {
            throw StopException.Usage("Only one of the files can be standard input.");
        }

        HashSet<string> taken = [.. inputs.Select(Identify)];
        if (outputs.FirstOrDefault(output => Identify(output) is not ("-" or "/dev/null") and string full && !taken.Add(full)) is { } lost)
        {
            throw StopException.Usage($"An output would replace {lost}, which is also read or written. Give it another path.");
        }
    }
}
