using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CliffordGen;

/// <summary>A mutable table with one bit for each row and frame: measurement flips, detector events or observable flips.</summary>
/// <remarks>
/// Frame f of a row is bit f % 64 of word f / 64. Rows start on cache lines, an odd number of lines apart, so that
/// a kernel that walks down the rows does not keep hitting the same cache set.
/// </remarks>
public sealed class FrameBits
{
    private const int LineWords = 8;

    private readonly ulong[] _words;
    private readonly int _start;

    /// <summary>Creates a table of zeros.</summary>
    public FrameBits(int rowCount, int frameCount)
        : this(rowCount, frameCount, packsShortRows: false) { }

    private FrameBits(int rowCount, int frameCount, bool packsShortRows)
    {
        RowCount = Guard.NotNegative(rowCount);
        FrameCount = Guard.NotNegative(frameCount);
        WordCount = (int)(((uint)frameCount + 63) / 64);
        Stride = packsShortRows && WordCount < LineWords ? WordCount : (((WordCount + LineWords - 1) / LineWords) | 1) * LineWords;
        long length = ((long)rowCount * Stride) + LineWords;
        if (length > int.MaxValue - 64)
        {
            throw new ArgumentOutOfRangeException(
                nameof(frameCount),
                frameCount,
                $"{rowCount} rows of that many frames pass the limit of 16 GB. Work in batches."
            );
        }

        (_words, _start) = AlignedWords.Allocate((int)length - LineWords);
    }

    /// <summary>The number of rows.</summary>
    public int RowCount { get; }

    /// <summary>The number of frames.</summary>
    public int FrameCount { get; }

    /// <summary>The words that hold a row's frames.</summary>
    internal int WordCount { get; }

    /// <summary>The words from one row to the next: whole cache lines, so any lane may run over a row's end.</summary>
    /// <remarks>That does not hold for a <see cref="Packed"/> table.</remarks>
    internal int Stride { get; }

    /// <summary>The bit of one row in one frame.</summary>
    public bool this[int row, int frame]
    {
        get => Words.Get(GetRow(row), Guard.Index(frame, FrameCount));
        set => Words.Set(GetRow(row), Guard.Index(frame, FrameCount), value);
    }

    /// <summary>The words of one row, to read or write. Bits past <see cref="FrameCount"/> mean nothing, and affect no frame.</summary>
    public Span<ulong> GetRow(int row) => _words.AsSpan(_start + (Guard.Index(row, RowCount) * Stride), WordCount);

    /// <summary>A copy of one frame's bits, row 0 first.</summary>
    public BitVector GetFrame(int frame)
    {
        Guard.Index(frame, FrameCount);
        return BitVector.Create(RowCount, row => this[row, frame]);
    }

    /// <summary>Sets every bit to zero.</summary>
    public void Clear() => _words.AsSpan().Clear();

    /// <summary>A table whose rows are not padded if they are shorter than a cache line. No kernel may be given it.</summary>
    internal static FrameBits Packed(int rowCount, int frameCount) => new(rowCount, frameCount, packsShortRows: true);

    /// <summary>Sets the same words of some rows to zero.</summary>
    internal void ClearBlock(int firstRow, int rowCount, int firstWord, int wordCount)
    {
        Span<ulong> rows = _words.AsSpan(_start + (firstRow * Stride), rowCount * Stride);
        if (wordCount == WordCount)
        {
            rows.Clear();
            return;
        }

        for (int start = firstWord; start < rows.Length; start += Stride)
        {
            rows.Slice(start, wordCount).Clear();
        }
    }

    /// <summary>All words from one word of one row on. The same word of the next row is <see cref="Stride"/> further.</summary>
    internal Span<ulong> WordsFrom(int row, int word) => row < RowCount ? _words.AsSpan(_start + (row * Stride) + word) : [];

    /// <summary>The first lane of row 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ref TLane First<TLane>() =>
        ref Unsafe.As<ulong, TLane>(ref Unsafe.Add(ref MemoryMarshal.GetReference(_words.AsSpan()), _start));
}
