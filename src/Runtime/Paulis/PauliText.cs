namespace CliffordGen;

/// <summary>Why a text is no Pauli product, and where.</summary>
internal readonly record struct PauliTextFault(string Message, int Start, int Length, bool PastLimit = false);

/// <summary>A Pauli product as it was written, before its width is settled. This is the one reader of that notation.</summary>
/// <param name="Terms">The factors, left to right.</param>
/// <param name="Phase">The exponent of i written in front.</param>
/// <param name="Width">The letters of a dense product; one more than the last qubit of a sparse one.</param>
/// <param name="IsDense">Whether the text fixes the width.</param>
internal sealed record PauliText(IReadOnlyList<PauliTerm> Terms, int Phase, int Width, bool IsDense)
{
    private const string Example = "A Pauli product is dense, like -XZIY or XZ_Y, or sparse, like X0*Z1*Y3.";
    private const char TensorSign = '⊗';

    public static string Prefix(int phase) =>
        phase switch
        {
            0 => "+",
            1 => "+i",
            2 => "-",
            _ => "-i",
        };

    public static PauliString Parse(string text, int? qubitCount)
    {
        PauliText read = Read(text.AsSpan(), Limits.TargetValue, out PauliTextFault fault)
            ?? throw new FormatException($"At character {fault.Start + 1}: {fault.Message}");
        int width = qubitCount ?? read.Width;
        return read.Fits(width)
            ? read.ToPauliString(width)
            : throw new FormatException($"The product spans {read.Width} qubits, but {width} were expected.");
    }

    /// <summary>Reads a whole span. Qubit indices must stay below <paramref name="qubitLimit"/>.</summary>
    public static PauliText? Read(ReadOnlySpan<char> text, int qubitLimit, out PauliTextFault fault)
    {
        fault = default;
        text = text.TrimEnd();
        int at = SkipSpace(text, 0);
        if (at == text.Length)
        {
            fault = new PauliTextFault("The Pauli product is empty. " + Example, 0, 0);
            return null;
        }

        int phase = ReadPhase(text, ref at);
        if (text[at..] is "1")
        {
            return new PauliText([], phase, 0, IsDense: false);
        }

        bool sparse = at + 1 < text.Length && IsDigit(text[at + 1]);
        return sparse ? ReadSparse(text, at, phase, qubitLimit, ref fault) : ReadDense(text, at, phase, qubitLimit, ref fault);
    }

    public bool Fits(int qubitCount) => IsDense ? Width == qubitCount : Width <= qubitCount;

    public PauliString ToPauliString(int qubitCount)
    {
        PauliString product = PauliString.FromTerms(qubitCount, Terms);
        return product.WithPhase(product.Phase + Phase);
    }

    private static int ReadPhase(ReadOnlySpan<char> text, ref int at)
    {
        int phase = 0;
        if (text[at] is '+' or '-' or '\u2212')
        {
            phase = text[at] == '+' ? 0 : 2;
            at = SkipSpace(text, at + 1);
        }

        if (at < text.Length && text[at] == 'i')
        {
            phase++;
            at = SkipSpace(text, at + 1);
        }

        return phase;
    }

    private static PauliText? ReadDense(ReadOnlySpan<char> text, int at, int phase, int qubitLimit, ref PauliTextFault fault)
    {
        // A dot is the identity. But dots alone, or three beside another spelling of it as in ZZI...I, are an ellipsis.
        int ellipsis = text.IndexOf("...".AsSpan());
        bool isOnlyDots = text[at..] is ['.', _, ..] && text[at..].Trim(". ".AsSpan()).IsEmpty;
        if (isOnlyDots || (ellipsis >= 0 && text.IndexOfAny('I', '_') >= 0))
        {
            const string Message = "These dots stand for entries that were left out. If they are the identity, write I.";
            fault = new PauliTextFault(Message, isOnlyDots ? at : ellipsis, isOnlyDots ? text.Length - at : 3);
            return null;
        }

        List<PauliTerm> terms = [];
        int width = 0;

        // "X Z Z" is one product, but "XZ ZX" is more likely two than a product on four qubits.
        bool spaced = at + 1 < text.Length && char.IsWhiteSpace(text[at + 1]) && text.IndexOf(TensorSign) < 0;
        for (int first = at; at < text.Length; at = SkipSpace(text, at + 1), width++)
        {
            bool isJoined = at > first && at + 1 < text.Length && text[at] == TensorSign;
            if (isJoined)
            {
                at = SkipSpace(text, at + 1);
            }

            if (PauliLetters.FromLetter(text[at] == '.' ? 'I' : text[at]) is not { } pauli)
            {
                fault = new PauliTextFault($"'{text[at]}' is not one of the letters I, X, Y, Z and _. {Example}", at, 1);
                return null;
            }

            if (at > first && !isJoined && char.IsWhiteSpace(text[at - 1]) != spaced)
            {
                fault = new PauliTextFault(
                    "A dense product has spaces between all its letters or none. Separate two products with a comma or a line break.",
                    at,
                    1
                );
                return null;
            }

            if (width == qubitLimit)
            {
                fault = new PauliTextFault($"The Pauli product passes the limit of {qubitLimit} qubits.", at, 1, PastLimit: true);
                return null;
            }

            if (pauli != Pauli.I)
            {
                terms.Add(new PauliTerm(pauli, width));
            }
        }

        return new PauliText(terms, phase, width, IsDense: true);
    }

    private static PauliText? ReadSparse(ReadOnlySpan<char> text, int at, int phase, int qubitLimit, ref PauliTextFault fault)
    {
        List<PauliTerm> terms = [];
        while (true)
        {
            if (at + 1 >= text.Length || PauliLetters.FromLetter(text[at]) is not { } pauli || !IsDigit(text[at + 1]))
            {
                fault = new PauliTextFault("Expected a letter and a qubit, like X0. " + Example, Math.Min(at, text.Length - 1), 1);
                return null;
            }

            int start = at++;
            long qubit = 0;
            for (; at < text.Length && IsDigit(text[at]); at++)
            {
                qubit = Math.Min((qubit * 10) + (text[at] - '0'), qubitLimit);
            }

            if (qubit >= qubitLimit)
            {
                fault = new PauliTextFault($"The qubit is past the limit of {qubitLimit} qubits.", start, at - start, PastLimit: true);
                return null;
            }

            terms.Add(new PauliTerm(pauli, (int)qubit));
            at = SkipSpace(text, at);
            if (at == text.Length)
            {
                return new PauliText(terms, phase, terms.Max(term => term.Qubit) + 1, IsDense: false);
            }

            at = text[at] is '*' or TensorSign ? SkipSpace(text, at + 1) : at;
        }
    }

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private static int SkipSpace(ReadOnlySpan<char> text, int at) => text.Length - text[at..].TrimStart().Length;
}
