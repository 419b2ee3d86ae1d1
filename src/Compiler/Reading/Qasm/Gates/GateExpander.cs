using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Qasm.Bookkeeping;
using CliffordGen.Compiler.Reading.Qasm.Numbers;
using static System.FormattableString;

namespace CliffordGen.Compiler.Reading.Qasm.Gates;

/// <summary>
/// Turns operations into Clifford gates. A definition whose steps are all Clifford keeps them as written.
/// Anything else is judged as a whole, by its matrix, if it has few enough qubits.
/// </summary>
internal sealed class GateExpander(WorkLimit work, Dialect dialect, Func<Clifford, Circuit> synthesize)
{
    private const int WidestMatrix = 5;
    private const int WidestTableau = 64;
    private const int MostRepeats = 8;

    /// <summary>Past this a double no longer holds an angle or a product of phases to within the tolerance.</summary>
    private const double LargestNumber = 1e8;

    // Costs, in the steps of the work limit.
    private const int LookupCost = 10;
    private const int EntryCost = 60;
    private const int RecognitionCost = 500;
    private const int SpellingCost = 500;

    private readonly Dictionary<Operation, PlacedGate[]?> _gates = [];
    private readonly Dictionary<Operation, Unitary> _matrices = [];
    private readonly Dictionary<Clifford, PlacedGate[]> _spellings = [];

    /// <summary>The use being expanded, where every problem is reported.</summary>
    private Place _use;

    public PlacedGate[] Expand(GateCall call)
    {
        _use = call.Place;
        Operation operation = call.Evaluate(dialect);
        return Gates(operation) ?? throw ProblemKind.NotClifford.Stop(_use, Explain(operation));
    }

    /// <summary>Paulis that equal the gates, or null if there are none.</summary>
    public PlacedGate[]? AsPaulis(PlacedGate[] gates, int width)
    {
        static bool ArePaulis(PlacedGate[] list) => Array.TrueForAll(list, gate => gate.Gate is Gate.I or Gate.X or Gate.Y or Gate.Z);
        work.Spend(gates.Length, _use);
        if (ArePaulis(gates))
        {
            return gates;
        }

        work.Spend(EntryCost * width, _use);
        if (width > WidestTableau)
        {
            return null;
        }

        PlacedGate[]? local = CliffordGates.Local(CliffordGates.Multiply(gates, width));
        return local is not null && ArePaulis(local) ? local : null;
    }

    private static string Describe(Operation operation) =>
        operation switch
        {
            Applied { Arguments: [] } applied => applied.Gate.Name,
            Applied applied => $"{applied.Gate.Name}({string.Join(", ", applied.Arguments.Select(angle => Invariant($"{angle:G8}")))})",
            Powered powered => Invariant($"pow({powered.Exponent:G8}) @ {Describe(powered.Inner)}"),
            _ => DescribeControl((Controlled)operation),
        };

    private static string DescribeControl(Controlled controlled) =>
        $"{(controlled.Value ? "ctrl" : "negctrl")} @ {Describe(controlled.Inner)}";

    private static string Quote(Operation operation) => Spelling.Quote(Describe(operation).AsSpan());

    private string Explain(Operation operation)
    {
        string cause = operation switch
        {
            Applied { Gate: DefinedGate } => $"its step {Quote(FirstNonCliffordStep(operation))} is not",
            Applied { Arguments: [_, ..] } => "these angles take some Pauli product to a sum of several, with a tolerance of 1e-6",
            _ => "it takes some Pauli product to a sum of several",
        };
        return operation.Width > WidestMatrix
            ? $"{Quote(operation)} is not made of Clifford steps, which a gate on more than {WidestMatrix} qubits must be."
            : $"{Quote(operation)} is not a Clifford gate: {cause}.";
    }

    private Operation FirstNonCliffordStep(Operation defined) => Steps(defined)!.Find(step => Gates(step.Operation) is null).Operation;

