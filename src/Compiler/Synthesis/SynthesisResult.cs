using CliffordGen.Compiler.Synthesis;

namespace CliffordGen.Compiler;

/// <summary>A circuit that has been checked against its specification, signs included.</summary>
public sealed class SynthesisResult
{
    internal SynthesisResult(Circuit circuit, int[]? outputPermutation = null)
    {
        Circuit = circuit;
        OutputPermutation = Array.AsReadOnly(outputPermutation ?? [.. Enumerable.Range(0, circuit.QubitCount)]);
    }

    internal SynthesisResult(NativeCircuit circuit)
        : this(circuit.ToCircuit(), circuit.Wires)
    {
    }

    /// <summary>The gates, on as many qubits as the specification has.</summary>
    public Circuit Circuit { get; }

    /// <summary>
    /// Output qubit q of the specification lands on qubit <c>OutputPermutation[q]</c>, so that the circuit's operator is
    /// <c>specification.Then(Clifford.Permutation(OutputPermutation))</c>. It is 0, 1, 2, ... unless <see cref="SynthesisOptions.AllowPermutation"/> is set.
    /// </summary>
    public IReadOnlyList<int> OutputPermutation { get; }

    /// <summary>Multiplies the circuit out, and returns this result only if it meets the specification.</summary>
    internal SynthesisResult Verify(Clifford specification)
    {
        bool relabels = OutputPermutation.Where((wire, qubit) => wire != qubit).Any();
        Clifford wanted = relabels ? specification.Then(Clifford.Permutation(OutputPermutation)) : specification;
        return Circuit.ToClifford().FirstDifference(wanted) is { } input
            ? throw new SynthesisException($"The synthesized circuit has the wrong image of {input}, and was discarded. This is a bug in CliffordGen: please report it with the input.")
            : this;
    }
}
