using System.Text;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Tool.Files;

/// <summary>
/// Where results are written. A file is drafted beside its path and then replaced in one step, so a failed or interrupted run leaves
/// the old one whole. Standard output, a device or a named pipe is written directly.
/// </summary>
internal sealed class Destination : IDisposable
{
    private readonly Stream _stream;

    /// <summary>The path as the user gave it. Null for standard output, whose failures the program's entry point handles.</summary>
    private readonly string? _path;

    /// <summary>The draft, and the file that it will replace.</summary>
    private readonly (string Draft, string Target)? _replacement;

    private Destination(Stream stream, string? path, (string Draft, string Target)? replacement = null) =>
        (_stream, _path, _replacement) = (stream, path, replacement);

    /// <summary>Opens a path, or standard output for null or <c>-</c>.</summary>
    public static Destination Open(string? path, Terminal terminal)
    {
        if (path is null or "-")
        {
            return new Destination(terminal.RawOutput, path: null);
        }

        try
        {
            if (Directory.Exists(path))
            {
                throw new IOException("It is a folder.");
            }

            if ((IsDevice(path) ? OpenUnbuffered(path, FileMode.Append) : TryOpenPipe(path)) is { } direct)
            {
                return new Destination(new SizeLimitedStream(direct), path);
            }

            string target = FollowLinks(path);
            string draft = $"{target}.{Path.GetRandomFileName()}";
            return new Destination(new SizeLimitedStream(Drafts.Create(draft)), path, (draft, target));
        }
        catch (Exception exception) when (IsFileFailure(exception))
        {
            throw CannotWrite(path, exception);
        }
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            _stream.Write(bytes);
        }
        catch (IOException exception) when (_path is not null)
        {
            throw CannotWrite(_path, exception);
        }
    }

    /// <summary>Writes UTF-8, a buffer at a time.</summary>
    public void WriteText(Action<TextWriter> write)
    {
        try
        {
            using StreamWriter writer = new(_stream, bufferSize: 1 << 16, leaveOpen: true, encoding: new UTF8Encoding(false));
            write(writer);
        }
        catch (IOException exception) when (_path is not null)
        {
            throw CannotWrite(_path, exception);
        }
    }

    /// <summary>Puts the draft in its place. Without this call it is deleted.</summary>
    public void Complete()
    {
        if (_replacement is not (string draft, string target))
        {
            return;
        }

        try
        {
            _stream.Dispose();
            Drafts.Publish(draft, target);
        }
        catch (Exception exception) when (IsFileFailure(exception))
        {
            throw CannotWrite(_path ?? target, exception);
        }
    }

    public void Dispose()
    {
        if (_path is not null)
        {
            _stream.Dispose();
        }

        if (_replacement is (string draft, _))
        {
            Drafts.Delete(draft);
        }
    }

    private static bool IsFileFailure(Exception exception) => exception is IOException or UnauthorizedAccessException or ArgumentException;

    private static StopException CannotWrite(string path, Exception exception)
    {
        string reason = exception is DirectoryNotFoundException ? "Its folder does not exist." : exception.Message;
        return StopException.Failure(path, ProblemKind.FileNotFound, $"The file cannot be written. {reason}");
    }

    private static FileStream OpenUnbuffered(string path, FileMode mode) =>
        new(path, mode, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);

    private static bool IsDevice(string path) =>
        path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);

    /// <summary>A symbolic link stays, and the file that it leads to is replaced.</summary>
    private static string FollowLinks(string path)
    {
        FileInfo file = new(path);
        FileSystemInfo? target = file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: true);
        return target?.FullName ?? path;
    }

    /// <summary>A named pipe must be written, not replaced. It looks like an empty file until it is opened.</summary>
    private static FileStream? TryOpenPipe(string path)
    {
        FileStream? stream = new FileInfo(path) is { Exists: true, Length: 0 } ? OpenUnbuffered(path, FileMode.Open) : null;
        if (stream is { CanSeek: false })
        {
            return stream;
        }

        stream?.Dispose();
        return null;
    }
}
