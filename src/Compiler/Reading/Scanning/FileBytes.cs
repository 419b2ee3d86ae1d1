using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Compiler.Reading.Scanning;

/// <summary>Takes a whole file into memory.</summary>
internal static class FileBytes
{
    private const int ChunkBytes = 1 << 16;

    /// <summary>The rest of a stream. A pipe has no length to ask for, so the limit is checked as it is read.</summary>
    public static byte[] Read(Stream stream, int mostBytes, Place place)
    {
        using MemoryStream bytes = new(capacity: stream.CanSeek ? (int)Math.Min(stream.Length, mostBytes + ChunkBytes) : 0);
        byte[] chunk = new byte[ChunkBytes];
        for (int length = stream.Read(chunk, 0, chunk.Length); length > 0; length = stream.Read(chunk, 0, chunk.Length))
        {
            bytes.Write(chunk, 0, length);
            if (bytes.Length > mostBytes)
            {
                throw ProblemKind.Limit.Stop(place, $"The file passes the limit of {mostBytes >> 20} MB.");
            }
        }

        return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
    }
}
