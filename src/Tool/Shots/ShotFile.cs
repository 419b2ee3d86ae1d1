namespace CliffordGen.Tool.Shots;

/// <summary>A file of shots, to read or to write.</summary>
/// <param name="Path">Its path, or <c>-</c> for a standard stream.</param>
/// <param name="Format">Its format.</param>
/// <param name="FormatFlag">The option that chooses another format, for messages.</param>
/// <param name="Rows">The bits of a shot, as rows of a table. Each range starts where the one before it ends.</param>
internal sealed record ShotFile(string Path, ShotFormat Format, string FormatFlag, RowRange[] Rows)
{
    public int BitCount => Rows.Sum(range => range.Count);

    /// <summary>Such as <c>24 detectors and 1 observable</c>.</summary>
    public string Contents => string.Join(" and ", Rows);
}
