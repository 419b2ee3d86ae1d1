using System.Text;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Compiler.Reading.CheckMatrices;

/// <summary>The numbers of a <c>.npy</c> file. An index counts them in C order, last dimension fastest, however they are stored.</summary>
internal sealed class NumPyArray
{
    /// <summary>The bits of the number 1 in each dtype, without its byte order. In all of them, 0 has no bit set.</summary>
    private static readonly Dictionary<string, ulong> Ones = new()
    {
        ["b1"] = 1,
        ["i1"] = 1,
        ["i2"] = 1,
        ["i4"] = 1,
        ["i8"] = 1,
        ["u1"] = 1,
        ["u2"] = 1,
        ["u4"] = 1,
        ["u8"] = 1,
        ["f2"] = 0x3C00,
        ["f4"] = 0x3F80_0000,
        ["f8"] = 0x3FF0_0000_0000_0000,
    };

    private readonly byte[] _file;
    private readonly NumPyHeader _header;
    private readonly Place _place;
    private readonly string _dtype;
    private readonly ulong _one;

    /// <summary>Checks the dtype, and that the file has as many entries as its header promises.</summary>
    public NumPyArray(byte[] file, NumPyHeader header, Place place)
    {
        (_file, _header, _place, _dtype) = (file, header, place, header.Dtype.TrimStart('<', '>', '|', '='));
        if (!Ones.TryGetValue(_dtype, out _one))
        {
            string found = _dtype is ['O', ..] ? "pickled Python objects" : $"the dtype {Spelling.Quote(header.Dtype.AsSpan())}";
            string message =
                $"The array has {found}, but only integers, bools and floats are read. "
                + "Save a dense array with astype('uint8'), or a sparse one with scipy.sparse.save_npz.";
            throw ProblemKind.Malformed.Stop(place, message);
        }

        long promised = Shape.Aggregate((long)EntryBytes, (bytes, length) => CircuitSummary.Add(0, bytes, times: length));
        int present = file.Length - header.DataStart;
        if (present != promised)
        {
            string message =
                $"The header promises {Spelling.Count(promised, "byte")} for a {string.Join(" x ", Shape)} array, but {present} follow it.";
            throw ProblemKind.WrongShape.Stop(place, message);
        }

        Count = present / EntryBytes;
    }

    public long[] Shape => _header.Shape;

    public int Count { get; }

    public bool HasIntegers => _dtype[0] is 'i' or 'u';

    private int EntryBytes => _dtype[1] - '0';

    /// <summary>The ASCII text of a file that holds one string, in bytes or in UTF-32.</summary>
    public static string ReadText(byte[] file, Place place)
    {
        int start = NumPyHeader.Read(file, place).DataStart;
        return Encoding.ASCII.GetString(file, start, file.Length - start).Replace("\0", "");
    }

    /// <summary>An entry of an array of integers.</summary>
    public long Integer(int index)
    {
        int unusedBits = _dtype[0] == 'i' ? 64 - (8 * EntryBytes) : 0;
        return (long)(RawBits(index) << unusedBits) >> unusedBits;
    }

    /// <summary>An entry that must be 0 or 1, with the row and the column of the matrix at which it stands.</summary>
    public bool Bit(int index, long row, long column)
    {
        ulong entry = RawBits(index);
        ulong minusZero = _dtype[0] == 'f' ? 1UL << ((8 * EntryBytes) - 1) : 0;
        if (entry != _one && entry != 0 && entry != minusZero)
        {
            string message = $"The entry in row {row + 1}, column {column + 1} is not a bit: a code on qubits is over GF(2).";
            throw ProblemKind.Malformed.Stop(_place, message);
        }

        return entry == _one;
    }

    private ulong RawBits(int index)
    {
        int start = _header.DataStart + ((_header.IsFortranOrder ? ToFortranOrder(index) : index) * EntryBytes);
        bool isBigEndian = _header.Dtype[0] == '>';
        ulong joined = 0;
        for (int i = 0; i < EntryBytes; i++)
        {
            joined = (joined << 8) | _file[start + (isBigEndian ? i : EntryBytes - 1 - i)];
        }

        return joined;
    }

    /// <summary>The same digits, one for each dimension, with the first dimension as the lowest.</summary>
    private int ToFortranOrder(int index)
    {
        int stored = 0;
        for (int dimension = Shape.Length - 1; dimension >= 0; dimension--)
        {
            int length = (int)Shape[dimension];
            stored = (stored * length) + (index % length);
            index /= length;
        }

        return stored;
    }
}
