using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Reading.Qasm.Gates;

namespace CliffordGen.Compiler.Reading.Qasm;

/// <summary>The instructions read so far, counted against the limit. The latest can be folded into a loop.</summary>
internal sealed class InstructionList(CircuitLimits limits)
{
    private readonly List<Instruction> _instructions = [];

    // The gate instruction that can still take more targets, and the statement of each of its gates.
    private readonly List<Target> _openTargets = [];
    private readonly List<Place> _openPlaces = [];
    private Gate _openGate;

    public InstructionPlaces Places { get; } = new();

    /// <summary>Adds a gate, which has its qubit twice if it acts on one. Uses of one gate in a row share an instruction.</summary>
    public void Add(Gate gate, int first, int second, Place place)
    {
        limits.AddOperations(1, place);
        if (gate != _openGate)
        {
            CloseGate();
            _openGate = gate;
        }

        _openPlaces.Add(place);
        _openTargets.Add(Target.Qubit(first));
        if (first != second)
        {
            _openTargets.Add(Target.Qubit(second));
        }
    }

    public void Add(string name, Target[] targets, Place place)
    {
        limits.AddOperations(Math.Max(1, targets.Count(target => target.HasQubit)), place);
        Add(new Instruction(InstructionTable.Find(name)!, targets), place);
    }

    public void AddDelay(string duration, int[] qubits, Place place)
    {
        limits.AddOperations(qubits.Length, place);
        Add(DelayLines.Create(duration, Array.ConvertAll(qubits, qubit => Target.Qubit(qubit))), place);
    }

    /// <summary>Adds a call that runs some number of times, at least once.</summary>
    public void AddCall(CalledCircuit called, long times, int[] qubits, Place place)
    {
        int mark = Mark();
        List<Instruction> instructions = Subcircuits.Expand(
            called.Name,
            called.Circuit,
            [.. qubits.Select(qubit => (qubit, place))],
            place,
            limits
        );
        _instructions.AddRange(instructions);
        Places.Note(new Call(called.Name, place, instructions));
        if (times > 1)
        {
            Fold(mark, times, place);
        }
    }

    /// <summary>The position of the next instruction.</summary>
    public int Mark()
    {
        CloseGate();
        return _instructions.Count;
    }

    /// <summary>Makes everything since a mark the body of a loop.</summary>
    public void Fold(int mark, long count, Place place)
    {
        limits.AddOperations(1, place);
        Circuit body = Cut(mark, 0);

        // A call brings loops of its own, which the blocks of the text do not count.
        CircuitLimits.CheckNesting(body.Summary.Nesting + 1, place);
        Add(Instruction.Repeat(count, body), place);
    }

    public Circuit Cut(int mark, int qubitCount)
    {
        var taken = new Instruction[Mark() - mark];
        _instructions.CopyTo(mark, taken, 0, taken.Length);
        _instructions.RemoveRange(mark, taken.Length);
        return new Circuit(taken, qubitCount);
    }

    private void CloseGate()
    {
        if (_openTargets.Count > 0)
        {
            Instruction instruction = new(InstructionTable.Of(_openGate), [.. _openTargets]);
            _instructions.Add(instruction);
            Places.Note(instruction, _openPlaces[0]);
            if (_openGate.GetQubitCount() == 2 && _openPlaces.Count > 1)
            {
                Places.NotePairs(instruction, [.. _openPlaces]);
            }

            _openTargets.Clear();
            _openPlaces.Clear();
        }
    }

    private void Add(Instruction instruction, Place place)
    {
        Mark();
        _instructions.Add(instruction);
        Places.Note(instruction, place);
    }
}
