using System.Text;

namespace CliffordGen.Compiler.Inputs;

/// <summary>Turns a file into text, however an editor saved it.</summary>
internal static class TextFile
{
    public const string EmptyMessage = "The file is empty.";

    /// <summary>An empty file is more likely a failed export than a circuit on no qubits.</summary>
    public static bool IsEmpty(string text) => text.All(c => char.IsWhiteSpace(c) || Spaces.IsSpace(c));

    /// <summary>
    /// Follows a byte-order mark; else reads UTF-8; else Latin-1, since only comments and tags can tell the legacy code pages apart.
    /// </summary>
    public static string Decode(byte[] bytes)
    {
        try
        {
            // A reader is needed only for a byte-order mark, and takes twice the memory.
            UTF8Encoding strict = new(false, throwOnInvalidBytes: true);
            if (bytes is [> 0 and < 0x80, ..])
            {
                return Mend(strict.GetString(bytes));
            }

            using StreamReader reader = new(new MemoryStream(bytes), strict, detectEncodingFromByteOrderMarks: true);
            return Mend(reader.ReadToEnd());
        }
        catch (DecoderFallbackException)
        {
            return Mend(Encoding.GetEncoding("iso-8859-1").GetString(bytes));
        }
    }

    /// <summary>UTF-16 with no byte-order mark has been read as a NUL beside each character. An old end-of-file mark is dropped.</summary>
    public static string Mend(string text)
    {
        bool isBigEndian = text is ['\0', not '\0', ..];
        bool isLittleEndian = text is [not '\0', '\0', ..];
        if ((isBigEndian || isLittleEndian) && text.Length % 2 == 0)
        {
            text = JoinBytePairs(text, isBigEndian);
        }

        return text.TrimEnd('\u001A');
    }

    /// <summary>Decodes UTF-16 from a text that has one character for each byte.</summary>
    private static string JoinBytePairs(string bytes, bool isBigEndian)
    {
        char[] joined = new char[bytes.Length / 2];
        for (int i = 0; i < joined.Length; i++)
        {
            char first = bytes[2 * i];
            char second = bytes[(2 * i) + 1];
            joined[i] = (char)(isBigEndian ? (first << 8) | second : (second << 8) | first);
        }

        return new string(joined);
    }
}
