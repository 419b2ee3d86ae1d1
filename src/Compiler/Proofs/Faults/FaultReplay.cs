using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Faults;

/// <summary>
/// Carries some faults forwards through a circuit. It shares nothing with the backward pass and the searches, so it is the check of each
/// witness that they find.
/// </summary>
internal sealed class FaultReplay
{
    private const int StepCost = 50;

    private readonly IReadOnlyList<Fault> _faults;
    private readonly WorkMeter _work;
    private readonly PauliFrames _frames;
    private readonly SortedSet<Symptom> _symptoms = [];

    /// <summary>The positions of the results that are flipped.</summary>
    private readonly SortedSet<long> _flips = [];

    /// <summary>How far back any line refers to a result.</summary>
    private readonly int _reach;
    private long _recorded;
    private long _detectors;

    /// <exception cref="NoiseRefusal">The faults never settle in a long loop.</exception>
    public FaultReplay(FaultyCircuit circuit, IReadOnlyList<Fault> faults, CancellationToken cancellation)
    {
        _faults = faults;
        _work = new WorkMeter(NoiseLimits.PassWork, cancellation);
        _frames = new PauliFrames(circuit.Circuit.QubitCount, frameCount: 1);
        IEnumerable<Target> targets = circuit.Circuit.WrittenLines().SelectMany(line => line.TargetArray);
        _reach = targets.Select(target => target.Kind == TargetKind.Record ? target.Value : 0).DefaultIfEmpty().Max();
        Run(circuit.Circuit, passes: []);
    }

    /// <summary>The detectors that fire and the observables that are flipped.</summary>
    public SymptomSet Flipped => new([.. _symptoms]);

    /// <summary>The error that is left on all qubits at the end.</summary>
    public PauliString Error => _frames[0];

    private void Run(Circuit circuit, long[] passes)
    {
        foreach (Instruction line in circuit.InstructionArray)
        {
            foreach (Step step in StepLowering.Lower([line]))
            {
                _work.Spend(StepCost);
                Run(step, passes);
            }

            foreach (Fault fault in _faults.Where(fault => ReferenceEquals(fault.Label.Line, line) && fault.Passes.SequenceEqual(passes)))
            {
                Inject(fault);
            }
        }
    }

    private void Run(in Step step, long[] passes)
    {
        switch (step.Kind)
        {
            case StepKind.OneQubitGate:
                _frames.Apply(step.Gate, step.Qubit);
                break;
            case StepKind.TwoQubitGate:
                _frames.Apply(step.Gate, step.Qubit, step.Other);
                break;
            case StepKind.Measure:
                _flips.UnionWith(step.Terms.Count(Anticommutes) % 2 == 1 ? [_recorded] : []);
                _recorded++;
                break;
            case StepKind.Reset:
                _frames[0, step.Qubit] = Pauli.I;
                break;
            case StepKind.Feedback:
                _frames[0, step.Qubit] ^= _flips.Contains(_recorded - step.Other) ? step.Pauli : Pauli.I;
                break;
            case StepKind.Loop:
                RunLoop(step.Body, step.Count, passes);
                break;
            case StepKind.Note:
                ReadParity(step.Source);
                break;
        }
    }

    /// <summary>Between one pass that may have a fault and the next, a state that comes back is a cycle, which is skipped.</summary>
    private void RunLoop(Circuit body, long count, long[] outerPasses)
    {
        int depth = outerPasses.Length;
        long[] busy = [.. _faults.Where(fault => fault.Passes.Count > depth).Select(fault => fault.Passes[depth]), count];
        (string State, long Pass)? saved = null;
        long patience = 1;
        for (long pass = 0; pass < count; pass++)
        {
            long nextBusy = busy.Where(other => other >= pass).Min();
            string state = DescribeState();
            if (saved is var (before, since) && before == state)
            {
                long skipped = (nextBusy - pass) / (pass - since) * (pass - since);
                Skip(skipped * body.MeasurementCount, skipped * body.DetectorCount);
                (pass, saved) = (pass + skipped, null);
            }
            else if (saved is null || pass - saved.Value.Pass >= patience)
            {
                // Brent's method: the saved state is renewed ever more seldom.
                (saved, patience) = ((state, pass), 2 * patience);
            }

            if (pass < count)
            {
                Run(body, [.. outerPasses, pass]);
                (saved, patience) = pass == nextBusy ? (null, 1) : (saved, patience);
            }

            if (_work.IsSpent)
            {
                throw new NoiseRefusal(
                    RefusalKind.Limit,
                    "Faults were found, but could not be checked: their error never settles in a long loop."
                );
            }
        }
    }

    /// <summary>All that later steps depend on, and all that has been flipped so far.</summary>
    private string DescribeState()
    {
        _flips.RemoveWhere(position => position < _recorded - _reach);
        _work.Spend(StepCost * (10L + _frames.QubitCount + _flips.Count + _symptoms.Count));
        return $"{Error} {string.Join(" ", _flips.Select(position => _recorded - position))} {string.Join(" ", _symptoms)}";
    }

    private void Skip(long results, long detectors)
    {
        long[] shifted = [.. _flips.Select(position => position + results)];
        _flips.Clear();
        _flips.UnionWith(shifted);
        (_recorded, _detectors) = (_recorded + results, _detectors + detectors);
    }

    private void Inject(Fault fault)
    {
        foreach ((Pauli pauli, int qubit) in fault.Paulis)
        {
            _frames[0, qubit] ^= pauli;
        }

        if (fault.FlippedResult is { } result)
        {
            _flips.SymmetricExceptWith([result]);
        }
    }

    private void ReadParity(Instruction line)
    {
        if (line.Kind is InstructionKind.Detector or InstructionKind.Observable)
        {
            Symptom symptom =
                line.Kind == InstructionKind.Detector ? Symptom.Detector(_detectors++) : Symptom.Observable((long)line.ArgumentArray[0]);
            _symptoms.SymmetricExceptWith(line.TargetArray.Count(IsFlipped) % 2 == 1 ? [symptom] : []);
        }
    }

    private bool IsFlipped(Target target) =>
        target.Kind == TargetKind.Record
            ? _flips.Contains(_recorded - target.Value)
            : Anticommutes(new PauliTerm(target.Pauli, target.Value));

    private bool Anticommutes(PauliTerm term) => _frames[0, term.Qubit].Anticommutes(term.Pauli);
}
