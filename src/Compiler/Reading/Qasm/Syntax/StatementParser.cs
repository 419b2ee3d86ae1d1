using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Reading.Qasm.Bookkeeping;
using CliffordGen.Compiler.Reading.Qasm.Gates;
using CliffordGen.Compiler.Reading.Qasm.Numbers;
using CliffordGen.Compiler.Reading.Qasm.Registers;

namespace CliffordGen.Compiler.Reading.Qasm.Syntax;

/// <summary>Parses OpenQASM 2 and 3 as one language, a statement at a time.</summary>
internal sealed class StatementParser
{
    private readonly Scope _scope = new();
    private readonly QasmTokens _tokens;
    private readonly QasmRemarks _remarks;
    private readonly ExpressionParser _expressions;
    private readonly OperandParser _operands;
    private readonly GateParser _gates;
    private readonly DeclarationParser _declarations;
    private readonly ConditionParser _conditions;
    private readonly TimingParser _timing;
    private readonly BitStatementParser _bits;

    public StatementParser(Input input, CircuitLimits limits, WorkLimit work, QasmRemarks remarks, IEnumerable<GateDefinition> predefined)
    {
        _tokens = new QasmTokens(input, remarks);
        _remarks = remarks;
        _expressions = new ExpressionParser(_tokens, _scope, work, remarks);
        _operands = new OperandParser(_tokens, _scope, _expressions, limits);
        _conditions = new ConditionParser(_tokens, _scope, _expressions, _operands);
        _timing = new TimingParser(_tokens, _scope, remarks);
        _gates = new GateParser(_tokens, _scope, _expressions, _operands, _timing, predefined);
        _declarations = new DeclarationParser(_tokens, _scope, _expressions, _operands, work);
        _bits = new BitStatementParser(_tokens, _scope, _operands, _declarations, remarks);
        if (_tokens.Take("OPENQASM"))
        {
            _declarations.ParseVersion();
        }
    }

    public bool AtEnd => _tokens.Kind == TokenKind.End;

    public int QubitCount => _operands.QubitCount;

    public bool MayBeVersion2 => _declarations.MayBeVersion2;

    private bool AtPragma => _tokens.Text == "#" || (_tokens.Text == "pragma" && IsKeyword("pragma"));

    /// <summary>The next statement, or null for one that does nothing to the qubits.</summary>
    public Statement? Parse()
    {
        Place place = _tokens.Place;
        if (AtPragma)
        {
            Pragmas.Parse(_tokens, _remarks);
            return null;
        }

        if (_tokens.Kind != TokenKind.Name)
        {
            return ParseEmptyOrBlock(place);
        }

        string word = _tokens.Advance();
        if (IsAssignmentTo(word))
        {
            return _bits.ParseAssignment(word, place);
        }

        return word switch
        {
            "measure" => _bits.ParseMeasurement(place, null),
            "reset" => new ResetStatement(place, ParseOperands(mayBeEmpty: false)),
            "barrier" => ParseBarrier(place),
            "if" => ParseIf(place),
            "for" => ParseFor(place),
            "box" or "delay" when _tokens.Text is "[" or "{" => ParseTimed(word, place),
            "nop" when IsKeyword(word) => ParseTimed(word, place),
            "bit" or "creg" => _bits.ParseDeclaration(word, place),
            "output" when _tokens.Take("bit") => _bits.ParseDeclaration("bit", place),
            _ => TryParseDeclaration(word, place) ? null : ParseGate(word, place),
        };
    }

    public void NoteLostDelay(Place place) => _timing.NoteLostDelay(place);

    /// <summary>Parses the statements that begin with no name: a lone semicolon, and a block in braces.</summary>
    private BlockStatement? ParseEmptyOrBlock(Place place)
    {
        if (_tokens.Take(";"))
        {
            return null;
        }

        if (_tokens.Text == "{")
        {
            return new BlockStatement(place, ParseBody(place));
        }

        InputException? unsupported = _tokens.Version == 2 ? null : UnsupportedWords.Refusal(_tokens.Text, place);
        throw unsupported ?? _tokens.Expected("a statement");
    }

    /// <summary>Whether a keyword that version 2 lacks is one here, and not a name that the text has given.</summary>
    private bool IsKeyword(string word) => !_gates.IsDefined(word) && _scope.Find(word) is null;

