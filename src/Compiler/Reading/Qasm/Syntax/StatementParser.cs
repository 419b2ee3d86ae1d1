namespace CliffordGen.Compiler.Reading.Qasm;

/// <summary>Parses OpenQASM 2 and 3 as one language, a statement at a time.</summary>
internal sealed class StatementParser
{
    private readonly Scope _scope = new();
    private readonly QasmTokens _tokens;
    private readonly ExpressionParser _expressions;
    private readonly OperandParser _operands;
    private readonly GateParser _gates;
    private readonly DeclarationParser _declarations;

    public StatementParser(Input input, CircuitLimits limits, WorkLimit work, IEnumerable<GateDefinition> predefined)
    {
        _tokens = new QasmTokens(input);
        _expressions = new ExpressionParser(_tokens, _scope, work);
        _operands = new OperandParser(_tokens, _scope, _expressions, limits);
        _gates = new GateParser(_tokens, _scope, _expressions, predefined);
        _declarations = new DeclarationParser(_tokens, _scope, _expressions, _operands, work);
        if (_tokens.Take("OPENQASM"))
        {
            _declarations.ParseVersion();
        }
    }

    public bool AtEnd => _tokens.Kind == TokenKind.End;

    public int QubitCount => _operands.QubitCount;

    /// <summary>The next statement, or null for one that does nothing to the qubits.</summary>
    public Statement? Parse()
    {
        Place place = _tokens.Place;
        if (_tokens.Kind != TokenKind.Name)
        {
            return _tokens.Take(";") ? null
                : _tokens.Text == "{" ? new BlockStatement(place, ParseBody(place))
                : throw (_tokens.Version == 2 ? null : UnsupportedWords.Refusal(_tokens.Text, place)) ?? _tokens.Expected("a statement");
        }

        string word = _tokens.Advance();
        if (_tokens.Text is "=" or "[" && _scope.Find(word) is not null)
        {
            return ParseAssignment(word, place);
        }

        return word switch
        {
            "measure" => ParseMeasurement(place, null),
            "reset" => new ResetStatement(place, ParseOperands(mayBeEmpty: false)),
            "barrier" => new BarrierStatement(place, ParseOperands(mayBeEmpty: true)),
            "if" => ParseIf(place),
            "for" => ParseFor(place),
            "box" or "delay" when _tokens.Text is "[" or "{" => ParseTimed(word, place),
            "bit" or "creg" => ParseBitDeclaration(word, place),
            "output" when _tokens.Take("bit") => ParseBitDeclaration("bit", place),
            _ => TryParseDeclaration(word, place) ? null : ParseGate(word, place),
        };
    }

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
            case "const" or "output" or "int" or "uint" or "float" or "angle":
                _declarations.ParseConstant(word is "const" or "output" ? _tokens.TakeName("a type") : word, place);
                return true;
            default:
                return false;
        }
    }

    private GateStatement ParseGate(string word, Place place)
    {
        if (_scope.Find(word) is Number && _tokens.Kind == TokenKind.Symbol && _tokens.Text != "(")
        {
            throw UnsupportedAssignment(place);
        }

        GateCall call = _gates.ParseCall(word, place);
        return new GateStatement(call, _gates.ParseOperands(call, _operands.ParseQubits));
    }

    private List<QubitOperand> ParseOperands(bool mayBeEmpty)
    {
        List<QubitOperand> operands = mayBeEmpty && _tokens.Text == ";" ? [] : _tokens.TakeList(_operands.ParseQubits);
        _tokens.EndStatement();
        return operands;
    }

    private MeasureStatement ParseMeasurement(Place first, BitOperand? bits)
    {
        QubitOperand qubits = _operands.ParseQubits();
        bits ??= _tokens.Take("->") ? _operands.ParseBits() : null;
        Place place = _tokens.Since(first);
        _tokens.EndStatement();
        return new MeasureStatement(place, qubits, bits);
    }

    private MeasureStatement? ParseBitDeclaration(string word, Place place)
    {
        BitOperand bits = _declarations.ParseBits(sizeFollowsName: word == "creg");
        bool hasValue = _tokens.Take("=");
        if (hasValue && _tokens.Take("measure"))
        {
            return ParseMeasurement(place, bits);
        }

        if (_scope.Depth > 0 || (hasValue && _tokens.Advance().Trim('"').Trim('0', '_') is not ("" or "false")))
        {
            throw ProblemKind.Unsupported.Stop(_tokens.Since(place), "Bits that start at anything but 0, or are declared in a block without a measurement, are not supported.");
        }

        _tokens.EndStatement();
        return null;
    }

    private Statement ParseAssignment(string name, Place place)
    {
        BitOperand bits = _scope.Find(name) is BitRegister ? _operands.ParseBits(name, place) : throw UnsupportedAssignment(place);
        if (!_tokens.Take("="))
        {
            throw UnsupportedAssignment(place);
        }

        if (_tokens.Take("measure"))
        {
            return ParseMeasurement(place, bits);
        }

        return IsOneBit(bits) && TakeTruth() is { } value && _tokens.Take(";") ? new FixedResultStatement(_tokens.Since(place), bits, value) : throw UnsupportedAssignment(place);
    }

    private InputException UnsupportedAssignment(Place place) =>
        ProblemKind.Unsupported.Stop(place.To(_tokens.Place), "Classical assignment is not supported, except of a measurement to bits, or of 0 or 1 to one bit.");

    private static bool IsOneBit(BitOperand bits) => bits.Selection is null ? bits.Register.Size == 1 : bits.Selection.Index is not null;

    private bool? TakeTruth() => _tokens.Take("1") || _tokens.Take("true") || _tokens.Take("\"1\"") ? true
        : _tokens.Take("0") || _tokens.Take("false") || _tokens.Take("\"0\"") ? false
        : null;

    private IfStatement ParseIf(Place first)
    {
        _tokens.Expect("(", "to open the condition");
        (BitOperand bit, bool value) = ParseCondition(1);
        Place place = _tokens.Since(first);
        List<Statement> then = ParseBody(place);
        return new IfStatement(place, bit, value, then, _tokens.Take("else") ? ParseBody(place) : []);
    }

    /// <summary>Parses a test of one bit, and the parenthesis that closes it.</summary>
    private (BitOperand Bit, bool Value) ParseCondition(int depth)
    {
        InputException Refusal() => ProblemKind.Unsupported.Stop(_tokens.Place, "This condition is not supported: only one bit can be tested, against 0 or 1.");

        CircuitLimits.CheckNesting(depth, _tokens.Place);
        bool negated = _tokens.Take("!") || _tokens.Take("~");
        _tokens.Take("bool");
        (BitOperand bit, bool value) = _tokens.Take("(") ? ParseCondition(depth + 1)
            : _tokens.Kind == TokenKind.Number || _tokens.Text is "true" or "false" or "int" or "uint" || _scope.Find(_tokens.Text) is Number or Variable ? throw Refusal()
            : (_operands.ParseBits(), true);
        if (!IsOneBit(bit))
        {
            throw ProblemKind.Unsupported.Stop(bit.Place, "A condition on several bits is not supported. Test one bit, like c[0], or a register of one.");
        }

        if (_tokens.Text is "==" or "!=")
        {
            negated ^= (_tokens.Advance() == "==") != (TakeTruth() ?? throw Refusal());
        }

        return _tokens.Take(")") ? (bit, value != negated) : throw Refusal();
    }

    private ForStatement ParseFor(Place first)
    {
        string type = _tokens.Text is "int" or "uint" or "float" or "angle" ? _tokens.Advance() : "int";
        _declarations.ParseSize();
        Place namePlace = _tokens.Place;
        string name = _tokens.TakeName("the loop variable");
        if (type == "angle" || !_tokens.Take("in") || (_tokens.Text == "{" ? _operands.ParseSelection() : _operands.ParseSubscript(isBit: false)) is not { } values
            || values is not ({ Set: not null } or { First: not null, Last: not null }))
        {
            throw ProblemKind.Unsupported.Stop(_tokens.Since(first), "This loop is not supported: an int, uint or float must run over a range like [0:3] or a set like {0, 2}.");
        }

        Place place = _tokens.Since(first);
        Variable variable = new();
        return new ForStatement(place, variable, type == "float", values, ParseBody(place, () => _scope.Declare(name, namePlace, variable)));
    }

    /// <summary>Durations do not change what a noiseless circuit does.</summary>
    private BlockStatement? ParseTimed(string word, Place place)
    {
        if (_tokens.Take("["))
        {
            while (_tokens.Kind != TokenKind.End && _tokens.Text is not ("]" or ";" or "{"))
            {
                _tokens.Advance();
            }

            _tokens.Expect("]", "to close the duration");
        }

        if (word == "box")
        {
            return new BlockStatement(place, ParseBody(place));
        }

        ParseOperands(mayBeEmpty: true);
        return null;
    }

    /// <summary>Parses a block in braces or one statement, in a scope of its own.</summary>
    private List<Statement> ParseBody(Place owner, Action? declare = null)
    {
        _scope.Enter(owner);
        declare?.Invoke();
        List<Statement> body = [];
        bool isBlock = _tokens.Take("{");
        for (bool more = !isBlock || !_tokens.Take("}"); more; more = isBlock && !_tokens.Take("}"))
        {
            if (isBlock && AtEnd)
            {
                throw ProblemKind.Malformed.Stop(owner, "This block is never closed with '}'.");
            }

            if (Parse() is { } statement)
            {
                body.Add(statement);
            }
        }

        _scope.Leave();
        return body;
    }
}
