using System.Text;
using CliffordGen.Compiler.Specifications;

namespace CliffordGen.Compiler.Declarations;

/// <summary>Writes a compiled declaration as C# attributes that pin its circuit. The code is C# 7.3.</summary>
internal static class PinnedDeclaration
{
    /// <summary>A whole source file.</summary>
    /// <param name="product">What was compiled.</param>
    /// <param name="name">The type's name.</param>
    /// <param name="space">Its namespace, if it has one.</param>
    /// <param name="keepsChecks">Whether a code came from check matrices, whose dependent rows it must keep.</param>
    /// <param name="faults">The faults that it is proved to tolerate, if any.</param>
    /// <param name="device">Its options. Those that describe a device are written, so that the build holds them.</param>
    public static string Write(
        Product product,
        string name,
        string? space,
        bool keepsChecks = false,
        int? faults = null,
        SynthesisOptions? device = null
    )
    {
        string[] contracts = faults is null ? [] : [$"FaultTolerant({faults})"];
        string[] type =
        [
            .. Attributes(product, keepsChecks, device).Concat(contracts).Select(attribute => $"[{attribute}]"),
            $"public static partial class {name}",
            "{",
            "}",
        ];
        string[] lines = space is null ? type : [$"namespace {space}", "{", .. type.Select(line => "    " + line), "}"];
        return $"using CliffordGen;\n\n{string.Join("\n", lines)}\n";
    }

    /// <summary>The arguments of the <c>[GateSequence]</c> that pins a product's circuit.</summary>
    public static string SequenceArguments(Product product)
    {
        string permutation = product.IsRelabelled
            ? $", OutputPermutation = new[] {{ {string.Join(", ", product.OutputPermutation)} }}"
            : "";
        return Literal(SequenceText(product)) + permutation;
    }

    /// <summary>The text from which a build reads the very gates of a product.</summary>
    public static string SequenceText(Product product) => StimWriter.Write(product.Circuit, keepsEcr: true).TrimEnd('\n');

    /// <summary>Any text as a string literal: verbatim if it has several lines and nothing that an editor might alter.</summary>
    public static string Literal(string text)
    {
        static bool IsPlain(char c) => c is >= ' ' and <= '~';
        if (text.Contains('\n') && text.All(c => IsPlain(c) || c == '\n'))
        {
            return $"@\"\n{text.Replace("\"", "\"\"")}\"";
        }

        StringBuilder literal = new("\"");
        foreach (char c in text)
        {
            literal.Append(
                c switch
                {
                    '"' or '\\' => $"\\{c}",
                    '\n' => "\\n",
                    _ when IsPlain(c) => $"{c}",
                    _ => $"\\u{(int)c:X4}",
                }
            );
        }

        return literal.Append('"').ToString();
    }

    private static IEnumerable<string> Attributes(Product product, bool keepsChecks, SynthesisOptions? device)
    {
        string? specification = Specification(product, keepsChecks);
        if (specification is not null)
        {
            yield return specification;
        }

        yield return $"GateSequence({SequenceArguments(product)})";
        string?[] options =
        [
            specification is null ? "Method = SynthesisMethod.AsWritten" : null,
            device?.GateSet is { } gateSet ? $"GateSet = GateSet.{gateSet}" : null,
            device?.OneQubitGates is { } gates ? $"OneQubitGates = {Literal(gates)}" : null,
            device?.Coupling is { } coupling ? $"Coupling = {Literal(coupling)}" : null,
            product.IsRelabelled ? "AllowPermutation = true" : null,
            product is { Specification: not null, SpareQubits: > 0 } ? $"SpareQubits = {product.SpareQubits}" : null,
            product.IsOpaque ? "Opaque = true" : null,
        ];
        if (Array.Exists(options, option => option is not null))
        {
            yield return $"Synthesize({string.Join(", ", options.OfType<string>())})";
        }
    }

    /// <summary>The attribute that says what the circuit does, or null for a circuit that has no operator.</summary>
    private static string? Specification(Product product, bool keepsChecks)
    {
        switch (product.Specification)
        {
            case LinearSpecification linear:
                return $"LinearMap({Literal(linear.Matrix.ToString())})";
            case StateSpecification state:
                return $"StabilizerState({Lines(state.State.Stabilizers)})";
            case CodeSpecification { Code: { } code }:
                string stabilizers = StabilizerArguments(code, keepsChecks);
                return $"StabilizerCode({stabilizers}{ListArgument("LogicalX", code.LogicalX)}{ListArgument("LogicalZ", code.LogicalZ)})";
            case MapSpecification { Map: { } map }:
                return PauliMap(map.Inputs, map.Outputs);
            default:
                Clifford? whole = product.Specification?.Operator ?? product.Tableau;
                return whole is { QubitCount: > 0 } ? PauliMap(Clifford.Identity(whole.QubitCount).Images, whole.Images) : null;
        }
    }

    /// <summary>A dependent Pauli product would be a warning, so it is either left out, or all are written as rows of bits.</summary>
    private static string StabilizerArguments(StabilizerCode code, bool keepsChecks)
    {
        PauliRows generators = new StabilizerGroup(code.StabilizerRows).Generators;
        if (!keepsChecks || generators.Count == code.StabilizerRows.Count)
        {
            return Lines(generators.ToArray());
        }

        return $"{Lines(code.Stabilizers.Select(check => $"{check.XBits}|{check.ZBits}"))}, Layout = MatrixLayout.RowsXZ";
    }

    private static string PauliMap(PauliRows inputs, PauliRows outputs) =>
        $"PauliMap({Lines(inputs.ToArray().Zip(outputs.ToArray(), Image))}, Qubits = {inputs.QubitCount})";

    private static string Image(PauliString input, PauliString output)
    {
        // A sparse term takes about five characters, and a dense one takes one.
        bool isSparseShorter = output.Weight * 5 < output.QubitCount;
        return $"{input.ToSparseString().TrimStart('+')} -> {(isSparseShorter ? output.ToSparseString() : output.ToString())}";
    }

    private static string Lines<T>(IEnumerable<T> items) => Literal(string.Join("\n", items));

    private static string ListArgument(string name, IReadOnlyList<PauliString> paulis) =>
        paulis.Count == 0 ? "" : $", {name} = new[] {{ {string.Join(", ", paulis.Select(pauli => $"\"{pauli}\""))} }}";
}
