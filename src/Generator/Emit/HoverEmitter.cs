using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Generator.Emit;

/// <summary>Writes the type's XML documentation: its counts, its circuit drawn, its images and what is proved of it.</summary>
internal static class HoverEmitter
{
    private const int MostQubits = 32;
    private const int MostOperations = 400;
    private const int MostDiagramLines = 72;

    public static void Emit(CodeWriter code, TypeShape type, Product? product, IEnumerable<Verdict> verdicts, string? error)
    {
        string headline = CodeWriter.Xml(
            product is null ? $"This declaration is invalid, and its members throw. {error}" : Counts(product.Circuit)
        );
        if (!type.HasSummary)
        {
            code.Line($"/// <summary>{headline}</summary>");
        }

        code.Line("/// <remarks>");
        if (type.HasSummary)
        {
            code.Line($"/// <para>{headline}</para>");
        }

        if (product is not null)
        {
            EmitDetails(code, product);
            foreach (Verdict verdict in verdicts.Where(verdict => verdict.IsProved))
            {
                code.Line($"/// <para>{CodeWriter.Xml(verdict.WithPremises($"Proved: {verdict.Statement}."))}</para>");
            }
        }

        code.Line("/// </remarks>");
    }

    private static void EmitDetails(CodeWriter code, Product product)
    {
        Circuit circuit = product.Circuit;
        bool narrow = circuit.QubitCount <= MostQubits;
        bool isDrawable = narrow && circuit.Summary.Operations <= MostOperations;
        string[] diagram = isDrawable ? circuit.ToDiagram().TrimEnd('\n').Split('\n') : [];
        if (diagram.Length is > 0 and <= MostDiagramLines)
        {
            Listing(code, diagram);
        }
        else
        {
            code.Line("/// <para>The circuit is too large to draw here: see <c>Circuit.ToDiagram()</c>.</para>");
        }

        if (product.Specification is CodeSpecification { Code: { } encoded })
        {
            code.Line($"/// <para>{DescribeEncoding(encoded)}</para>");
        }

        if (product.AncillaCount > 0)
        {
            code.Line(
                $"/// <para>The state is on the first {circuit.QubitCount - product.AncillaCount} qubits, and the rest are ancillas.</para>"
            );
        }

        if (product.Requires is { } input)
        {
            code.Line($"/// <para>Its input must lie in {CodeWriter.Xml(input.Name)}, on the first qubits.</para>");
        }

        if (narrow && product.Tableau is { } tableau)
        {
            Listing(code, Images(product.Specification, tableau));
        }

        if (narrow && product.IsRelabelled)
        {
            code.Line($"/// <para>The outputs land on the qubits {string.Join(", ", product.OutputPermutation)}.</para>");
        }
    }

    private static string DescribeEncoding(StabilizerCode code)
    {
        string distance = code.Distance is { } known ? $", {known}" : "";
        string size = $"[[{code.QubitCount}, {code.LogicalQubitCount}{distance}]]";
        string input = code.LogicalQubitCount switch
        {
            0 => "no qubit",
            1 => $"qubit {Spelling.List(code.InputQubits)}",
            _ => $"qubits {Spelling.List(code.InputQubits)}",
        };
        return $"It encodes the {size} code. The input is on {input}; the other qubits start in |0⟩.";
    }

    private static IEnumerable<string> Images(Specification? specification, Clifford tableau) =>
        specification switch
        {
            StateSpecification { State: { } state } => state.Stabilizers.Select(stabilizer => $"stabilizer {stabilizer}"),
            CodeSpecification { Code: { } code } => code
                .Stabilizers.Select(stabilizer => $"stabilizer {stabilizer}")
                .Concat(code.LogicalX.Zip(code.LogicalZ, (x, z) => $"logical X  {x}   logical Z  {z}")),
            _ => Enumerable.Range(0, tableau.QubitCount).Select(q => $"X{q} -> {tableau.ImageOfX(q)}   Z{q} -> {tableau.ImageOfZ(q)}"),
        };

    private static string Counts(Circuit circuit) =>
        $"A Clifford circuit on {Spelling.Count(circuit.QubitCount, "qubit")}: {Spelling.Count(circuit.GateCount, "gate")}, "
        + $"a two-qubit count of {circuit.TwoQubitGateCount}, a two-qubit depth of {circuit.TwoQubitDepth}"
        + (circuit.MeasurementCount > 0 ? $", and {Spelling.Count(circuit.MeasurementCount, "measurement")}." : ".");

    private static void Listing(CodeWriter code, IEnumerable<string> lines)
    {
        code.Line("/// <code>");
        foreach (string line in lines)
        {
            code.Line("/// " + CodeWriter.Xml(line));
        }

        code.Line("/// </code>");
    }
}
