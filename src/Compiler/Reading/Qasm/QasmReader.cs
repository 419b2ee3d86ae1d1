namespace CliffordGen.Compiler.Reading.Qasm;

/// <summary>Reads OpenQASM 2 and the circuit subset of 3, running each statement as soon as it is parsed.</summary>
internal sealed class QasmReader
{
    /// <summary>A loop's first passes may read bits from before it. If none of these repeats, it is unrolled.</summary>
    private const int PassesToTry = 3;

    private const int StatementCost = 4;

    private readonly WorkLimit _work;
    private readonly InstructionList _output;
    private readonly ResultLog _results;
    private readonly GateExpander _expander;
    private Condition? _condition;

    /// <summary>The product of the lengths of the loops that are being unrolled.</summary>
    private long _unrolledPasses = 1;

    private QasmReader(CircuitLimits limits, WorkLimit work) =>
        (_work, _output, _results, _expander) = (work, new InstructionList(limits), new ResultLog(work), new GateExpander(work));

    public static ParsedCircuit Read(Input input, CircuitContext context)
    {
        CircuitLimits limits = new(context);
        WorkLimit work = new(input);
        StatementParser parser = new(input, limits, work, context.Subcircuits.Select(entry => new CalledCircuit(entry.Key, entry.Value)));
        QasmReader reader = new(limits, work);
        while (!parser.AtEnd)
        {
            if (parser.Parse() is { } statement)
            {
                reader.Run(statement);
            }
        }

        return new ParsedCircuit(input, reader._output.Cut(0, context.QubitCount ?? parser.QubitCount), reader._output.Places);
    }

    private void Run(Statement statement)
    {
        _work.Spend(StatementCost, statement.Place);
        switch (statement)
        {
            case GateStatement { Call: { Gate: CalledCircuit called, Modifiers: [] } } call when _condition is null:
                RunCall(call, called);
                break;
            case GateStatement gate:
                RunGate(gate);
                break;
            case BlockStatement block:
                block.Body.ForEach(Run);
                break;
            case ForStatement loop:
                RunLoop(loop);
                break;
            case BarrierStatement barrier:
                barrier.Operands.ForEach(operand => Resolve(operand));
                _output.Add("TICK", [], barrier.Place);
                break;
            case { } when _condition is not null:
                throw ProblemKind.Unsupported.Stop(statement.Place, "A measurement, a reset, an assignment or another 'if' under a condition is not supported: only Paulis can be conditioned.");
            case MeasureStatement measure:
                RunMeasurement(measure);
                break;
            case FixedResultStatement pad:
                _output.Add("MPAD", [Target.Qubit(pad.Value ? 1 : 0)], pad.Place);
                _results.Record(pad.Bit, pad.Bit.Resolve()[0], pad.Place);
                break;
            case ResetStatement reset:
                reset.Operands.ForEach(operand => AddOnQubits("R", Resolve(operand), reset.Place.To(operand.Place)));
                break;
            case IfStatement branch:
                RunIf(branch);
                break;
        }
    }

    private int[] Resolve(QubitOperand operand)
    {
        int[] qubits = operand.Resolve();
        _work.Spend(operand.Selection is null ? 1 : qubits.Length, operand.Place);
        return qubits;
    }

    private void AddOnQubits(string name, int[] qubits, Place place) => _output.Add(name, Array.ConvertAll(qubits, qubit => Target.Qubit(qubit)), place);

    private void RunMeasurement(MeasureStatement measure)
    {
        int[] qubits = Resolve(measure.Qubits);
        long[]? bits = measure.Bits?.Resolve();
        if (bits is not null && bits.Length != qubits.Length)
        {
            throw ProblemKind.Malformed.Stop(measure.Place, $"This measures {Spelling.Count(qubits.Length, "qubit")} into {Spelling.Count(bits.Length, "bit")}.");
        }

        AddOnQubits("M", qubits, measure.Place);
        for (int i = 0; i < qubits.Length; i++)
        {
            _results.Record(measure.Bits, bits?[i] ?? 0, measure.Place);
        }
    }

