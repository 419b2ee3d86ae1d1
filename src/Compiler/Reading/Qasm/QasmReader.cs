using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Reading.Qasm.Bookkeeping;
using CliffordGen.Compiler.Reading.Qasm.Gates;
using CliffordGen.Compiler.Reading.Qasm.Numbers;
using CliffordGen.Compiler.Reading.Qasm.Registers;
using CliffordGen.Compiler.Reading.Qasm.Results;
using CliffordGen.Compiler.Reading.Qasm.Syntax;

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
    private readonly QasmRemarks _remarks = new();
    private readonly DialectCheck _dialects;
    private readonly StatementParser _parser;
    private readonly bool _keepsDelays;

    /// <summary>The first of the barriers that name the fewest qubits.</summary>
    private (int Qubits, Place Place)? _narrowestBarrier;

    /// <summary>The parity that must be true for the statements now running to act, or null outside any condition on bits.</summary>
    private Parity? _condition;

    /// <summary>The product of the lengths of the loops that are being unrolled.</summary>
    private long _unrolledPasses = 1;

    private QasmReader(Input input, CircuitContext context, bool keepsDelays)
    {
        Func<Clifford, Circuit> synthesize = context.Synthesize
            ?? throw new ArgumentException("Reading OpenQASM needs a way to synthesize.", nameof(context));
        CircuitLimits limits = new(context);
        _keepsDelays = keepsDelays;
        _work = new WorkLimit(input);
        _output = new InstructionList(limits);
        _results = new ResultLog(_work, _remarks);
        _expander = new GateExpander(_work, Dialect.Own, synthesize);
        _dialects = new DialectCheck(_work, _remarks, synthesize);
        IEnumerable<GateDefinition> callable = context.Subcircuits.Select(entry => new CalledCircuit(entry.Key, entry.Value));
        _parser = new StatementParser(input, limits, _work, _remarks, callable);
    }

    /// <summary>Delays become lines of the circuit if that is asked for. Otherwise they are dropped, with a note.</summary>
    public static ParsedCircuit Read(Input input, CircuitContext context, bool keepsDelays = false)
    {
        QasmReader reader = new(input, context, keepsDelays);
        while (!reader._parser.AtEnd)
        {
            if (reader._parser.Parse() is { } statement)
            {
                reader.Run(statement);
            }
        }

        Circuit circuit = reader._output.Cut(0, context.QubitCount ?? reader._parser.QubitCount);
        if (reader._narrowestBarrier is { } barrier && barrier.Qubits < circuit.QubitCount)
        {
            reader._remarks.NoteOnce(barrier.Place, "This barrier names only some qubits, but every barrier is read as a TICK across all.");
        }

        return new ParsedCircuit(input, circuit, reader._output.Places) { Remarks = reader._remarks.InTextOrder() };
    }

    private void Run(Statement statement)
    {
        _work.Spend(StatementCost, statement.Place);
        switch (statement)
        {
            case GateStatement { Call: { Gate: CalledCircuit called } } call when _condition is null:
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
                RunBarrier(barrier);
                break;
            case DelayStatement delay:
                RunDelay(delay);
                break;
            case IfStatement { Condition.ReadsBits: false } choice:
                bool holds = ParityFinder.Find(choice.Condition, _results, _work).IsInverted;
                (holds ? choice.Then : choice.Else).ForEach(Run);
                break;
            case { } when _condition is not null:
                throw ProblemKind.Unsupported.Stop(
                    statement.Place,
                    "A measurement, a reset, an assignment or another 'if' under a condition is not supported: "
                        + "only Paulis can be conditioned."
                );
            case MeasureStatement measure:
                RunMeasurement(measure);
                break;
            case FixedResultStatement pad:
                _output.Add("MPAD", [Target.Qubit(pad.Value ? 1 : 0)], pad.Place);
                _results.RecordFixed(pad);
                break;
            case FillStatement fill:
                _results.Fill(fill);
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

    private void AddOnQubits(string name, int[] qubits, Place place) =>
        _output.Add(name, Array.ConvertAll(qubits, qubit => Target.Qubit(qubit)), place);

    private void RunBarrier(BarrierStatement barrier)
    {
        int named = barrier.Qubits is [QubitOperand only] ? Resolve(only).Length : barrier.Qubits.SelectMany(Resolve).Distinct().Count();
        if (named > 0 && named < (_narrowestBarrier?.Qubits ?? int.MaxValue))
        {
            _narrowestBarrier = (named, barrier.Place);
        }

        foreach (BitOperand operand in barrier.Bits)
        {
            int bitCount = operand.Selection?.Positions(operand.Register.Size).Length ?? 1;
            _work.Spend(bitCount, operand.Place);
        }

        if (barrier.Qubits.Count > 0 || barrier.Bits.Count == 0)
        {
            _output.Add("TICK", [], barrier.Place);
        }
    }

    private void RunDelay(DelayStatement delay)
    {
        if (delay.Duration is null || delay.Qubits.Count == 0 || _condition is not null)
        {
            _parser.NoteLostDelay(delay.Place);
        }
        else if (_keepsDelays)
        {
            _output.AddDelay(delay.Duration, [.. delay.Qubits.SelectMany(Resolve)], delay.Place);
        }
        else
        {
            _remarks.NoteOnce(
                delay.Place,
                "Delays are dropped, first here. To keep them, compile with Method = SynthesisMethod.AsWritten, or --method as-written."
            );
        }
    }

    private void RunMeasurement(MeasureStatement measure)
    {
        int[] qubits = Resolve(measure.Qubits);
        long[]? bits = measure.Bits?.Resolve();
        if (bits is not null && bits.Length != qubits.Length)
        {
            throw ProblemKind.Malformed.Stop(
                measure.Place,
                $"This measures {Spelling.Count(qubits.Length, "qubit")} into {Spelling.Count(bits.Length, "bit")}."
            );
        }

        AddOnQubits("M", qubits, measure.Place);
        for (int i = 0; i < qubits.Length; i++)
        {
            _results.Record(measure.Bits, bits?[i] ?? 0, measure.Place);
        }
    }

    private void RunIf(IfStatement branch)
    {
        Parity parity = ParityFinder.Find(branch.Condition, _results, _work);
        _condition = parity;
        branch.Then.ForEach(Run);
        _condition = parity.Opposite;
        branch.Else.ForEach(Run);
        _condition = null;
    }

    private void RunCall(GateStatement statement, CalledCircuit callee)
    {
        (CalledCircuit called, long times) = CallPowers.Resolve(statement.Call, callee);
        int[][] operands = Array.ConvertAll(statement.Operands, Resolve);
        int[] qubits = new int[operands.Length];
        for (int turn = 0, count = Broadcast.Count(statement, operands); turn < count; turn++)
        {
            Broadcast.Pick(statement, operands, turn, qubits);
            if (times > 0)
            {
                _output.AddCall(called, times, qubits, statement.Place);
            }

            for (long result = 0; result < called.Circuit.MeasurementCount; result++)
            {
                _work.Spend(1, statement.Place);
                _results.Record(null, 0, statement.Place);
            }
        }
    }

    private PlacedGate[] Expand(GateCall call)
    {
        PlacedGate[] gates;
        try
        {
            gates = _expander.Expand(call);
        }
        catch (InputException refusal) when (refusal.Problem.Kind == ProblemKind.NotClifford)
        {
            throw _dialects.Explain(call, refusal.Problem);
        }

        _dialects.CheckPhases(call, gates);
        if (!_parser.MayBeVersion2)
        {
            _dialects.CheckArithmetic(call, gates);
        }

        return gates;
    }

    private void RunGate(GateStatement statement)
    {
        PlacedGate[] gates = Expand(statement.Call);
        if (_condition is not null)
        {
            gates = _expander.AsPaulis(gates, statement.Call.Width)
                ?? throw ProblemKind.Unsupported.Stop(
                    statement.Place,
                    "A condition on this gate is not supported: only Paulis can be conditioned."
                );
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

        // A Pauli where a parity is 0 is that Pauli always, and once more for each result that is 1.
        if (_condition is not { IsInverted: false })
        {
            _output.Add(gate, placed.First, placed.Second, place);
        }

        if (_condition is { Records.Length: > 0 } && gate != Gate.I)
        {
            Target[] pairs = [.. _condition.Records.SelectMany(record => new[] { record, Target.Qubit(placed.First) })];
            _output.Add("C" + gate.GetName(), pairs, place);
        }
    }

    private void RunLoop(ForStatement loop)
    {
        LoopHeader header = loop.Header;
        Progression range = header.Passes();
        long? step = header.Values.Set is null ? range.Step : null;
        for (long pass = 0; pass < range.Count; pass++)
        {
            header.Assign(range[pass]);
            if (header.Variable.ShapesCircuit || pass >= PassesToTry)
            {
                RunUnrolledPass(loop, range.Count);
            }
            else if (TryFold(loop, step, range.Count - pass))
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
            throw ProblemKind.Limit.Stop(
                loop.Place,
                $"The passes of this loop differ, and unrolling it passes the limit of {Spelling.Count(Limits.Operations, "operation")}."
            );
        }

        _work.Spend(1, loop.Place);
        loop.Body.ForEach(Run);
        _unrolledPasses = outer;
    }

    /// <summary>Runs one pass, and makes it the body of a REPEAT if all the passes that are left would be the same.</summary>
    private bool TryFold(ForStatement loop, long? step, long count)
    {
        int mark = _output.Mark();
        bool repeats = _results.TryRepeat(loop.Header, step, count - 1, () => loop.Body.ForEach(Run));
        if (repeats)
        {
            _output.Fold(mark, count, loop.Place);
        }

        return repeats;
    }
}
