using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Qasm.Bookkeeping;
using CliffordGen.Compiler.Reading.Scanning;

namespace CliffordGen.Compiler.Reading.Qasm.Syntax;

internal enum TokenKind
{
    End,
    Name,
    Number,
    Quoted,
    Symbol,
}

/// <summary>OpenQASM text as a stream of tokens, without its spaces and comments.</summary>
internal sealed class QasmTokens
{
    private static readonly string[] Pairs = ["->", "==", "!=", "**", "++", "&&", "||", "<<", ">>", "<=", ">="];

    /// <summary>The directives of the C preprocessor, which must not pass for comments.</summary>
    private static readonly string[] Directives = ["include", "define", "undef", "if", "ifdef", "ifndef", "elif", "else", "endif"];

    private readonly Cursor _cursor;
    private readonly QasmRemarks _remarks;

    public QasmTokens(Input input, QasmRemarks remarks)
    {
        _remarks = remarks;
        _cursor = new Cursor(input);
        Advance();
    }

    public TokenKind Kind { get; private set; }

    /// <summary>The token as written. A string keeps its quotes, so that it never equals a keyword.</summary>
    public string Text { get; private set; } = "";

    public Place Place { get; private set; }

    public Place Previous { get; private set; }

    public TokenKind PreviousKind { get; private set; }

    /// <summary>2 or 3, or 0 while the text has not said.</summary>
    public int Version { get; set; }

    public Place Since(Place first) => first.To(Previous);

    public string Advance()
    {
        string taken = Text;
        Previous = Place;
        PreviousKind = Kind;
        SkipTrivia();
        int start = _cursor.Position;
        Kind = Scan();
        Place = Kind == TokenKind.End ? Previous : _cursor.From(start);
        Text = _cursor.Input.Text.Substring(start, _cursor.Position - start);
        return taken;
    }

    /// <summary>Takes this token and the rest of its line as one.</summary>
    public string TakeLine()
    {
        Text += _cursor.TakeRestOfLine().ToString();
        Place = _cursor.From(Place.Start);
        return Advance();
    }

    public bool Take(string text)
    {
        bool found = Text == text;
        if (found)
        {
            Advance();
        }

        return found;
    }

    public void Expect(string text, string purpose)
    {
        if (!Take(text))
        {
            throw Expected($"'{text}' {purpose}");
        }
    }

    /// <summary>A missing semicolon is reported on the line that lacks it, not at whatever follows.</summary>
    public void EndStatement()
    {
        if (!Take(";"))
        {
            throw ProblemKind.Malformed.Stop(Previous, $"Expected ';' after this, but found {Found()}.");
        }
    }

    public string TakeName(string what) => Kind == TokenKind.Name ? Advance() : throw Expected(what);

    /// <summary>One or more items between commas. A comma may also follow the last.</summary>
    public List<T> TakeList<T>(Func<T> item)
    {
        List<T> items = [item()];
        while (Take(",") && Text is not (";" or ")" or "{" or "}"))
        {
            items.Add(item());
        }

        return items;
    }

    /// <summary>A list in parentheses, which may be empty or absent.</summary>
    public List<T> TakeParenthesized<T>(Func<T> item)
    {
        if (!Take("(") || Take(")"))
        {
            return [];
        }

        List<T> items = TakeList(item);
        Expect(")", "to close the list");
        return items;
    }

    public InputException Expected(string what) => ProblemKind.Malformed.Stop(Place, $"Expected {what}, but found {Found()}.");

    private string Found() => Kind == TokenKind.End ? "the end of the text" : Spelling.Quote(Text.AsSpan());

    private void SkipTrivia()
    {
        for (_cursor.SkipSpacesAndLines(); AtComment(); _cursor.SkipSpacesAndLines())
        {
            int start = _cursor.Position;
            if (_cursor.Take("//") || _cursor.Take('#'))
            {
                if (StimComments.HoldsLine(_cursor.TakeRestOfLine()))
                {
                    _remarks.NoteOnce(_cursor.From(start), StimComments.Note);
                }

                continue;
            }

            int end = _cursor.Input.Text.IndexOf("*/", _cursor.Position + 2, StringComparison.Ordinal);
            _cursor.Position =
                end >= 0 ? end + 2 : throw ProblemKind.Malformed.Stop(_cursor.Here, "This comment is never closed with '*/'.");
        }
    }

    /// <summary>OpenQASM has no comments that start with <c>#</c>, but tools that also write Stim put them in.</summary>
    private bool AtComment()
    {
        if (_cursor.Current != '#')
        {
            return _cursor.Current == '/' && _cursor.Peek(1) is '/' or '*';
        }

        int hash = _cursor.Position++;
        bool isSpaced = Spaces.IsSpace(_cursor.Current);
        _cursor.SkipSpaces();
        string word = _cursor.TakeWhile(Cursor.IsNamePart).ToString();
        _cursor.Position = hash;
        bool isPragma = word.Equals("pragma", StringComparison.OrdinalIgnoreCase);
        return !isPragma && (isSpaced || Array.IndexOf(Directives, word) < 0);
    }

    private TokenKind Scan()
    {
        char first = _cursor.Current;
        if (_cursor.AtEnd)
        {
            return TokenKind.End;
        }

        if (Cursor.IsDigit(first) || (first == '.' && Cursor.IsDigit(_cursor.Peek(1))))
        {
            ScanNumber();
            return TokenKind.Number;
        }

        _cursor.Position++;
        if (Cursor.IsNamePart(first) || first == '$')
        {
            _cursor.TakeWhile(Cursor.IsNamePart);
            return TokenKind.Name;
        }

        if (first is '"' or '\'')
        {
            _cursor.TakeWhile(c => c is not ('"' or '\'' or '\n' or '\r'));
            _cursor.Expect(first, "to close the string");
            return TokenKind.Quoted;
        }

        foreach (string pair in Pairs)
        {
            if (pair[0] == first && _cursor.Take(pair[1]))
            {
                break;
            }
        }

        return TokenKind.Symbol;
    }

    /// <summary>Takes any letters too, so that a prefix or a unit stays with its digits.</summary>
    private void ScanNumber()
    {
        ReadOnlySpan<char> head = _cursor.TakeWhile(c => Cursor.IsNamePart(c) || c == '.');
        if (head[^1] is 'e' or 'E' && head.IndexOfAny('x', 'X') < 0 && (_cursor.Take('+') || _cursor.Take('-')))
        {
            _cursor.TakeWhile(Cursor.IsNamePart);
        }
    }
}
