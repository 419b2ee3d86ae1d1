namespace CliffordGen.Tool.Shots;

/// <summary>Stim's formats for shots.</summary>
internal enum ShotFormat
{
    /// <summary><c>01</c>: a line for each shot, with a digit for each bit.</summary>
    Digits,

    /// <summary><c>b8</c>: whole bytes for each shot, the lowest bit first.</summary>
    Bytes,

    /// <summary>
    /// <c>r8</c>: a byte for each one, which counts the zeros before it. 255 is that many zeros and no one. An extra one ends the shot.
    /// </summary>
    Runs,

    /// <summary><c>ptb64</c>: for each 64 shots, eight bytes for each of their bits, the first shot lowest.</summary>
    Transposed,

    /// <summary><c>hits</c>: a line for each shot with the indices of its ones, such as <c>3,7,12</c>.</summary>
    Hits,

    /// <summary><c>dets</c>: a line for each shot that names its ones, such as <c>shot D3 D7 L0</c>.</summary>
    Names,
}

/// <summary>What Stim calls the formats, and what they can hold.</summary>
internal static class ShotFormats
{
    /// <summary>In the order of <see cref="ShotFormat"/>.</summary>
    public static string[] Names { get; } = ["01", "b8", "r8", "ptb64", "hits", "dets"];

    public static string Name(this ShotFormat format) => Names[(int)format];

    /// <summary>The format of that name, in any case, or null if there is none.</summary>
    public static ShotFormat? Find(string? name) =>
        Array.IndexOf(Names, name?.ToLowerInvariant()) is >= 0 and int index ? (ShotFormat)index : null;

    public static bool IsText(this ShotFormat format) => format is ShotFormat.Digits or ShotFormat.Hits or ShotFormat.Names;

    /// <summary>Whether a shot of no bits leaves a trace in the file.</summary>
    public static bool CountsEmptyShots(this ShotFormat format) => format is not (ShotFormat.Bytes or ShotFormat.Transposed);
}
