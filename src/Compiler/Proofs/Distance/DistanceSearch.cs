using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Distance;

/// <summary>The one exact search for the distance of codes, circuits and error models.</summary>
internal static class DistanceSearch
{
    /// <summary>The fewest columns that together flip an observable and no detector. The witness is their indexes.</summary>
    /// <param name="columns">What each fault flips. Some may be empty, or alike.</param>
    /// <param name="request">The claim and the bounds.</param>
    /// <param name="onBounds">Hears each improvement, on one thread at a time.</param>
    public static DistanceBounds<int[]> OfColumns(
        IReadOnlyList<SymptomSet> columns,
        DistanceRequest request,
        Action<DistanceBounds<int[]>>? onBounds = null
    ) => new SectorSearch(columns, request, onBounds).Run();

    /// <summary>The lightest logical operator. For a code with no logical qubit, it is the lightest stabilizer but the identity.</summary>
    /// <param name="code">The code.</param>
    /// <param name="request">The claim and the bounds.</param>
    /// <param name="onBounds">Hears each improvement, on one thread at a time.</param>
    public static DistanceBounds<PauliString> OfCode(
        StabilizerCode code,
        DistanceRequest request,
        Action<DistanceBounds<PauliString>>? onBounds = null
    ) => OfColumns(CodeColumns.Of(code), request, witness => CheckedOperator(code, witness), onBounds);

    /// <summary>The same as for plain columns, with each witness put in the caller's terms.</summary>
    public static DistanceBounds<T> OfColumns<T>(
        IReadOnlyList<SymptomSet> columns,
        DistanceRequest request,
        Func<int[], T> toWitness,
        Action<DistanceBounds<T>>? onBounds
    )
        where T : class
    {
        // A witness is translated once, though it is heard of again whenever the lower bound rises.
        int[]? lastColumns = null;
        T? lastWitness = null;
        DistanceBounds<T> Translate(DistanceBounds<int[]> bounds)
        {
            if (bounds.Witness is { } witness && witness != lastColumns)
            {
                (lastColumns, lastWitness) = (witness, toWitness(witness));
            }

            // Two letters on one qubit make a lighter operator than their columns are.
            int? upper = lastWitness is PauliString logical ? logical.Weight : bounds.Upper;
            return new DistanceBounds<T>(bounds.Lower, upper, lastWitness);
        }

        return Translate(OfColumns(columns, request, onBounds is null ? null : bounds => onBounds(Translate(bounds))));
    }

    /// <summary>The operator of a witness, checked against the code itself.</summary>
    private static PauliString CheckedOperator(StabilizerCode code, int[] witness)
    {
        PauliString found = CodeColumns.ToOperator(code.QubitCount, witness);
        bool acts = code.LogicalQubitCount == 0 ? found.Weight > 0 : !code.LogicalRows.ToArray().All(found.CommutesWith);
        return acts && code.Syndrome(found).IsZero
            ? found
            : throw new InvalidOperationException("The operator that the search found is not a logical one.");
    }
}
