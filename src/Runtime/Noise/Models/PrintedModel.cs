namespace CliffordGen.Noise;

/// <summary>Finds the model inside <c>stim.DetectorErrorModel('''...''')</c>, which is how Python shows one.</summary>
internal static class PrintedModel
{
    private const string Call = "stim.DetectorErrorModel(";

    /// <summary>The text with spaces in place of any Python around the model, so that every offset stays as it is.</summary>
    /// <exception cref="NoiseRefusal">The string is not closed, or more code follows it.</exception>
    public static string Unwrap(string text)
    {
        int call = text.IndexOf(Call, StringComparison.Ordinal);
        if (call < 0 || !IsPreamble(text[..call]))
        {
            return text;
        }

        string rest = text[(call + Call.Length)..].TrimStart().TrimStart('r');
        string quote = Array.Find(["'''", "\"\"\"", "'", "\""], candidate => rest.StartsWith(candidate, StringComparison.Ordinal)) ?? "";
        int start = text.Length - rest.Length + quote.Length;
        int end = text.IndexOf(quote, start, StringComparison.Ordinal);
        if (end < 0 || WithoutComments(text[(end + quote.Length)..]) != ")")
        {
            const string Message = "This call must hold the model as one string, with nothing after it. Paste the printed model alone.";
            throw new NoiseRefusal(RefusalKind.Malformed, Message) { Offset = call };
        }

        // A backslash after the opening quotes only joins the next line to this one.
        start += end > start && text[start] == '\\' && text[start + 1] is '\n' or '\r' ? 1 : 0;
        string model = text[start..end];
        return new string(' ', start) + (quote.Length == 1 ? model.Replace("\\n", " \n") : model);
    }

    /// <summary>Comments, <c>import stim</c> and an assignment may come first.</summary>
    private static bool IsPreamble(string text)
    {
        string code = WithoutComments(text).Replace("importstim", "");
        bool isInComment = text.LastIndexOf('#') > text.LastIndexOfAny(['\n', '\r']);
        return !isInComment && (code.Length == 0 || (code[^1] == '=' && code[..^1].All(c => char.IsLetterOrDigit(c) || c == '_')));
    }

    /// <summary>Python without its comments and its white space.</summary>
    private static string WithoutComments(string code) =>
        string.Concat(code.Split('\n', '\r').SelectMany(line => line.Split('#')[0]).Where(c => !char.IsWhiteSpace(c) && c != '\uFEFF'));
}
