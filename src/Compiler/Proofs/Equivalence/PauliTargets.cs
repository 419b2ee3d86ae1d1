using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Proofs.Equivalence;

/// <summary>
/// Compares what the Pauli targets of observables include, as in <c>OBSERVABLE_INCLUDE(0) X0 X1</c>, in two circuits that do the same.
/// </summary>
/// <remarks>
/// Each such observable gets a qubit of its own, a <em>pointer</em>, and each of its Pauli targets becomes a gate that flips the pointer
/// where the target is -1. The targets of two circuits include the same values exactly when the circuits with pointers do the same.
/// </remarks>
internal static class PauliTargets
{
    public static Difference? FindDifference(NamedCircuit first, NamedCircuit second, ProofBound bound)
    {
        int[] observables = [.. ObservablesIn(first.Circuit).Union(ObservablesIn(second.Circuit)).OrderBy(index => index)];
        if (observables.Length == 0)
        {
            return null;
        }

        if (observables.Length > Limits.Qubits)
        {
            return Difference.Undecided(first.Name, second.Name);
        }

        int width = first.Circuit.QubitCount;
        Dictionary<int, int> pointers = observables
            .Select((observable, place) => (observable, place))
            .ToDictionary(pair => pair.observable, pair => width + pair.place);
        Difference? Compare(Dictionary<int, int> chosen) =>
            ChannelComparison.FindDifference(
                first with
                {
                    Circuit = WithPointers(first.Circuit, chosen).Widen(width + pointers.Count),
                },
                second with
                {
                    Circuit = WithPointers(second.Circuit, chosen).Widen(width + pointers.Count),
                },
                bound
            );

        Difference? difference = Compare(pointers);
        if (difference?.Status == ProofStatus.Undecided)
        {
            return difference;
        }

        IEnumerable<int> different = difference is null
            ? FindDifferentEnds(first.Circuit, second.Circuit, pointers)
            : observables.Where(observable => Compare(new Dictionary<int, int> { [observable] = pointers[observable] }) is not null);
        foreach (int observable in different)
        {
            return Difference.Found($"Observable {observable} differs: its Pauli targets in {first.Name} are not those in {second.Name}.");
        }

        return difference is null
            ? null
            : Difference.Found($"Observables that anticommute are included in another order in {first.Name} than in {second.Name}.");
    }

    /// <summary>
    /// A pointer cannot tell apart two products that both have a known value. So where an observable's targets all follow the last
    /// measurement and reset, they are carried to the end of the circuit, and must be the same product there.
    /// </summary>
    private static IEnumerable<int> FindDifferentEnds(Circuit first, Circuit second, Dictionary<int, int> pointers)
    {
        int width = pointers.Values.Max() + 1;
        (Circuit firstHead, Circuit firstTail) = SplitBeforeLastGates(first);
        (Circuit secondHead, Circuit secondTail) = SplitBeforeLastGates(second);
        Clifford firstEnd = WithPointers(firstTail, pointers).Widen(width).ToClifford();
        Clifford secondEnd = WithPointers(secondTail, pointers).Widen(width).ToClifford();
        return pointers
            .Keys.Except(ObservablesIn(firstHead).Concat(ObservablesIn(secondHead)))
            .Where(observable => firstEnd.ImageOfZ(pointers[observable]) != secondEnd.ImageOfZ(pointers[observable]))
            .OrderBy(observable => observable);
    }

    private static (Circuit Head, Circuit UnitaryTail) SplitBeforeLastGates(Circuit circuit)
    {
        Instruction[] lines = circuit.InstructionArray;
        int headLength = Array.FindLastIndex(lines, line => !new Circuit([line]).IsUnitary) + 1;
        return (new Circuit([.. lines.Take(headLength)]), new Circuit([.. lines.Skip(headLength)]));
    }

    /// <summary>The index of each observable's line that has a Pauli target.</summary>
    private static IEnumerable<int> ObservablesIn(Circuit circuit) =>
        circuit
            .WrittenLines()
            .Where(line => line.Kind == InstructionKind.Observable && Array.Exists(line.TargetArray, target => target.HasQubit))
            .Select(line => (int)line.ArgumentArray[0]);

    private static Circuit WithPointers(Circuit circuit, Dictionary<int, int> pointers) =>
        circuit.ReplaceLines(line =>
            line.Kind == InstructionKind.Observable && pointers.TryGetValue((int)line.ArgumentArray[0], out int pointer)
                ? FlipsOf(line, pointer)
                : [line]
        );

    private static Instruction[] FlipsOf(Instruction line, int pointer)
    {
        CircuitBuilder flips = new();
        foreach (Target target in line.TargetArray.Where(target => target.HasQubit))
        {
            (Gate gate, bool isReversed) = GateTable.Controlled(target.Pauli, Pauli.X);
            flips.Append(gate, isReversed ? pointer : target.Value, isReversed ? target.Value : pointer);
            if (target.IsInverted)
            {
                flips.Append(Gate.X, pointer);
            }
        }

        return flips.ToCircuit().InstructionArray;
    }
}
