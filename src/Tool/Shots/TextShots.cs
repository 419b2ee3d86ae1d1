using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using CliffordGen.Compiler.Problems;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool.Shots;

/// <summary>Reads the formats that have a line for each shot: <c>01</c>, <c>hits</c> and <c>dets</c>.</summary>
internal sealed class TextShots(ShotInput input, ShotFile file)
{
    /// <summary>White space, and the mark that old programs end a file with.</summary>
    private static readonly SearchValues<byte> Blanks = SearchValues.Create(" \t\f\u001A"u8);
    private static readonly SearchValues<byte> EntryEnds = SearchValues.Create(", \t\f\u001A"u8);

    private readonly int _bitCount = file.BitCount;

    /// <summary>The number of the line that was read last, from 1.</summary>
    private long _line;

    /// <summary>How many of the latest shots in a row were blank lines.</summary>
    public long BlankShots { get; private set; }

    /// <summary>Whether the file has ended inside a line. An editor may have saved it so, or it was cut.</summary>
    public bool LastLineHasNoEnd { get; private set; }

    /// <summary>No shot needs more bytes. The limit keeps a file with no line ends from filling the memory.</summary>
    private int LongestLine => (int)Math.Min((1 << 20) + ((file.Format == ShotFormat.Digits ? 1L : 12L) * _bitCount), 1 << 29);

