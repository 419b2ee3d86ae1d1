using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Compiler.Reading.CheckMatrices;

/// <summary>The start of a <c>.npy</c> file: a mark, a version, a length, and a Python dictionary that describes the array.</summary>
/// <param name="Dtype">The type of the entries as NumPy spells it, such as <c>&lt;i8</c>.</param>
/// <param name="IsFortranOrder">Whether the entries run column after column.</param>
/// <param name="Shape">The length of each dimension.</param>
/// <param name="DataStart">The offset of the first entry.</param>
internal sealed record NumPyHeader(string Dtype, bool IsFortranOrder, long[] Shape, int DataStart)
{
    private const int VersionAt = 6;
    private const int LengthAt = 8;

    /// <summary>NumPy itself refuses a longer dictionary, unless it is told to trust the file.</summary>
    private const int LongestDictionary = 10_000;

    private static readonly Regex DtypeItem = new(@"'descr'\s*:\s*'?([^',]*)");
    private static readonly Regex OrderItem = new(@"'fortran_order'\s*:\s*(True|False)");
    private static readonly Regex ShapeItem = new(@"'shape'\s*:\s*\(([0-9L, ]*)\)");

    public static bool Begins(byte[] file) => file is [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y', ..];

    public static NumPyHeader Read(byte[] file, Place place)
    {
        InputException Damaged() => ProblemKind.Malformed.Stop(place, "The header of this .npy file is damaged or cut short.");
        if (!Begins(file) || file.Length < LengthAt + sizeof(uint) || file[VersionAt] is not (1 or 2 or 3))
        {
            throw Damaged();
        }

        bool hasShortLength = file[VersionAt] == 1;
        ReadOnlySpan<byte> lengthBytes = file.AsSpan(LengthAt);
        long length = hasShortLength
            ? BinaryPrimitives.ReadUInt16LittleEndian(lengthBytes)
            : BinaryPrimitives.ReadUInt32LittleEndian(lengthBytes);
        int start = LengthAt + (hasShortLength ? sizeof(ushort) : sizeof(uint));
        if (length > LongestDictionary || start + length > file.Length)
        {
            throw Damaged();
        }

        string dictionary = Encoding.ASCII.GetString(file, start, (int)length).Replace('"', '\'');
        string Find(Regex item) => item.Match(dictionary) is { Success: true } match ? match.Groups[1].Value : throw Damaged();

        // Python 2 wrote an L after a long integer.
        string[] lengths = Find(ShapeItem).Split([',', ' ', 'L'], StringSplitOptions.RemoveEmptyEntries);
        return new NumPyHeader(Find(DtypeItem), Find(OrderItem) == "True", Array.ConvertAll(lengths, ParseLength), start + (int)length);
    }

    private static long ParseLength(string digits) =>
        long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out long length) ? length : long.MaxValue;
}
