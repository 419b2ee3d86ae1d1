using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Reading.Scanning;

namespace CliffordGen.Compiler.Reading.Stim;

/// <summary>Reads Stim's circuit format. Beyond it, <c>;</c> ends a line, and a loop may open and close on one line.</summary>
internal sealed class StimReader(Input input, CircuitContext context)
{
    private readonly Cursor _cursor = new(PythonCircuit.Wraps(input) ? PythonCircuit.Unwrap(input) : input);
    private readonly CircuitLimits _limits = new(context);
    private readonly InstructionPlaces _places = new();

    /// <summary>The results recorded so far, on the first pass through each open loop.</summary>
    private long _measurements;

    public ParsedCircuit Read()
    {
        List<Instruction> instructions = ReadBlock(0);
        if (!_cursor.AtEnd)
        {
            throw ProblemKind.Malformed.Stop(_cursor.Here, "This '}' closes no REPEAT.");
        }

        return new ParsedCircuit(input, ToCircuit(instructions), _places);
    }

    /// <summary>
    /// A first line with I on an otherwise idle last qubit only sets the width, as <see cref="Circuit.ToStim"/> writes it.
    /// </summary>
    private Circuit ToCircuit(List<Instruction> instructions)
    {
        if (instructions is [{ Gate: Gate.I, TargetArray: [Target last], Tag: "", Comment: null }, ..])
        {
            Circuit rest = new([.. instructions.Skip(1)], context.QubitCount ?? last.Value + 1);
            if (rest.Summary.Width <= last.Value)
            {
                return rest;
            }
        }

        return new Circuit([.. instructions], context.QubitCount ?? 0);
    }

    private List<Instruction> ReadBlock(int depth)
    {
        List<Instruction> instructions = [];
        while (true)
        {
            _cursor.TakeWhile(c => Spaces.IsSpace(c) || c is '\n' or '\r' or ';');
            if (_cursor.AtEnd || _cursor.Current == '}')
            {
                return instructions;
            }

            if (_cursor.Current == '#')
            {
                _limits.AddOperations(1, _cursor.Here);
                instructions.Add(new Instruction(InstructionTable.Comment, [], comment: ReadComment()));
            }
            else
            {
                ReadLine(instructions, depth);
            }
        }
    }

    private void ReadLine(List<Instruction> instructions, int depth)
    {
        int start = _cursor.Position;
        if (!char.IsLetter(_cursor.Current) && _cursor.Current != '_')
        {
            throw _cursor.Expected(_cursor.AtComment ? "the name of a gate, or '#' to begin a comment" : "the name of a gate");
        }

        string name = _cursor.TakeWhile(Cursor.IsNamePart).ToString();
        Place namePlace = _cursor.From(start);
        if (context.Subcircuits.TryGetValue(name, out Circuit? called))
        {
            instructions.AddRange(ReadCall(name, called, namePlace, depth));
            return;
        }

        InstructionInfo info = InstructionTable.Find(name) ?? throw StimNames.Unknown(input, name, namePlace, context.Subcircuits.Keys);
        string tag = StimOperands.ReadTag(_cursor);
        Instruction instruction =
            info.Kind == InstructionKind.Repeat ? ReadLoop(tag, namePlace, depth + 1) : ReadInstruction(info, tag, namePlace);
        instructions.Add(instruction);
    }

    private List<Instruction> ReadCall(string name, Circuit called, Place namePlace, int depth)
    {
        CircuitLimits.CheckNesting(depth + called.Summary.Nesting, namePlace);
        CallStyle.Refuse(_cursor, namePlace, null);
        (Target[] targets, List<Place> places) = ReadTargets(InstructionTable.Of(Gate.I), namePlace);
        int odd = Array.FindIndex(targets, target => target.Kind != TargetKind.Qubit || target.IsInverted);
        if (odd >= 0)
        {
            throw ProblemKind.Malformed.Stop(places[odd], $"{name} takes qubits, like 0, not '{targets[odd]}'.");
        }

        Place call = places.Count == 0 ? namePlace : namePlace.To(places[^1]);
        (int Qubit, Place Place)[] qubits = [.. targets.Select((target, i) => (target.Value, places[i]))];
        List<Instruction> instructions = Subcircuits.Expand(name, called, qubits, call, _limits);
        _places.Note(new Call(name, call, instructions));

        int groups = targets.Length / Math.Max(1, called.QubitCount);
        _measurements = CircuitSummary.Add(_measurements, called.MeasurementCount, times: groups);
        return instructions;
    }

