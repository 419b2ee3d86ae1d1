using System.Text;

namespace CliffordGen.Decoding.Studies;

/// <summary>The CSV that a study adds to as it goes. Rows are only appended, each in one write, so a kill can cut none but the last.</summary>
/// <remarks>It is locked while it is open. Two runs that went on from the same counts would draw the same shots.</remarks>
internal sealed class ResumeFile : IDisposable
{
    private readonly FileStream _stream;
    private bool _hasGap;

    private ResumeFile(FileStream stream) => _stream = stream;

    /// <summary>The rows that it had when it was opened, by their id.</summary>
    public required ILookup<string, StudyPoint> Earlier { get; init; }

    /// <summary>Opens or creates a file. A last row that was cut is taken out, so that its shots are drawn again.</summary>
    /// <exception cref="CsvException">It is not a CSV that rows can be added to. It is left as it was.</exception>
    public static ResumeFile Open(string path)
    {
        FileStream stream = new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        try
        {
            return new ResumeFile(stream) { Earlier = ReadAndMend(stream).ToLookup(point => point.Id) };
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Adds a row. Once that has failed it adds none, since rows after a gap would not be the first shots of their series.</summary>
    public void Append(StudyPoint point)
    {
        if (!_hasGap)
        {
            _hasGap = true;
            Append(_stream, SinterCsv.Row(point));
            _hasGap = false;
        }
    }

    public void Dispose() => _stream.Dispose();

    private static List<StudyPoint> ReadAndMend(FileStream stream)
    {
        byte[] bytes = new byte[stream.CanSeek ? stream.Length : throw new IOException("It is a pipe or a device, and must be a file.")];
        stream.ReadExactly(bytes);
        string text = Encoding.UTF8.GetString(bytes);
        string content = text.TrimStart('\uFEFF').Trim();
        if (SinterCsv.Header.StartsWith(content, StringComparison.Ordinal))
        {
            stream.SetLength(0);
            Append(stream, SinterCsv.Header + "\n");
            return [];
        }

        if (!SinterCsv.HasHeader(content.Split('\r', '\n')[0]))
        {
            throw new CsvException(line: 1, $"To be resumed from, a file must be in UTF-8 and begin with {SinterCsv.Header}.");
        }

        int wholeLines = bytes.AsSpan().LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
        try
        {
            List<StudyPoint> points = SinterCsv.Read(text);
            Append(stream, wholeLines < bytes.Length ? "\n" : "");
            return points;
        }
        catch (CsvException)
        {
            // This throws again unless the mistake is in a last line that has no end.
            List<StudyPoint> points = SinterCsv.Read(Encoding.UTF8.GetString(bytes, 0, wholeLines));
            stream.SetLength(wholeLines);
            return points;
        }
    }

    private static void Append(FileStream stream, string text)
    {
        stream.Write(Encoding.UTF8.GetBytes(text));
        stream.Flush(flushToDisk: true);
    }
}
