namespace CliffordGen.Noise;

/// <summary>
/// One error of an <see cref="ErrorModel"/>: with some probability, and independently of all others, it flips some detectors and
/// observables.
/// </summary>
public sealed class ErrorMechanism
{
    private readonly ErrorTargets _targets;
    private readonly Func<SymptomSet, Fault[]> _findFaults;

    internal ErrorMechanism(double probability, ErrorTargets targets, Func<SymptomSet, Fault[]> findFaults)
    {
        Probability = probability;
        _targets = targets;
        Flipped = targets.Flipped;
        _findFaults = findFaults;
    }

    /// <summary>The chance that it happens.</summary>
    public double Probability { get; }

    /// <summary>The detectors that it flips, ascending.</summary>
    public IReadOnlyList<int> Detectors => field ??= [.. Flipped.Detectors.ToArray().Select(detector => (int)detector.Index)];

    /// <summary>The observables that it flips, ascending.</summary>
    public IReadOnlyList<int> Observables => field ??= [.. Flipped.Observables.ToArray().Select(observable => (int)observable.Index)];

    /// <summary>The parts that it is decomposed into, each with its probability. One that is not decomposed is its own only part.</summary>
    public IReadOnlyList<ErrorMechanism> Parts => [.. _targets.Parts.Select(part => new ErrorMechanism(Probability, part, _findFaults))];

    /// <summary>
    /// The faults of the circuit that flip exactly these detectors and observables, the earliest first. A parsed model has none.
    /// </summary>
    /// <remarks>The first use on a model goes through its circuit once more, with loops unrolled.</remarks>
    /// <exception cref="InvalidOperationException">The circuit has too many faults to list.</exception>
    public IReadOnlyList<Fault> Faults => _findFaults(Flipped);

    internal SymptomSet Flipped { get; }

    /// <summary>The mechanism as Stim writes it, such as <c>error(0.01) D0 D3 L0</c>.</summary>
    public override string ToString() => ModelWriter.Write(new ErrorLine(Probability, _targets));
}
