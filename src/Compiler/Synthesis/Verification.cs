namespace CliffordGen.Compiler.Synthesis;

/// <summary>The last step of all synthesis: the circuit is multiplied out and compared with its specification, signs included.</summary>
internal static class Verification
{
    // Past this width it pays to compare a circuit group by group.
    private const int WidestAsAWhole = 128;

    /// <exception cref="SynthesisException">The result is wrong.</exception>
    public static SynthesisResult Check(SynthesisResult result, Clifford specification)
    {
        Compare(Multiply(result.Circuit), specification, result.OutputPermutation);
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

    /// <summary>As <see cref="Circuit.ToClifford"/>, but a line at a time: the steps of millions of gates would take gigabytes.</summary>
    public static Clifford Multiply(Circuit circuit)
    {
        if (circuit.Summary.Nesting > 0)
        {
            return circuit.ToClifford();
        }

        PauliTable table = new(Clifford.Identity(circuit.QubitCount));
        List<Step> steps = [];
        foreach (Instruction instruction in circuit.InstructionArray)
        {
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
