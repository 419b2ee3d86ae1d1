using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Paulis;

namespace CliffordGen.Compiler.Specifications.Sources;

/// <summary>The arguments of <see cref="StabilizerCodeAttribute"/>.</summary>
internal sealed record CodeSource(
    InputList Stabilizers,
    InputList? LogicalX = null,
    InputList? LogicalZ = null,
    NumberArgument? Distance = null,
    NumberArgument? Qubits = null
) : StabilizerSource(Stabilizers)
{
    public override Specification Check(List<Problem> warnings)
    {
        PauliEntry[] entries = ReadStabilizers(warnings);
        PauliEntry[] xEntries = PauliListReader.ReadProducts(LogicalX?.Items ?? [], warnings);
        PauliEntry[] zEntries = PauliListReader.ReadProducts(LogicalZ?.Items ?? [], warnings);
        int width = PauliEntry.CommonWidth([.. entries, .. xEntries, .. zEntries], DeclaredWidth.Check(Qubits));

        PauliRows stabilizers = PauliEntry.ToRows(entries, width);
        StabilizerGroup group = CheckGroup(entries, stabilizers, warnings);
        int logicalCount = width - group.Generators.Count;
        warnings.AddRange(SuggestForUncheckedQubits(stabilizers, logicalCount));

        PauliRows? xs = LogicalX is null ? null : PauliEntry.ToRows(xEntries, width);
        PauliRows? zs = LogicalZ is null ? null : PauliEntry.ToRows(zEntries, width);
        if (LogicalOperators.FindFault(group, xs, zs) is var (letter, fault))
        {
            Place place = letter == Pauli.X ? PlaceOf(fault, LogicalX, xEntries) : PlaceOf(fault, LogicalZ, zEntries);
            throw ProblemKind.WrongLogicals.Stop(place, fault.Message);
        }

        Clifford encoder = LogicalOperators.FindEncoder(group.Generators, xs, zs);
        int[] inputs = [.. Enumerable.Range(0, logicalCount)];
        StabilizerCode code = new(stabilizers, LogicalOperators.Of(encoder, inputs), encoder, inputs, distance: null);
        return new CodeSpecification(code, givenX: xs is not null, givenZ: zs is not null);
    }

    /// <summary>The entry at fault, or the list where the fault is with it as a whole.</summary>
    private Place PlaceOf(ListFault fault, InputList? list, PauliEntry[] entries) =>
        fault.Index < 0 ? (list ?? Stabilizers).Place : entries[fault.Index].Place;

    /// <summary>A qubit that no stabilizer acts on is one more logical qubit, with no protection. That is seldom meant.</summary>
    private IEnumerable<Problem> SuggestForUncheckedQubits(PauliRows stabilizers, int logicalCount)
    {
        int width = stabilizers.QubitCount;
        BitMatrix xs = stabilizers.XParts().Transpose();
        BitMatrix zs = stabilizers.ZParts().Transpose();
        int[] qubits = [.. Enumerable.Range(0, width).Where(qubit => Words.IsZero(xs.Row(qubit)) && Words.IsZero(zs.Row(qubit)))];
        if (qubits.Length == 0)
        {
            yield break;
        }

        string subject = qubits.Length == 1 ? $"Qubit {qubits[0]} is" : $"Qubits {Spelling.List(qubits)} are";
        string advice =
            qubits[0] == 0 ? "Qubits are numbered from 0." : "For a qubit that only carries gates, use [Synthesize(SpareQubits = ...)].";
        Place place = qubits[0] > 0 && Qubits is { Value: > 0 } widened ? widened.Place : Stabilizers.Place;
        yield return ProblemKind.UncheckedQubit.At(
            place,
            $"{subject} in no stabilizer, so this is a [[{width},{logicalCount}]] code of distance 1. {advice}"
        );
    }
}
