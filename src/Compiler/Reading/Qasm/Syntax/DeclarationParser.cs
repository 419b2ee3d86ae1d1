using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Qasm.Bookkeeping;
using CliffordGen.Compiler.Reading.Qasm.Numbers;
using CliffordGen.Compiler.Reading.Qasm.Registers;

namespace CliffordGen.Compiler.Reading.Qasm.Syntax;

/// <summary>Parses the header, includes, registers, aliases and constants, each after its keyword.</summary>
internal sealed class DeclarationParser(
    QasmTokens tokens,
    Scope scope,
    ExpressionParser expressions,
    OperandParser operands,
    WorkLimit work
)
{
    private bool _includesStandardGates;
    private bool _declaresQreg;

    /// <summary>Whether the text says that it is version 2, or says nothing and declares its qubits as version 2 does.</summary>
    public bool MayBeVersion2 => tokens.Version == 2 || (tokens.Version == 0 && _declaresQreg && !_includesStandardGates);

    public void ParseVersion()
    {
        if (tokens.Kind != TokenKind.Number)
        {
            throw tokens.Expected("a version, like 3.0");
        }

        tokens.Version = tokens.Text switch
        {
            "2" or "2.0" => 2,
            "3" or ['3', '.', _] => 3,
            _ => throw ProblemKind.Unsupported.Stop(
                tokens.Place,
                $"OpenQASM {Spelling.Quote(tokens.Text.AsSpan())} is not supported: the versions are 2 and 3."
            ),
        };
        tokens.Advance();
        tokens.EndStatement();
    }

    public void ParseInclude()
    {
        string file = tokens.Kind == TokenKind.Quoted ? tokens.Text[1..^1] : throw tokens.Expected("a file name in quotes");
        if (file is not ("qelib1.inc" or "stdgates.inc" or "hqslib1.inc" or "hqslib1_dev.inc" or "oqclib1.inc"))
        {
            throw ProblemKind.Unsupported.Stop(
                tokens.Place,
                $"Including {Spelling.Quote(file.AsSpan())} is not supported. "
                    + "Paste its definitions here; qelib1.inc, stdgates.inc and hqslib1.inc are built in."
            );
        }

        if (tokens.Version == 0 && file != "stdgates.inc")
        {
            tokens.Version = 2;
        }

        _includesStandardGates |= file == "stdgates.inc";
        tokens.Advance();
        tokens.EndStatement();
    }

    public void ParseQubits(bool sizeFollowsName)
    {
        Place first = tokens.Previous;
        _declaresQreg |= sizeFollowsName;
        (string name, Place place, long? size) = ParseRegister(sizeFollowsName);
        scope.Declare(name, place, operands.Allocate(size, tokens.Since(first)));
        tokens.EndStatement();
    }

    /// <summary>Stops before any initial value.</summary>
    public BitOperand ParseBits(bool sizeFollowsName)
    {
        (string name, Place place, long? size) = ParseRegister(sizeFollowsName);
        return new BitOperand(place, scope.Declare(name, place, new BitRegister(size ?? 1, place.Start)), null);
    }

    public void ParseAlias()
    {
        Place place = tokens.Place;
        string name = tokens.TakeName("a name");
        tokens.Expect("=", "after the name");
        List<int> qubits = [];
        QubitOperand part;
        do
        {
            if (scope.Find(tokens.Text) is BitRegister)
            {
                throw ProblemKind.Unsupported.Stop(tokens.Place, "An alias of bits is not supported.");
            }

            part = operands.ParseQubits();
            if (part.Selection is { IsConstant: false })
            {
                throw ProblemKind.Unsupported.Stop(part.Place, "An alias that depends on a loop variable is not supported.");
            }

            qubits.AddRange(part.Resolve());
            work.Spend(qubits.Count, place);
        } while (tokens.Take("++"));

        scope.Declare(name, place, new QubitRegister([.. qubits], qubits.Count == 1 && part.IsLone));
        tokens.EndStatement();
    }

    /// <summary>A variable with an initial value counts as a constant, since assigning to it is refused.</summary>
    public void ParseConstant(string type, Place first)
    {
        if (NumberType.KindNamed(type) is null)
        {
            throw ProblemKind.Unsupported.Stop(
                tokens.Since(first),
                $"A constant of the type {Spelling.Quote(type.AsSpan())} is not supported."
            );
        }

        NumberType numberType = expressions.ParseType(type);
        Place place = tokens.Place;
        string name = tokens.TakeName("a name");
        if (numberType.Width == 0)
        {
            // As for a register, the width may follow the name.
            numberType = expressions.ParseType(type);
        }

        if (!tokens.Take("="))
        {
            throw ProblemKind.Unsupported.Stop(tokens.Since(first), "A classical variable without a constant value is not supported.");
        }

        scope.Declare(name, place, expressions.ParseConstant().ToType(numberType));
        tokens.EndStatement();
    }

    private (string Name, Place Place, long? Size) ParseRegister(bool sizeFollowsName)
    {
        long? size = sizeFollowsName ? null : expressions.ParseSize();
        Place place = tokens.Place;
        string name = tokens.TakeName("a name");
        return (name, place, size ?? expressions.ParseSize());
    }
}
