namespace CliffordGen.Compiler.Synthesis;

/// <summary>The last step of all synthesis: the circuit is multiplied out and compared with its specification, signs included.</summary>
internal static class Verification
{
    // Past this width it pays to compare a circuit group by group.
    private const int WidestAsAWhole = 128;

    /// <exception cref="SynthesisException">The result is wrong.</exception>
    public static SynthesisResult Check(SynthesisResult result, Clifford specification, CancellationToken cancellationToken = default)
    {
        Compare(Multiply(result.Circuit, cancellationToken), specification, result.OutputPermutation);
        return result;
    }

    /// <exception cref="SynthesisException">The result is wrong.</exception>
    public static void Check(SynthesisResult result, Circuit original)
    {
        if (original.QubitCount <= WidestAsAWhole || original.Summary.Nesting > 0 || result.Circuit.Summary.Nesting > 0)
        {
            Check(result, original.ToClifford());
            return;
        }

        GateGroups groups = new(original.QubitCount, original.Steps.Concat(result.Circuit.Steps), result.OutputPermutation);
        Step[][] wanted = groups.Split(original.Steps);
        Step[][] made = groups.Split(result.Circuit.Steps);
        for (int group = 0; group < wanted.Length; group++)
        {
            int[] permutation = Array.ConvertAll(groups.Qubits[group], qubit => groups.Places[result.OutputPermutation[qubit]]);
            Compare(groups.Multiply(group, made[group]), groups.Multiply(group, wanted[group]), permutation);
        }
    }

    public static SynthesisException Mismatch() =>
        new("The synthesized circuit differs from its specification, and was discarded. This is a bug in CliffordGen: please report it with the input.");

    /// <exception cref="SynthesisException">A gate of the result is off the graph.</exception>
    public static SynthesisResult CheckEdges(SynthesisResult result, SynthesisRequest request) => FirstOffEdges(result.Circuit, request.Graph) is null
        ? result
        : throw new SynthesisException("The synthesized circuit has a gate off the coupling, and was discarded. This is a bug in CliffordGen: please report it with the input.");

    /// <exception cref="SynthesisException">A circuit that stays as written has a gate off the graph.</exception>
    public static void RequireWrittenOnEdges(Circuit circuit, SynthesisRequest request)
    {
        if (FirstOffEdges(circuit, request.Graph) is { } step)
        {
            string why = request.Method == SynthesisMethod.Automatic
                ? "it measures, resets, or has noise, feedback or detectors. Method Optimized would route it"
                : "it is pinned or its method is AsWritten. Method Optimized, without a pin, would route it";
            throw new SynthesisException(FormattableString.Invariant(
                $"{step.Source.Name} joins qubits {step.Qubit} and {step.Other}, which share no edge of the coupling. The circuit stays as written because {why}."));
        }
    }

    /// <summary>The first two-qubit gate that lies on no edge, if any does.</summary>
    public static Step? FirstOffEdges(Circuit circuit, CouplingGraph? graph)
    {
        List<Step> steps = [];
        foreach (Instruction instruction in graph is null ? [] : circuit.InstructionArray)
        {
            steps.Clear();
            StepLowering.Lower(instruction, steps);
            foreach (Step step in steps)
            {
                if ((step.Kind == StepKind.Loop ? FirstOffEdges(step.Body, graph) : graph?.IsOffEdges(step) == true ? step : null) is { } found)
                {
                    return found;
                }
            }
        }

        return null;
    }

    /// <summary>As <see cref="Circuit.ToClifford"/>, but a line at a time: the steps of millions of gates would take gigabytes.</summary>
    public static Clifford Multiply(Circuit circuit, CancellationToken cancellationToken = default)
    {
        if (circuit.Summary.Nesting > 0)
        {
            return circuit.ToClifford();
        }

        PauliTable table = new(Clifford.Identity(circuit.QubitCount));
        List<Step> steps = [];
        foreach (Instruction instruction in circuit.InstructionArray)
        {
            cancellationToken.ThrowIfCancellationRequested();
            steps.Clear();
            StepLowering.Lower(instruction, steps);
            foreach (Step step in steps)
            {
                CircuitRunner.ApplyGate(ref table, step, default);
            }
        }

        return table.ToClifford();
    }

    private static void Compare(Clifford made, Clifford specification, IReadOnlyList<int> permutation)
    {
        bool relabels = permutation.Where((wire, qubit) => wire != qubit).Any();
        if (made != (relabels ? specification.Then(Clifford.Permutation(permutation)) : specification))
        {
            throw Mismatch();
        }
    }
}
