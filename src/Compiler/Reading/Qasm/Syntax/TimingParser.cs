using System.Text;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Qasm.Bookkeeping;

namespace CliffordGen.Compiler.Reading.Qasm.Syntax;

/// <summary>Parses durations. Only one that is a number with a unit, or the name of such, has a value here.</summary>
internal sealed class TimingParser(QasmTokens tokens, Scope scope, QasmRemarks remarks)
{
    private static readonly string[] Units = ["dt", "ns", "us", "\u00B5s", "\u03BCs", "ms", "s"];

    /// <summary>Parses the duration in brackets after <c>delay</c>. Null if there is none, or it has no value.</summary>
    public string? ParseDuration()
    {
        if (!tokens.Take("["))
        {
            return null;
        }

        string? value = ParseExpression().Value;
        tokens.Expect("]", "to close the duration");
        return value;
    }

    /// <summary>Skips the duration that may follow <c>box</c>.</summary>
    public void SkipBoxDuration()
    {
        Place first = tokens.Place;
        if (tokens.Text == "[")
        {
            ParseDuration();
            NoteDropped(tokens.Since(first));
        }
    }

    /// <summary>Skips the duration that may follow a gate. It must be a time, so that a misplaced index is not lost.</summary>
    public void SkipGateDuration()
    {
        Place first = tokens.Place;
        if (!tokens.Take("["))
        {
            return;
        }

        bool isTime = ParseExpression().HasTime;
        tokens.Expect("]", "to close the duration");
        if (!isTime)
        {
            throw ProblemKind.Malformed.Stop(tokens.Since(first), "Brackets after a gate hold a duration with a unit, like [20ns].");
        }

        NoteDropped(tokens.Since(first));
    }

    /// <summary>Notes a wait that no method keeps.</summary>
    public void NoteLostDelay(Place place) =>
        remarks.NoteOnce(
            place,
            "This delay is dropped, and so is any other of its kind. The method AsWritten keeps only one like 'delay[200ns] q;': "
                + "with a number and a unit, with qubits, and outside gate definitions and conditions."
        );

    /// <summary>Parses what follows <c>duration</c> or <c>stretch</c>.</summary>
    public void ParseDeclaration()
    {
        Place place = tokens.Place;
        DeclaredDuration declared = scope.Declare(tokens.TakeName("a name"), place, new DeclaredDuration());
        if (tokens.Take("="))
        {
            declared.Value = ParseExpression().Value;
        }

        tokens.EndStatement();
    }

    private void NoteDropped(Place duration) =>
        remarks.NoteOnce(duration, "The durations of gates and boxes are dropped, first here. Their gates are kept.");

    /// <summary>Passes over an expression, and says whether it has a time in it, and its value if it has one.</summary>
    private (bool HasTime, string? Value) ParseExpression()
    {
        StringBuilder written = new();
        bool hasTime = false;
        bool followsValue = false;
        int depth = 0;
        while (tokens.Kind != TokenKind.End && (depth > 0 || !EndsExpression(followsValue)))
        {
            hasTime |= IsTime();
            bool isGap = followsValue && !IsSpacedUnit();
            followsValue = tokens.Kind != TokenKind.Symbol || tokens.Text == ")";
            if (tokens.Text is "(" or ")")
            {
                depth += tokens.Text == "(" ? 1 : -1;
            }

            written.Append(isGap ? " " : "").Append(tokens.Advance());
        }

        return (hasTime, ValueOf(written.ToString()));
    }

    private string? ValueOf(string expression)
    {
        if (scope.Find(expression) is { } meaning)
        {
            return (meaning as DeclaredDuration)?.Value;
        }

        string plain = expression.Replace("_", "").Replace('\u00B5', 'u').Replace('\u03BC', 'u');
        return DelayLines.IsDuration(plain) ? plain : null;
    }

    /// <summary>A name straight after a value starts another statement, which a missing semicolon must not hide.</summary>
    private bool EndsExpression(bool followsValue) =>
        tokens.Text is "]" or ";" or "{" or "}" or ")" || (followsValue && tokens.Kind == TokenKind.Name && !IsSpacedUnit());

    /// <summary>Whether this name is a unit that stands apart from its number, as in <c>20 ns</c>.</summary>
    private bool IsSpacedUnit() => Array.IndexOf(Units, tokens.Text) >= 0 && tokens.PreviousKind == TokenKind.Number;

    private bool IsTime() =>
        tokens.Kind == TokenKind.Number
            ? Array.Exists(Units, unit => tokens.Text.EndsWith(unit, StringComparison.Ordinal))
            : tokens.Text == "durationof" || IsSpacedUnit() || scope.Find(tokens.Text) is DeclaredDuration;

    /// <summary>The meaning of a name that is declared as a <c>duration</c> or a <c>stretch</c>.</summary>
    private sealed class DeclaredDuration
    {
        public string? Value { get; set; }
    }
}
