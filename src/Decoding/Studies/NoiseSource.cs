using CliffordGen.Noise;

namespace CliffordGen.Decoding.Studies;

/// <summary>A noisy circuit or an error model: exactly one of the two. Its methods throw a <see cref="NoiseRefusal"/>.</summary>
internal sealed record NoiseSource(Circuit? Circuit, ErrorModel? Model, bool AllowsRandomDetectors = false)
{
    /// <summary>It in Stim's text.</summary>
    public string Text => Circuit?.ToStim() ?? $"{Model}";

    public DetectorSampler CreateDetectorSampler(long? seed, CancellationToken cancellation) =>
        Circuit is null
            ? DetectorSampler.Create(Model!.Block, seed)
            : DetectorSampler.Create(Circuit, seed, AllowsRandomDetectors, cancellation);

    public ErrorModel FindModel(bool decompose, CancellationToken cancellation) =>
        Circuit is not null ? ErrorModel.Build(Circuit, decompose, AllowsRandomDetectors, cancellation)
        : decompose ? Model!.Split(cancellation)
        : Model!;
}