    /// <summary>Reads the next shot into words that are all zero. Returns false at the end of the file.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryRead(Span<ulong> shot)
    {
        // Where a shot can be an empty line, each such line is one.
        bool skipsBlankLines = file.Format == ShotFormat.Names || (file.Format == ShotFormat.Digits && _bitCount > 0);
        while (TryReadLine(out ReadOnlySpan<byte> line))
        {
            line = line[..(line.LastIndexOfAnyExcept(Blanks) + 1)];
            int start = SkipBlanks(line, 0);
            if (start == line.Length ? skipsBlankLines : line[start] == '#')
            {
                continue;
            }

            BlankShots = line.IsEmpty ? BlankShots + 1 : 0;
            if (file.Format == ShotFormat.Digits)
            {
                ReadDigits(line, start, shot);
            }
            else if (file.Format == ShotFormat.Hits)
            {
                ReadHits(line, start, shot);
            }
            else
            {
                ReadNames(line, start, shot);
            }

            return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipBlanks(ReadOnlySpan<byte> line, int start)
    {
        while (start < line.Length && Blanks.Contains(line[start]))
        {
            start++;
        }

        return start;
    }

    /// <summary>The characters from a start up to the next blank or comma, and at least one if there is any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<byte> EntryAt(ReadOnlySpan<byte> line, int start)
    {
        int end = Math.Min(start + 1, line.Length);
        while (end < line.Length && !EntryEnds.Contains(line[end]))
        {
            end++;
        }

        return line[start..end];
    }

    /// <summary>An index, or -1 if the text is none. A zero in front is refused, since it shows a line of the format 01.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long ParseIndex(ReadOnlySpan<byte> digits)
    {
        if (digits is [] or [(byte)'0', _, ..])
        {
            return -1;
        }

        long index = 0;
        foreach (byte digit in digits)
        {
            if (!char.IsAsciiDigit((char)digit))
            {
                return -1;
            }

            index = Math.Min((10 * index) + (digit - '0'), int.MaxValue);
        }

        return index;
    }

    private static string Quote(ReadOnlySpan<byte> text) => Spelling.Quote(Encoding.UTF8.GetString(text));

    /// <summary>A line without its end or a byte-order mark. It ends with LF, CRLF, CR or the file.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryReadLine(out ReadOnlySpan<byte> line)
    {
        _line++;
        ReadOnlySpan<byte> byteOrderMark = [0xEF, 0xBB, 0xBF];
        if (input.Peek(byteOrderMark.Length).StartsWith(byteOrderMark))
        {
            input.Skip(byteOrderMark.Length);
        }

        ReadOnlySpan<byte> ahead = input.Peek(1);
        int end = ahead.IndexOfAny((byte)'\n', (byte)'\r');
        while (end < 0)
        {
            int searched = ahead.Length;
            if (searched > LongestLine)
            {
                throw Stop(0, $"The line is far too long for a shot of {file.Contents}. {OtherFormat}");
            }

            ahead = input.Peek(searched + 1);
            if (ahead.Length == searched)
            {
                line = ahead;
                input.Skip(searched);
                LastLineHasNoEnd |= line.ContainsAnyExcept(Blanks);
                return line.ContainsAnyExcept(Blanks);
            }

            int further = ahead[searched..].IndexOfAny((byte)'\n', (byte)'\r');
            end = further < 0 ? -1 : searched + further;
        }

        ahead = ahead[end] == '\r' ? input.Peek(end + 2) : ahead;
        line = ahead[..end];
        input.Skip(end + (ahead[end..].StartsWith("\r\n"u8) ? 2 : 1));
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadDigits(ReadOnlySpan<byte> line, int start, Span<ulong> shot)
    {
        ReadOnlySpan<byte> digits = line[start..];
        if (digits.IndexOfAnyExcept((byte)'0', (byte)'1') is >= 0 and int other)
        {
            string character = Spelling.Quote(Encoding.UTF8.GetString(digits[other..]).AsSpan(0, 1));
            throw Stop(start + other, $"{character} is not a bit. In the format 01, a shot is a line of 0s and 1s. {OtherFormat}");
        }

        if (digits.Length != _bitCount)
        {
            string found = Spelling.Count(digits.Length, "bit");
            throw Stop(start + Math.Min(digits.Length, _bitCount), $"The line has {found}, but a shot has {file.Contents}.");
        }

        Span<ushort> sixteens = MemoryMarshal.Cast<ulong, ushort>(shot);
        int done = 0;
        for (; done + 16 <= digits.Length; done += 16)
        {
            Vector128<byte> ones = Vector128.Equals(Vector128.Create(digits[done..]), Vector128.Create((byte)'1'));
            sixteens[done / 16] = (ushort)ones.ExtractMostSignificantBits();
        }

        for (; done < digits.Length; done++)
        {
            shot[done >> 6] |= (digits[done] & 1UL) << done;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadHits(ReadOnlySpan<byte> line, int start, Span<ulong> shot)
    {
        while (start < line.Length)
        {
            ReadOnlySpan<byte> entry = EntryAt(line, start);
            long index = ParseIndex(entry);
            if (index < 0)
            {
                throw Stop(start, $"{Quote(entry)} is not an index. In the format hits, a shot is a line like 0,7,12. {OtherFormat}");
            }

            if (index >= _bitCount)
            {
                throw Stop(start, $"{Quote(entry)} is out of range: a shot has {file.Contents}, counted from 0.");
            }

            // As in Stim, an index that comes twice cancels.
            Words.Flip(shot, (int)index);
            start = SkipBlanks(line, start + entry.Length);
            if (line[start..] is [(byte)','])
            {
                throw Stop(start, "The line ends with a comma. The file may have been cut short.");
            }

            start = line[start..] is [(byte)',', ..] ? SkipBlanks(line, start + 1) : start;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadNames(ReadOnlySpan<byte> line, int start, Span<ulong> shot)
    {
        ReadOnlySpan<byte> entry = EntryAt(line, start);
        if (!Ascii.EqualsIgnoreCase(entry, "shot"u8))
        {
            throw Stop(start, $"In the format dets, a line starts with 'shot', and not with {Quote(entry)}. {OtherFormat}");
        }

        for (start = SkipBlanks(line, start + entry.Length); start < line.Length; start = SkipBlanks(line, start + entry.Length))
        {
            entry = EntryAt(line, start);
            Words.Set(shot, BitNamed(entry, start), true);
        }
    }

    private int BitNamed(ReadOnlySpan<byte> name, int start)
    {
        long index = ParseIndex(name[1..]);
        foreach (RowRange range in file.Rows)
        {
            if (index >= 0 && char.ToUpperInvariant((char)name[0]) == range.Letter)
            {
                return index < range.Count
                    ? range.First - file.Rows[0].First + (int)index
                    : throw Stop(start, $"{Quote(name)} is out of range: a shot has {range}, counted from 0.");
            }
        }

        string examples = string.Join(" or ", file.Rows.Select(range => $"{range.Letter}0"));
        throw Stop(start, $"{Quote(name)} is not a name like {examples}. A shot has {file.Contents}.");
    }

    private string OtherFormat => $"For another format, use {file.FormatFlag}.";

    private StopException Stop(int offset, string message) =>
        StopException.Failure($"{input.Name}({_line},{offset + 1})", ProblemKind.Malformed, message);
}