    private Instruction ReadInstruction(InstructionInfo info, string tag, Place name)
    {
        CallStyle.Refuse(_cursor, name, info);
        double[] arguments = StimOperands.ReadArguments(_cursor, info);
        Place head = _cursor.From(name.Start);
        (Target[] targets, List<Place> places) = ReadTargets(info, head);
        if (InstructionRules.Check(info, arguments, targets) is { } fault)
        {
            ProblemKind kind = fault.IsRepeatedQubit ? ProblemKind.RepeatedQubit : ProblemKind.Malformed;
            Place place = fault.Target < 0 ? head : places[fault.Target];
            throw kind.Stop(place, fault.Message);
        }

        Instruction instruction = new(info, targets, arguments, tag, ReadComment());
        _places.Note(instruction, places.Count == 0 ? head : head.To(places[^1]));
        if (info.RecordsResults)
        {
            CountResults(instruction);
        }

        return instruction;
    }

    /// <summary>Each group of targets gives one result: a qubit, a pair or a Pauli product.</summary>
    private void CountResults(Instruction instruction)
    {
        for (int start = 0; start < instruction.TargetArray.Length; start = StepLowering.GroupEnd(instruction, start))
        {
            _measurements = CircuitSummary.Add(_measurements, 1);
        }
    }

    private (Target[] Targets, List<Place> Places) ReadTargets(InstructionInfo info, Place head)
    {
        List<Target> targets = [];
        List<Place> places = [];
        _limits.AddOperations(1, head);
        for (_cursor.SkipSpaces(); !StimOperands.AtInstructionEnd(_cursor); _cursor.SkipSpaces())
        {
            int start = _cursor.Position;
            Target target = StimOperands.ReadTarget(_cursor, info.Kind == InstructionKind.Pad ? null : _limits, _measurements);
            places.Add(_cursor.From(start));

            // Each qubit or pair is an operation. The first was counted above, with the line.
            bool completesPair = info.Targets == TargetShape.Pairs && targets.Count % 2 == 1;
            if (targets.Count > 0 && target.Kind != TargetKind.Combiner && !completesPair)
            {
                _limits.AddOperations(1, places[^1]);
            }

            targets.Add(target);
        }

        return ([.. targets], places);
    }

    private Instruction ReadLoop(string tag, Place name, int depth)
    {
        CircuitLimits.CheckNesting(depth, name);
        _limits.AddOperations(1, name);
        _cursor.SkipSpaces();
        int start = _cursor.Position;
        long count = _cursor.TakeNumber("the number of repetitions, as in REPEAT 3 {");
        Place countPlace = _cursor.From(start);
        if (count == 0)
        {
            throw ProblemKind.Malformed.Stop(countPlace, "A REPEAT block must run at least once.");
        }

        if (count == long.MaxValue)
        {
            throw ProblemKind.Limit.Stop(countPlace, "The number of repetitions passes the limit of 2^63 - 2.");
        }

        _cursor.SkipSpacesAndLines();
        _cursor.Expect('{', "to open the body of REPEAT");
        string? comment = ReadComment();
        Circuit body = new([.. ReadBlock(depth)]);
        if (!_cursor.Take('}'))
        {
            throw ProblemKind.Malformed.Stop(name.To(countPlace), "This REPEAT block is never closed with '}'.");
        }

        // Reading the body has counted the results of the first pass.
        _measurements = CircuitSummary.Add(_measurements, body.MeasurementCount, times: count - 1);
        Instruction loop = new(InstructionTable.Repeat, [], null, tag, comment, count, body);
        _places.Note(loop, name.To(countPlace));
        return loop;
    }

    private string? ReadComment()
    {
        _cursor.SkipSpaces();
        return _cursor.Take('#') ? _cursor.TakeRestOfLine().TrimEnd().ToString() : null;
    }
}
