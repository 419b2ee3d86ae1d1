namespace CliffordGen.Compiler.Synthesis;

/// <summary>Shortens a list of gates, one connected group of qubits at a time. No group comes out longer than it went in.</summary>
internal static class GateListOptimizer
{
    /// <summary>Optimizes gate steps on the qubits below a count.</summary>
    public static NativeCircuit Optimize(IReadOnlyList<Step> gates, int qubitCount, SynthesisRequest request)
    {
        DisjointSets sets = new(qubitCount);
        foreach (Step gate in gates.Where(gate => gate.Kind == StepKind.TwoQubitGate))
        {
            sets.Join(gate.Qubit, gate.Other);
        }

        ILookup<int, Step> gatesOfGroup = gates.ToLookup(gate => sets.Find(gate.Qubit));
        NativeCircuit circuit = new(qubitCount, request.Native);
        int[] places = new int[qubitCount];
        foreach (int[] qubits in sets.Parts())
        {
            request.CancellationToken.ThrowIfCancellationRequested();
            for (int place = 0; place < qubits.Length; place++)
            {
                places[qubits[place]] = place;
            }

            Step[] group = [.. gatesOfGroup[qubits[0]]];
            circuit.Append(OptimizeGroup(group, places, qubits.Length, request.Share(group.Length, gates.Count)), qubits, qubits);
        }

        return circuit;
    }

    /// <summary>The shortest of the gates as written, the same with cancellations, and the search's circuit.</summary>
    private static NativeCircuit OptimizeGroup(Step[] gates, int[] places, int size, SynthesisRequest request)
    {
        NativeCircuit written = new(size, request.Native);
        CircuitRunner.Apply(ref written, gates, places);
        if (size == 1)
        {
            return written;
        }

        PauliTable table = new(Clifford.Identity(size));
        written.ApplyTo(table);
        Clifford clifford = table.ToClifford();
        SkeletonBuilder builder = new(size, request.AllowPermutation);
        CircuitRunner.Apply(ref builder, gates, places);
        Skeleton cancelled = builder.ToSkeleton();
        NativeCircuit rewritten = OperatorSearch.Beat(clifford, cancelled.Gates.Count, request)
            ?? SkeletonLowering.Lower(cancelled, clifford.GetSigns(MatrixLayout.ColumnsZX), request);
        return rewritten.IsShorterThan(written) ? rewritten : written;
    }
}
