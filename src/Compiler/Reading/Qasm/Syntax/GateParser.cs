using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Reading.Qasm.Gates;
using CliffordGen.Compiler.Reading.Qasm.Numbers;

namespace CliffordGen.Compiler.Reading.Qasm.Syntax;

/// <summary>Parses the definitions of gates and their uses. A definition in the text hides a standard gate of its name.</summary>
internal sealed class GateParser(
    QasmTokens tokens,
    Scope scope,
    ExpressionParser expressions,
    OperandParser operandParser,
    TimingParser timing,
    IEnumerable<GateDefinition> predefined
)
{
    private readonly Dictionary<string, GateDefinition> _defined = predefined.ToDictionary(gate => gate.Name);
    private string? _defining;

    public bool IsDefined(string name) => _defined.ContainsKey(name);

    /// <summary>Parses what follows <c>gate</c> or <c>opaque</c>.</summary>
    public void ParseDefinition(bool isOpaque)
    {
        Place place = tokens.Place;
        string name = _defining = tokens.TakeName("the name of the gate");
        if (_defined.ContainsKey(name))
        {
            throw ProblemKind.Malformed.Stop(place, $"The gate {Spelling.Quote(name.AsSpan())} is already defined.");
        }

        scope.Enter(place);
        List<Variable> parameters = tokens.TakeParenthesized(() => DeclareName(new Variable()));
        int width = 0;
        tokens.TakeList(() => DeclareName(width++));
        if (width > Limits.Qubits)
        {
            throw ProblemKind.Limit.Stop(place, $"This gate passes the limit of {Spelling.Count(Limits.Qubits, "qubit")}.");
        }

        GateDefinition definition = isOpaque
            ? Opaque(name, parameters.Count, width)
            : new DefinedGate(name, parameters, width, ParseBody());
        CircuitLimits.CheckNesting(definition.Depth, place);
        scope.Leave();
        _defined.Add(name, definition);
        _defining = null;
    }

    /// <summary>Parses a use up to its operands, given its first word.</summary>
    public GateCall ParseCall(string word, Place first)
    {
        List<Modifier> modifiers = [];
        Place place = first;
        while (word is "inv" or "pow" or "ctrl" or "negctrl" && !_defined.ContainsKey(word))
        {
            ParseModifier(word, place, modifiers);
            place = tokens.Place;
            word = tokens.TakeName("the name of a gate");
        }

        GateDefinition gate = Find(word, place);
        List<Expression> arguments = tokens.TakeParenthesized(expressions.Parse);
        if (gate is StandardGate { Name: "ms" } && arguments.Count == 2)
        {
            gate = StandardGates.FullMolmerSorensen;
        }

        if (arguments.Count != gate.ParameterCount)
        {
            string wanted = Spelling.Count(gate.ParameterCount, "parameter");
            string message = $"{Spelling.Quote(word.AsSpan())} takes {wanted}, but has {arguments.Count}.";
            throw ProblemKind.Malformed.Stop(tokens.Since(place), message);
        }

        GateCall call = new(tokens.Since(first), gate, arguments, modifiers);
        if (gate is StandardGate { Name: "delay" or "sleep" or "u0" })
        {
            timing.NoteLostDelay(call.Place);
        }

        timing.SkipGateDuration();
        return call;
    }

    /// <summary>Parses the operands of a use, and its semicolon.</summary>
    public T[] ParseOperands<T>(GateCall call, Func<T> operand)
    {
        T[] operands = tokens.Text == ";" ? [] : [.. tokens.TakeList(operand)];
        Place place = tokens.Since(call.Place);
        tokens.EndStatement();
        if (call.Width > 0 && operands.Length != call.Width)
        {
            string message =
                $"This gate acts on {Spelling.Count(call.Width, "qubit")}, but has {Spelling.Count(operands.Length, "operand")}.";
            throw ProblemKind.Malformed.Stop(place, message);
        }

        return operands;
    }

    private void ParseModifier(string word, Place place, List<Modifier> modifiers)
    {
        List<Expression> arguments = tokens.TakeParenthesized<Expression>(word == "pow" ? expressions.Parse : expressions.ParseConstant);
        bool isControl = word is "ctrl" or "negctrl";
        long count = isControl && arguments is [var controls] ? controls.ToInteger() : 1;
        bool hasRightArguments = word switch
        {
            "inv" => arguments.Count == 0,
            "pow" => arguments.Count == 1,
            _ => arguments.Count <= 1,
        };
        if (count < 1 || !hasRightArguments)
        {
            throw ProblemKind.Malformed.Stop(
                tokens.Since(place),
                "A modifier is 'inv', 'pow(k)', 'ctrl', 'negctrl', or one of the last two with a positive count."
            );
        }

        if (word == "pow")
        {
            arguments[0].IsExponent = true;
        }

        CircuitLimits.CheckNesting(modifiers.Count + (int)Math.Min(count, Limits.Nesting + 1), place);
        Modifier modifier = isControl ? new Modifier(ControlValue: word == "ctrl") : new Modifier(Exponent: arguments.FirstOrDefault());
        modifiers.AddRange(Enumerable.Repeat(modifier, (int)count));
        tokens.Expect("@", "after the modifier");
    }

    private GateDefinition Find(string name, Place place)
    {
        if (name == _defining)
        {
            throw ProblemKind.Malformed.Stop(
                place,
                $"The gate {Spelling.Quote(name.AsSpan())} is recursive: a definition may use only gates defined before it."
            );
        }

        if (_defined.TryGetValue(name, out GateDefinition? gate) || StandardGates.ByName.TryGetValue(name, out gate))
        {
            // Version 2 gives no meaning to a global phase, so a text that declares it keeps Qiskit's.
            return tokens.Version == 2 && gate is StandardGate { QiskitForm: { } form } ? form : gate;
        }

        throw UnsupportedWords.Refusal(name, place) ?? Unknown(name, place);
    }

    private InputException Unknown(string name, Place place)
    {
        const int MostCandidates = 1000;
        IEnumerable<string> defined = _defined.Keys.Where(known => known.Length <= 2 * name.Length).Take(MostCandidates);
        string[] candidates = [.. defined, .. StandardGates.ByName.Keys, "measure", "reset", "barrier", "OPENQASM"];
        string? nearest = Spelling.Nearest(name, candidates.Where(known => known != name));
        string message = $"{Spelling.Quote(name.AsSpan())} is not a standard gate, nor one defined before this line.";
        return Spelling.UnknownName(place, message, nearest);
    }

    private T DeclareName<T>(T meaning)
        where T : notnull
    {
        Place place = tokens.Place;
        return scope.Declare(tokens.TakeName("a name"), place, meaning);
    }

    /// <summary>Exporters declare native gates, such as <c>ecr</c> and <c>delay</c>, as opaque.</summary>
    private GateDefinition Opaque(string name, int parameterCount, int width)
    {
        tokens.EndStatement();
        if (
            StandardGates.ByName.TryGetValue(name, out GateDefinition? known)
            && known.ParameterCount == parameterCount
            && known.Width == width
        )
        {
            return known;
        }

        return new GateDefinition(name, parameterCount, width);
    }

    private List<BodyStep> ParseBody()
    {
        tokens.Expect("{", "to open the body of the gate");
        List<BodyStep> body = [];
        while (!tokens.Take("}"))
        {
            ParseBodyStatement(body);
        }

        return body;
    }

    private void ParseBodyStatement(List<BodyStep> body)
    {
        if (tokens.Take(";"))
        {
            return;
        }

        Place place = tokens.Place;
        string word = tokens.TakeName("a gate or '}'");
        if (word is "measure" or "reset" or "if")
        {
            throw ProblemKind.Unsupported.Stop(place, $"'{word}' inside a gate definition is not supported.");
        }

        if (word == "for")
        {
            body.Add(ParseBodyLoop(place));
        }
        else if ((word == "delay" && tokens.Text == "[") || (word == "nop" && !IsDefined(word)))
        {
            if (word == "delay")
            {
                timing.NoteLostDelay(place);
            }

            timing.ParseDuration();
            ParseOperands(new GateCall(place, StandardGates.Barrier, [], []), () => ParseArgument([]));
        }
        else
        {
            GateCall call = word == "barrier" ? new GateCall(place, StandardGates.Barrier, [], []) : ParseCall(word, place);
            HashSet<int> seen = [];
            body.Add(new BodyCall(call, ParseOperands(call, () => ParseArgument(seen))));
        }
    }

    private BodyLoop ParseBodyLoop(Place first)
    {
        LoopHeader header = LoopHeaderParser.Parse(first, tokens, scope, expressions, operandParser);
        List<BodyStep> body = [];
        if (tokens.Text == "{")
        {
            body = ParseBody();
        }
        else
        {
            ParseBodyStatement(body);
        }

        scope.Leave();
        return new BodyLoop(header, body);
    }

    private int ParseArgument(HashSet<int> seen)
    {
        Place place = tokens.Place;
        string name = tokens.TakeName("one of the gate's qubits");
        if (scope.Find(name) is not int position)
        {
            throw ProblemKind.Malformed.Stop(place, $"{Spelling.Quote(name.AsSpan())} is not one of the gate's qubits.");
        }

        if (!seen.Add(position))
        {
            throw ProblemKind.RepeatedQubit.Stop(place, $"This gate names {Spelling.Quote(name.AsSpan())} twice.");
        }

        return position;
    }
}
