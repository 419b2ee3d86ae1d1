namespace CliffordGen;

/// <summary>Stim's escapes for the text between square brackets.</summary>
internal static class Tags
{
    private static string Escape(string tag) => tag.Replace("\\", "\\B").Replace("]", "\\C").Replace("\r", "\\r").Replace("\n", "\\n");

    public static string Unescape(string text) => text.Replace("\\n", "\n").Replace("\\r", "\r").Replace("\\C", "]").Replace("\\B", "\\");

    /// <summary>What follows a name: the tag in its brackets, or nothing.</summary>
    public static string InBrackets(string tag) => tag.Length == 0 ? "" : $"[{Escape(tag)}]";
}
