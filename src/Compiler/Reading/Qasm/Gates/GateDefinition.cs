using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Reading.Qasm.Numbers;

namespace CliffordGen.Compiler.Reading.Qasm.Gates;

/// <summary>A named gate. With nothing more than its signature, it is opaque.</summary>
internal class GateDefinition(string name, int parameterCount, int width)
{
    public string Name => name;

    public int ParameterCount => parameterCount;

    public int Width => width;

    /// <summary>How deep definitions and modifiers nest beneath it.</summary>
    public int Depth { get; protected init; }

    /// <summary>Whether it is, or is defined from, a gate to which Qiskit gives another global phase.</summary>
    public virtual bool UsesDisputedPhase => false;
}

/// <summary>A built-in gate: its exact matrix, and the gates that it is read as where they do not depend on its parameters.</summary>
internal sealed class StandardGate(string name, int parameterCount, int width, Func<double[], Unitary> matrix, PlacedGate[]? gates = null)
    : GateDefinition(name, parameterCount, width)
{
    public Func<double[], Unitary> Matrix => matrix;

    public PlacedGate[]? Gates => gates;

    /// <summary>The gate that Qiskit means by this name, if its global phase is another.</summary>
    public StandardGate? QiskitForm { get; init; }

    public override bool UsesDisputedPhase => QiskitForm is not null;
}

/// <summary>Another declaration, which a statement of its own can call. In a definition or under a condition it is refused.</summary>
internal sealed class CalledCircuit(string name, Circuit circuit) : GateDefinition(name, 0, circuit.QubitCount)
{
    public Circuit Circuit => circuit;
}

/// <summary>A gate that the text defines.</summary>
internal sealed class DefinedGate : GateDefinition
{
    public DefinedGate(string name, List<Variable> parameters, int width, List<BodyStep> body)
        : base(name, parameters.Count, width)
    {
        (Parameters, Body) = (parameters, body);
        Calls = [.. body.SelectMany(step => step.Calls)];
        Depth = 1 + Calls.Select(call => call.Gate.Depth + call.Modifiers.Count).DefaultIfEmpty().Max();
        UsesDisputedPhase = Calls.Exists(call => call.Gate.UsesDisputedPhase);
        UsesModifiers = Calls.Exists(call => call.UsesModifiers);
    }

    public List<Variable> Parameters { get; }

    public List<BodyStep> Body { get; }

    /// <summary>The uses of gates as they are written in the body, those in loops included.</summary>
    public List<GateCall> Calls { get; }

    public override bool UsesDisputedPhase { get; }

    public bool UsesModifiers { get; }
}

/// <summary>A statement in a definition.</summary>
internal abstract record BodyStep
{
    public abstract IEnumerable<GateCall> Calls { get; }
}

/// <summary>A use in a definition, on some of the defined gate's qubits.</summary>
internal sealed record BodyCall(GateCall Call, int[] Qubits) : BodyStep
{
    public override IEnumerable<GateCall> Calls => [Call];
}

internal sealed record BodyLoop(LoopHeader Header, List<BodyStep> Body) : BodyStep
{
    public override IEnumerable<GateCall> Calls => Body.SelectMany(step => step.Calls);
}

/// <summary>A control that must have a value, a power, or with neither the inverse.</summary>
internal sealed record Modifier(bool? ControlValue = null, Expression? Exponent = null);

/// <summary>A use as it is written, with the outermost modifier first.</summary>
internal sealed record GateCall(Place Place, GateDefinition Gate, List<Expression> Arguments, List<Modifier> Modifiers)
{
    public int Width { get; } = Gate.Width + Modifiers.Count(modifier => modifier.ControlValue is not null);

    /// <summary>Whether it has a modifier, here or in the definitions beneath it.</summary>
    public bool UsesModifiers => Modifiers.Count > 0 || Gate is DefinedGate { UsesModifiers: true };

    public IEnumerable<Expression> Expressions => Arguments.Concat(Modifiers.Select(modifier => modifier.Exponent).OfType<Expression>());

    /// <summary>What it means with the present values of its variables.</summary>
    public Operation Evaluate(Dialect dialect)
    {
        GateDefinition gate = dialect == Dialect.QiskitPhases && Gate is StandardGate { QiskitForm: { } form } ? form : Gate;
        Operation operation = new Applied(gate, Arguments.Count == 0 ? [] : [.. Arguments.Select(argument => argument.ToReal(dialect))]);
        for (int i = Modifiers.Count - 1; i >= 0; i--)
        {
            Modifier modifier = Modifiers[i];
            if (modifier.ControlValue is { } value)
            {
                operation = new Controlled(operation, value);
            }
            else
            {
                // A modifier with no exponent is 'inv'.
                operation = new Powered(operation, modifier.Exponent?.ToReal(dialect) ?? -1);
            }
        }

        return operation;
    }
}
