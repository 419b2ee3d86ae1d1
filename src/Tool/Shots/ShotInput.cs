using System.Text;
using CliffordGen.Compiler.Problems;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool.Shots;

/// <summary>A window that moves over the bytes of a file. It grows only to the most that is asked for at once.</summary>
internal sealed class ShotInput : IDisposable
{
    private Stream _stream;
    private byte[] _buffer = new byte[1 << 16];

    // The bytes between these two have been read from the stream, and not yet skipped.
    private int _start;
    private int _end;
    private bool _hasEnded;

    private ShotInput(string name, Stream stream) => (Name, _stream) = (name, stream);

    public string Name { get; }

    /// <summary>The number of bytes that have been skipped.</summary>
    public long Offset { get; private set; }

    /// <summary>Opens a path, or standard input for <c>-</c>.</summary>
    public static ShotInput Open(string path, Terminal terminal)
    {
        try
        {
            return path == "-"
                ? new ShotInput("<stdin>", terminal.OpenInput())
                : new ShotInput(path, new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw CannotRead(path, exception);
        }
    }

    /// <summary>The next bytes, which are fewer than asked for only at the end of the file. They are valid until the next call.</summary>
    public ReadOnlySpan<byte> Peek(int least)
    {
        if (_end - _start < least && !_hasEnded)
        {
            Refill(least);
        }

        return _buffer.AsSpan(_start, _end - _start);
    }

    public void Skip(int count)
    {
        _start += count;
        Offset += count;
    }

    /// <summary>At the start of a text: if it is UTF-16, as Windows PowerShell writes, gives it as UTF-8 from here on.</summary>
    public void DecodeWideText()
    {
        Encoding? encoding = Peek(2) switch
        {
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        if (encoding is not null)
        {
            Stream whole = new PrefixedStream(Peek(0).ToArray(), _stream);
            _stream = Encoding.CreateTranscodingStream(whole, encoding, Encoding.UTF8);
            (_start, _end, _hasEnded) = (0, 0, false);
        }
    }

    public void Dispose() => _stream.Dispose();

    private static StopException CannotRead(string path, Exception exception)
    {
        string message = Directory.Exists(path) ? "This is a folder, not a file." : $"The file cannot be read. {exception.Message}";
        return StopException.Failure(path, ProblemKind.FileNotFound, message);
    }

    private void Refill(int least)
    {
        byte[] buffer = least <= _buffer.Length ? _buffer : new byte[Math.Max(least, 2 * _buffer.Length)];
        int kept = _end - _start;
        _buffer.AsSpan(_start, kept).CopyTo(buffer);
        (_buffer, _start, _end) = (buffer, 0, kept);
        try
        {
            _end += _stream.ReadAtLeast(buffer.AsSpan(kept), least - kept, throwOnEndOfStream: false);
            _hasEnded = _end < least;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw CannotRead(Name, exception);
        }
    }

    /// <summary>A stream with the bytes that were taken from it put back in front. A pipe cannot seek to them.</summary>
    private sealed class PrefixedStream(byte[] prefix, Stream rest) : MemoryStream(prefix, writable: false)
    {
        public override int Read(byte[] buffer, int offset, int count) =>
            Position < Length ? base.Read(buffer, offset, count) : rest.Read(buffer, offset, count);

        protected override void Dispose(bool disposing)
        {
            rest.Dispose();
            base.Dispose(disposing);
        }
    }
}
