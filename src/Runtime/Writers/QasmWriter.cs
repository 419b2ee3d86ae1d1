using System.Text;

namespace CliffordGen;

/// <summary>Writes circuits as OpenQASM 2 or 3, with the qubits in <c>q</c> and the results, in order, in <c>rec</c>.</summary>
internal sealed class QasmWriter
{
    private readonly StringBuilder _body = new();
    private readonly LoopCounter _records = new("i");
    private readonly Circuit _circuit;
    private readonly int _version;
    private readonly QasmGates _gates;

    /// <summary>Version 2 conditions only on whole registers, so with feedback each result has its own.</summary>
    private readonly bool _oneBitRegisters;

    private bool _needsPadQubit;
    private int _indent;

    private QasmWriter(Circuit circuit, int version)
    {
        _circuit = circuit;
        _version = version;
        _gates = new QasmGates(version);
        _oneBitRegisters = version == 2 && circuit.WrittenSteps().Exists(step => step.Kind == StepKind.Feedback);
    }

    public static string Write(Circuit circuit, int version)
    {
        if (version == 2 && IsTooLongToUnroll(circuit))
        {
            throw new InvalidOperationException(
                "OpenQASM 2 has no loops, and unrolling this circuit passes the limit of "
                    + FormattableString.Invariant($"{Limits.Operations:N0} operations. Write OpenQASM 3 or Stim, which keep loops.")
            );
        }

        if (circuit.MeasurementCount == long.MaxValue)
        {
            throw new InvalidOperationException(
                "The circuit records more results than a 64-bit index can number, so it has no OpenQASM form. Write Stim."
            );
        }

        QasmWriter writer = new(circuit, version);
        writer.WriteBlock(circuit);
        return string.Concat(writer.Header().Select(line => line + "\n")) + writer._body.ToString();
    }

    /// <summary>Counts a measured product once for each of its letters, since each takes gates.</summary>
    private static long UnrolledSize(Circuit circuit)
    {
        long size = 0;
        foreach (Step step in circuit.Steps)
        {
            size =
                step.Kind == StepKind.Loop
                    ? CircuitSummary.Add(size, UnrolledSize(step.Body), step.Count)
                    : CircuitSummary.Add(size, Math.Max(1, step.Terms.Length));
        }

        return size;
    }

    private static bool IsTooLongToUnroll(Circuit circuit)
    {
        bool hasLoops = circuit.Summary.Nesting > 0;
        return hasLoops && (circuit.Summary.UnrolledOperations > Limits.Operations || UnrolledSize(circuit) > Limits.Operations);
    }

    /// <summary>Some readers end a comment at a form feed or a Unicode line separator.</summary>
    private static bool MayEndComment(char c) => char.IsControl(c) || c is '\u2028' or '\u2029';

    /// <summary>Whether the statements written for an instruction leave out something that it says.</summary>
    private static bool NeedsComment(Instruction instruction) =>
        instruction.Kind is InstructionKind.Pad
        || instruction.Tag.Length > 0
        || instruction.Comment is not null
        || instruction.ArgumentArray.Length > 0
        || instruction.Kind is InstructionKind.Noise or InstructionKind.Detector or InstructionKind.Coordinates
        || Array.Exists(instruction.TargetArray, target => target.Kind == TargetKind.Sweep);

    private List<string> Header()
    {
        List<string> lines = _version == 2 ? ["OPENQASM 2.0;", "include \"qelib1.inc\";"] : ["OPENQASM 3.0;", "include \"stdgates.inc\";"];
        lines.AddRange(_gates.Definitions);
        if (_circuit.QubitCount > 0)
        {
            lines.Add(_version == 2 ? $"qreg q[{_circuit.QubitCount}];" : $"qubit[{_circuit.QubitCount}] q;");
        }

        if (_needsPadQubit)
        {
            lines.Add("qreg pad[1];");
        }

        long results = _circuit.MeasurementCount;
        if (_oneBitRegisters)
        {
            lines.AddRange(Enumerable.Range(0, (int)results).Select(index => $"creg rec{index}[1];"));
        }
        else if (results > 0)
        {
            lines.Add(_version == 2 ? $"creg rec[{results}];" : $"bit[{results}] rec;");
        }

        return lines;
    }

    private void WriteBlock(Circuit circuit, bool comments = true)
    {
        if (!comments)
        {
            Array.ForEach(circuit.Steps, step => WriteStep(step, comments));
            return;
        }

        List<Step> steps = [];
        foreach (Instruction instruction in circuit.InstructionArray)
        {
            if (_version == 3 && DelayLines.DurationOf(instruction) is { } duration)
            {
                WriteDelay(instruction, duration);
            }
            else if (NeedsComment(instruction) || (instruction.Body is not null && _version == 2))
            {
                WriteComment(instruction);
            }

            steps.Clear();
            StepLowering.Lower(instruction, steps);
            steps.ForEach(step => WriteStep(step, comments));
        }
    }

    /// <summary>The qubits of one statement wait together, so one that is named twice needs a statement each time.</summary>
    private void WriteDelay(Instruction delay, string duration)
    {
        if (delay.Comment is not null)
        {
            WriteComment(delay);
        }

        string[] qubits = Array.ConvertAll(delay.TargetArray, target => $"q[{target.Value}]");
        bool waitTogether = qubits.Length > 0 && qubits.Distinct().Count() == qubits.Length;
        foreach (string operands in waitTogether ? [string.Join(", ", qubits)] : qubits)
        {
            Line($"delay[{duration}] {operands};");
        }
    }