    /// <summary>The Clifford gates that make an operation, or null if it is not Clifford.</summary>
    private PlacedGate[]? Gates(Operation operation)
    {
        if (operation is Applied { Gate: StandardGate { Gates: { } known } })
        {
            return known;
        }

        work.Spend(LookupCost, _use);
        if (!_gates.TryGetValue(operation, out PlacedGate[]? gates))
        {
            work.Spend(EntryCost, _use);
            gates = operation switch
            {
                { Width: 0 } => [],
                Powered powered => Repeat(powered) ?? Recognize(operation),
                Controlled { Width: <= WidestMatrix } => Recognize(operation),
                _ => Inline(operation) ?? Recognize(operation),
            };
            _gates[operation] = gates;
        }

        return gates;
    }

    /// <summary>The steps of a defined gate, each under the same controls as the whole. Null for any other operation.</summary>
    private List<(Operation Operation, int[] Qubits)>? Steps(Operation operation)
    {
        if (operation is Controlled controlled)
        {
            // The control is qubit 0, so every other qubit moves up by one.
            (Operation, int[]) UnderControl((Operation Operation, int[] Qubits) step)
            {
                int[] qubits = [0, .. step.Qubits.Select(qubit => qubit + 1)];
                return (new Controlled(step.Operation, controlled.Value), qubits);
            }

            return Steps(controlled.Inner)?.ConvertAll(UnderControl);
        }

        if (operation is not Applied { Gate: DefinedGate gate } applied)
        {
            return null;
        }

        for (int i = 0; i < gate.ParameterCount; i++)
        {
            gate.Parameters[i].Value = new Evaluated(new Number(applied.Arguments[i]));
        }

        List<(Operation Operation, int[] Qubits)> steps = [];
        Unroll(gate.Body, steps);
        return steps;
    }

    private void Unroll(List<BodyStep> body, List<(Operation Operation, int[] Qubits)> steps)
    {
        foreach (BodyStep step in body)
        {
            if (step is BodyCall use)
            {
                work.Spend(LookupCost + use.Qubits.Length + use.Call.Modifiers.Count, _use);
                steps.Add((use.Call.Evaluate(dialect), use.Qubits));
                continue;
            }

            var loop = (BodyLoop)step;
            Progression passes = loop.Header.Passes();
            work.Spend(passes.Count, _use);
            for (long pass = 0; pass < passes.Count; pass++)
            {
                loop.Header.Assign(passes[pass]);
                Unroll(loop.Body, steps);
            }
        }
    }

    private PlacedGate[]? Inline(Operation operation)
    {
        if (Steps(operation) is not { } steps)
        {
            return null;
        }

        List<PlacedGate> all = [];
        foreach ((Operation step, int[] qubits) in steps)
        {
            if (Gates(step) is not { } gates)
            {
                return null;
            }

            Reserve(gates.Length, all.Count);
            all.AddRange(gates.Select(gate => gate.On(qubits)));
        }

        PlacedGate[] inlined = [.. all];
        return operation is Applied applied ? WrittenGates.Match(applied.Gate, inlined) ?? inlined : inlined;
    }

    /// <summary>A whole power of a Clifford gate, from that gate's own gates. Null for any other power.</summary>
    private PlacedGate[]? Repeat(Powered powered)
    {
        double count = Math.Abs(powered.Exponent);

        // A power multiplies a rotation's error too, so the rotation is not rounded first.
        bool isRotation = powered.Inner is Applied { Gate: StandardGate { Gates: null } } && count > 1;
        if (!powered.IsWhole || isRotation)
        {
            return null;
        }

        PlacedGate[]? once = count == 0 ? [] : Gates(powered.Inner);
        if (once is null)
        {
            return null;
        }

        work.Spend(once.Length, _use);
        if (powered.Exponent < 0)
        {
            once = [.. Enumerable.Reverse(once).Select(gate => gate with { Gate = gate.Gate?.Inverse() })];
        }

        if (count > 1L << 53)
        {
            throw ProblemKind.Limit.Stop(_use, "The exponent passes the limit of 2^53.");
        }

        long times = (long)count;
        if (times > MostRepeats && powered.Width <= WidestTableau)
        {
            work.Spend(RecognitionCost * powered.Width, _use);
            return Spell(CliffordGates.Multiply(once, powered.Width).Power(times));
        }

        Reserve(CircuitSummary.Add(0, once.Length, times), held: 0);
        return once.Length == 0 ? [] : [.. Enumerable.Repeat(once, (int)times).SelectMany(gates => gates)];
    }

