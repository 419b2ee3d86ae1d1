using CliffordGen.Decoding.Studies;
using CliffordGen.Noise;

namespace CliffordGen.Decoding;

/// <summary>One noisy circuit or error model of a <see cref="Study"/>. Cases with the same name are one curve of its plot.</summary>
public sealed class StudyCase
{
    /// <summary>A case that samples a circuit.</summary>
    /// <param name="name">What tables and plots call it.</param>
    /// <param name="circuit">A noisy circuit with observables.</param>
    public StudyCase(string name, Circuit circuit)
        : this(name, new Experiment(name, new NoiseSource(Guard.NotNull(circuit), Model: null))) { }

    /// <summary>A case that samples the mechanisms of a model.</summary>
    /// <param name="name">What tables and plots call it.</param>
    /// <param name="model">A model with observables.</param>
    public StudyCase(string name, ErrorModel model)
        : this(name, new Experiment(name, new NoiseSource(Circuit: null, Guard.NotNull(model)))) { }

    internal StudyCase(string name, IExperiment experiment) => (Name, Experiment) = (Guard.NotNull(name), experiment);

    /// <summary>What tables and plots call it.</summary>
    public string Name { get; }

    /// <summary>The name of the noise model that was added, such as <c>uniform</c>. It is only a label.</summary>
    public string? Noise { get; init; }

    /// <summary>
    /// The strength of its noise, which is its place along a plot. Without one, that is a number after <c>p</c> in the name, as in
    /// <c>d=5,p=0.001</c>, or else the greatest probability of a channel in the circuit.
    /// </summary>
    public double? Strength { get; init; }

    /// <summary>The rounds in one shot, for a rate per round.</summary>
    public long? Rounds { get; init; }

    internal IExperiment Experiment { get; }

    /// <summary>What to show in place of a name that another circuit has too. It is no part of the id.</summary>
    internal string? Label { get; init; }
}
