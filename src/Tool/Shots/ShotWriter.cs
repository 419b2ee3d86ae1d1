using System.Buffers.Binary;
using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool.Shots;

/// <summary>Writes shots one after another, from tables that have a row for each of their bits.</summary>
internal sealed class ShotWriter
{
    /// <summary>The capacity of a pipe on Linux. Larger writes only wait for the reader.</summary>
    private const int BufferBytes = 1 << 16;

    private const int ShotsInAWord = 64;

    private readonly Destination _destination;
    private readonly ShotFormat _format;
    private readonly RowRange[] _ranges;
    private readonly int _bitCount;
    private readonly int _wordsInAShot;

    /// <summary>The shots of one word of the table, each in words of its own.</summary>
    private readonly ulong[] _shots;
    private readonly byte[] _buffer;
    private int _used;

    /// <param name="destination">Where to write.</param>
    /// <param name="format">How to write.</param>
    /// <param name="ranges">The rows to write. Each range starts where the one before it ends.</param>
    public ShotWriter(Destination destination, ShotFormat format, RowRange[] ranges)
    {
        (_destination, _format, _ranges) = (destination, format, ranges);
        _bitCount = ranges.Sum(range => range.Count);
        _wordsInAShot = (_bitCount + 63) / 64;
        _shots = new ulong[format == ShotFormat.Transposed ? 0 : ShotsInAWord * _wordsInAShot];
        _buffer = new byte[Math.Max(BufferBytes, (64 * _wordsInAShot) + 1)];
    }

    /// <summary>Writes the first shots of a table. For <see cref="ShotFormat.Transposed"/> they are a multiple of 64.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(FrameBits table, int shotCount)
    {
        for (int first = 0; first < shotCount; first += ShotsInAWord)
        {
            ReadOnlySpan<ulong> column = table.WordsFrom(_ranges[0].First, first / ShotsInAWord);
            if (_format == ShotFormat.Transposed)
            {
                WriteColumn(column, table.Stride);
                continue;
            }

            BitTranspose.Run(column, table.Stride, _bitCount, ShotsInAWord, _shots, _wordsInAShot);
            for (int shot = 0; shot < Math.Min(ShotsInAWord, shotCount - first); shot++)
            {
                WriteShot(_shots.AsSpan(shot * _wordsInAShot, _wordsInAShot));
            }
        }
    }

    public void Flush()
    {
        _destination.Write(_buffer.AsSpan(0, _used));
        _used = 0;
    }

    private void WriteShot(ReadOnlySpan<ulong> words)
    {
        switch (_format)
        {
            case ShotFormat.Digits:
                WriteDigits(MemoryMarshal.AsBytes(words));
                break;
            case ShotFormat.Bytes:
                Append(MemoryMarshal.AsBytes(words)[..((_bitCount + 7) / 8)]);
                break;
            case ShotFormat.Names:
                WriteNames(words);
                break;
            case ShotFormat.Hits:
                WriteHits(words);
                break;
            case ShotFormat.Runs:
                WriteRuns(words);
                break;
        }
    }

    private void WriteColumn(ReadOnlySpan<ulong> column, int stride)
    {
        for (int row = 0; row < _bitCount; row++)
        {
            BinaryPrimitives.WriteUInt64LittleEndian(Room(sizeof(ulong)), column[row * stride]);
            _used += sizeof(ulong);
        }
    }

    private void WriteHits(ReadOnlySpan<ulong> words)
    {
        ReadOnlySpan<byte> separator = [];
        foreach (int bit in new SetBits(words))
        {
            Append(separator);
            WriteNumber(bit);
            separator = ","u8;
        }

        Append("\n"u8);
    }

    private void WriteRuns(ReadOnlySpan<ulong> words)
    {
        int start = 0;
        foreach (int bit in new SetBits(words))
        {
            WriteRun(bit - start);
            start = bit + 1;
        }

        WriteRun(_bitCount - start);
    }

    private void WriteRun(int zeros)
    {
        int fullBytes = zeros / byte.MaxValue;
        Span<byte> run = Room(fullBytes + 1);
        run[..fullBytes].Fill(byte.MaxValue);
        run[fullBytes] = (byte)(zeros % byte.MaxValue);
        _used += fullBytes + 1;
    }

    private void WriteDigits(ReadOnlySpan<byte> bytes)
    {
        const ulong OneInEachByte = 0x0101010101010101;
        Span<byte> line = Room((8 * bytes.Length) + 1);
        Span<ulong> eights = MemoryMarshal.Cast<byte, ulong>(line);
        for (int i = 0; i < bytes.Length; i++)
        {
            // Byte k of a word keeps bit k of a copy. Adding 127 then carries any such bit to the byte's top.
            ulong spread = (bytes[i] * OneInEachByte) & 0x8040201008040201;
            ulong bits = ((spread + (127 * OneInEachByte)) >> 7) & OneInEachByte;
            eights[i] = bits + ('0' * OneInEachByte);
        }

        line[_bitCount] = (byte)'\n';
        _used += _bitCount + 1;
    }

    private void WriteNames(ReadOnlySpan<ulong> words)
    {
        Append("shot"u8);
        foreach (int bit in new SetBits(words))
        {
            WriteName(_ranges[0].First + bit);
        }

        Append("\n"u8);
    }

    private void WriteName(int row)
    {
        int range = 0;
        while (row >= _ranges[range].First + _ranges[range].Count)
        {
            range++;
        }

        Span<byte> name = Room(2);
        name[0] = (byte)' ';
        name[1] = (byte)_ranges[range].Letter;
        _used += 2;
        WriteNumber(row - _ranges[range].First);
    }

    private void WriteNumber(int number)
    {
        const int MostDigits = 10;
        Utf8Formatter.TryFormat(number, Room(MostDigits), out int digits);
        _used += digits;
    }

    private void Append(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Room(bytes.Length));
        _used += bytes.Length;
    }

    /// <summary>The free part of the buffer, which is emptied first unless it has that many bytes.</summary>
    private Span<byte> Room(int length)
    {
        if (_used + length > _buffer.Length)
        {
            Flush();
        }

        return _buffer.AsSpan(_used);
    }
}
