using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Synthesis.Model;
using CliffordGen.Compiler.Synthesis.Model.Circuits;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Synthesis.Rewriting;

/// <summary>
/// Puts a circuit that a search has found, with its resets and measurements, into a device's gates. No user wrote its lines, so unlike
/// <see cref="WrittenLowering"/> this merges one-qubit gates across them.
/// </summary>
internal static class DeviceLowering
{
    /// <summary>The very same circuit, unless the request names the gates to use. It must have no loops and no feedback.</summary>
    public static Circuit LowerIfAsked(Circuit circuit, SynthesisRequest request)
    {
        if (!request.HasGateSet && !request.HasOneQubitGates)
        {
            return circuit;
        }

        Circuit rebased = request.HasOneQubitGates ? circuit.ReplaceLines(InZBasis) : circuit;
        return MergeRuns(WrittenLowering.LowerIfAsked(rebased, request), request.Native);
    }

    /// <summary>A measured ancilla is reset before its next use, so nothing has to turn it back.</summary>
    private static IEnumerable<Instruction> InZBasis(Instruction line) =>
        line.Name switch
        {
            "RX" => [new Instruction("R", line.TargetArray), Lines.On("H", Operations.QubitsOf(line))],
            "MX" => [Lines.On("H", Operations.QubitsOf(line)), new Instruction("M", line.TargetArray)],
            _ => [line],
        };

    /// <summary>Holds each qubit's one-qubit gates back until something else acts on it, and then spells their product.</summary>
    private static Circuit MergeRuns(Circuit circuit, NativeGate native)
    {
        var held = new Gate[circuit.QubitCount];
        List<Instruction> lines = [];
        void Release(IEnumerable<int> qubits)
        {
            NativeCircuit runs = new(circuit.QubitCount, native);
            foreach (int qubit in qubits)
            {
                runs.Apply(held[qubit], qubit);
                held[qubit] = Gate.I;
            }

            lines.AddRange(runs.ToCircuit().InstructionArray);
        }

        foreach (Instruction line in circuit.InstructionArray)
        {
            if (line.Gate is { } gate && gate.GetQubitCount() == 1)
            {
                Array.ForEach(line.TargetArray, target => held[target.Value] = SingleQubitClifford.Then(held[target.Value], gate));
                continue;
            }

            Release(Operations.QubitsOf(line));
            lines.Add(line);
        }

        Release(Enumerable.Range(0, circuit.QubitCount));
        return new Circuit([.. lines], circuit.QubitCount);
    }
}
