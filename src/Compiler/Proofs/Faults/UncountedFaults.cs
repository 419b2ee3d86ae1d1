using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Faults;

/// <summary>Finds the two-qubit gates and joint measurements that cannot fail as a whole, with the faults that a proof counts.</summary>
/// <remarks>
/// Noise lets one fail as a whole if a channel acts on all its qubits at once, just before it or just after it. One-qubit gates may
/// stand in between, and so may other operations on the very same qubits.
/// </remarks>
internal static class UncountedFaults
{
    /// <summary>Their lines, in the order written, each with the set that would count its faults.</summary>
    public static IEnumerable<(Instruction Line, FaultSet CountedBy)> Find(Circuit circuit, CountedFaults faults)
    {
        Event[] events = [.. circuit.WrittenLines().SelectMany(line => EventsOf(line, faults))];
        HashSet<Event> covered = [.. FindCovered(events), .. FindCovered(Enumerable.Reverse(events))];
        return from found in events
            where found.Qubits.Length > 1 && found.Line.Kind != InstructionKind.Noise && !covered.Contains(found)
            let countedBy = found.Line.Kind == InstructionKind.Measure ? FaultSet.JointMeasurements : FaultSet.Operations
            where !faults.Has(countedBy) && !faults.IsSpared(found.Line)
            select (found.Line, countedBy);
    }

    private static IEnumerable<Event> EventsOf(Instruction line, CountedFaults faults)
    {
        bool isRelevant = line.Kind switch
        {
            InstructionKind.Noise => faults.Has(FaultSet.Noise) && CountedFaults.CanStrike(line) && StrikesSeveral(line),
            InstructionKind.Gate => line.Info.Targets == TargetShape.Pairs,
            InstructionKind.PauliRotation or InstructionKind.Measure or InstructionKind.MeasureReset or InstructionKind.Reset => true,
            _ => false,
        };
        if (!isRelevant)
        {
            return [];
        }

        IEnumerable<Instruction> parts = Channel.IsCorrelated(line) ? [line] : Operations.OneByOne(line);
        return parts
            .Select(part => new Event(line, [.. Operations.QubitsOf(part)]))
            .Where(found => found.Qubits.Length > 1 || line.Kind is not (InstructionKind.Gate or InstructionKind.PauliRotation));
    }

    /// <summary>Whether an outcome of a channel may have a Pauli on more than one qubit.</summary>
    private static bool StrikesSeveral(Instruction noise) =>
        noise.Name switch
        {
            // Its arguments are for IX, IY, IZ, XI, XX, and so on.
            "PAULI_CHANNEL_2" => noise.ArgumentArray.Where((_, index) => index >= 4 && index % 4 != 3).Any(chance => chance > 0),
            _ => noise.Info.Targets != TargetShape.Qubits,
        };

    /// <summary>The operations that have such a channel after them, in the given order of time.</summary>
    private static IEnumerable<Event> FindCovered(IEnumerable<Event> events)
    {
        // For each qubit, its latest operations. They are all on the same qubits, which share the list.
        Dictionary<int, List<Event>> latest = [];
        List<Event>? RunOn(int qubit) =>
            latest.TryGetValue(qubit, out List<Event>? run) && Array.TrueForAll(run[0].Qubits, other => latest[other] == run) ? run : null;

        HashSet<List<Event>> covered = [];
        foreach (Event next in events)
        {
            IEnumerable<List<Event>> within = next
                .Qubits.Select(RunOn)
                .OfType<List<Event>>()
                .Where(run => !run[0].Qubits.Except(next.Qubits).Any());
            if (next.Line.Kind == InstructionKind.Noise)
            {
                covered.UnionWith(within);
            }
            else if (within.FirstOrDefault(run => run[0].Qubits.Length == next.Qubits.Length && !covered.Contains(run)) is { } same)
            {
                same.Add(next);
            }
            else
            {
                List<Event> run = [next];
                Array.ForEach(next.Qubits, qubit => latest[qubit] = run);
            }
        }

        return covered.SelectMany(run => run);
    }

    /// <summary>One operation, or one use of a channel.</summary>
    private sealed class Event(Instruction line, int[] qubits)
    {
        public Instruction Line => line;

        public int[] Qubits => qubits;
    }
}
