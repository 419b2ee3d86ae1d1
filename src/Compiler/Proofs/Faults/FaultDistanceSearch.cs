using CliffordGen.Compiler.Proofs.Distance;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Faults;

/// <summary>Finds the fewest faults that flip an observable and no detector. Each witness is replayed before it is handed on.</summary>
internal static class FaultDistanceSearch
{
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
        WorkMeter work = new(request.Work, request.Cancellation);
        FaultEffects effects = FaultEffects.Of(circuit, work);
        if (work.IsSpent)
        {
            return new DistanceBounds<Fault[]>(Lower: 1, Upper: null, Witness: null);
        }

        Fault[] Replay(int[] witness)
        {
            Fault[] faults = effects.FaultsOf(witness);
            CheckUndetected(new FaultReplay(circuit, faults).Flipped);
            return faults;
        }

        return DistanceSearch.OfColumns(effects.Effects, request with { Work = work.Left }, Replay, onBounds);
    }

    /// <summary>The same for an error model, each of whose mechanisms counts as one fault.</summary>
    /// <exception cref="NoiseRefusal">The model has too many mechanisms.</exception>
    public static DistanceBounds<ErrorMechanism[]> OfModel(
        ErrorModel model,
        DistanceRequest request,
        Action<DistanceBounds<ErrorMechanism[]>>? onBounds = null
    )
    {
        if (model.MechanismCount > FaultEffects.MostEffects || model.DetectorCount > int.MaxValue)
        {
            throw NoiseRefusal.Limit("With its loops unrolled, the model", FaultEffects.MostEffects, "mechanisms");
        }

        ErrorMechanism[] mechanisms = [.. model.Mechanisms.Where(mechanism => mechanism.Probability > 0)];
        ErrorMechanism[] AddUp(int[] witness)
        {
            ErrorMechanism[] chosen = [.. witness.OrderBy(index => index).Select(index => mechanisms[index])];
            CheckUndetected(SymptomSet.Sum(chosen.Select(mechanism => mechanism.Flipped)));
            return chosen;
        }

        return DistanceSearch.OfColumns(Array.ConvertAll(mechanisms, mechanism => mechanism.Flipped), request, AddUp, onBounds);
    }

    private static void CheckUndetected(SymptomSet flipped)
    {
        if (!flipped.IsLogical)
        {
            throw new InvalidOperationException("The faults that the search found are not an undetected logical error.");
        }
    }
}
