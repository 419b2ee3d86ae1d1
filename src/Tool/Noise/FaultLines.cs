using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Noise;

namespace CliffordGen.Tool.Noise;

/// <summary>Describes faults by the lines of the user's file, also where <c>--noise</c> added the channel that failed.</summary>
/// <param name="written">The circuit of the file.</param>
/// <param name="noisy">The same, with any noise that was added.</param>
internal sealed class FaultLines(ParsedCircuit written, Circuit noisy)
{
    public string Describe(Fault fault) => FaultText.Describe(InFile(fault), written);

    /// <summary>The fault, told from a line that the file has.</summary>
    public Fault InFile(Fault fault)
    {
        bool isInFile =
            ReferenceEquals(noisy, written.Circuit) || fault.Timing == FaultTiming.AtStart || FaultText.LineOf(fault, written) is not null;
        return isInFile ? fault : AtWrittenOperation(fault);
    }

    /// <summary>The lines that act on a qubit, each as often as it does.</summary>
    private static IEnumerable<Instruction> OperationsOn(int qubit, IEnumerable<Instruction> lines) =>
        from line in lines
        where line.Info.Acts && line.Kind != InstructionKind.Pad
        from target in line.TargetArray
        where target.HasQubit && target.Value == qubit
        select line;

    /// <summary>
    /// The same fault, seen from the last operation on its qubit. Adding noise splits and rebuilds lines, but keeps the order of each
    /// qubit's operations, so counting them leads back to the user's line.
    /// </summary>
    private Fault AtWrittenOperation(Fault fault)
    {
        Instruction failing = fault.Instruction;
        bool isOperation = failing.Info.Acts;
        IEnumerable<int> qubits = isOperation ? Operations.QubitsOf(failing) : fault.Paulis.Select(term => term.Qubit);
        if (qubits.ToArray() is not [int qubit, ..])
        {
            return fault;
        }

        IEnumerable<Instruction> linesSoFar = noisy.WrittenLines().TakeWhile(line => !ReferenceEquals(line, failing)).Append(failing);
        int count = OperationsOn(qubit, linesSoFar).Count();
        if (count == 0)
        {
            return fault.SeenFrom(failing, FaultTiming.AtStart);
        }

        Instruction operation = OperationsOn(qubit, written.Circuit.WrittenLines()).ElementAt(count - 1);
        return fault.SeenFrom(operation, isOperation ? fault.Timing : FaultTiming.After);
    }
}
