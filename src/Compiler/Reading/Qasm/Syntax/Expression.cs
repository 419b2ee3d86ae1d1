namespace CliffordGen.Compiler.Reading.Qasm;

/// <summary>A real number, or an exact integer.</summary>
/// <param name="Real">The value, rounded if it is a large integer.</param>
/// <param name="Whole">The value, if it is an integer.</param>
/// <param name="IsTyped">Whether it comes from something declared as an integer, and so always divides as one.</param>
internal readonly record struct Number(double Real, long? Whole = null, bool IsTyped = false)
{
    public static Number Integer(long value, bool isTyped = false) => new(value, value, isTyped);
}

/// <summary>A loop variable or a gate's parameter. Nothing recurses, so each has one value at a time.</summary>
internal sealed class Variable
{
    public Number Value { get; set; }

    /// <summary>Whether it is used anywhere but in the linear index of a bit.</summary>
    public bool ShapesCircuit { get; set; }
}

/// <summary>An operator (+ - * / % and ^ for a power), or with none a function, a variable or a constant.</summary>
internal readonly record struct Term(char Operator = '\0', Number Constant = default, Variable? Variable = null, Func<double, double>? Function = null);

/// <summary>Arithmetic in postfix order, so that no length of it deepens the stack.</summary>
internal sealed class Expression(Term[] terms, Place place, WorkLimit work)
{
    private Number[]? _stack;

    public Place Place => place;

    public IEnumerable<Variable> Variables => terms.Select(term => term.Variable).OfType<Variable>();

    public bool IsConstant => Array.TrueForAll(terms, term => term.Variable is null);

    /// <summary>Whether it is a constant plus constant multiples of variables.</summary>
    public bool IsLinear()
    {
        const int Nonlinear = 2;
        Stack<int> degrees = new();
        foreach (Term term in terms)
        {
            degrees.Push(Math.Min(Nonlinear, term.Operator switch
            {
                '+' or '-' => Math.Max(degrees.Pop(), degrees.Pop()),
                '*' => degrees.Pop() + degrees.Pop(),
                not '\0' => Nonlinear * (degrees.Pop() + degrees.Pop()),
                _ => term.Function is not null ? Nonlinear * degrees.Pop() : term.Variable is null ? 0 : 1,
            }));
        }

        return degrees.Pop() < Nonlinear;
    }

    public double ToReal() => Evaluate(wantsInteger: false).Real;

    public long ToInteger() => Evaluate(wantsInteger: true).Whole ?? throw ProblemKind.Malformed.Stop(place, "This must be an integer.");

    private Number Evaluate(bool wantsInteger)
    {
        work.Spend(terms.Length, place);
        if (terms is [var only])
        {
            return only.Variable?.Value ?? only.Constant;
        }

        Number[] stack = _stack ??= new Number[Math.Min(terms.Length, 4 * Limits.Nesting)];
        int count = 0;
        foreach (Term term in terms)
        {
            count += term.Operator != '\0' ? -1 : term.Function is null ? 1 : 0;
            ref Number top = ref stack[count - 1];
            top = term.Operator != '\0' ? Combine(term.Operator, top, stack[count], wantsInteger)
                : term.Function is { } function ? new Number(function(top.Real))
                : term.Variable?.Value ?? term.Constant;
            if (double.IsNaN(top.Real) || double.IsInfinity(top.Real))
            {
                throw ProblemKind.Malformed.Stop(place, "This has no finite value.");
            }
        }

        return stack[0];
    }

    private Number Combine(char symbol, Number left, Number right, bool wantsInteger)
    {
        (double x, double y) = (left.Real, right.Real);
        double real = symbol switch { '+' => x + y, '-' => x - y, '*' => x * y, '/' => x / y, '%' => x % y, _ => Math.Pow(x, y) };
        bool isTyped = left.IsTyped || right.IsTyped;
        if (left.Whole is not { } a || right.Whole is not { } b || (symbol is '/' or '%' && b == 0) || (symbol == '/' && !isTyped && !wantsInteger) || (symbol == '^' && b < 0))
        {
            return new Number(real);
        }

        try
        {
            return Number.Integer(checked(symbol switch { '+' => a + b, '-' => a - b, '*' => a * b, '/' => a / b, '%' => a % b, _ => Power(a, b) }), isTyped);
        }
        catch (OverflowException)
        {
            throw ProblemKind.Limit.Stop(place, "This passes the limit of a 64-bit integer.");
        }
    }

    private static long Power(long value, long exponent) => exponent == 0 ? 1 : exponent == 1 ? value : checked(Power(value * value, exponent / 2) * Power(value, exponent % 2));
}
