namespace CliffordGen.Noise;

/// <summary>
/// One error of an <see cref="ErrorModel"/>: with some probability, and independently of all others, it flips some detectors and
/// observables.
/// </summary>
public sealed class ErrorMechanism
{
    private readonly ErrorLine _line;
    private readonly Func<SymptomSet, Fault[]> _findFaults;

    internal ErrorMechanism(ErrorLine line, Func<SymptomSet, Fault[]> findFaults)
    {
        _line = line;
        Flipped = line.Targets.Flipped;
        _findFaults = findFaults;
    }

    /// <summary>The chance that it happens.</summary>
    public double Probability => _line.Probability;

    /// <summary>The tag of the lines that it comes from, or an empty string. Faults with different tags make different mechanisms.</summary>
    public string Tag => _line.Tag;

    /// <summary>The detectors that it flips, ascending.</summary>
    public IReadOnlyList<int> Detectors => field ??= [.. Flipped.Detectors.ToArray().Select(detector => (int)detector.Index)];

    /// <summary>The observables that it flips, ascending.</summary>
    public IReadOnlyList<int> Observables => field ??= [.. Flipped.Observables.ToArray().Select(observable => (int)observable.Index)];

    /// <summary>The parts that it is decomposed into, each with its probability. One that is not decomposed is its own only part.</summary>
    public IReadOnlyList<ErrorMechanism> Parts =>
        [.. _line.Targets.Parts.Select(part => new ErrorMechanism(_line.WithTargets(part), _findFaults))];

    /// <summary>
    /// The faults with its tag that flip exactly these detectors and observables, the earliest first. A parsed model has none.
    /// </summary>
    /// <remarks>The first use on a model goes through its circuit once more, with loops unrolled.</remarks>
    /// <exception cref="InvalidOperationException">The circuit has too many faults to list.</exception>
    public IReadOnlyList<Fault> Faults => Array.FindAll(_findFaults(Flipped), fault => fault.Instruction.Tag == Tag);

    internal SymptomSet Flipped { get; }

    /// <summary>Where its line starts in the text that its model was read from.</summary>
    internal int Offset => _line.Offset;

    /// <summary>The mechanism as Stim writes it, such as <c>error(0.01) D0 D3 L0</c>.</summary>
    public override string ToString() => ModelWriter.Write(_line);
}
