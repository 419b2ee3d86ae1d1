using CliffordGen.Compiler.Proofs.Distance;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Faults;

/// <summary>Finds the fewest faults that flip an observable and no detector. Each witness is replayed before it is handed on.</summary>
internal static class FaultDistanceSearch
{
    /// <summary>With this, a memory of up to 50 rounds is searched whole, and only once.</summary>
    private const int FirstGuess = 8;

    /// <param name="circuit">The circuit with its faults. Its detectors are deterministic, and its observables read at most the input.</param>
    /// <param name="request">The claim and the bounds. Listing the faults counts towards the work.</param>
    /// <param name="onBounds">Hears each improvement.</param>
    /// <exception cref="NoiseRefusal">The circuit is too long.</exception>
    public static DistanceBounds<Fault[]> OfCircuit(
        FaultyCircuit circuit,
        DistanceRequest request,
        Action<DistanceBounds<Fault[]>>? onBounds = null
    )
    {
        ListedFaults<Fault[]> List(int mostFaults, WorkMeter work)
        {
            var effects = FaultEffects.Of(circuit, mostFaults, work);
            Fault[] Replay(int[] witness)
            {
                Fault[] faults = effects.FaultsOf(witness);
                CheckUndetected(new FaultReplay(circuit, faults, work.Cancellation).Flipped);
                return faults;
            }

            return new(effects.Effects, effects.IsComplete, Replay);
        }

        return Search(List, request, onBounds);
    }

    /// <summary>The same for an error model, each of whose mechanisms counts as one fault.</summary>
    /// <exception cref="NoiseRefusal">The model has too many mechanisms.</exception>
    public static DistanceBounds<ErrorMechanism[]> OfModel(
        ErrorModel model,
        DistanceRequest request,
        Action<DistanceBounds<ErrorMechanism[]>>? onBounds = null
    )
    {
        ListedFaults<ErrorMechanism[]> List(int mostFaults, WorkMeter work)
        {
            (ErrorLine Error, long Shift)[] errors = [.. model.Block.ErrorsNearEnds(mostFaults).Take(FaultEffects.MostEffects + 1)];
            if (errors.Length > FaultEffects.MostEffects)
            {
                throw NoiseRefusal.Limit("With its loops unrolled, the model", FaultEffects.MostEffects, "mechanisms");
            }

            ErrorMechanism[] mechanisms =
            [
                .. errors.Where(found => found.Error.Probability > 0).Select(found => model.ToMechanism(found.Error, found.Shift)),
            ];
            ErrorMechanism[] AddUp(int[] witness)
            {
                ErrorMechanism[] chosen = [.. witness.OrderBy(index => index).Select(index => mechanisms[index])];
                CheckUndetected(SymptomSet.Sum(chosen.Select(mechanism => mechanism.Flipped)));
                return chosen;
            }

            bool isComplete = !model.Block.ErrorsNearEnds(int.MaxValue).Skip(errors.Length).Any();
            return new(Array.ConvertAll(mechanisms, mechanism => mechanism.Flipped), isComplete, AddUp);
        }

        return Search(List, request, onBounds);
    }

    /// <summary>Keeps enough of each long loop for a few faults, and then for ever more, until the distance is within that number.</summary>
    private static DistanceBounds<T> Search<T>(
        Func<int, WorkMeter, ListedFaults<T>> list,
        DistanceRequest request,
        Action<DistanceBounds<T>>? onBounds
    )
        where T : class
    {
        WorkMeter work = new(request.Work, request.Cancellation);
        DistanceBounds<T> known = new(Lower: 1, Upper: null, Witness: null);
        for (int mostFaults = request.Claim ?? FirstGuess; ; mostFaults = Math.Min(known.Upper ?? int.MaxValue, 4 * mostFaults))
        {
            ListedFaults<T> listed = list(mostFaults, work);
            if (work.IsSpent)
            {
                return known;
            }

            // A set of more faults may need the passes that were left out.
            int mostLower = listed.IsComplete ? DistanceBounds.Infinite : (int)Math.Min(mostFaults + 1L, int.MaxValue - 1);
            void Hear(DistanceBounds<T> bounds)
            {
                DistanceBounds<T> lightest = bounds.Upper is null || known.Upper < bounds.Upper ? known : bounds;
                known = lightest with { Lower = Math.Max(known.Lower, Math.Min(bounds.Lower, mostLower)) };
                onBounds?.Invoke(known);
            }

            DistanceRequest within = DistanceRequest.On(work) with
            {
                Threads = request.Threads,
                Claim = listed.IsComplete ? request.Claim : mostFaults,
            };
            Hear(DistanceSearch.OfColumns(listed.Effects, within, listed.ToWitness, onBounds is null ? null : Hear));
            if (listed.IsComplete || known.IsExact || request.Claim is not null || work.IsSpent)
            {
                return known;
            }
        }
    }

    private static void CheckUndetected(SymptomSet flipped)
    {
        if (!flipped.IsLogical)
        {
            throw new InvalidOperationException("The faults that the search found are not an undetected logical error.");
        }
    }

    /// <summary>What each fault flips, whether that leaves out no passes, and how a set of them becomes a witness.</summary>
    private sealed record ListedFaults<TWitness>(IReadOnlyList<SymptomSet> Effects, bool IsComplete, Func<int[], TWitness> ToWitness);
}
