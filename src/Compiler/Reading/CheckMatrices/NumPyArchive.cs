using System.IO.Compression;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Compiler.Reading.CheckMatrices;

/// <summary>A <c>.npz</c> file: a zip archive, stored or deflated, with a <c>.npy</c> file for each named array.</summary>
internal sealed class NumPyArchive : IDisposable
{
    private const string Extension = ".npy";

    private readonly ZipArchive _zip;
    private readonly Place _place;

    /// <summary>All that is inflated from one archive counts as one file.</summary>
    private long _bytesLeft = Limits.FileBytes;

    private NumPyArchive(ZipArchive zip, Place place)
    {
        (_zip, _place) = (zip, place);
        IEnumerable<string> files = zip.Entries.Select(entry => entry.FullName);
        Names = [.. files.Where(name => name.EndsWith(Extension, StringComparison.Ordinal)).Select(name => name[..^Extension.Length])];
    }

    /// <summary>The names of the arrays. There is at least one.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The names, for a message.</summary>
    public string Contents => Spelling.List(Names.Select(name => Spelling.Quote(name.AsSpan())));

    /// <summary>A zip archive begins with its first file, or with its end if it has none.</summary>
    public static bool Begins(byte[] file) => file is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    public static NumPyArchive Open(byte[] file, Place place)
    {
        NumPyArchive archive = Unzip(place, () => new NumPyArchive(new ZipArchive(new MemoryStream(file)), place));
        const string NoArray = "This zip archive has no NumPy array, so it is no .npz file. If it is a spreadsheet, save it as CSV.";
        return archive.Names.Count > 0 ? archive : throw ProblemKind.Malformed.Stop(place, NoArray);
    }

    /// <summary>The <c>.npy</c> file of an array. No more is inflated than the archive declares, and that is checked first.</summary>
    public byte[] Inflate(string name)
    {
        string quoted = Spelling.Quote(name.AsSpan());
        if (_zip.Entries.Where(entry => entry.FullName == name + Extension).ToArray() is not [ZipArchiveEntry entry])
        {
            string message = Names.Contains(name) ? $"The archive has {quoted} twice." : $"The archive has no {quoted}, only {Contents}.";
            throw ProblemKind.Malformed.Stop(_place, message);
        }

        if (entry.Length < 0 || entry.Length > _bytesLeft)
        {
            string message =
                $"Inflated, {quoted} takes the archive past the limit of {Limits.FileBytes >> 20} MB. "
                + "Save the matrix with scipy.sparse.save_npz, or with astype('uint8').";
            throw ProblemKind.Limit.Stop(_place, message);
        }

        _bytesLeft -= entry.Length;
        return Unzip(_place, () => ReadAll(entry));
    }

    public void Dispose() => _zip.Dispose();

    private static byte[] ReadAll(ZipArchiveEntry entry)
    {
        using BinaryReader reader = new(entry.Open());
        byte[] bytes = reader.ReadBytes((int)entry.Length);
        bool isWhole = bytes.Length == entry.Length;
#if NET
        // ZipArchive does not compare the checksum, and .NET Standard 2.0 does not even show it.
        isWhole &= Crc32(bytes) == entry.Crc32;
#endif
        return isWhole ? bytes : throw new InvalidDataException();
    }

#if NET
    private static uint Crc32(byte[] bytes)
    {
        const uint Polynomial = 0xEDB8_8320;
        uint remainder = uint.MaxValue;
        foreach (byte next in bytes)
        {
            remainder ^= next;
            for (int bit = 0; bit < 8; bit++)
            {
                remainder = (remainder >> 1) ^ ((remainder & 1) * Polynomial);
            }
        }

        return ~remainder;
    }
#endif

    private static T Unzip<T>(Place place, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or ArgumentException or NotSupportedException)
        {
            throw ProblemKind.Malformed.Stop(place, "This zip archive or .npz file is damaged or cut short.");
        }
    }
}
