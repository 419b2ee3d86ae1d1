using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Faults;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Tolerance;

/// <summary>
/// Proves that any s faults of a gadget, up to a number, fire a detector or leave an error of weight at most s. Or it finds the fewest
/// faults that do neither.
/// </summary>
/// <param name="gadget">The gadget, whose detectors are deterministic.</param>
/// <param name="faults">What counts as a fault.</param>
/// <param name="mostFaults">The number.</param>
/// <param name="sequence">The gadget's text, if it has one.</param>
/// <param name="bound">The bound on work.</param>
internal sealed class ToleranceCheck(Gadget gadget, CountedFaults faults, int mostFaults, ParsedCircuit? sequence, ProofBound bound)
{
    private readonly WorkMeter _work = bound.Start();

    /// <summary>The output's observables come after the circuit's own, which play no part.</summary>
    private int FirstObservable => gadget.Circuit.ObservableCount;

    /// <exception cref="NoiseRefusal">The circuit is too long.</exception>
    public Verdict Judge()
    {
        NoiseLimits.CheckRunnable(gadget.Circuit);
        _work.Spend(OutputCode.Cost(gadget));
        if (_work.IsSpent)
        {
            return Undecided(provedFaults: 0);
        }

        var output = OutputCode.Of(gadget);
        if (!output.KeepsLogicalQubits)
        {
            return Unfixed("it measures or resets a logical qubit. A gadget that is judged this way must measure no logical operator");
        }

        Verdict verdict = JudgeErrors(output);
        if (!verdict.IsRefuted && gadget is { State: null, Input: { Code.LogicalQubitCount: > 0 } input })
        {
            Verdict kept = LostDistance.Judge(output, input, mostFaults, gadget.Circuit.QubitCount, bound.Start());
            verdict = kept.IsProved ? verdict : (kept.IsRefuted ? kept : Undecided(provedFaults: 0)).Assuming(verdict.Assumptions);
        }

        return verdict with
        {
            Assumptions = [Describe(output), .. verdict.Assumptions],
        };
    }

    private static Assumption Describe(OutputCode output)
    {
        string qubits = string.Join(", then ", output.Blocks.Select(Spelling.Qubits));
        bool isCss = output.Kinds.SelectMany(kind => kind.LettersByBlock).All(letters => letters.All(letter => letter.Pauli != Pauli.Y));
        return new(
            $"output: {qubits}{(output.Blocks.Length > 1 ? ", block by block" : "")}{(isCss ? ", with X and Z errors weighed apart" : "")}"
        );
    }

    private static Instruction Observe(PauliString product, int[] results, int index) =>
        new(
            "OBSERVABLE_INCLUDE",
            [.. product.Terms.Select(term => Target.OfPauli(term.Pauli, term.Qubit)), .. results.Select(Target.Record)],
            [index]
        );

    /// <summary>Makes an observable of each product that tells errors on the output apart, and looks for faults that harm them.</summary>
    private Verdict JudgeErrors(OutputCode output)
    {
        PauliString[] products = [.. output.Kinds.SelectMany(kind => kind.Observables)];
        int[][] results = Array.ConvertAll(products, _ => Array.Empty<int>());
        Instruction[] Observables() => [.. products.Select((product, row) => Observe(product, results[row], FirstObservable + row))];

        SignCorrections? corrections = FindRandom(Observables()).Any() ? new(gadget.Run, _work) : null;
        for (int row = 0; row < products.Length && corrections is not null && !_work.IsSpent; row++)
        {
            if (!corrections.TryFind(products[row], out results[row]))
            {
                return Unfixed(
                    "a sign of its output is random, and no results tell it. Measure a qubit that is entangled before you reset it"
                );
            }
        }

        FaultyCircuit circuit = new(gadget.Circuit, faults, gadget.Input, [.. DetectorsOfResults(), .. Observables()]);
        var effects = FaultEffects.Of(circuit, mostFaults, _work);
        if (_work.IsSpent)
        {
            return Undecided(provedFaults: 0);
        }

        if (
            effects.Random.Exists(random =>
                random.Source.Kind == InstructionKind.Detector || random.Source.ArgumentArray[0] >= FirstObservable
            )
        )
        {
            throw new InvalidOperationException("A parity that was found to be deterministic is random.");
        }

        IEnumerable<int> used = results.SelectMany(distances => distances).Distinct().OrderByDescending(distance => distance);
        string list = Spelling.List(used.Select(distance => $"rec[-{distance}]"));
        return Search(circuit, effects, output.Kinds, isCorrected: corrections is not null)
            .Assuming(corrections is null ? [] : [new($"signs: corrected in software, by {list}")]);
    }

    private Verdict Search(FaultyCircuit circuit, FaultEffects effects, ErrorKind[] kinds, bool isCorrected)
    {
        List<HarmSearch> searches = [];
        int firstObservable = FirstObservable;
        foreach (ErrorKind kind in kinds)
        {
            searches.Add(new HarmSearch(kind, effects.Effects, firstObservable, circuit.Circuit.QubitCount, _work));
            firstObservable += kind.Observables.Length;
        }

        // No error is heavier than the circuit is wide.
        for (int count = 1; count <= Math.Min(mostFaults, gadget.Circuit.QubitCount); count++)
        {
            foreach (HarmSearch search in searches)
            {
                if (search.Find(count) is { } harmful)
                {
                    return new HarmWitness(gadget, circuit, search, effects.FaultsOf(harmful)).Refute(sequence, isCorrected);
                }

                if (_work.IsSpent)
                {
                    return Undecided(provedFaults: count - 1);
                }
            }
        }

        return Verdict.Proved;
    }

    /// <summary>Those of some detectors or observables that would be random at the gadget's end.</summary>
    private IEnumerable<Instruction> FindRandom(Instruction[] ending) =>
        ParityPass
            .FindRandom(gadget.Run.Then(new Circuit(ending)), _work, Enumerable.Range(0, FirstObservable))
            .Select(random => random.Source);

    /// <summary>A detector at the end for each result that is deterministic, if the gadget counts those.</summary>
    private IEnumerable<Instruction> DetectorsOfResults()
    {
        if (!gadget.ResultsAreDetectors)
        {
            return [];
        }

        if (gadget.Circuit.MeasurementCount > FaultEffects.MostEffects)
        {
            throw NoiseRefusal.Limit("With its loops unrolled, the circuit", FaultEffects.MostEffects, "results");
        }

        Instruction[] all = [.. Enumerable.Range(1, (int)gadget.Circuit.MeasurementCount).Select(back => Lines.Detector([back]))];
        return all.Except(FindRandom(all));
    }

    private Verdict Unfixed(string cause) =>
        Verdict.Refuted($"Even with no fault, the circuit does not take {gadget.Input?.Name} to a fixed code: {cause}.");

    private Verdict Undecided(int provedFaults)
    {
        string progress = provedFaults == 0 ? "" : $" It does tolerate {provedFaults}.";
        string message =
            $"The circuit is not proved to tolerate {Spelling.Count(mostFaults, "fault")}: the work bound was reached first.{progress}";
        return Verdict.Undecided(message) with { Bounds = new DistanceBounds(provedFaults + 1, Upper: null) };
    }
}
