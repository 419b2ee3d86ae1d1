using CliffordGen.Noise;

namespace CliffordGen.Decoding.Studies;

/// <summary>A caller's circuit or model: exactly one of the two. What is wrong with it is an <see cref="ArgumentException"/>.</summary>
internal sealed class Experiment(string name, Circuit? circuit, ErrorModel? model) : IExperiment
{
    public string Text => circuit?.ToStim() ?? $"{model}";

    public Circuit? Circuit => circuit;

    public DetectorSampler CreateDetectorSampler(long? seed, CancellationToken cancellation)
    {
        DetectorSampler sampler = Attempt(() =>
            circuit is null
                ? DetectorSampler.Create(model!.Block, seed)
                : DetectorSampler.Create(circuit, seed, allowsRandomDetectors: false, cancellation)
        );
        return sampler.ObservableCount > 0 ? sampler : throw new ArgumentException($"{name}: {Estimation.NoObservable}");
    }

    public ErrorModel FindModel(bool decompose, CancellationToken cancellation) =>
        Attempt(() =>
            circuit is not null ? ErrorModel.Build(circuit, decompose, allowsRandomDetectors: false, cancellation)
            : decompose ? model!.Split(cancellation)
            : model!
        );

    public T Attempt<T>(Func<T> step)
    {
        try
        {
            return NoiseRefusal.AsArgumentException(step, circuit, "cases");
        }
        catch (ArgumentException exception)
        {
            throw new ArgumentException($"{name}: {exception.Message}", exception);
        }
    }
}
