using System.Text.RegularExpressions;

namespace CliffordGen;

/// <summary>What the <c>Parse</c> methods of the types that print as lists of Paulis share.</summary>
internal static class PauliList
{
    /// <summary>The products of a list, plain or as Python prints it.</summary>
    public static List<PauliText> ReadProducts(string text, string noun)
    {
        List<ReadOnlyMemory<char>> entries = ListText.Split(text, atSeparators: true);
        ReadOnlyMemory<char> logicalName = default;
        entries = FindLabels(string.Concat(entries)) ?? PlainPaulis.Find(entries, isWholeList: true, out logicalName);
        return logicalName.IsEmpty
            ? Read(entries, noun)
            : throw new FormatException($"'{logicalName}' names a logical operator among other entries.");
    }

    /// <summary>Each input of a list of images, followed by its output.</summary>
    public static List<PauliText> ReadImages(string text)
    {
        List<PauliText> products = [];
        foreach (ReadOnlyMemory<char> entry in ListText.Split(text, atSeparators: true))
        {
            if (entry.ToString().Replace("->", "\u2192").Split('\u2192') is not [string input, string output])
            {
                throw new FormatException($"'{entry}' is not an image, like X0 -> X0*X1.");
            }

            products.AddRange(Read([input.AsMemory(), output.AsMemory()], $"'{entry}', side"));
        }

        return products;
    }

    /// <summary>The width of the widest product, which all dense ones must have.</summary>
    public static int CommonWidth(List<PauliText> products, string noun)
    {
        int n = 0;
        foreach (PauliText product in products)
        {
            n = Math.Max(n, product.Width);
        }

        for (int i = 0; i < products.Count; i++)
        {
            if (!products[i].Fits(n))
            {
                throw new FormatException($"{noun} {i + 1} has {products[i].Width} letters, but another spans {n} qubits.");
            }
        }

        return n;
    }

    /// <summary>Runs a constructor on parsed values, whose faults are then faults of the text.</summary>
    public static T AsFormat<T>(Func<T> create)
    {
        try
        {
            return create();
        }
        catch (ArgumentException exception)
        {
            throw new FormatException(exception.Message, exception);
        }
    }

    private static List<PauliText> Read(List<ReadOnlyMemory<char>> entries, string noun)
    {
        List<PauliText> products = [];
        foreach (ReadOnlyMemory<char> entry in entries)
        {
            products.Add(
                PauliText.Read(ListText.Trim(entry).Span, Limits.TargetValue, out PauliTextFault fault)
                    ?? throw new FormatException($"{noun} {products.Count + 1}, at character {fault.Start + 1}: {fault.Message}")
            );
        }

        return products;
    }

    /// <summary>
    /// The quoted labels of a list exactly as Stim or Qiskit prints it, with qubit 0 leftmost. Null for any other text.
    /// </summary>
    private static List<ReadOnlyMemory<char>>? FindLabels(string code)
    {
        // The parts between quotes are the labels, and the rest shows which tool printed them.
        string[] parts = code.Split('\'', '"');
        string frame = Regex.Replace(code, "['\"][^'\"]*.", "@").Replace(" ", "");
        bool isQiskit = Regex.IsMatch(frame, @"^((PauliList|StabilizerState)\(\[@+]\)|\[(Pauli\(@\))+])$");
        if (parts.Length % 2 == 0 || !(isQiskit || Regex.IsMatch(frame, @"^(@+|\[(@|stim\.PauliString\(@\))+])$")))
        {
            return null;
        }

        List<ReadOnlyMemory<char>> labels = [];
        for (int index = 1; index < parts.Length; index += 2)
        {
            char[] label = parts[index].ToCharArray();
            if (isQiskit)
            {
                int letters = parts[index].TrimStart('+', '-').Length;
                if (!Regex.IsMatch(parts[index], "^[+-]?[IXYZ]+$"))
                {
                    throw new FormatException($"'{parts[index]}' is not a whole label of Qiskit.");
                }

                Array.Reverse(label, label.Length - letters, letters);
            }

            labels.Add(label);
        }

        return labels;
    }
}
