using CliffordGen.Compiler.Problems;

namespace CliffordGen.Tool.Files;

/// <summary>The streams of one run. Results go to <paramref name="Output"/>, and everything else to <paramref name="Error"/>.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Output, TextWriter Error, bool ShowsProgress = false)
{
    /// <summary>The stream under <see cref="Output"/>, for results that are not text or are too long to go through it.</summary>
    public Stream RawOutput { get; init; } = Stream.Null;

    /// <summary>Whether results go to a screen, and not to a file or a pipe.</summary>
    public bool ShowsOutput { get; init; }

    /// <summary>The start of the file that results are appended to. It is empty if there is none, or if it cannot be read.</summary>
    public Func<string> ReadEarlierOutput { get; init; } = () => "";

    /// <summary>Says that something was left out or changed, where no line of a file is the cause.</summary>
    public void Note(string file, string message) => Error.Write($"{file}: note {ProblemKind.LeftOut.Id}: {message}\n");
}

/// <summary>The exit codes.</summary>
internal enum Outcome
{
    Success = 0,
    Failure = 1,
    BadUsage = 2,

    /// <summary>What shells report for a program that Ctrl+C ended.</summary>
    Interrupted = 130,
}

/// <summary>Ends a run. The message, if there is one, is ready to print.</summary>
internal sealed class StopException(Outcome outcome, string message = "") : Exception(message)
{
    public Outcome Outcome { get; } = outcome;

    public static StopException Usage(string message) => new(Outcome.BadUsage, $"cliffordgen: {message}");

    public static StopException Failure(string file, ProblemKind kind, string message) =>
        new(Outcome.Failure, $"{file}: error {kind.Id}: {message}");
}
