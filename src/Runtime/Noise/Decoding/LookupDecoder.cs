namespace CliffordGen.Noise;

/// <summary>
/// Decodes small circuits from a table. For each syndrome that a few faults can cause, it holds the observables that those faults most
/// likely flip. It is immutable, and safe to share between threads.
/// </summary>
/// <remarks>
/// The table is made from every set of up to <see cref="MaxFaults"/> mechanisms, and there may be at most
/// <see cref="MaxCombinations"/> such sets. Where that is all sets, it decodes by maximum likelihood.
/// </remarks>
public sealed class LookupDecoder : IDecoder
{
    /// <summary>The most sets of mechanisms that a table may be made from. That takes a few seconds, and under 1 GB.</summary>
    public const int MaxCombinations = 10_000_000;

    /// <summary>The sets that are tried when the caller leaves the choice open: under a second's worth.</summary>
    private const int UsualCombinations = 2_500_000;

    /// <summary>A table for single faults leaves too many shots undecoded to be chosen unasked.</summary>
    private const int FewestFaults = 2;
    private const int MostObservables = 64;

    private readonly int _detectorCount;
    private readonly int _observableCount;

    /// <summary>The observables, a bit each, by the <see cref="KeyOf"/> of the syndrome.</summary>
    private readonly Dictionary<ulong, ulong> _table = [];

    /// <summary>Makes the table for a model.</summary>
    /// <param name="model">The model.</param>
    /// <param name="maxFaults">The most mechanisms in a set. By default as many as keep the table small, and at least two.</param>
    /// <param name="cancellationToken">Ends the work.</param>
    /// <exception cref="ArgumentException">
    /// The table would be too large, or the model has over 64 observables. This is found at once.
    /// </exception>
    public LookupDecoder(ErrorModel model, int? maxFaults = null, CancellationToken cancellationToken = default)
    {
        int? asked = maxFaults is { } most ? Guard.NotNegative(most, nameof(maxFaults)) : null;
        MaxFaults = NoiseRefusal.AsArgumentException(() => ChooseMaxFaults(Guard.NotNull(model), asked), circuit: null, nameof(model));
        _detectorCount = (int)model.DetectorCount;
        _observableCount = model.ObservableCount;

        Dictionary<ulong, double> bestOdds = [];
        foreach (KeyValuePair<Effect, double> entry in SumOdds(model, cancellationToken))
        {
            if (!bestOdds.TryGetValue(entry.Key.Syndrome, out double best) || entry.Value > best)
            {
                bestOdds[entry.Key.Syndrome] = entry.Value;
                _table[entry.Key.Syndrome] = entry.Key.Observables;
            }
        }
    }

    /// <summary>The most mechanisms in the sets that the table was made from.</summary>
    public int MaxFaults { get; }

    /// <summary>The number of syndromes in the table.</summary>
    public int SyndromeCount => _table.Count;

    /// <summary>Looks a syndrome up. It allocates nothing.</summary>
    /// <param name="detectors">The detectors that fired, each once.</param>
    /// <param name="observables">Receives the prediction for each observable.</param>
    /// <returns>False if the syndrome is outside the table: no <see cref="MaxFaults"/> mechanisms cause it.</returns>
    /// <exception cref="ArgumentException">A detector is not in the model, or there is no room for the observables.</exception>
    public bool TryDecode(ReadOnlySpan<int> detectors, Span<bool> observables)
    {
        Guard.Size(Math.Min(observables.Length, _observableCount), _observableCount, "places", nameof(observables));
        ulong key = 0;
        foreach (int detector in detectors)
        {
            key ^= KeyOf(Guard.Index(detector, _detectorCount, nameof(detectors)));
        }

        bool isFound = _table.TryGetValue(key, out ulong flipped);
        for (int observable = 0; observable < _observableCount; observable++)
        {
            observables[observable] = ((flipped >> observable) & 1) != 0;
        }

        return isFound;
    }

