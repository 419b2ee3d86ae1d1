using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Checks;
using CliffordGen.Compiler.Proofs.Faults;
using CliffordGen.Compiler.Proofs.Tolerance;
using CliffordGen.Compiler.Reading;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Claims;

/// <summary>That any s faults of a circuit, up to a number, fire a detector or leave an error of weight at most s on its output.</summary>
internal sealed record ToleranceClaim(Circuit Circuit, int Faults) : CircuitClaim(Circuit)
{
    /// <summary>The state that the circuit must prepare on its first qubits. Without one, the output is the image of the input.</summary>
    public StabilizerState? State { get; init; }

    /// <summary>The qubit on which each output lands, if they are relabelled.</summary>
    public IReadOnlyList<int>? Landing { get; init; }

    /// <summary>Whether every deterministic result counts as a detector too.</summary>
    public bool ResultsAreDetectors { get; init; }

    public FaultSet FaultSet { get; init; }

    protected override string Statement => $"it tolerates {Spelling.Count(Faults, "fault")}";

    protected override IEnumerable<Assumption> Assumptions =>
        [
            Assumed.Start(Input, Circuit.QubitCount),
            .. Assumed.Faults(Counted, FaultSet, Circuit, Text),
            .. ResultsAreDetectors ? new Assumption[] { new("detectors: every deterministic result") } : [],
            .. State is null ? [] : Assumed.NoSweepBits(Circuit, Text),
        ];

    protected override FaultSet CountedSet => Counted.Set;

    private CountedFaults Counted => CountedFaults.ForTolerance(FaultSet);

    /// <summary>The claim about a declaration's circuit. OpenQASM has no detectors, so its results stand in for them.</summary>
    public static ToleranceClaim Of(Circuit circuit, int faults, Product product, ParsedCircuit? sequence) =>
        new(circuit, faults)
        {
            State = (product.Specification as StateSpecification)?.State,
            Input = product.Requires,
            Landing = product.IsRelabelled ? product.OutputPermutation : null,
            ResultsAreDetectors = sequence is not null && !CircuitFormats.IsStim(sequence.Input),
            Text = sequence,
        };

    protected override Verdict Decide(Action<Verdict>? onProgress)
    {
        RefuseIfMeaningless();
        Verdict prepared = State is null ? Verdict.Proved : JudgePreparation(State);
        if (!prepared.IsProved)
        {
            return prepared;
        }

        if (!RequireDeterministic(exempt: Enumerable.Range(0, Circuit.ObservableCount)))
        {
            return Verdict.Undecided("The circuit's detectors are not proved deterministic: the work bound was reached first.");
        }

        Gadget gadget = new(Circuit)
        {
            State = State,
            Input = Input,
            Landing = Landing,
            ResultsAreDetectors = ResultsAreDetectors,
        };
        return new ToleranceCheck(gadget, Counted, Faults, Text, Bound).Judge();
    }

    private void RefuseIfMeaningless()
    {
        if (Faults < 1)
        {
            throw ProblemKind.NotFaultTolerant.Stop(Place, "The number of faults is at least 1.");
        }

        if (State is null && Input is null)
        {
            throw ProblemKind.Conflict.Stop(
                Place,
                "[FaultTolerant] weighs errors on the output, so it needs to know that: "
                    + "add the [StabilizerState] that the circuit prepares, or [Requires] with the code that it works on."
            );
        }

        if (!Counted.AreIn(Circuit))
        {
            throw ProblemKind.Conflict.Stop(
                Place,
                $"The circuit has no fault of the set {FaultSetNames.Spell(Counted.Set)}, so a proof would show nothing. Add operations to the set."
            );
        }
    }

    private Verdict JudgePreparation(StabilizerState state)
    {
        Circuit declared = Landing is null ? Circuit : Relabelling.Undo(Circuit, Landing);
        Verdict verdict = SpecificationCheck.JudgeState(new StateSpecification(state), state.QubitCount, declared, Input, Bound.Start());
        string failure = verdict.IsRefuted ? "does not prepare" : "is not proved to prepare";
        return verdict.IsProved ? verdict : verdict with { Message = $"The circuit {failure} the state: {verdict.Message}." };
    }
}