    /// <summary>Whether the statement that began with a name assigns to it. A gate may share its name with a variable.</summary>
    private bool IsAssignmentTo(string name) =>
        _scope.Find(name) switch
        {
            null => false,
            QubitRegister => _tokens.Text == "=",
            _ => _tokens.Kind == TokenKind.Symbol && _tokens.Text is not ("(" or "@" or "{" or ";"),
        };

    private bool TryParseDeclaration(string word, Place place)
    {
        switch (word)
        {
            case "include" or "qreg" or "qubit" or "gate" or "opaque" when _scope.Depth > 0:
                throw ProblemKind.Malformed.Stop(place, $"'{word}' cannot stand inside a block.");
            case "OPENQASM":
                throw ProblemKind.Malformed.Stop(place, "The version must be the first statement.");
            case "include":
                _declarations.ParseInclude();
                return true;
            case "qreg" or "qubit":
                _declarations.ParseQubits(sizeFollowsName: word == "qreg");
                return true;
            case "gate" or "opaque":
                _gates.ParseDefinition(isOpaque: word == "opaque");
                return true;
            case "let":
                _declarations.ParseAlias();
                return true;
            case "duration" or "stretch" when IsKeyword(word):
            case "const" when _tokens.Take("duration") || _tokens.Take("stretch"):
                _timing.ParseDeclaration();
                return true;
            case "const" or "output" or "int" or "uint" or "float" or "angle":
                _declarations.ParseConstant(word is "const" or "output" ? _tokens.TakeName("a type") : word, place);
                return true;
            default:
                return false;
        }
    }

    private GateStatement ParseGate(string word, Place place)
    {
        GateCall call = _gates.ParseCall(word, place);
        return new GateStatement(call, _gates.ParseOperands(call, _operands.ParseQubits));
    }

    private List<QubitOperand> ParseOperands(bool mayBeEmpty)
    {
        List<QubitOperand> operands = mayBeEmpty && _tokens.Text == ";" ? [] : _tokens.TakeList(_operands.ParseQubits);
        _tokens.EndStatement();
        return operands;
    }

    /// <summary>tket also lists bits in a barrier.</summary>
    private BarrierStatement ParseBarrier(Place place)
    {
        object ParseOperand() => _scope.Find(_tokens.Text) is BitRegister ? _operands.ParseBits() : _operands.ParseQubits();

        List<object> operands = _tokens.Text == ";" ? [] : _tokens.TakeList(ParseOperand);
        _tokens.EndStatement();
        return new BarrierStatement(place, [.. operands.OfType<QubitOperand>()], [.. operands.OfType<BitOperand>()]);
    }

    private IfStatement ParseIf(Place first)
    {
        Condition condition = _conditions.Parse();
        Place place = _tokens.Since(first);
        List<Statement> then = ParseBody(place);
        return new IfStatement(place, condition, then, _tokens.Take("else") ? ParseBody(place) : []);
    }

    private ForStatement ParseFor(Place first)
    {
        LoopHeader header = LoopHeaderParser.Parse(first, _tokens, _scope, _expressions, _operands);
        List<Statement> body = ParseStatements(header.Place);
        _scope.Leave();
        return new ForStatement(header, body);
    }

    /// <summary>Parses <c>box</c>, which is its statements, <c>delay</c>, or <c>nop</c>, which does nothing.</summary>
    private Statement? ParseTimed(string word, Place place)
    {
        if (word == "box")
        {
            _timing.SkipBoxDuration();
            return new BlockStatement(place, ParseBody(place));
        }

        string? duration = _timing.ParseDuration();
        List<QubitOperand> qubits = ParseOperands(mayBeEmpty: true);
        return word == "delay" ? new DelayStatement(_tokens.Since(place), duration, qubits) : null;
    }

    /// <summary>Parses a block in braces or one statement, in a scope of its own.</summary>
    private List<Statement> ParseBody(Place owner)
    {
        _scope.Enter(owner);
        List<Statement> body = ParseStatements(owner);
        _scope.Leave();
        return body;
    }

    private List<Statement> ParseStatements(Place owner)
    {
        // A pragma must not take the place of the one statement that a loop or a condition governs.
        while (AtPragma)
        {
            Pragmas.Parse(_tokens, _remarks);
        }

        if (!_tokens.Take("{"))
        {
            return Parse() is { } only ? [only] : [];
        }

        List<Statement> body = [];
        while (!_tokens.Take("}"))
        {
            if (AtEnd)
            {
                throw ProblemKind.Malformed.Stop(owner, "This block is never closed with '}'.");
            }

            if (Parse() is { } statement)
            {
                body.Add(statement);
            }
        }

        return body;
    }
}
