using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Checks;
using CliffordGen.Compiler.Proofs.Distance;
using CliffordGen.Compiler.Proofs.Faults;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Claims;

/// <summary>
/// That the fewest faults which flip an observable, and no detector, are some number. With none given, it is what the search finds.
/// </summary>
internal sealed record FaultDistanceClaim(Circuit Circuit, int? Distance = null) : CircuitClaim(Circuit)
{
    public const string NoObservable =
        "A fault distance counts the faults that flip an observable and no detector, but there is no observable.";

    public FaultSet FaultSet { get; init; }

    /// <summary>The observables that a proved flow names. They may read any qubit of the input, and others only its logical qubits.</summary>
    public IReadOnlyCollection<int> NamedObservables { get; init; } = [];

    protected override string Statement => Distance is null ? "the fault distance" : $"the fault distance is {Distance}";

    protected override IEnumerable<Assumption> Assumptions =>
        [Assumed.Start(Input, Circuit.QubitCount), .. Assumed.Faults(Faults, FaultSet, Circuit, Text)];

    protected override FaultSet CountedSet => Faults.Set;

    private CountedFaults Faults => CountedFaults.ForDistance(FaultSet, Circuit);

    protected override Verdict Decide(Action<Verdict>? onProgress)
    {
        if (Distance < 1)
        {
            throw ProblemKind.WrongFaultDistance.Stop(Place, "A fault distance is at least 1.");
        }

        if (Circuit.ObservableCount == 0)
        {
            throw ProblemKind.WrongFaultDistance.Stop(Place, $"{NoObservable} Add OBSERVABLE_INCLUDE.");
        }

        // An observable that depends on the input still flips or not.
        NoiseLimits.CheckRunnable(Circuit);
        int[] readers = DetectorCheck.FindReadersOfInput(Circuit, Input, NamedObservables, Bound);
        FaultyCircuit faulty = new(Circuit, Faults, Input);
        Verdict VerdictOf(DistanceBounds<Fault[]> bounds) =>
            DistanceVerdict
                .OfFaults(Distance, bounds, faulty.Body, Text)
                .Assuming(readers.Length == 0 ? [] : [new($"observables that read the input: {Spelling.List(readers)}")]);

        if (!RequireDeterministic(exempt: readers))
        {
            return VerdictOf(new DistanceBounds<Fault[]>(Lower: 1, Upper: null, Witness: null));
        }

        DistanceRequest request = DistanceRequest.Within(Bound, Distance);
        return VerdictOf(
            FaultDistanceSearch.OfCircuit(faulty, request, onProgress is null ? null : bounds => onProgress(VerdictOf(bounds)))
        );
    }
}