    /// <exception cref="NoiseRefusal">The model is too large for a table.</exception>
    internal static int ChooseMaxFaults(ErrorModel model, int? asked)
    {
        if (model.ObservableCount > MostObservables || model.DetectorCount > NoiseLimits.BitsInAShot)
        {
            throw NoiseRefusal.Limit(
                "For a lookup table, the model",
                MostObservables,
                $"observables or {NoiseLimits.BitsInAShot / 1_000_000} million detectors"
            );
        }

        long mechanisms = model.MechanismCount;
        int faults = (int)Math.Min(asked ?? FewestFaults, mechanisms);
        if (mechanisms > MaxCombinations || CountSets(mechanisms, faults) > MaxCombinations)
        {
            FormattableString message =
                $"A lookup table for up to {faults} of {mechanisms:N0} mechanisms passes the limit of {MaxCombinations:N0} combinations.";
            const string Advice = " Use SyndromeDecoder.For in CliffordGen.Decoding, or in the tool --decoder auto.";
            throw new NoiseRefusal(RefusalKind.Limit, FormattableString.Invariant(message) + Advice);
        }

        while (asked is null && faults < mechanisms && CountSets(mechanisms, faults + 1) <= UsualCombinations)
        {
            faults++;
        }

        return faults;
    }

    /// <summary>
    /// The number of sets of up to some of the items, or the first partial sum that passes <see cref="MaxCombinations"/>.
    /// </summary>
    private static double CountSets(long items, int most)
    {
        double ofSize = 1;
        double sum = 1;
        for (int size = 1; size <= most && sum <= MaxCombinations; size++)
        {
            ofSize = ofSize * (items - size + 1) / size;
            sum += ofSize;
        }

        return sum;
    }

    /// <summary>A syndrome's key is the XOR of those of its detectors.</summary>
    /// <remarks>
    /// The first 64 detectors have a bit each, and the others have well-mixed words. So two given syndromes of a larger model share
    /// a key with a chance of 2^-64.
    /// </remarks>
    private static ulong KeyOf(long detector) => detector < 64 ? 1UL << (int)detector : RandomBits.Mix((ulong)detector);

    private static Effect EffectOf(ErrorTargets targets, long shift)
    {
        Effect effect = default;
        foreach (Symptom target in targets.Flipped.Items)
        {
            effect ^= target.IsDetector ? new Effect(KeyOf(target.Index + shift), 0) : new Effect(0, 1UL << (int)target.Index);
        }

        return effect;
    }

    /// <summary>For each effect, the sum over the sets that have it of their odds against the likeliest set.</summary>
    private Dictionary<Effect, double> SumOdds(ErrorModel model, CancellationToken cancellation)
    {
        // A mechanism that is likelier than not is taken to happen, and its absence is the fault.
        Effect likeliest = default;
        List<(Effect Effect, double Odds)> faults = [];
        foreach ((ErrorLine error, long shift) in model.Block.Errors())
        {
            Effect effect = EffectOf(error.Targets, shift);
            double chance = Math.Min(error.Probability, 1 - error.Probability);
            likeliest ^= error.Probability > 0.5 ? effect : default;
            if (chance > 0)
            {
                faults.Add((effect, chance / (1 - chance)));
            }
        }

        Dictionary<Effect, double> sums = [];
        void AddSets(Effect effect, double odds, int firstFault, int room)
        {
            cancellation.ThrowIfCancellationRequested();
            sums[effect] = odds + (sums.TryGetValue(effect, out double sum) ? sum : 0);
            for (int fault = firstFault; fault < faults.Count && room > 0; fault++)
            {
                AddSets(effect ^ faults[fault].Effect, odds * faults[fault].Odds, fault + 1, room - 1);
            }
        }

        AddSets(likeliest, odds: 1, firstFault: 0, MaxFaults);
        return sums;
    }

    private readonly record struct Effect(ulong Syndrome, ulong Observables)
    {
        public static Effect operator ^(Effect left, Effect right) =>
            new(left.Syndrome ^ right.Syndrome, left.Observables ^ right.Observables);

        public override int GetHashCode() => (int)RandomBits.Mix(Syndrome + (Observables * 0x9E3779B97F4A7C15));
    }
}
