namespace CliffordGen.Compiler.Synthesis;

/// <summary>Searches for an operator's circuit, one independent group of qubits at a time.</summary>
internal static class OperatorSearch
{
    public static NativeCircuit Run(Clifford clifford, SynthesisRequest request) =>
        Beat(clifford, int.MaxValue, request) ?? throw new InvalidOperationException("A search with no count to beat always ends.");

    /// <summary>Finds a circuit with fewer two-qubit gates than a known one, or returns null.</summary>
    public static NativeCircuit? Beat(Clifford clifford, int toBeat, SynthesisRequest request)
    {
        NativeCircuit circuit = new(clifford.QubitCount, request.Native);
        QubitGroup[] groups = [.. QubitGroup.Split(clifford, !request.AllowPermutation)];
        int width = groups.Sum(group => group.Inputs.Length > 1 ? group.Inputs.Length : 0);
        foreach (QubitGroup group in groups)
        {
            int size = group.Inputs.Length;
            long budget = Math.Min(WorkBudget.For(size, width, request.Effort), request.WorkLimit / Math.Max(width, size) * size);
            if (new GroupSearch(group.GridOf(clifford), request).Run(toBeat - circuit.TwoQubitGateCount, budget) is not { } skeleton)
            {
                return null;
            }

            circuit.Append(SkeletonLowering.Lower(skeleton, group.SignsOf(clifford), request), group.Inputs, group.Outputs);
        }

        return circuit;
    }
}