    private void RunIf(IfStatement branch)
    {
        long? distance = _results.Distance(branch.Bit);
        Target? record = distance is null ? null
            : distance < Limits.TargetValue ? Target.Record((int)distance)
            : throw ProblemKind.Limit.Stop(branch.Bit.Place, "This bit passes the limit of 2^24 - 1 results back.");
        _condition = new Condition(record, branch.Value);
        branch.Then.ForEach(Run);
        _condition = new Condition(record, !branch.Value);
        branch.Else.ForEach(Run);
        _condition = null;
    }

    private void RunCall(GateStatement statement, CalledCircuit called)
    {
        int[][] operands = Array.ConvertAll(statement.Operands, Resolve);
        int[] qubits = new int[operands.Length];
        for (int turn = 0, count = Broadcast.Count(statement, operands); turn < count; turn++)
        {
            Broadcast.Pick(statement, operands, turn, qubits);
            _output.AddCall(called, qubits, statement.Place);
            for (long result = 0; result < called.Circuit.MeasurementCount; result++)
            {
                _work.Spend(1, statement.Place);
                _results.Record(null, 0, statement.Place);
            }
        }
    }

    private void RunGate(GateStatement statement)
    {
        PlacedGate[] gates = _expander.Expand(statement.Call);
        if (_condition is not null)
        {
            gates = _expander.AsPaulis(gates, statement.Call.Width)
                ?? throw ProblemKind.Unsupported.Stop(statement.Place, "A condition on this gate is not supported: only Paulis can be conditioned.");
        }

        int[][] operands = Array.ConvertAll(statement.Operands, Resolve);
        int[] qubits = new int[operands.Length];
        for (int turn = 0, count = Broadcast.Count(statement, operands); turn < count; turn++)
        {
            _work.Spend(qubits.Length + gates.Length, statement.Place);
            Broadcast.Pick(statement, operands, turn, qubits);
            foreach (PlacedGate gate in gates)
            {
                Add(gate.On(qubits), statement.Place);
            }
        }
    }

    private void Add(PlacedGate placed, Place place)
    {
        if (placed.Gate is not { } gate)
        {
            _output.Add("TICK", [], place);
            return;
        }

        // A Pauli where the bit is 0 is that Pauli always, and once more where the bit is 1.
        if (_condition is not { Value: true })
        {
            _output.Add(gate, placed.First, placed.Second, place);
        }

        if (_condition?.Record is { } record && gate != Gate.I)
        {
            _output.Add("C" + gate.GetName(), [record, Target.Qubit(placed.First)], place);
        }
    }

    private void RunLoop(ForStatement loop)
    {
        List<Expression>? set = loop.Values.Set;
        Progression range = set is not null ? new Progression(0, 1, set.Count)
            : Progression.Between(loop.Values.First!.ToInteger(), loop.Values.Step?.ToInteger() ?? 1, loop.Values.Last!.ToInteger(), loop.Place);
        for (long pass = 0; pass < range.Count; pass++)
        {
            loop.Variable.Value = loop.IsReal ? new Number(set?[(int)pass].ToReal() ?? range[pass]) : Number.Integer(set?[(int)pass].ToInteger() ?? range[pass], isTyped: true);
            if (loop.Variable.ShapesCircuit || pass >= PassesToTry)
            {
                RunUnrolledPass(loop, range.Count);
            }
            else if (TryFold(loop, set is null ? range.Step : null, range.Count - pass))
            {
                return;
            }
        }
    }

    private void RunUnrolledPass(ForStatement loop, long count)
    {
        long outer = _unrolledPasses;
        _unrolledPasses = CircuitSummary.Add(0, outer, count);
        if (_unrolledPasses > Limits.Operations)
        {
            throw ProblemKind.Limit.Stop(loop.Place, $"The passes of this loop differ, and unrolling it passes the limit of {Spelling.Count(Limits.Operations, "operation")}.");
        }

        _work.Spend(1, loop.Place);
        loop.Body.ForEach(Run);
        _unrolledPasses = outer;
    }

    private bool TryFold(ForStatement loop, long? step, long count)
    {
        int mark = _output.Mark();
        bool repeats = _results.TryRepeat(loop, step, count - 1, () => loop.Body.ForEach(Run));
        if (repeats)
        {
            _output.Fold(mark, count, loop.Place);
        }

        return repeats;
    }

    /// <summary>The value that a result must have. With no record, the bit was never written and is 0.</summary>
    private sealed record Condition(Target? Record, bool Value);
}
