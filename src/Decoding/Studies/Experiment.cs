using CliffordGen.Noise;

namespace CliffordGen.Decoding.Studies;

/// <summary>A caller's circuit or model. What is wrong with it is an <see cref="ArgumentException"/>.</summary>
internal sealed class Experiment(string name, NoiseSource source) : IExperiment
{
    public string Text => source.Text;

    public Circuit? Circuit => source.Circuit;

    public DetectorSampler CreateDetectorSampler(long? seed, CancellationToken cancellation)
    {
        DetectorSampler sampler = Attempt(() => source.CreateDetectorSampler(seed, cancellation));
        return sampler.ObservableCount > 0 ? sampler : throw new ArgumentException($"{name}: {Estimation.NoObservable}");
    }

    public ErrorModel FindModel(bool decompose, CancellationToken cancellation) => Attempt(() => source.FindModel(decompose, cancellation));

    public T Attempt<T>(Func<T> step)
    {
        try
        {
            return NoiseRefusal.AsArgumentException(step, Circuit, "cases");
        }
        catch (ArgumentException exception)
        {
            throw new ArgumentException($"{name}: {exception.Message}", exception);
        }
    }
}
