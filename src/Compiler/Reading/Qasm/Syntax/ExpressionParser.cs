using System.Globalization;

namespace CliffordGen.Compiler.Reading.Qasm;

/// <summary>Parses arithmetic, resolving each name as it goes.</summary>
internal sealed class ExpressionParser(QasmTokens tokens, Scope scope, WorkLimit work)
{
    private const int MostTerms = 100_000;

    private static readonly Dictionary<string, double> Constants = new()
    {
        ["pi"] = Math.PI,
        ["π"] = Math.PI,
        ["tau"] = 2 * Math.PI,
        ["τ"] = 2 * Math.PI,
        ["euler"] = Math.E,
        ["ℇ"] = Math.E,
    };

    private static readonly Dictionary<string, Func<double, double>> Functions = new()
    {
        ["sin"] = Math.Sin,
        ["cos"] = Math.Cos,
        ["tan"] = Math.Tan,
        ["arcsin"] = Math.Asin,
        ["arccos"] = Math.Acos,
        ["arctan"] = Math.Atan,
        ["asin"] = Math.Asin,
        ["acos"] = Math.Acos,
        ["atan"] = Math.Atan,
        ["exp"] = Math.Exp,
        ["ln"] = Math.Log,
        ["log"] = Math.Log,
        ["sqrt"] = Math.Sqrt,
        ["floor"] = Math.Floor,
        ["ceiling"] = Math.Ceiling,
        ["float"] = value => value,
    };

    private readonly List<Term> _terms = [];

    public Expression Parse() => Parse(isBitIndex: false);

    /// <summary>Parses an expression, and notes the variables on which the circuit now depends.</summary>
    public Expression Parse(bool isBitIndex)
    {
        Place first = tokens.Place;
        _terms.Clear();
        Sum(0);
        Expression expression = new([.. _terms], tokens.Since(first), work);
        if (!expression.IsConstant && !(isBitIndex && tokens.Text == "]" && expression.IsLinear()))
        {
            foreach (Variable variable in expression.Variables)
            {
                variable.ShapesCircuit = true;
            }
        }

        return expression;
    }

    public Expression ParseConstant() => Parse() is var expression && expression.IsConstant
        ? expression
        : throw ProblemKind.Unsupported.Stop(expression.Place, "A declaration that depends on a loop variable is not supported.");

    private static Number? ReadNumber(string text)
    {
        int radix = text is ['0', var prefix, _, ..] ? char.ToLowerInvariant(prefix) switch { 'x' => 16, 'o' => 8, 'b' => 2, _ => 10 } : 10;
        if (radix == 10)
        {
            return long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long whole) ? Number.Integer(whole)
                : text.All(Cursor.IsDigit) ? Number.Integer(long.MaxValue)
                : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double real) && !double.IsInfinity(real) ? new Number(real)
                : null;
        }

        int[] digits = [.. text.Skip(2).Select(c => "0123456789abcdef".IndexOf(char.ToLowerInvariant(c)))];
        return digits.All(digit => digit >= 0 && digit < radix) ? Number.Integer(digits.Aggregate(0L, (sum, digit) => CircuitSummary.Add(digit, sum, radix))) : null;
    }

    private void Sum(int depth)
    {
        Product(depth);
        while (tokens.Text is "+" or "-")
        {
            char symbol = tokens.Advance()[0];
            Product(depth);
            _terms.Add(new Term(symbol));
        }

        if (tokens.Text is "^" or "&" or "|" or "<<" or ">>")
        {
            throw ProblemKind.Unsupported.Stop(tokens.Place, $"The bitwise operator '{tokens.Text}' is not supported. In OpenQASM 3 a power is written '**'.");
        }
    }

    private void Product(int depth)
    {
        Factor(depth);
        while (tokens.Text is "*" or "/" or "%")
        {
            char symbol = tokens.Advance()[0];
            Factor(depth);
            _terms.Add(new Term(symbol));
        }
    }

    private void Factor(int depth)
    {
        CircuitLimits.CheckNesting(depth, tokens.Place);
        if (tokens.Text is "-" or "+")
        {
            char sign = tokens.Advance()[0];
            _terms.Add(new Term(Constant: Number.Integer(0)));
            Factor(depth + 1);
            _terms.Add(new Term(sign));
            return;
        }

        Atom(depth);
        if (tokens.Take("**") || (tokens.Version == 2 && tokens.Take("^")))
        {
            Factor(depth + 1);
            _terms.Add(new Term('^'));
        }
    }

    private void Atom(int depth)
    {
        Place place = _terms.Count < MostTerms ? tokens.Place : throw ProblemKind.Limit.Stop(tokens.Place, $"This expression passes the limit of {Spelling.Count(MostTerms, "term")}.");
        if (tokens.Take("("))
        {
            Sum(depth + 1);
            tokens.Expect(")", "to close the parenthesis");
        }
        else if (tokens.Kind == TokenKind.Number)
        {
            _terms.Add(new Term(Constant: ReadNumber(tokens.Text.Replace("_", "")) ?? throw tokens.Expected("a number")));
            tokens.Advance();
        }
        else
        {
            string name = tokens.TakeName("a number or an angle");
            _terms.Add(tokens.Text == "(" ? Call(name, place, depth) : Named(name, place));
        }
    }

    private Term Call(string name, Place place, int depth)
    {
        if (!Functions.TryGetValue(name, out Func<double, double>? function))
        {
            throw ProblemKind.Unsupported.Stop(place, $"The function or cast {Spelling.Quote(name.AsSpan())} is not supported.");
        }

        Atom(depth);
        return new Term(Function: function);
    }

    private Term Named(string name, Place place) => scope.Find(name) switch
    {
        Variable variable => new Term(Variable: variable),
        Number number => new Term(Constant: number),
        BitRegister => throw ProblemKind.Unsupported.Stop(place, "Arithmetic on bits is not supported."),
        null when Constants.TryGetValue(name, out double value) => new Term(Constant: new Number(value)),
        _ => throw scope.NotA("number", name, place),
    };
}
