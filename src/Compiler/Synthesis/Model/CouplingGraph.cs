using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Synthesis.Model.Circuits;

namespace CliffordGen.Compiler.Synthesis.Model;

/// <summary>The pairs of qubits that a two-qubit gate may join, in either direction.</summary>
internal sealed class CouplingGraph
{
    private const short Unreachable = short.MaxValue;

    private readonly short[]?[] _distances;

    /// <param name="labels">The number by which the user knows each qubit.</param>
    /// <param name="edges">The edges, in any order and perhaps repeated.</param>
    public CouplingGraph(int[] labels, IEnumerable<(int First, int Second)> edges)
    {
        Labels = labels;
        SortedSet<int>[] neighbours = [.. labels.Select(_ => new SortedSet<int>())];
        foreach ((int first, int second) in edges)
        {
            neighbours[first].Add(second);
            neighbours[second].Add(first);
        }

        Neighbours = Array.ConvertAll(neighbours, set => set.ToArray());
        _distances = new short[labels.Length][];
    }

    public int Size => Labels.Length;

    public int[] Labels { get; }

    /// <summary>Gets each qubit's neighbours, ascending.</summary>
    public int[][] Neighbours { get; }

    public bool IsComplete => Array.TrueForAll(Neighbours, neighbours => neighbours.Length == Size - 1);

    public bool IsConnected => Enumerable.Range(0, Size).All(qubit => HasPath(qubit, 0));

    /// <summary>The same graph, with qubit <c>qubits[q]</c> called q.</summary>
    public CouplingGraph Renumbered(int[] qubits)
    {
        IEnumerable<int> all = Enumerable.Range(0, Size);
        int[] numbers = Relabelling.Inverse(qubits);
        return new CouplingGraph([.. all], all.SelectMany(qubit => Neighbours[qubit].Select(other => (numbers[qubit], numbers[other]))));
    }

    public bool HasEdge(int first, int second) => Array.BinarySearch(Neighbours[first], second) >= 0;

    public bool HasPath(int from, int to) => Distance(from, to) != Unreachable;

    /// <summary>
    /// The edges on a shortest path, or a huge number if there is none. The first call for a destination searches the graph.
    /// </summary>
    public int Distance(int from, int to) => (_distances[to] ??= Search(to))[from];

    /// <summary>The qubits of a shortest path, with both ends. It is empty if there is none.</summary>
    public List<int> Path(int from, int to)
    {
        if (!HasPath(from, to))
        {
            return [];
        }

        List<int> path = [from];
        while (path[^1] != to)
        {
            path.Add(Toward(path[^1], to));
        }

        return path;
    }

    /// <summary>The next qubit on a shortest path to another that can be reached.</summary>
    public int Toward(int from, int to)
    {
        int index = 0;
        while (Distance(Neighbours[from][index], to) >= Distance(from, to))
        {
            index++;
        }

        return Neighbours[from][index];
    }

    /// <summary>The edges that gates off the graph are routed along.</summary>
    public IEnumerable<(int First, int Second)> Detours(IEnumerable<Step> steps)
    {
        HashSet<(int From, int To)> seen = [];
        foreach (Step step in steps.Where(IsOffEdges))
        {
            // Paths to one qubit never part once they have met.
            (int from, int to) = (step.Qubit, step.Other);
            while (from != to && HasPath(from, to) && seen.Add((from, to)))
            {
                int next = Toward(from, to);
                yield return (from, next);
                from = next;
            }
        }
    }

    /// <summary>Whether each two-qubit gate of a circuit lies on an edge.</summary>
    public bool Carries(NativeCircuit circuit) =>
        Enumerable.Range(0, circuit.TwoQubitGateCount).All(gate => HasEdge(circuit.QubitOf(2 * gate), circuit.QubitOf((2 * gate) + 1)));

    /// <summary>Whether a step makes two qubits interact that share no edge.</summary>
    public bool IsOffEdges(Step step) =>
        step.Kind == StepKind.TwoQubitGate && GateTable.Of(step.Gate).TwoQubitCost > 0 && !HasEdge(step.Qubit, step.Other);

    /// <summary>
    /// The first gate of a circuit that is off the edges, if any is. It reads a line at a time, since the circuit may be huge.
    /// </summary>
    public Step? FirstOffEdges(Circuit circuit)
    {
        List<Step> steps = [];
        Predicate<Step> isOffEdges = IsOffEdges;
        foreach (Instruction line in circuit.WrittenLines())
        {
            steps.Clear();
            StepLowering.Lower(line, steps);
            int index = steps.FindIndex(isOffEdges);
            if (index >= 0)
            {
                return steps[index];
            }
        }

        return null;
    }

    /// <summary>The graph among some qubits, given in ascending order and numbered anew from 0.</summary>
    public CouplingGraph Among(int[] qubits)
    {
        if (qubits.Length == Size)
        {
            return this;
        }

        IEnumerable<(int, int)> edges =
            from place in Enumerable.Range(0, qubits.Length)
            from neighbour in Neighbours[qubits[place]]
            let otherPlace = Array.BinarySearch(qubits, neighbour)
            where otherPlace >= 0
            select (place, otherPlace);
        return new CouplingGraph(Array.ConvertAll(qubits, qubit => Labels[qubit]), edges);
    }

    /// <summary>The error for two qubits in different components that must interact.</summary>
    public SynthesisException NoPath(int first, int second)
    {
        // Edges to qubits past the last were left out, so a graph in a device's own numbers leaves qubits with none.
        bool isBare = Neighbours[first].Length == 0 || Neighbours[second].Length == 0;
        string mend = isBare
            ? $"Only edges among {Spelling.Qubits(Labels)} count, so number the coupling's qubits from 0, or add edges that join them."
            : "Add edges that join them.";
        string advice = $"{mend} A path may use the declaration's own qubits, and its SpareQubits.";
        string qubits = FormattableString.Invariant($"Qubits {Labels[first]} and {Labels[second]}");
        return new SynthesisException($"{qubits} must interact, but the coupling has no path between them. {advice}")
        {
            Gap = (Labels[first], Labels[second]),
        };
    }

    /// <summary>The first gate that joins the components of two qubits, or failing that leads out of either.</summary>
    public Step? FirstAcross(IEnumerable<Step> steps, int first, int second)
    {
        bool Leaves(Step gate, int qubit) => HasPath(gate.Qubit, qubit) != HasPath(gate.Other, qubit);
        Step[] offEdges = [.. steps.Where(IsOffEdges)];
        return offEdges
            .Where(gate => Leaves(gate, first) && Leaves(gate, second))
            .Concat(offEdges.Where(gate => Leaves(gate, first) || Leaves(gate, second)))
            .Cast<Step?>()
            .FirstOrDefault();
    }

    /// <summary>The distance of each qubit from one, by breadth-first search.</summary>
    private short[] Search(int source)
    {
        short[] distances = [.. Enumerable.Repeat(Unreachable, Size)];
        distances[source] = 0;
        List<int> reached = [source];
        for (int index = 0; index < reached.Count; index++)
        {
            foreach (int next in Neighbours[reached[index]])
            {
                if (distances[next] == Unreachable)
                {
                    distances[next] = (short)(distances[reached[index]] + 1);
                    reached.Add(next);
                }
            }
        }

        return distances;
    }
}
