using System.Runtime.CompilerServices;

namespace CliffordGen;

/// <summary>
/// The rows of a simulator: like <see cref="PauliRows"/>, but aligned, and each with a summary of which of its words are not
/// zero. In error correction most rows are local, so the summaries let a random measurement skip nearly all of them.
/// </summary>
internal sealed class SimulatorRows
{
    /// <summary>The summary of a row that has changed. It is made again when a measurement needs it.</summary>
    private const ulong Stale = ulong.MaxValue;

    private readonly ulong[] _words;
    private readonly int _start;
    private readonly int _half;
    private readonly byte[] _phases;

    /// <summary>Bit w % 64 is set if word w of the row is not zero.</summary>
    private readonly ulong[] _summaries;

    /// <summary>The words of the row that others are being compared with, each with the index that it meets in them.</summary>
    private readonly (int Index, ulong Word)[] _probe;

    public SimulatorRows(int qubitCount, int count)
    {
        _half = Words.For(qubitCount);
        (_words, _start) = AlignedWords.Allocate(checked(count * 2 * _half));
        _phases = new byte[count];
        _summaries = new ulong[count];
        _probe = new (int, ulong)[2 * _half];
    }

    public ReadOnlySpan<ulong> this[int row] => _words.AsSpan(Start(row), 2 * _half);

    public int Phase(int row) => _phases[row] & 3;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Turn(int row, int phase) => _phases[row] += (byte)phase;

    /// <summary>Overwrites a row. No letters stand for the identity.</summary>
    public void Set(int row, ReadOnlySpan<ulong> letters, int phase)
    {
        Span<ulong> words = _words.AsSpan(Start(row), 2 * _half);
        words.Clear();
        letters.CopyTo(words);
        (_phases[row], _summaries[row]) = ((byte)phase, Stale);
    }

    /// <summary>Flips a row's X or Z part on a qubit, leaving its tau phase.</summary>
    public void Flip(int row, Pauli part, int qubit)
    {
        int word = (part == Pauli.X ? _half : 0) + (qubit >> 6);
        _words[Start(row) + word] ^= 1UL << qubit;
        _summaries[row] |= 1UL << word;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Multiply(int row, int right)
    {
        _phases[row] += (byte)(_phases[right] + RowKernel.Multiply(ref _words[Start(row)], ref _words[Start(right)], _half));
        _summaries[row] = Stale;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasX(int row) => !Words.IsZero(_words.AsSpan(Start(row) + _half, _half));

    /// <summary>
    /// Conjugates every earlier row by the Hermitian (MZ + Z)/√2, where M is the last row and Z is on the given qubit.
    /// A row that anticommutes with M is multiplied by it, and negated unless it anticommutes with that Z too; a row that
    /// anticommutes with the Z alone is negated.
    /// </summary>
    public void Reflect(int pivot)
    {
        int last = _phases.Length - 1, pivotWord = _half + (pivot >> 6), length = 0;
        ulong wanted = 1UL << pivotWord;
        ReadOnlySpan<ulong> mirror = this[last];
        for (int word = 0; word < mirror.Length; word++)
        {
            int index = word < _half ? word + _half : word - _half;
            _probe[length] = (index, mirror[word]);
            (length, wanted) = mirror[word] == 0 ? (length, wanted) : (length + 1, wanted | (1UL << index));
        }

        ReadOnlySpan<ulong> summaries = _summaries.AsSpan(0, last);
        for (int row = 0; row < summaries.Length; row++)
        {
            if ((summaries[row] & wanted) != 0)
            {
                Reflect(row, pivotWord, pivot, _probe.AsSpan(0, length));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reflect(int row, int pivotWord, int pivot, ReadOnlySpan<(int Index, ulong Word)> probe)
    {
        ReadOnlySpan<ulong> words = this[row];
        ulong meetings = 0;
        foreach ((int index, ulong word) in probe)
        {
            meetings ^= words[index] & word;
        }

        int withMirror = Bits.Parity(meetings);
        Turn(row, 2 * (withMirror ^ ((int)(words[pivotWord] >> pivot) & 1)));
        if (withMirror != 0)
        {
            Multiply(row, _phases.Length - 1);
        }
        else if (_summaries[row] == Stale)
        {
            ulong summary = 0;
            for (int word = 0; word < words.Length; word++)
            {
                summary |= (words[word] != 0 ? 1UL : 0) << word;
            }

            _summaries[row] = summary;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Start(int row) => _start + (row * 2 * _half);
}
