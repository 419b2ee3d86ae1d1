using System.Runtime.CompilerServices;
using CliffordGen.Compiler.Problems;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool.Shots;

/// <summary>Reads a file of shots a batch at a time, into tables that have a row for each of their bits. It holds 64 shots.</summary>
internal sealed class ShotReader : IDisposable
{
    private const int ShotsInAWord = 64;

    private readonly ShotInput _input;
    private readonly ShotFile _file;
    private readonly TextShots _text;
    private readonly BinaryShots _binary;
    private readonly int _bitCount;
    private readonly int _wordsInAShot;

    /// <summary>The shots of one word of the table, each in words of its own.</summary>
    private readonly ulong[] _shots;

    private ShotReader(ShotInput input, ShotFile file)
    {
        (_input, _file, _bitCount) = (input, file, file.BitCount);
        _text = new TextShots(input, file);
        _binary = new BinaryShots(input, file);
        _wordsInAShot = Words.For(_bitCount);
        _shots = new ulong[file.Format == ShotFormat.Transposed ? 0 : ShotsInAWord * _wordsInAShot];
    }

    /// <summary>What messages call the file.</summary>
    public string Name => _input.Name;

    public long ShotsRead { get; private set; }

    /// <exception cref="StopException">The file cannot be read.</exception>
    public static ShotReader Open(ShotFile file, Terminal terminal)
    {
        var input = ShotInput.Open(file.Path, terminal);
        try
        {
            ShotReader reader = new(input, file);
            reader.Start(terminal);
            return reader;
        }
        catch
        {
            input.Dispose();
            throw;
        }
    }

    /// <summary>The error for two files that are read side by side, when one ends first.</summary>
    public static StopException UnequalCounts(ShotReader first, ShotReader second, string reason)
    {
        (ShotReader shorter, ShotReader longer) = second.ShotsRead < first.ShotsRead ? (second, first) : (first, second);
        string message = $"The file ends after {Spelling.Count(shorter.ShotsRead, "shot")}, but {longer.Name} has more. {reason}";
        return StopException.Failure(shorter.Name, ProblemKind.Malformed, message);
    }

    /// <summary>Fills the file's rows of a table with the next shots. Frames after the last shot mean nothing.</summary>
    /// <param name="table">A table with a multiple of 64 frames.</param>
    /// <returns>The number of shots, which is less than that of the frames only at the end of the file.</returns>
    /// <exception cref="StopException">The file has an error.</exception>
    public int Read(FrameBits table)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(table.FrameCount % ShotsInAWord, 0);
        int count = 0;
        for (int word = 0; word < table.WordCount && count == word * ShotsInAWord; word++)
        {
            count += ReadColumn(table.WordsFrom(_file.Rows[0].First, word), table.Stride);
        }

        ShotsRead += count;
        return count;
    }

    /// <summary>After the last shot, says what in the file may not have been meant.</summary>
    public void NoteEnd(Terminal terminal)
    {
        if (ShotsRead == 0)
        {
            terminal.Note(Name, "The file has no shots, so the output has none.");
        }
        else if (_text.LastLineHasNoEnd && _file.Format != ShotFormat.Digits)
        {
            terminal.Note(Name, "The last line has no end. It is read as a whole shot, which is wrong if the file was cut.");
        }
        else if (_text.BlankShots > 0 && _bitCount > 0)
        {
            string lines = Spelling.Count(_text.BlankShots, "blank line");
            terminal.Note(Name, $"The file ends with {lines}. In hits, each is a shot of zeros, which makes {ShotsRead:N0} in all.");
        }
    }

    public void Dispose() => _input.Dispose();

    private void Start(Terminal terminal)
    {
        string format = _file.Format.Name();
        if (_file.Format.IsText())
        {
            _input.DecodeWideText();
        }
        else if (_bitCount == 0 && !_file.Format.CountsEmptyShots())
        {
            string message = $"A shot has {_file.Contents}, so a file in the format {format} cannot show how many shots there are.";
            throw StopException.Failure(Name, ProblemKind.Malformed, message);
        }
        else if (_binary.StartsLikeDigits())
        {
            terminal.Note(Name, $"The file is read as {format}, but starts like text. If it is, use {_file.FormatFlag} 01.");
        }
    }

    /// <summary>Reads up to 64 shots into words that are a stride apart, and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReadColumn(Span<ulong> column, int stride)
    {
        if (_file.Format == ShotFormat.Transposed)
        {
            return _binary.TryReadColumn(column, stride) ? ShotsInAWord : 0;
        }

        Array.Clear(_shots);
        int count = 0;
        while (count < ShotsInAWord && TryReadShot(_shots.AsSpan(count * _wordsInAShot, _wordsInAShot)))
        {
            count++;
        }

        BitTranspose.Run(_shots, _wordsInAShot, ShotsInAWord, _bitCount, column, stride);
        return count;
    }

    private bool TryReadShot(Span<ulong> shot) => _file.Format.IsText() ? _text.TryRead(shot) : _binary.TryRead(shot);
}
