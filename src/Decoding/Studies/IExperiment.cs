using CliffordGen.Noise;

namespace CliffordGen.Decoding.Studies;

/// <summary>A noisy circuit or an error model, with its own way to report what is wrong with it.</summary>
internal interface IExperiment
{
    /// <summary>It in Stim's text.</summary>
    string Text { get; }

    /// <summary>The circuit, or null if there is only a model.</summary>
    Circuit? Circuit { get; }

    DetectorSampler CreateDetectorSampler(long? seed, CancellationToken cancellation);

    ErrorModel FindModel(bool decompose, CancellationToken cancellation);

    /// <summary>Runs a step, and turns its <see cref="NoiseRefusal"/> into an error that names the place.</summary>
    T Attempt<T>(Func<T> step);
}
