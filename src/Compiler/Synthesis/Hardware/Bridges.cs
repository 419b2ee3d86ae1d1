namespace CliffordGen.Compiler.Synthesis;

/// <summary>Routes with no qubit moving: a gate across d edges becomes 4(d - 1) gates along them.</summary>
internal static class Bridges
{
    /// <summary>The routed skeleton, or null if it would have more than <paramref name="maxGates"/> gates.</summary>
    public static Skeleton? Route(Skeleton skeleton, CouplingGraph graph, int maxGates)
    {
        if (skeleton.Gates.Sum(gate => Math.Max(1, 4L * (graph.Distance(gate.First, gate.Second) - 1))) > 2L * maxGates)
        {
            return null;
        }

        SkeletonBuilder builder = new(graph.Size, allowPermutation: false);
        foreach (ControlledPauli gate in skeleton.Gates)
        {
            // The far end is controlled by the parity of the whole path, and then by that of the qubits between.
            List<int> path = graph.Path(gate.First, gate.Second);
            Ladder(builder, gate, path, 0);
            Ladder(builder, gate, path, 1);
        }

        return builder.ToSkeleton().Then(skeleton.Locals, skeleton.Wires);
    }

    private static void Ladder(SkeletonBuilder builder, ControlledPauli gate, List<int> path, int start)
    {
        int top = path.Count - 2;
        for (int step = start - top; step <= top - start; step++)
        {
            int edge = top - Math.Abs(step);
            builder.Apply(new ControlledPauli(path[edge], edge == 0 ? gate.FirstAxis : Pauli.Z, path[edge + 1], edge == top ? gate.SecondAxis : Pauli.X));
        }
    }
}
