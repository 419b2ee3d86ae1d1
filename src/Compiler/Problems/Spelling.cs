using CliffordGen.Compiler.Inputs;

namespace CliffordGen.Compiler.Problems;

/// <summary>Words for messages: near misses, quotations and plurals.</summary>
internal static class Spelling
{
    private const int LongestQuote = 40;

    /// <summary>The candidate that the fewest edits turn the word into, ignoring case, if any is close.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        if (word.Length > LongestQuote)
        {
            return null;
        }

        // A word that shares nothing with a candidate is not close to it, however short it is.
        int mostEdits = Math.Min(Math.Max(2, word.Length / 2), word.Length - 1);
        string upper = word.ToUpperInvariant();
        return (
            from candidate in candidates
            let edits = Distance(upper, candidate.ToUpperInvariant())
            where edits <= mostEdits
            let startsAlike = char.ToUpperInvariant(candidate[0]) == char.ToUpperInvariant(word[0])
            orderby edits, startsAlike descending
            select candidate
        ).FirstOrDefault();
    }

    /// <summary>The error for a name that is not known. Given the name that was probably meant, it offers that as a repair.</summary>
    public static InputException UnknownName(Place place, string message, string? meant)
    {
        if (meant is null)
        {
            return ProblemKind.Malformed.Stop(place, message);
        }

        Problem problem = ProblemKind.Malformed.At(place, $"{message} Did you mean '{meant}'?");
        return new InputException(problem with { Repairs = [new Repair($"Change to '{meant}'", place, meant)] });
    }

    /// <summary>Users' text between quotes: on one line, cut short, and with invisible characters made visible.</summary>
    public static string Quote(ReadOnlySpan<char> text, int longest = LongestQuote)
    {
        static string Show(char c)
        {
            bool isUnusualSpace = (char.IsWhiteSpace(c) && c != ' ') || c is '\u200B' or '\uFEFF';
            return char.IsControl(c) || char.IsSurrogate(c) || isUnusualSpace ? $"\\u{(int)c:X4}" : c.ToString();
        }

        char[] kept = text[..Math.Min(text.Length, longest)].ToArray();
        string ellipsis = text.Length > longest ? "..." : "";
        return $"'{string.Concat(kept.Select(Show))}{ellipsis}'";
    }

    /// <summary>"1 qubit", "2 qubits".</summary>
    public static string Count(long count, string noun) => FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>"a", "a and b", "a, b and c"; a long list is cut short.</summary>
    public static string List<T>(IEnumerable<T> items)
    {
        const int Most = 12;
        string[] all = [.. items.Select(item => FormattableString.Invariant($"{item}"))];
        return all.Length switch
        {
            > Most => $"{string.Join(", ", all.Take(Most))} and {all.Length - Most} more",
            > 1 => $"{string.Join(", ", all.Take(all.Length - 1))} and {all[^1]}",
            _ => string.Concat(all),
        };
    }

    /// <summary>"qubit 3", "qubits 0 to 6", "qubits 0, 2 and 5".</summary>
    public static string Qubits(IReadOnlyList<int> qubits)
    {
        bool isRange = qubits.Count > 2 && qubits.SequenceEqual(Enumerable.Range(qubits[0], qubits.Count));
        return qubits.Count switch
        {
            0 => "no qubit",
            1 => $"qubit {List(qubits)}",
            _ => isRange ? FormattableString.Invariant($"qubits {qubits[0]} to {qubits[^1]}") : $"qubits {List(qubits)}",
        };
    }

    /// <summary>Insertions, deletions, replacements and exchanges of neighbours.</summary>
    private static int Distance(string from, string to)
    {
        // cost[i, j] is the distance from the first i characters of one word to the first j of the other.
        int[,] cost = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
        {
            for (int j = 0; j <= to.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                int byInsertionOrDeletion = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                int byReplacement = cost[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(byInsertionOrDeletion, byReplacement);

                bool endsAreExchanged = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
                if (endsAreExchanged)
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[from.Length, to.Length];
    }
}
