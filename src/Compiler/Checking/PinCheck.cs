using CliffordGen.Compiler.Reading;

namespace CliffordGen.Compiler.Checking;

/// <summary>Proves that a pinned sequence meets its specification.</summary>
internal static class PinCheck
{
    private const string Preamble = "The pinned sequence does not meet its specification: ";

    /// <summary>Returns the qubit on which each output lands.</summary>
    public static int[] Run(Specification specification, ParsedCircuit sequence, SequenceSource source, bool allowPermutation)
    {
        Circuit circuit = sequence.Circuit;
        if (!circuit.IsUnitary)
        {
            Step first = circuit.WrittenSteps().First(step => step.Kind is StepKind.Measure or StepKind.Reset);
            throw ProblemKind.PinMismatch.Stop(sequence.PlaceOf(first.Source), Preamble + $"it has {first.Source.Name}, but the specification is for a unitary circuit.");
        }

        Clifford actual = circuit.ToClifford();
        int[] landing = source.OutputPermutation is { } stated ? CheckStated(stated, circuit.QubitCount, allowPermutation)
            : (allowPermutation ? Infer(specification.Operator, actual) : null) ?? [.. Enumerable.Range(0, circuit.QubitCount)];
        Clifford relabelling = Clifford.Permutation(landing);
        Demand[] demands = [.. specification.Examine(actual.Then(relabelling.Inverse()))];
        if (demands.Where(demand => demand.Verdict != 1).OrderBy(demand => demand.Verdict != 0).ToArray() is not [Demand failed, ..])
        {
            return landing;
        }

        PauliString? mend = SignRepair.Find(demands.Select(demand => (relabelling.Conjugate(demand.Output), demand.Verdict)));
        throw new InputException(SignRepair.Offer(ProblemKind.PinMismatch.At(sequence.Input.Whole, Preamble + failed.Explain() + "."), mend, sequence));
    }

    private static int[] CheckStated(NumberList stated, int qubitCount, bool allowPermutation) =>
        !allowPermutation ? throw ProblemKind.Conflict.Stop(stated.Place, "OutputPermutation needs [Synthesize(AllowPermutation = true)].")
        : stated.Items.OrderBy(qubit => qubit).SequenceEqual(Enumerable.Range(0, qubitCount)) ? [.. stated.Items]
        : throw ProblemKind.WrongShape.Stop(stated.Place, $"OutputPermutation must list each of the qubits 0 to {qubitCount - 1} once.");

    /// <summary>A whole operator shows where its outputs went, if the sequence is a relabelling of it at all.</summary>
    private static int[]? Infer(Clifford? wanted, Clifford actual)
    {
        Clifford? rest = wanted?.Inverse().Then(actual);
        int[] landing = [.. Enumerable.Range(0, rest?.QubitCount ?? 0).Select(qubit => rest?.ImageOfZ(qubit).Terms is [PauliTerm only] ? only.Qubit : -1).Where(qubit => qubit >= 0).Distinct()];
        return landing.Length == rest?.QubitCount ? landing : null;
    }
}
