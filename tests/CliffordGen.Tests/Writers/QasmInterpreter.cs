using System.Globalization;
using System.Text.RegularExpressions;

namespace CliffordGen.Tests.Writers;

/// <summary>
/// Runs loop-free OpenQASM on a dense state. It knows only the standard gates, and refuses to redefine one that Qiskit has.
/// </summary>
/// <param name="state">The qubits of <c>q</c>.</param>
/// <param name="outcome">What every measurement and reset finds, where that is possible.</param>
internal sealed partial class QasmInterpreter(StateVector state, bool outcome = false)
{
    private static readonly string[] Reserved =
    [
        "u",
        "p",
        "sx",
        "sxdg",
        "swap",
        "cswap",
        "crx",
        "cry",
        "cp",
        "csx",
        "cu",
        "rxx",
        "rzz",
        "rccx",
        "rc3x",
        "c3x",
        "c3sqrtx",
        "c4x",
    ];

    private readonly Dictionary<string, string[]> _defined = [];
    private readonly Dictionary<string, Gate> _standard = new()
    {
        ["id"] = Gate.I,
        ["x"] = Gate.X,
        ["y"] = Gate.Y,
        ["z"] = Gate.Z,
        ["h"] = Gate.H,
        ["s"] = Gate.S,
        ["sdg"] = Gate.SDag,
        ["cx"] = Gate.CX,
        ["cy"] = Gate.CY,
        ["cz"] = Gate.CZ,
    };

    public Dictionary<int, bool> Results { get; } = [];

    public void Run(string text) => Array.ForEach(text.Split('\n', StringSplitOptions.RemoveEmptyEntries), RunLine);

    [GeneratedRegex(@"(?<=\[|rec)\d+")]
    private static partial Regex Index();

    private void RunLine(string line)
    {
        string[] words = [.. line.Split(' ').Where(word => word is not ("{" or "}"))];
        int[] indices = [.. Index().Matches(line).Select(match => int.Parse(match.Value, CultureInfo.InvariantCulture))];
        switch (words)
        {
            case ["include", "\"stdgates.inc\";"]:
                (_standard["sx"], _standard["swap"]) = (Gate.SqrtX, Gate.Swap);
                break;
            case ["OPENQASM" or "include" or "qreg" or "creg" or "barrier" or "//", ..] or [_, "q;" or "rec;"]:
                break;
            case ["gate", string name, ..]:
                Assert.DoesNotContain(name, Reserved.Concat(_standard.Keys));
                _defined.Add(
                    name,
                    line.Split('{', '}')[1].Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                );
                break;
            case ["measure", _, "->", _]:
                Results.Add(indices[1], Measure(indices[0]));
                break;
            case [_, "=", "measure", _]:
                Results.Add(indices[0], Measure(indices[1]));
                break;
            case ["reset", _]:
                state.Apply(Measure(indices[0]) ? Gate.X : Gate.I, indices[0]);
                break;
            case ["if", .., string gate, _]:
                Apply(Results[indices[0]] ? gate : "id", indices[1..]);
                break;
            default:
                Apply(words[0], indices);
                break;
        }
    }

    private bool Measure(int qubit)
    {
        PauliString z = PauliString.OnQubit(state.QubitCount, qubit, Pauli.Z);
        bool result = state.Probability(z, outcome) > 1e-9 ? outcome : !outcome;
        state.Project(z, result);
        return result;
    }

    private void Apply(string name, int[] qubits)
    {
        if (_standard.TryGetValue(name, out Gate gate))
        {
            state.Apply(Dense.Of(gate), qubits);
            return;
        }

        foreach (string[] words in _defined[name].Select(statement => statement.Split(' ')))
        {
            Apply(words[0], [.. words.Skip(1).Select(operand => qubits[operand[0] - 'a'])]);
        }
    }
}
