using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CliffordGen.Tool;

internal sealed class InfoCommand : FileCommand
{
    private static readonly JsonSerializerOptions JsonStyle = new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly Option<bool> _json = new("--json") { Description = "Writes JSON." };
    private readonly SynthesisFlags _flags;

    public InfoCommand(Terminal terminal)
        : base("info", "Prints counts and images. A circuit is counted as written, unless a synthesis flag is given.", terminal)
    {
        Add(_json);
        _flags = new SynthesisFlags(this);
    }

    protected override Outcome Run(ParseResult parsed)
    {
        Product product = Compile(parsed, Source, _flags.Read(parsed), SynthesisEffort.Default).Product;
        Circuit circuit = product.Circuit;
        Clifford tableau = product.Tableau ?? circuit.GetUnitaryPart().ToClifford();
        (string Key, string Label, long Value)[] counts =
        [
            ("qubits", "qubits", circuit.QubitCount),
            ("gates", "gates", circuit.GateCount),
            ("twoQubitGates", "two-qubit gates", circuit.TwoQubitGateCount),
            ("twoQubitDepth", "two-qubit depth", circuit.TwoQubitDepth),
            ("measurements", "measurements", circuit.MeasurementCount),
            ("detectors", "detectors", circuit.DetectorCount),
            ("observables", "observables", circuit.ObservableCount),
        ];

        IEnumerable<int> qubits = Enumerable.Range(0, circuit.QubitCount);
        if (parsed.GetValue(_json))
        {
            JsonArray Images(Func<int, PauliString> image) => new([.. qubits.Select(qubit => (JsonNode)image(qubit).ToString().Replace('I', '_'))]);
            JsonObject json = new(counts.Select(count => KeyValuePair.Create<string, JsonNode?>(count.Key, count.Value)))
            {
                ["unitary"] = circuit.IsUnitary,
                ["outputPermutation"] = new JsonArray([.. product.OutputPermutation.Select(qubit => (JsonNode)qubit)]),
                ["tableau"] = new JsonObject { ["x"] = Images(tableau.ImageOfX), ["z"] = Images(tableau.ImageOfZ) },
            };
            Terminal.Output.WriteLine(json.ToJsonString(JsonStyle));
            return Outcome.Success;
        }

        string[] lines =
        [
            .. counts.Select(count => $"{count.Label}: {count.Value}"),
            .. product.IsRelabelled ? [$"output permutation: {string.Join(' ', product.OutputPermutation)}"] : Array.Empty<string>(),
            circuit.IsUnitary ? "images:" : "images, with measurements and resets struck out:",
            .. qubits.Select(qubit => $"  X{qubit} -> {tableau.ImageOfX(qubit)}   Z{qubit} -> {tableau.ImageOfZ(qubit)}"),
        ];
        Array.ForEach(lines, Terminal.Output.WriteLine);
        return Outcome.Success;
    }
}
