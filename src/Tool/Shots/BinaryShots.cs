using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CliffordGen.Compiler.Problems;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool.Shots;

/// <summary>Reads the formats that are not text: <c>b8</c>, <c>r8</c> and <c>ptb64</c>. An error names its shot and byte.</summary>
internal sealed class BinaryShots(ShotInput input, ShotFile file)
{
    private readonly int _bitCount = file.BitCount;
    private long _shotsRead;

    /// <summary>Whether the file starts as these shots would in the format 01. Any bytes can pass for some binary shots.</summary>
    public bool StartsLikeDigits()
    {
        ReadOnlySpan<byte> start = input.Peek(_bitCount + 1);
        return _bitCount > 1 && start.IndexOfAnyExcept((byte)'0', (byte)'1') == _bitCount && start[_bitCount] is (byte)'\n' or (byte)'\r';
    }

    /// <summary>Reads the next shot of <c>b8</c> or <c>r8</c> into words that are all zero. Returns false at the end of the file.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryRead(Span<ulong> shot)
    {
        if (input.Peek(1).IsEmpty)
        {
            return false;
        }

        if (file.Format == ShotFormat.Bytes)
        {
            ReadBytes(shot);
        }
        else
        {
            ReadRuns(shot);
        }

        _shotsRead++;
        return true;
    }

    /// <summary>Reads the next 64 shots of <c>ptb64</c> into words that are a stride apart. Returns false at the end of the file.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryReadColumn(Span<ulong> column, int stride)
    {
        if (input.Peek(1).IsEmpty)
        {
            return false;
        }

        for (int row = 0; row < _bitCount; row++)
        {
            if (!BinaryPrimitives.TryReadUInt64LittleEndian(input.Peek(sizeof(ulong)), out column[row * stride]))
            {
                throw CutShort($"64 shots of {file.Contents} take {Spelling.Count(8L * _bitCount, "byte")}");
            }

            input.Skip(sizeof(ulong));
        }

        _shotsRead += 64;
        return true;
    }

    private void ReadBytes(Span<ulong> shot)
    {
        int length = (_bitCount + 7) / 8;
        ReadOnlySpan<byte> bytes = input.Peek(length);
        if (bytes.Length < length)
        {
            throw CutShort($"a shot of {file.Contents} takes {Spelling.Count(length, "byte")}");
        }

        if (_bitCount % 8 != 0 && bytes[length - 1] >> (_bitCount % 8) != 0)
        {
            throw TooWide(input.Offset + length - 1, "has a one");
        }

        bytes[..length].CopyTo(MemoryMarshal.AsBytes(shot));
        input.Skip(length);
    }

    private void ReadRuns(Span<ulong> shot)
    {
        int bit = 0;
        while (input.Peek(1) is [byte zeros, ..])
        {
            bit += zeros;
            if (bit > _bitCount)
            {
                throw TooWide(input.Offset, "goes on");
            }

            input.Skip(1);
            if (zeros < byte.MaxValue)
            {
                if (bit == _bitCount)
                {
                    return;
                }

                Words.Flip(shot, bit++);
            }
        }

        throw CutShort($"the runs of a shot must cover its {file.Contents}");
    }

    private StopException CutShort(string rule) =>
        Stop(
            $"The file ends inside shot {_shotsRead + 1:N0}, after {Spelling.Count(input.Offset + input.Peek(0).Length, "byte")}. "
                + $"In the format {file.Format.Name()}, {rule}. It was cut short, or its shots have another width."
        );

    private StopException TooWide(long offset, string action) =>
        Stop(
            $"At byte {offset + 1:N0}, shot {_shotsRead + 1:N0} {action} past its {file.Contents}. The shots have another width, "
                + $"or are not in the format {file.Format.Name()}. For another format, use {file.FormatFlag}."
        );

    private StopException Stop(string message) => StopException.Failure(input.Name, ProblemKind.Malformed, message);
}