    private void Reserve(long count, int held)
    {
        if (count > Limits.Operations - held)
        {
            throw ProblemKind.Limit.Stop(_use, $"This gate expands past the limit of {Spelling.Count(Limits.Operations, "operation")}.");
        }

        work.Spend(2 * count, _use);
    }

    /// <summary>The gates of an operation whose matrix, taken as a whole, is Clifford. Otherwise null.</summary>
    private PlacedGate[]? Recognize(Operation operation)
    {
        if (operation.Width > WidestMatrix)
        {
            return operation is Applied { Gate: not DefinedGate } opaque ? throw Opaque(opaque) : null;
        }

        work.Spend(RecognitionCost * operation.Width, _use);
        return Matrix(operation).ToClifford() is { } clifford ? Spell(clifford) : null;
    }

    private PlacedGate[] Spell(Clifford clifford)
    {
        if (!_spellings.TryGetValue(clifford, out PlacedGate[]? gates))
        {
            work.Spend(SpellingCost * clifford.QubitCount * clifford.QubitCount, _use);
            gates = CliffordGates.Of(clifford, synthesize);
            _spellings[clifford] = gates;
        }

        return gates;
    }

    private Unitary Matrix(Operation operation)
    {
        if (!_matrices.TryGetValue(operation, out Unitary? matrix))
        {
            work.Spend(EntryCost + (4 << (2 * operation.Width)), _use);
            matrix = operation switch
            {
                Controlled controlled => Matrix(controlled.Inner).Controlled(controlled.Value),
                Powered { Exponent: -1 } inverse => Matrix(inverse.Inner).Adjoint(),
                Powered powered => Raise(Matrix(powered.Inner), Precise(powered.Exponent)),
                Applied { Gate: StandardGate gate } applied => gate.Matrix(Array.ConvertAll(applied.Arguments, Precise)),
                _ => MultiplySteps(operation),
            };
            _matrices[operation] = matrix;
        }

        return matrix;
    }

    private Unitary MultiplySteps(Operation operation)
    {
        List<(Operation Operation, int[] Qubits)> steps = Steps(operation) ?? throw Opaque((Applied)operation);
        var product = Unitary.Identity(operation.Width);
        foreach ((Operation step, int[] qubits) in steps)
        {
            work.Spend(LookupCost + (1 << ((2 * product.Width) + step.Width)), _use);
            product = product.Then(Matrix(step), qubits);
        }

        return product;
    }

    private Unitary Raise(Unitary matrix, double exponent)
    {
        work.Spend(RecognitionCost + (16 << (3 * matrix.Width)), _use);
        return UnitaryPower.Of(matrix, exponent)
            ?? throw ProblemKind.Unsupported.Stop(_use, "A power of this gate is not supported: its eigenvectors could not be found.");
    }

    private double Precise(double value) =>
        Math.Abs(value) <= LargestNumber
            ? value
            : throw ProblemKind.Limit.Stop(
                _use,
                "An angle or an exponent here passes the limit of 1e8, beyond which rounding hides whether the gate is Clifford."
            );

    private InputException Opaque(Applied operation) =>
        ProblemKind.Unsupported.Stop(
            _use,
            operation.Gate is CalledCircuit
                ? $"A call of the type '{operation.Gate.Name}' is not supported in a gate definition or under a condition on bits."
                : $"The opaque gate {Spelling.Quote(operation.Gate.Name.AsSpan())} is not supported: nothing says what it does."
        );
}
