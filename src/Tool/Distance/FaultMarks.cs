using CliffordGen.Noise;

namespace CliffordGen.Tool.Distance;

/// <summary>Makes the circuit that a diagram of some faults shows.</summary>
internal static class FaultMarks
{
    /// <summary>The circuit without its noise, and with a tagged line where each fault happens. They are numbered from 1.</summary>
    public static Circuit Mark(Circuit faulty, IReadOnlyList<Fault> faults) =>
        faulty.ReplaceLines(line =>
        {
            IEnumerable<int> here = Enumerable.Range(0, faults.Count).Where(i => ReferenceEquals(faults[i].Label.Line, line));
            return [.. new Circuit([line]).WithoutNoise().InstructionArray, .. here.SelectMany(i => MarksOf(faults[i], $"fault {i + 1}"))];
        });

    private static IEnumerable<Instruction> MarksOf(Fault fault, string tag)
    {
        foreach ((Pauli pauli, int qubit) in fault.Paulis)
        {
            yield return new Instruction($"{pauli}_ERROR", [Target.Qubit(qubit)], [1], tag);
        }

        if (fault.FlippedResult is not null)
        {
            yield return new Instruction(
                "I_ERROR",
                [Target.Qubit(fault.JointPaulis is null ? fault.Label.First : Operations.QubitsOf(fault.Label.Line).First())],
                tag: tag + " flips the result"
            );
        }
    }
}
