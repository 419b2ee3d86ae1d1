namespace CliffordGen.Noise;

/// <summary>The backward pass that lists every fault of a circuit under the symptoms that it flips. It unrolls all loops.</summary>
internal sealed class FaultList : BackwardPass
{
    private readonly Dictionary<SymptomKey, List<FaultLabel>> _bySymptoms = [];
    private readonly LineNumbers _lineNumbers;
    private readonly SymptomSet? _only;

    private FaultList(Circuit circuit, SymptomSet? only, CancellationToken cancellation)
        : base(circuit, new WorkMeter(NoiseLimits.PassWork, cancellation)) => (_lineNumbers, _only) = (new LineNumbers(circuit), only);

    protected override bool FoldsLoops => false;

    /// <param name="circuit">A circuit that has an error model.</param>
    /// <param name="cancellation">Ends the pass.</param>
    /// <param name="only">If given, faults with other symptoms are left out.</param>
    /// <exception cref="NoiseRefusal">There are too many faults.</exception>
    public static FaultList Of(Circuit circuit, CancellationToken cancellation, SymptomSet? only = null)
    {
        FaultList list = new(circuit, only, cancellation);
        list.Run();
        return list.Work.IsSpent ? throw TooMany() : list;
    }

    /// <summary>The faults that flip exactly a set of symptoms, the earliest first.</summary>
    public Fault[] Find(SymptomSet symptoms) =>
        _bySymptoms.TryGetValue(new SymptomKey(symptoms.Items), out List<FaultLabel>? labels)
            ? [.. Enumerable.Reverse(labels).Select(label => new Fault(label, _lineNumbers.Of(label.Line)))]
            : [];

    protected override void OnNoise(NoiseSite site)
    {
        for (int outcome = site.Count - 1; outcome >= 0; outcome--)
        {
            SymptomKey effect = site.Effect(outcome);
            if (_only is { } only && !effect.Equals(new SymptomKey(only.Items)))
            {
                continue;
            }

            if (!_bySymptoms.TryGetValue(effect, out List<FaultLabel>? labels))
            {
                _bySymptoms.Add(new SymptomKey(effect.ToArray()), labels = new List<FaultLabel>(1));
            }

            labels.Add(site.Label(outcome));
            Work.Spend(NoiseLimits.PassWork / NoiseLimits.ListedFaults);
        }
    }

    private static NoiseRefusal TooMany() =>
        NoiseRefusal.Limit("With its loops unrolled, the circuit", NoiseLimits.ListedFaults, "faults, or of as much work");
}
