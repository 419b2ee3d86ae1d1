using System.Runtime.InteropServices;

namespace CliffordGen.Tool.Files;

/// <summary>
/// Writes to a stream, and makes a limit on the size of files an <see cref="IOException"/>, as a full disk is. By itself, such a limit
/// ends the process with a signal or, if that is ignored, makes .NET blame an argument.
/// </summary>
internal sealed class SizeLimitedStream : Stream
{
    /// <summary>SIGXFSZ, on Linux and on macOS.</summary>
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    /// <summary>It is never disposed of, since the signal is handled some time after the write has failed.</summary>
    private static readonly PosixSignalRegistration? Handler = OperatingSystem.IsWindows()
        ? null
        : PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true);

    private readonly Stream _inner;

    public SizeLimitedStream(Stream inner)
    {
        // A static field is not set until it is used.
        GC.KeepAlive(Handler);
        _inner = inner;
    }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            _inner.Write(buffer);
        }
        catch (ArgumentOutOfRangeException exception)
        {
            throw new IOException("It would pass the limit on the size of a file.", exception);
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() => _inner.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _inner.Dispose();
        }

        base.Dispose(disposing);
    }
}