    private void WriteComment(Instruction instruction)
    {
        string loopComment = instruction.Comment is null ? "" : " #" + instruction.Comment;
        string[] lines = instruction.Kind switch
        {
            InstructionKind.Comment => [instruction.Comment ?? ""],
            InstructionKind.Repeat => [$" REPEAT{DiagramLabels.Tag(instruction)} {instruction.RepeatCount}{loopComment}"],
            _ => [.. instruction.ToString().Split('\n').Select(line => " " + line)],
        };
        foreach (string line in lines)
        {
            Line("//" + string.Concat(line.Select(c => MayEndComment(c) ? ' ' : c)));
        }
    }

    private void WriteStep(in Step step, bool comments)
    {
        switch (step.Kind)
        {
            case StepKind.OneQubitGate when DelayLines.IsDelay(step.Source):
                // Version 2 has no delays, and version 3 has written the whole line.
                break;
            case StepKind.OneQubitGate:
                WriteGate(step.Gate, step.Qubit);
                break;
            case StepKind.TwoQubitGate:
                Line($"{_gates.Name(step.Gate)} q[{step.Qubit}], q[{step.Other}];");
                break;
            case StepKind.Measure when step.Terms.Length == 0:
                WriteFixedResult(step.Inverted);
                break;
            case StepKind.Measure:
                WriteMeasurement(step);
                break;
            case StepKind.Reset:
                Line($"reset q[{step.Qubit}];");
                WriteExchangeWithZ(step.Pauli, step.Qubit);
                break;
            case StepKind.Feedback:
                WriteFeedback(step);
                break;
            case StepKind.Loop when _version == 2:
                WriteUnrolled(step, comments);
                break;
            case StepKind.Loop:
                WriteLoop(step);
                break;
            case StepKind.Note when step.Source.Kind == InstructionKind.Barrier:
                Line(_circuit.QubitCount > 0 ? "barrier q;" : "// TICK");
                break;
        }
    }

    /// <summary>Turns the signed product into Z on its first qubit, measures that, and turns it back.</summary>
    private void WriteMeasurement(in Step step)
    {
        (Pauli pauli, int qubit) = step.Terms[0];
        Step[] gather = StepLowering.Gather(step.Source, step.Terms);
        Array.ForEach(gather, gate => WriteStep(gate, comments: false));
        WriteExchangeWithZ(pauli, qubit);
        WriteFlip(step.Inverted, qubit);
        WriteMeasure($"q[{qubit}]");
        WriteFlip(step.Inverted, qubit);
        WriteExchangeWithZ(pauli, qubit);
        Array.ForEach(gather, gate => WriteStep(gate, comments: false));
    }

    /// <summary>Version 2 cannot assign to a bit. Its bits start at 0, and a 1 is measured from a spare qubit.</summary>
    private void WriteFixedResult(bool value)
    {
        if (_version == 3)
        {
            Line($"rec[{_records.Take()}] = {(value ? 1 : 0)};");
        }
        else if (value)
        {
            _needsPadQubit = true;
            Line("reset pad[0];");
            Line("x pad[0];");
            WriteMeasure("pad[0]");
        }
        else
        {
            _records.Take();
        }
    }

    private void WriteMeasure(string qubit)
    {
        string index = _records.Take();
        if (_version == 3)
        {
            Line($"rec[{index}] = measure {qubit};");
        }
        else
        {
            string bit = _oneBitRegisters ? $"rec{index}[0]" : $"rec[{index}]";
            Line($"measure {qubit} -> {bit};");
        }
    }

    private void WriteFeedback(in Step step)
    {
        if (step.Other > _records.Next)
        {
            throw new InvalidOperationException(
                $"{step.Source.Name} reads rec[-{step.Other}], but only {_records.Next} result(s) come before it."
            );
        }

        string index = _records.Back(step.Other);
        string condition = _version == 2 ? $"rec{index} == 1" : $"rec[{index}]";
        string gate = _gates.Name(GateTable.FromPauli(step.Pauli));
        string statement = $"{gate} q[{step.Qubit}];";

        // Version 2 has no blocks, and some parsers of version 3 demand one.
        Line(_version == 2 ? $"if ({condition}) {statement}" : $"if ({condition}) {{ {statement} }}");
    }

    /// <summary>Only the first pass has the body's comments, whose length the limit on operations does not bound.</summary>
    private void WriteUnrolled(in Step loop, bool comments)
    {
        WriteBlock(loop.Body, comments);
        for (long pass = 1; pass < loop.Count && loop.Body.Steps.Length > 0; pass++)
        {
            WriteBlock(loop.Body, comments: false);
        }
    }

    private void WriteLoop(in Step loop)
    {
        _records.Enter(loop.Body.MeasurementCount);
        string type = Math.Max(loop.Count, _circuit.MeasurementCount) > int.MaxValue ? "int[64]" : "int";
        Line($"for {type} {_records.Variable} in [0:{loop.Count - 1}] {{");
        _indent += 4;
        WriteBlock(loop.Body);
        _indent -= 4;
        Line("}");
        _records.Leave(loop.Count);
    }

    private void WriteExchangeWithZ(Pauli pauli, int qubit)
    {
        if (pauli != Pauli.Z)
        {
            WriteGate(GateTable.ExchangeWithZ(pauli), qubit);
        }
    }

    private void WriteFlip(bool wanted, int qubit)
    {
        if (wanted)
        {
            WriteGate(Gate.X, qubit);
        }
    }

    private void WriteGate(Gate gate, int qubit) => Line($"{_gates.Name(gate)} q[{qubit}];");

    private void Line(string text) => _body.Append(' ', _indent).Append(text).Append('\n');
}
