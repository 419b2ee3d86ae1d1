using System.CommandLine;
using System.Text.Json.Nodes;
using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Tool.Distance;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Options;
using CliffordGen.Tool.Wording;

namespace CliffordGen.Tool.Commands;

internal sealed class InfoCommand : FileCommand
{
    /// <summary>The widest circuit whose images all fit on a screen.</summary>
    private const int MostQubitsInFull = 24;

    /// <summary>The lines of images, and the terms of each image, that are shown for a wider circuit.</summary>
    private const int MostLines = 12;
    private const int MostTerms = 6;

    private readonly Option<bool> _json = new("--json") { Description = "Writes JSON." };
    private readonly Option<bool> _all = new("--all") { Description = "Prints every image in full, however wide the circuit is." };
    private readonly SynthesisFlags _flags;

    public InfoCommand(Terminal terminal)
        : base(
            "info",
            "Prints counts, images and a code's parameters. A circuit is counted as written, unless a synthesis flag is given.",
            terminal
        )
    {
        Add(_json);
        Add(_all);
        _flags = new SynthesisFlags(this);
    }

    protected override Outcome Run(ParseResult parsed)
    {
        (string name, Product product) = Compile(parsed, Source, _flags.Read(parsed), SynthesisEffort.Default);
        Clifford tableau = product.Tableau ?? product.Circuit.GetUnitaryPart().ToClifford();
        CodeFacts? code = product.Specification is CodeSpecification specification
            ? Examine(specification.Code, name, BoundOf(parsed))
            : null;
        if (parsed.GetValue(_json))
        {
            JsonObject json = ToJson(product, tableau);
            code?.AddTo(json);
            Terminal.Output.WriteLine(JsonText.Write(json));
        }
        else
        {
            bool inFull = parsed.GetValue(_all) || product.Circuit.QubitCount <= MostQubitsInFull;
            if (code is not null)
            {
                PrintCode(code, inFull);
            }

            PrintText(product, tableau, inFull);
        }

        return code?.Distance.End == SearchEnd.Interrupted ? Outcome.Interrupted : Outcome.Success;
    }

    /// <summary>Each count, with its key in JSON and its label in text.</summary>
    private static (string Key, string Label, long Value)[] Counts(Circuit circuit) =>
        [
            ("qubits", "qubits", circuit.QubitCount),
            ("gates", "gates", circuit.GateCount),
            ("twoQubitGates", "two-qubit gates", circuit.TwoQubitGateCount),
            ("twoQubitDepth", "two-qubit depth", circuit.TwoQubitDepth),
            ("measurements", "measurements", circuit.MeasurementCount),
            ("detectors", "detectors", circuit.DetectorCount),
            ("observables", "observables", circuit.ObservableCount),
        ];

    private static JsonObject ToJson(Product product, Clifford tableau)
    {
        JsonArray Images(Func<int, PauliString> imageOf) =>
            JsonText.OfPaulis(Enumerable.Range(0, product.Circuit.QubitCount).Select(imageOf));

        JsonObject json = [];
        foreach ((string key, _, long value) in Counts(product.Circuit))
        {
            json[key] = value;
        }

        json["unitary"] = product.Circuit.IsUnitary;
        json["outputPermutation"] = new JsonArray([.. product.OutputPermutation.Select(qubit => (JsonNode)qubit)]);
        json["tableau"] = new JsonObject { ["x"] = Images(tableau.ImageOfX), ["z"] = Images(tableau.ImageOfZ) };
        return json;
    }

    /// <summary>The search is bounded by work and has one thread, so that the output is the same on every machine.</summary>
    private CodeFacts Examine(StabilizerCode code, string fileName, ProofBound bound)
    {
        DistanceRun run = new(Terminal, fileName) { WorkFactor = bound.WorkFactor, UsesAllCores = false };
        return new CodeFacts(code, run.Run(new CodeDistanceClaim(code)));
    }

