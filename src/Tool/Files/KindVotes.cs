using System.Text.RegularExpressions;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Reading;
using CliffordGen.Compiler.Reading.Paulis;
using CliffordGen.Compiler.Reading.Scanning;

namespace CliffordGen.Tool.Files;

/// <summary>
/// Tells what kind of file a text looks like, without reading it. Each statement, which is a line or its part up to a semicolon,
/// votes for one kind at most. So a mistake costs the right kind one vote, wherever it is.
/// </summary>
internal static partial class KindVotes
{
    /// <summary>Enough to outvote any titles and mistakes, and few enough that a huge file is refused at once.</summary>
    private const int MostVotes = 10_000;

    /// <summary>Whether a text says that it is a circuit, with a line <c>OPENQASM</c> or with <c>stim.Circuit(</c>.</summary>
    public static bool NamesCircuitFormat(Input input) =>
        CircuitFormats.IsStimInPython(input)
        || (
            input.Text.Contains("OPENQASM ")
            && Statements(input).Any(statement => statement.StartsWith("OPENQASM ", StringComparison.Ordinal))
        );

    /// <summary>The kinds with the most votes. All Pauli lists count as <see cref="InputKind.Code"/>.</summary>
    public static InputKind[] FindLeaders(Input input, InputKind[] kinds)
    {
        if (PauliListReader.IsOperator(input))
        {
            return [InputKind.PauliMap];
        }

        ILookup<InputKind?, string> votes = Statements(input).Take(MostVotes).ToLookup(Vote);
        int most = kinds.Max(kind => votes[kind].Count());
        return [.. kinds.Where(kind => votes[kind].Count() == most)];
    }

    private static IEnumerable<string> Statements(Input input) =>
        Cursor
            .CodeLines(input)
            .SelectMany(line => input.TextAt(input.Trim(line)).ToString().Split(';', StringSplitOptions.TrimEntries))
            .Where(statement => statement.Length > 0);

    private static InputKind? Vote(string statement)
    {
        if (statement.Contains("->") || statement.Contains('→'))
        {
            return statement.StartsWith("measure", StringComparison.Ordinal) ? InputKind.Circuit : InputKind.PauliMap;
        }

        if (TableauRow().IsMatch(statement))
        {
            return InputKind.PauliMap;
        }

        if (PythonPauliType().IsMatch(statement))
        {
            return InputKind.Code;
        }

        if (BracketedBits().IsMatch(statement))
        {
            return InputKind.Matrix;
        }

        // A name in front says nothing, and may be that of a gate, as in S = XZZXI.
        string value = LeadingName().Replace(statement, "");
        if (LooksLikeInstruction(value))
        {
            return InputKind.Circuit;
        }

        string[] words = [.. Word().Matches(value).Select(match => match.Value)];
        if (IsHalfOrMore(words.Count(LooksLikeEntry), words.Length))
        {
            return InputKind.Matrix;
        }

        return IsHalfOrMore(words.Count(LooksLikePauli), words.Length) ? InputKind.Code : null;
    }

    private static bool LooksLikeInstruction(string statement)
    {
        string firstWord = new([.. statement.TakeWhile(Cursor.IsNamePart)]);
        if (firstWord.Length == 0 || LooksLikeEntry(firstWord))
        {
            return false;
        }

        // X, Y, Z, I and II are gates too, but only with a target.
        bool isGate = InstructionTable.Find(firstWord) is not null && !PauliEntry.IsProduct(firstWord);
        return isGate || NameAndQubit().IsMatch(statement) || CircuitFormats.IsOpenQasm(new Input(0, statement));
    }

    private static bool LooksLikeEntry(string word) =>
        bool.TryParse(word, out _) || (Cursor.IsDigit(word[0]) && IsHalfOrMore(word.Count(Cursor.IsDigit), word.Length));

    private static bool LooksLikePauli(string word)
    {
        char[] letters = [.. word.Where(c => !Cursor.IsDigit(c))];
        return IsHalfOrMore(letters.Count(letter => PauliLetters.FromLetter(letter) is not null), letters.Length);
    }

    private static bool IsHalfOrMore(int part, int whole) => part > 0 && 2 * part >= whole;

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^\w[\w ]*[=:]\s*")]
    private static partial Regex LeadingName();

    [GeneratedRegex(@"^\w+[\s(]+[0-9]+\b")]
    private static partial Regex NameAndQubit();

    [GeneratedRegex(@"\[\s*[01][,\s]+[01]\b")]
    private static partial Regex BracketedBits();

    [GeneratedRegex(@"\b(Pauli|PauliList|PauliString|StabilizerState)\(")]
    private static partial Regex PythonPauliType();

    [GeneratedRegex(@"^\|\s*[-+_XYZ]{2}(\s|$)")]
    private static partial Regex TableauRow();
}
