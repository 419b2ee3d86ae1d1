using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Synthesis.Model.Circuits;
using CliffordGen.Compiler.Synthesis.Model.Jobs;

namespace CliffordGen.Compiler.Synthesis.Preparations;

/// <summary>
/// CX gates that prepare a CSS state on their first wires, and leave each other wire, an ancilla, in |0⟩ or |+⟩. Measuring an ancilla in
/// that basis is a detector. So a stabilizer check, a flag and a flag on a flag are all the same thing.
/// </summary>
/// <param name="State">The state.</param>
/// <param name="Gates">The gates. An ancilla that has none is not used.</param>
/// <param name="AncillaSides">For each ancilla, the side of its generator: the X side if it ends in |+⟩.</param>
internal sealed record CheckedPreparation(CssSpecification State, CxCircuit Gates, int[] AncillaSides)
{
    private int DataCount => State.QubitCount;

    /// <summary>Forms with a random word for each generator.</summary>
    public Forms FindForms() => new([FormsOn(CxCircuit.XSide, Forms.RandomKey), FormsOn(CxCircuit.ZSide, Forms.RandomKey)]);

    /// <summary>The final forms on one side, from a key for each generator's number. The state's generators come first.</summary>
    public ulong[] FormsOn(int side, Func<int, ulong> keyOf)
    {
        ulong[] forms = Forms.Of(State.Checks[side], Gates.WireCount, keyOf);
        for (int ancilla = 0; ancilla < AncillaSides.Length; ancilla++)
        {
            forms[DataCount + ancilla] = AncillaSides[ancilla] == side ? keyOf(State.Checks[side].RowCount + ancilla) : 0;
        }

        return forms;
    }

    /// <summary>The same gates, with only this many ancillas of each side that are not used.</summary>
    public CheckedPreparation WithUnusedAncillas(int count)
    {
        int[] wires = [.. Enumerable.Range(0, DataCount).Union(Gates.Gates.SelectMany(gate => new[] { gate.Control, gate.Target }))];
        Dictionary<int, int> numbers = Enumerable.Range(0, wires.Length).ToDictionary(number => wires[number]);
        int[] sides =
        [
            .. wires.Skip(DataCount).Select(wire => AncillaSides[wire - DataCount]),
            .. Enumerable.Range(0, 2 * count).Select(unused => unused % 2),
        ];
        return new(
            State,
            CxCircuit.Of(DataCount + sides.Length, Gates.Gates.Select(gate => (numbers[gate.Control], numbers[gate.Target]))),
            sides
        );
    }

    /// <summary>
    /// The circuit in layers, up to signs. An ancilla is reset before its first gate and measured after its last, and may then serve again.
    /// </summary>
    public Circuit ToCircuit()
    {
        Forms forms = FindForms();
        ulong[] xsAtStart = forms.AtStart(Gates, CxCircuit.XSide);
        int[] lastLayers = new int[Gates.WireCount];
        List<List<(int Control, int Target)>> layers = [];
        foreach ((int control, int target) in Gates.Gates)
        {
            int layer = lastLayers[control] = lastLayers[target] = Math.Max(lastLayers[control], lastLayers[target]) + 1;
            if (layer > layers.Count)
            {
                layers.Add([]);
            }

            layers[layer - 1].Add((control, target));
        }

        Dictionary<int, int> qubits = Enumerable.Range(0, DataCount).ToDictionary(wire => wire);
        SortedSet<int> free = [];
        int width = DataCount;
        List<Instruction> lines = [];
        void AddInBasis(string name, int[] wires, ulong[] xForms)
        {
            IEnumerable<IGrouping<bool, int>> bases = wires
                .GroupBy(wire => xForms[wire] != 0, wire => qubits[wire])
                .OrderBy(basis => basis.Key);
            lines.AddRange(bases.Select(basis => Lines.On(name + (basis.Key ? "X" : ""), basis.OrderBy(qubit => qubit))));
        }

        AddInBasis("R", [.. Enumerable.Range(0, DataCount)], xsAtStart);
        for (int layer = 1; layer <= layers.Count; layer++)
        {
            int[] wires = [.. layers[layer - 1].SelectMany(gate => new[] { gate.Control, gate.Target })];
            int[] starting = [.. wires.Where(wire => !qubits.ContainsKey(wire))];
            foreach (int wire in starting)
            {
                qubits[wire] = free.Count > 0 ? free.Min : width++;
                free.Remove(qubits[wire]);
            }

            int[] ending = [.. wires.Where(wire => wire >= DataCount && lastLayers[wire] == layer)];
            AddInBasis("R", starting, xsAtStart);
            lines.Add(Lines.On("CX", wires.Select(wire => qubits[wire])));
            AddInBasis("M", ending, forms.AtEnd[CxCircuit.XSide]);
            lines.AddRange(Lines.DetectorsOfLatest(ending.Length));
            free.UnionWith(ending.Select(wire => qubits[wire]));
        }

        return new Circuit([.. lines], width);
    }
}
