namespace CliffordGen;

/// <summary>Names gates in one OpenQASM text, and defines those that its standard include lacks.</summary>
/// <remarks>Version 2 keeps to the original qelib1.inc, and defines no name that Qiskit's longer copy of that file has.</remarks>
internal sealed class QasmGates(int version)
{
    private static readonly Gate[][] Spellings = SingleQubitClifford.SpellAll([Gate.H, Gate.S, Gate.SDag, Gate.X, Gate.Y, Gate.Z]);

    private readonly SortedDictionary<Gate, string> _defined = [];

    /// <summary>A line for each gate that has been named and is not standard.</summary>
    public IEnumerable<string> Definitions => _defined.Select(entry =>
        $"gate {entry.Value} {(entry.Key.GetQubitCount() == 1 ? "a" : "a, b")} {{ {string.Join(" ", Body(GateTable.Of(entry.Key)))} }}");

    public string Name(Gate gate)
    {
        string? name = StandardName(gate);
        if (name is null && !_defined.TryGetValue(gate, out name))
        {
            name = _defined[gate] = gate == Gate.Swap ? "swap_qubits" : gate.GetName().ToLowerInvariant();
        }

        return name;
    }

    private string? StandardName(Gate gate) => gate switch
    {
        Gate.I => "id",
        Gate.X => "x",
        Gate.Y => "y",
        Gate.Z => "z",
        Gate.H => "h",
        Gate.S => "s",
        Gate.SDag => "sdg",
        Gate.CX => "cx",
        Gate.CY => "cy",
        Gate.CZ => "cz",
        Gate.SqrtX when version == 3 => "sx",
        Gate.Swap when version == 3 => "swap",
        _ => null,
    };

    private IEnumerable<string> Body(GateInfo info) =>
        info.QubitCount == 1 ? Spell(info.Gate, "a") : info.Parts.Length == 0 ? ["id a;", "id b;"] : info.Parts.SelectMany(Spell);

    private IEnumerable<string> Spell(GatePart part) =>
        part.Gate == Gate.CX ? [part.Qubit == 0 ? "cx a, b;" : "cx b, a;"] : Spell(part.Gate, part.Qubit == 0 ? "a" : "b");

    private IEnumerable<string> Spell(Gate gate, string operand) =>
        (StandardName(gate) is null ? Spellings[(int)gate] : [gate]).Select(letter => $"{StandardName(letter)} {operand};");
}
