using System.Text.RegularExpressions;

namespace CliffordGen;

/// <summary>
/// Finds the Pauli products of a list as people write it: <c>XXXX, ZZZZ</c>, <c>XXXX ZZZZ</c>, <c>S1 = XZZXI</c> or <c>&lt;XX, ZZ&gt;</c>.
/// </summary>
internal static class PlainPaulis
{
    private const string OpeningBrackets = "[{(<⟨";
    private const string ClosingBrackets = "]})>⟩";

    /// <summary>The text of each product, as a slice of the list's.</summary>
    /// <param name="entries">The list, split at its separators.</param>
    /// <param name="isWholeList">Whether the list has no other texts.</param>
    /// <param name="logicalName">
    /// The name of a logical operator that stands among other entries, which is an error. Papers list those with a code's stabilizers,
    /// and only their names tell them apart. It is empty if there is none.
    /// </param>
    public static List<ReadOnlyMemory<char>> Find(
        List<ReadOnlyMemory<char>> entries,
        bool isWholeList,
        out ReadOnlyMemory<char> logicalName
    )
    {
        List<ReadOnlyMemory<char>> values = [];
        List<ReadOnlyMemory<char>> logicalNames = [];
        foreach (ReadOnlyMemory<char> entry in entries)
        {
            values.Add(SplitAtName(entry, out ReadOnlyMemory<char> name));
            if (!name.IsEmpty && IsLogicalName(name.ToString()))
            {
                logicalNames.Add(name);
            }
        }

        logicalName = logicalNames.Count > 0 && logicalNames.Count < values.Count ? logicalNames[0] : default;

        // A heading is a name with nothing after it.
        RemoveIfEmpty(values, 0);
        RemoveBrackets(values);
        List<ReadOnlyMemory<char>> products = [];
        foreach (ReadOnlyMemory<char> value in values)
        {
            products.AddRange(SplitAtSpaces(value, isOnlyEntry: isWholeList && values.Count == 1));
        }

        return products;
    }

    /// <summary>The value of <c>S1 = XZZXI</c> or <c>g_1: XZZXI</c>. The equation <c>ZZ = 1</c> is left whole, to be refused.</summary>
    private static ReadOnlyMemory<char> SplitAtName(ReadOnlyMemory<char> entry, out ReadOnlyMemory<char> name)
    {
        int mark = entry.Span.IndexOfAny('=', ':');
        ReadOnlyMemory<char> value = ListText.Trim(entry[(mark + 1)..]);
        name = ListText.Trim(entry[..Math.Max(0, mark)]);
        bool isEigenvalue = value.Span.TrimStart("+-\u2212 ".AsSpan()) is "1";
        name = name.IsEmpty || isEigenvalue || !IsName(name.ToString()) ? default : name;
        return name.IsEmpty ? entry : value;
    }

    private static bool IsName(string text)
    {
        // Checks are often called X1 or Z2, but a product of several letters is not a name.
        bool isProduct = PauliText.Read(text.AsSpan(), Limits.TargetValue, out _) is not null && text.Count(char.IsLetter) > 1;
        return !isProduct && Regex.IsMatch(text, @"^\p{L}[\p{L}\p{N}_^{}[\]() ]*$");
    }

    private static bool IsLogicalName(string name) =>
        Regex.IsMatch(string.Concat(name.Where(char.IsLetter)).ToUpperInvariant(), "LOG|^(L[XZ]?|[XZ](L|BAR))$");

    /// <summary>Drops a pair of brackets around the whole list.</summary>
    private static void RemoveBrackets(List<ReadOnlyMemory<char>> values)
    {
        int bracket = values.Count > 0 && values[0].Span is [char first, ..] ? OpeningBrackets.IndexOf(first) : -1;
        if (bracket < 0 || values[^1].Span is not [.., char last] || last != ClosingBrackets[bracket])
        {
            return;
        }

        values[0] = ListText.Trim(values[0][1..]);
        values[^1] = ListText.Trim(values[^1][..^1]);

        // A bracket may have had a line to itself.
        RemoveIfEmpty(values, 0);
        RemoveIfEmpty(values, values.Count - 1);
    }

    /// <summary>The only value stays, to be refused as empty.</summary>
    private static void RemoveIfEmpty(List<ReadOnlyMemory<char>> values, int index)
    {
        if (values.Count > 1 && values[index].IsEmpty)
        {
            values.RemoveAt(index);
        }
    }

    /// <summary>
    /// Spaces usually stand inside one product, as in <c>X0 Z1</c> and <c>X Z Z</c>. They separate products where each word has a sign,
    /// where each is joined by stars as in Stim's <c>MPP</c>, or where dense words make up the whole list. In a list of several entries,
    /// <c>ZZI III</c> may be one product in blocks.
    /// </summary>
    private static List<ReadOnlyMemory<char>> SplitAtSpaces(ReadOnlyMemory<char> value, bool isOnlyEntry)
    {
        List<ReadOnlyMemory<char>> words = [];
        (bool areSigned, bool areJoined, bool areDense) = (true, true, isOnlyEntry);
        for (ReadOnlyMemory<char> rest = value; !rest.IsEmpty; rest = ListText.Trim(rest[words[^1].Length..]))
        {
            int length = 0;
            while (length < rest.Length && !ListText.IsSpace(rest.Span[length]))
            {
                length++;
            }

            if (length == value.Length)
            {
                return [value];
            }

            words.Add(rest[..length]);
            string word = words[^1].ToString();
            areSigned &= word is ['+' or '-' or '\u2212', _, ..];
            areJoined = areJoined && word.Contains('*') && word.Split('*').All(IsFactor);
            areDense = areDense && IsDenseWord(word);
        }

        return words.Count > 1 && (areSigned || areDense || areJoined) ? words : [value];
    }

    private static bool IsFactor(string factor) => factor.Any(char.IsLetter) && factor.Any(char.IsDigit);

    /// <summary>Any letters count, so that a mistyped one is reported as such. The identity alone is a block, and no stabilizer.</summary>
    private static bool IsDenseWord(string word)
    {
        string letters = word.TrimStart('+', '-', '\u2212');
        return letters.Length > 1 && !letters.Any(char.IsDigit) && !letters.AsSpan().Trim("I_.".AsSpan()).IsEmpty;
    }
}