    private void PrintCode(CodeFacts facts, bool inFull)
    {
        int k = facts.Code.LogicalQubitCount;
        Terminal.Output.WriteLine($"n: {facts.Code.QubitCount}");
        Terminal.Output.WriteLine($"k: {k}");
        Terminal.Output.WriteLine(facts.Distance.Summary);
        Terminal.Output.WriteLine(k > 0 ? "logical operators:" : "logical operators: none");

        (IReadOnlyList<PauliString> xs, IReadOnlyList<PauliString> zs) = (facts.Code.LogicalX, facts.Code.LogicalZ);
        Func<PauliString, string> spell = inFull ? pauli => pauli.ToString() : Abridge;
        int shown = inFull ? k : Math.Min(k, MostLines);
        for (int qubit = 0; qubit < shown; qubit++)
        {
            Terminal.Output.WriteLine($"  X{qubit} = {spell(xs[qubit])}   Z{qubit} = {spell(zs[qubit])}");
        }

        if (shown < k)
        {
            Terminal.Output.WriteLine($"  ... and those of {Spelling.Count(k - shown, "more logical qubit")}");
        }
    }

    private void PrintText(Product product, Clifford tableau, bool inFull)
    {
        Circuit circuit = product.Circuit;
        foreach ((_, string label, long value) in Counts(circuit))
        {
            Terminal.Output.WriteLine($"{label}: {value}");
        }

        if (product.IsRelabelled)
        {
            string shown = string.Join(' ', product.OutputPermutation.Take(inFull ? circuit.QubitCount : MostQubitsInFull));
            Terminal.Output.WriteLine($"output permutation: {shown}{(inFull ? "" : " ...")}");
        }

        if (product.Specification is CodeSpecification { Code.InputQubits: { Count: > 0 } inputs })
        {
            Terminal.Output.WriteLine($"input qubits: {(inFull ? string.Join(' ', inputs) : Spelling.List(inputs))}");
        }

        Terminal.Output.WriteLine(circuit.IsUnitary ? "images:" : "images, with measurements and resets struck out:");
        foreach (string line in inFull ? AllImages(tableau) : FirstChangedImages(tableau))
        {
            Terminal.Output.WriteLine(line);
        }
    }

    private static IEnumerable<string> AllImages(Clifford tableau) =>
        Enumerable.Range(0, tableau.QubitCount).Select(qubit => ImageLine(tableau, qubit, image => image.ToString()));

    private static IEnumerable<string> FirstChangedImages(Clifford tableau)
    {
        int[] changed = [.. Enumerable.Range(0, tableau.QubitCount).Where(qubit => IsChanged(tableau, qubit))];
        foreach (int qubit in changed.Take(MostLines))
        {
            yield return ImageLine(tableau, qubit, Abridge);
        }

        if (changed.Length > MostLines)
        {
            yield return $"  ... and the images of {Spelling.Count(changed.Length - MostLines, "more qubit")}";
        }

        if (changed.Length < tableau.QubitCount)
        {
            yield return $"  X and Z are unchanged on {Spelling.Count(tableau.QubitCount - changed.Length, "qubit")}";
        }

        yield return "Pass --all for every image in full.";
    }

    private static string ImageLine(Clifford tableau, int qubit, Func<PauliString, string> spell) =>
        $"  X{qubit} -> {spell(tableau.ImageOfX(qubit))}   Z{qubit} -> {spell(tableau.ImageOfZ(qubit))}";

    private static bool IsChanged(Clifford tableau, int qubit)
    {
        bool IsOnly(PauliString image, Pauli letter) => image.Weight == 1 && image[qubit] == letter && !image.IsNegative;
        return !IsOnly(tableau.ImageOfX(qubit), Pauli.X) || !IsOnly(tableau.ImageOfZ(qubit), Pauli.Z);
    }

    private static string Abridge(PauliString image)
    {
        string firstTerms = PauliText.Prefix(image.Phase) + string.Join('*', image.Terms.Take(MostTerms));
        return image.Weight <= MostTerms ? firstTerms : firstTerms + "*...";
    }

    private sealed record CodeFacts(StabilizerCode Code, DistanceReport Distance)
    {
        public void AddTo(JsonObject json)
        {
            json["n"] = Code.QubitCount;
            json["k"] = Code.LogicalQubitCount;
            json["logicalX"] = JsonText.OfPaulis(Code.LogicalX);
            json["logicalZ"] = JsonText.OfPaulis(Code.LogicalZ);
            json["distance"] = Distance.ToJson(witness => JsonText.OfPauli(witness.Pauli!));
        }
    }
}
