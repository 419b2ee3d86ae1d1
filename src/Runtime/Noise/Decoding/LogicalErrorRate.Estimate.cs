namespace CliffordGen.Noise;

// Estimating the rate by sampling.
public readonly partial record struct LogicalErrorRate
{
    /// <summary>Samples a circuit on all cores, and counts the shots that a decoder gets wrong.</summary>
    /// <param name="circuit">A noisy circuit with observables.</param>
    /// <param name="decoder">
    /// The decoder. A <see cref="LookupDecoder"/> and those of CliffordGen.Decoding run on all cores. Any other is called by one thread at a
    /// time. With null, no observable is predicted to flip, as suits post-selection on all detectors.
    /// </param>
    /// <param name="options">How many shots to draw, and which to discard.</param>
    /// <param name="cancellationToken">
    /// Ends the run with an exception. <see cref="EstimateOptions.Progress"/> first hears the counts.
    /// </param>
    /// <exception cref="ArgumentException">The circuit cannot be sampled or has no observable, or an option is out of range.</exception>
    public static LogicalErrorRate Estimate(
        Circuit circuit,
        IDecoder? decoder,
        EstimateOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Estimation.Run(SamplerOf(circuit, options, cancellationToken), Share(decoder), options ?? new(), firstShot: 0, cancellationToken);

    /// <summary>The same, with the mechanisms of a model sampled in place of a circuit.</summary>
    /// <inheritdoc cref="Estimate(Circuit, IDecoder?, EstimateOptions?, CancellationToken)"/>
    public static LogicalErrorRate Estimate(
        ErrorModel model,
        IDecoder? decoder,
        EstimateOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Estimation.Run(new DetectorSampler(model, options?.Seed), Share(decoder), options ?? new(), firstShot: 0, cancellationToken);

    /// <summary>The same, with a decoder for each thread, so that decoding uses all cores too.</summary>
    /// <param name="circuit">A noisy circuit with observables.</param>
    /// <param name="createDecoder">Called once on each thread. It may return one decoder every time, if that is safe to share.</param>
    /// <param name="options">How many shots to draw, and which to discard.</param>
    /// <param name="cancellationToken">
    /// Ends the run with an exception. <see cref="EstimateOptions.Progress"/> first hears the counts.
    /// </param>
    /// <exception cref="ArgumentException">The circuit cannot be sampled or has no observable, or an option is out of range.</exception>
    public static LogicalErrorRate EstimateInParallel(
        Circuit circuit,
        Func<IDecoder> createDecoder,
        EstimateOptions? options = null,
        CancellationToken cancellationToken = default
    ) =>
        Estimation.Run(
            SamplerOf(circuit, options, cancellationToken),
            Guard.NotNull(createDecoder),
            options ?? new(),
            firstShot: 0,
            cancellationToken
        );

    private static DetectorSampler SamplerOf(Circuit circuit, EstimateOptions? options, CancellationToken cancellation) =>
        NoiseRefusal.AsArgumentException(
            () => DetectorSampler.Create(Guard.NotNull(circuit), options?.Seed, allowsRandomDetectors: false, cancellation),
            circuit,
            nameof(circuit)
        );

    private static Func<IDecoder?> Share(IDecoder? decoder)
    {
        IDecoder? shared = decoder is null or LookupDecoder or IBatchDecoder ? decoder : new OneThreadAtATime(decoder);
        return () => shared;
    }

    /// <summary>A user's decoder may well keep working memory in its fields.</summary>
    private sealed class OneThreadAtATime(IDecoder decoder) : IDecoder
    {
        public bool TryDecode(ReadOnlySpan<int> detectors, Span<bool> observables)
        {
            lock (this)
            {
                return decoder.TryDecode(detectors, observables);
            }
        }
    }
}
