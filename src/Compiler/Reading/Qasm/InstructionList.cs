namespace CliffordGen.Compiler.Reading.Qasm;

/// <summary>The instructions read so far, counted against the limit. The latest can be folded into a loop.</summary>
internal sealed class InstructionList(CircuitLimits limits)
{
    private readonly List<Instruction> _instructions = [];
    private CircuitBuilder? _gates;

    public InstructionPlaces Places { get; } = [];

    public void Add(Gate gate, int first, int second, Place place)
    {
        limits.AddOperations(1, place);
        _gates ??= new CircuitBuilder();
        _ = first == second ? _gates.Append(gate, first) : _gates.Append(gate, first, second);
    }

    public void Add(string name, Target[] targets, Place place)
    {
        limits.AddOperations(Math.Max(1, targets.Count(target => target.HasQubit)), place);
        Add(new Instruction(InstructionTable.Find(name)!, targets), place);
    }

    public void AddCall(CalledCircuit called, int[] qubits, Place place)
    {
        Mark();
        foreach (Instruction instruction in Subcircuits.Expand(called.Name, called.Circuit, [.. qubits.Select(qubit => (qubit, place))], place, limits))
        {
            _instructions.Add(instruction);
            Places.NoteAll(instruction, place);
        }
    }

    /// <summary>The position of the next instruction.</summary>
    public int Mark()
    {
        _instructions.AddRange(_gates?.ToCircuit().InstructionArray ?? []);
        _gates = null;
        return _instructions.Count;
    }

    /// <summary>Makes everything since a mark the body of a loop.</summary>
    public void Fold(int mark, long count, Place place)
    {
        limits.AddOperations(1, place);
        Add(Instruction.Repeat(count, Cut(mark, 0)), place);
    }

    public Circuit Cut(int mark, int qubitCount)
    {
        var taken = new Instruction[Mark() - mark];
        _instructions.CopyTo(mark, taken, 0, taken.Length);
        _instructions.RemoveRange(mark, taken.Length);
        return new Circuit(taken, qubitCount);
    }

    private void Add(Instruction instruction, Place place)
    {
        Mark();
        _instructions.Add(instruction);
        Places.Note(instruction, place);
    }
}
