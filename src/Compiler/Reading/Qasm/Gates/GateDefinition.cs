namespace CliffordGen.Compiler.Reading.Qasm;

/// <summary>A named gate. With nothing more than its signature, it is opaque.</summary>
internal class GateDefinition(string name, int parameterCount, int width)
{
    public string Name => name;

    public int ParameterCount => parameterCount;

    public int Width => width;

    /// <summary>How deep definitions and modifiers nest beneath it.</summary>
    public int Depth { get; protected init; }
}

/// <summary>A built-in gate: its exact matrix, and the gates that it is read as where they do not depend on its parameters.</summary>
internal sealed class StandardGate(string name, int parameterCount, int width, Func<double[], Unitary> matrix, PlacedGate[]? gates = null)
    : GateDefinition(name, parameterCount, width)
{
    public Func<double[], Unitary> Matrix => matrix;

    public PlacedGate[]? Gates => gates;
}

/// <summary>Another declaration, which a statement of its own can call. To a modifier or a definition it is opaque.</summary>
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
        Depth = 1 + body.Select(step => step.Call.Gate.Depth + step.Call.Modifiers.Count).DefaultIfEmpty().Max();
    }

    public List<Variable> Parameters { get; }

    public List<BodyStep> Body { get; }
}

/// <summary>A use in a definition, on some of the defined gate's qubits.</summary>
internal sealed record BodyStep(GateCall Call, int[] Qubits);

/// <summary>A control that must have a value, a power, or with neither the inverse.</summary>
internal sealed record Modifier(bool? ControlValue = null, Expression? Exponent = null);

/// <summary>A use as it is written, with the outermost modifier first.</summary>
internal sealed record GateCall(Place Place, GateDefinition Gate, List<Expression> Arguments, List<Modifier> Modifiers)
{
    public int Width { get; } = Gate.Width + Modifiers.Count(modifier => modifier.ControlValue is not null);

    /// <summary>What it means with the present values of its variables.</summary>
    public Operation Evaluate()
    {
        Operation operation = new Applied(Gate, Arguments.Count == 0 ? [] : [.. Arguments.Select(argument => argument.ToReal())]);
        for (int i = Modifiers.Count - 1; i >= 0; i--)
        {
            operation = Modifiers[i].ControlValue is { } value ? new Controlled(operation, value) : new Powered(operation, Modifiers[i].Exponent?.ToReal() ?? -1);
        }

        return operation;
    }
}
