namespace CliffordGen.Compiler.Fusion;

/// <summary>A part of a fused circuit: a stretch of XORs, or a loop.</summary>
internal abstract record Segment;

internal sealed record Stretch(Node[] Nodes) : Segment;

internal sealed record Loop(int Count, Segment[] Body) : Segment;

/// <summary>Fuses a whole circuit into what it does to Pauli frames.</summary>
internal static class FusedCircuit
{
    /// <summary>A loop with at most this many steps in all is fused with its neighbours.</summary>
    private const int MostUnrolledSteps = 256;

    public static Segment[] Fuse(Circuit circuit)
    {
        Segment[] segments = FuseSteps(circuit);
        return circuit.IsUnitary && segments.Length > 1 ? [new Stretch(MatrixFusion.Fuse(circuit.ToClifford()))] : segments;
    }

    /// <summary>Stretches and loops alternate, and the first and the last are stretches.</summary>
    private static Segment[] FuseSteps(Circuit circuit)
    {
        List<Segment> segments = [];
        List<Step> stretch = [];
        void Add(Circuit part)
        {
            foreach (Step step in part.Steps)
            {
                if (step.Kind != StepKind.Loop)
                {
                    stretch.Add(step);
                }
                else if (step.Count == 1 || CircuitSummary.Add(0, step.Body.Summary.UnrolledOperations + 1, step.Count) <= MostUnrolledSteps)
                {
                    for (int pass = 0; pass < step.Count; pass++)
                    {
                        Add(step.Body);
                    }
                }
                else if (step.Body.Acts)
                {
                    segments.Add(new Stretch(GateFusion.Fuse(stretch)));
                    segments.Add(new Loop(checked((int)step.Count), FuseSteps(step.Body)));
                    stretch.Clear();
                }
            }
        }

        Add(circuit);
        return [.. segments, new Stretch(GateFusion.Fuse(stretch))];
    }
}
