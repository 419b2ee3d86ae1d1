using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Faults;

/// <summary>
/// The backward pass that finds each different set of detectors and observables that one fault flips, with a fault that does.
/// </summary>
/// <remarks>
/// Unlike an error model it has no chances, so no faults can cancel. It unrolls loops, but leaves out the middle of a long one that has
/// settled. The fewest faults that do any harm are joined by their detectors. So a few of them either lie near an end of the loop, or
/// have a shifted copy there.
/// </remarks>
internal sealed class FaultEffects : BackwardPass
{
    /// <summary>About 200 MB of them.</summary>
    public const int MostEffects = 1_200_000;

    private const int JointOutcomeCost = 300;

    private readonly FaultyCircuit _circuit;
    private readonly Dictionary<SymptomKey, int> _indexes = [];
    private readonly List<SymptomSet> _effects = [];
    private readonly List<Cause> _causes = [];
    private readonly int _mostFaults;
    private long _sitesSeen;

    private FaultEffects(FaultyCircuit circuit, int mostFaults, WorkMeter work)
        : base(circuit.Circuit, work) => (_circuit, _mostFaults) = (circuit, mostFaults);

    /// <summary>None is empty.</summary>
    public IReadOnlyList<SymptomSet> Effects => _effects;

    /// <summary>Whether the effects serve for any number of faults.</summary>
    public bool IsComplete => !HasSkipped;

    /// <summary>
    /// The effects are incomplete if the work runs out, and mean nothing for what is in <see cref="BackwardPass.Random"/>.
    /// </summary>
    /// <param name="circuit">The circuit.</param>
    /// <param name="mostFaults">The effects serve at least to find sets of this many faults.</param>
    /// <param name="work">The bound on work.</param>
    /// <exception cref="NoiseRefusal">The circuit cannot be run, or has too many effects.</exception>
    public static FaultEffects Of(FaultyCircuit circuit, int mostFaults, WorkMeter work)
    {
        NoiseLimits.CheckRunnable(circuit.Circuit);
        FaultEffects effects = new(circuit, mostFaults, work);
        effects.Run();
        return effects;
    }

    /// <summary>
    /// A fault for each of some effects, in the order in which they happen. Each is the simplest with its effect, and among those the
    /// earliest. It is on several qubits only if no other will do.
    /// </summary>
    public Fault[] FaultsOf(IEnumerable<int> effects) =>
        [
            // The pass met the latest faults first.
            .. effects
                .Select(effect => _causes[effect])
                .OrderByDescending(cause => cause.Order)
                .Select(cause => _circuit.ToFault(cause.Label, cause.JointPaulis)),
        ];

    protected override long PeriodsToKeep(long reach) => CircuitSummary.Add(1, reach, _mostFaults);

    protected override void OnNoise(NoiseSite site)
    {
        _sitesSeen++;
        for (int outcome = 0; outcome < site.Count; outcome++)
        {
            Offer(site.Effect(outcome), new Cause(site.Label(outcome), _sitesSeen, JointPaulis: null));
        }
    }

    protected override void OnMeasurement(in FaultLabel flip, SymptomSet flipped)
    {
        if (!_circuit.FailsAsAWhole(flip.Line))
        {
            return;
        }

        JointFaults faults = new(Operations.QubitsOf(flip.Line), Sensitivities, flipped);
        if (faults.Count > MostEffects)
        {
            NoiseRefusal limit = TooMany("As a whole, this joint measurement");
            throw new NoiseRefusal(limit.Kind, limit.Message) { Line = _circuit.WrittenLineOf(flip.Line) };
        }

        _sitesSeen++;
        Work.Spend(JointOutcomeCost * faults.Count);
        foreach ((SymptomSet effect, PauliTerm[] paulis, bool flipsResult) in faults.List())
        {
            Offer(new SymptomKey(effect.Items), new Cause(flipsResult ? flip : flip with { Outcome = default }, _sitesSeen, paulis));
        }
    }

    private static NoiseRefusal TooMany(string subject) => NoiseRefusal.Limit(subject, MostEffects, "faults with different effects");

    private void Offer(SymptomKey effect, in Cause cause)
    {
        if (_indexes.TryGetValue(effect, out int index))
        {
            if (cause.Complexity <= _causes[index].Complexity)
            {
                _causes[index] = cause;
            }

            return;
        }

        if (_effects.Count == MostEffects)
        {
            throw TooMany("With its loops unrolled, the circuit");
        }

        Symptom[] kept = effect.ToArray();
        _indexes.Add(new SymptomKey(kept), _effects.Count);
        _effects.Add(new SymptomSet(kept));
        _causes.Add(cause);
    }

    private readonly record struct Cause(FaultLabel Label, long Order, PauliTerm[]? JointPaulis)
    {
        /// <summary>A fault on one qubit is simpler than any on a pair, and that than any of a whole joint measurement.</summary>
        public int Complexity =>
            (JointPaulis is null ? 0 : 16 + JointPaulis.Length) + (Label.IsOnPair ? 8 : 0) + Bits.PopCount((ulong)Label.Outcome.Code);
    }
}
