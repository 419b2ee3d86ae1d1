namespace CliffordGen.Noise;

/// <summary>
/// Goes once through a circuit from its end to its start, carrying the <see cref="Sensitivities"/> of its detectors and observables.
/// It finds those that are random, and tells a subclass what each outcome of each noise channel flips.
/// </summary>
/// <remarks>It stops early if its work runs out. Loops are in the other part of this class.</remarks>
internal abstract partial class BackwardPass
{
    private const int StepCost = 30;
    private const int OutcomeCost = 40;

    private readonly ChannelCache _channels = new();
    private readonly NoiseSite _site = new();

    /// <summary>The sets that I, X, Z and Y flip on each of the two qubits of a site.</summary>
    private readonly SymptomSet[] _onFirst = new SymptomSet[4];
    private readonly SymptomSet[] _onSecond = new SymptomSet[4];

    /// <summary>The <c>ELSE_CORRELATED_ERROR</c>s whose <c>E</c> is still to come, the latest first, with their own chances.</summary>
    private readonly List<(FaultLabel Label, SymptomSet Effect)> _alternatives = [];

    /// <summary>The last line of each observable. The entry is null once the observable is no longer followed.</summary>
    private readonly Dictionary<Symptom, Instruction?> _observableLines = [];

    /// <summary>The number of results before the current point.</summary>
    private long _results;

    /// <summary>The pass of each loop around the current point.</summary>
    private long[] _passes = [];

    protected BackwardPass(Circuit circuit, WorkMeter work)
    {
        Circuit = circuit;
        Work = work;
        Sensitivities = new Sensitivities(circuit.QubitCount);
        _results = circuit.MeasurementCount;
        Detectors = circuit.DetectorCount;
    }

    /// <summary>The detectors and observables that were found to be random, from the end of the circuit backwards.</summary>
    public List<RandomParity> Random { get; } = [];

    protected Circuit Circuit { get; }

    protected WorkMeter Work { get; }

    protected Sensitivities Sensitivities { get; }

    /// <summary>The number of detectors before the current point.</summary>
    protected long Detectors { get; private set; }

    protected virtual bool ReadsNoise => true;

    /// <summary>Whether each site is to have its <see cref="NoiseSite.Generators"/>.</summary>
    protected virtual bool NeedsGenerators => false;

    /// <summary>Hears of some symptoms that are random together. Returns whether to go on following all but the last of them.</summary>
    protected virtual bool AcceptsRandom(SymptomSet symptoms) => false;

    /// <summary>Hears of one use of a channel that can flip something.</summary>
    protected virtual void OnNoise(NoiseSite site) { }

    /// <summary>Hears of a measurement, while the <see cref="Sensitivities"/> are those just after it.</summary>
    /// <param name="flip">The fault that flips its result.</param>
    /// <param name="flipped">What that fault flips.</param>
    protected virtual void OnMeasurement(in FaultLabel flip, SymptomSet flipped) { }

    /// <summary>Hears of a detector, an observable or coordinates. A detector's index is <see cref="Detectors"/>.</summary>
    protected virtual void OnAnnotation(Instruction line) { }

    /// <summary>Leaves an observable out, so that it may be random.</summary>
    protected void Ignore(int observable) => _observableLines[Symptom.Observable(observable)] = null;

    protected void Run()
    {
        // Counts stop at the largest long, and past this size indexes would not be known.
        if (Math.Max(_results, Detectors) >= Symptom.IndexLimit)
        {
            Work.SpendAll();
        }

        Undo(Circuit);
        if (Work.IsSpent)
        {
            return;
        }

        EndCorrelatedErrors();
        for (int qubit = 0; qubit < Circuit.QubitCount; qubit++)
        {
            // Every qubit starts in |0⟩.
            MakeRandom(Sensitivities.FlippedBy(Pauli.Z, qubit), obstacle: null, qubit);
        }
    }

    /// <summary>The line of a detector, by its index.</summary>
    private static Instruction FindDetector(Circuit circuit, long index)
    {
        foreach (Instruction line in circuit.InstructionArray)
        {
            long inLine = line.Body?.DetectorCount * line.RepeatCount ?? (line.Kind == InstructionKind.Detector ? 1 : 0);
            if (index < inLine)
            {
                return line.Body is { } body ? FindDetector(body, index % body.DetectorCount) : line;
            }

            index -= inLine;
        }

        throw new ArgumentOutOfRangeException(nameof(index));
    }

    private void Undo(Circuit circuit)
    {
        Step[] steps = circuit.Steps;
        for (int i = steps.Length - 1; i >= 0 && !Work.IsSpent; i--)
        {
            Undo(steps[i]);
            Work.Spend(StepCost + Sensitivities.Touched);
            Sensitivities.Touched = 0;
        }
    }

    private void Undo(in Step step)
    {
        switch (step.Kind)
        {
            case StepKind.OneQubitGate:
                Sensitivities.Apply(step.Gate.Inverse(), step.Qubit);
                break;
            case StepKind.TwoQubitGate:
                Sensitivities.Apply(step.Gate.Inverse(), step.Qubit, step.Other);
                break;
            case StepKind.Measure:
                UndoMeasurement(step);
                break;
            case StepKind.Reset:
                MakeRandom(Sensitivities.FlippedBy(step.Pauli, step.Qubit), step);
                Sensitivities.Clear(step.Qubit);
                break;
            case StepKind.Feedback:
                // Whatever the Pauli flips, a flip of its controlling result flips too.
                Sensitivities.ToggleResult(_results - step.Other, Sensitivities.FlippedBy(step.Pauli, step.Qubit));
                break;
            case StepKind.Loop:
                UndoLoop(step.Source);
                break;
            case StepKind.Note:
                UndoNote(step.Source);
                break;
        }
    }

    private void UndoMeasurement(in Step measurement)
    {
        MakeRandom(Sensitivities.FlippedBy(measurement.Terms), measurement);
        _results--;
        SymptomSet including = Sensitivities.TakeResult(_results);
        if (ReadsNoise && measurement.Source.IsNoisy)
        {
            ReportResultNoise(measurement, including);
        }

        ChannelOutcome flip = new(ChannelOutcome.ResultBit, Probability: 0);
        OnMeasurement(new FaultLabel(measurement.Source, 0, 0, flip, _results, _passes), including);
        foreach ((Pauli pauli, int qubit) in measurement.Terms)
        {
            Sensitivities.Multiply(including, pauli, qubit);
        }
    }

    private void UndoNote(Instruction line)
    {
        if (line.Kind == InstructionKind.Noise && ReadsNoise)
        {
            ReportNoise(line);
        }
        else if (line.Kind == InstructionKind.Detector)
        {
            Detectors--;
            Include(line, Symptom.Detector(Detectors));
        }
        else if (line.Kind == InstructionKind.Observable)
        {
            var observable = Symptom.Observable((long)line.ArgumentArray[0]);
            if (!_observableLines.TryGetValue(observable, out Instruction? lastLine))
            {
                _observableLines.Add(observable, lastLine = line);
            }

            if (lastLine is not null)
            {
                Include(line, observable);
            }
        }

        if (line.Kind is InstructionKind.Detector or InstructionKind.Observable or InstructionKind.Coordinates)
        {
            OnAnnotation(line);
        }
    }

    private void Include(Instruction line, Symptom symptom)
    {
        SymptomSet set = new([symptom]);
        foreach (Target target in line.TargetArray)
        {
            if (target.Kind == TargetKind.Record)
            {
                Sensitivities.ToggleResult(_results - target.Value, set);
            }
            else
            {
                Sensitivities.Multiply(set, target.Pauli, target.Value);
            }
        }

        Work.Spend(StepCost * line.TargetArray.Length);
    }

    private void MakeRandom(SymptomSet symptoms, Step? obstacle, int qubit = -1)
    {
        if (symptoms.IsEmpty)
        {
            return;
        }

        if (AcceptsRandom(symptoms))
        {
            Sensitivities.Eliminate(symptoms);
            return;
        }

        foreach (Symptom symptom in symptoms.Items)
        {
            Random.Add(
                new RandomParity(symptom.IsDetector ? FindDetector(Circuit, symptom.Index) : _observableLines[symptom]!, obstacle, qubit)
            );
            Work.Spend(10L * Circuit.InstructionArray.Length);
            if (symptom.IsObservable)
            {
                _observableLines[symptom] = null;
            }
        }

        Sensitivities.Remove(symptoms);
    }

    /// <summary>A noisy measurement flips its result. A herald flips its result and also applies a Pauli.</summary>
    private void ReportResultNoise(in Step measurement, SymptomSet including)
    {
        Instruction line = measurement.Source;
        Channel channel = _channels.Of(line);
        bool isHerald = line.Kind == InstructionKind.HeraldedNoise;
        int qubit = measurement.Terms is [PauliTerm first, ..] ? first.Qubit : measurement.Qubit;
        _site.Begin(channel.IsIndependent);
        foreach (ChannelOutcome outcome in channel.Outcomes)
        {
            SymptomSet ofPauli = isHerald ? Sensitivities.FlippedBy(outcome.First, qubit) : default;
            _site.Add(new FaultLabel(line, qubit, 0, outcome, _results, _passes), including, ofPauli);
        }

        if (isHerald && NeedsGenerators)
        {
            _site.SetGenerators(Sensitivities.FlippedBy(Pauli.X, qubit), Sensitivities.FlippedBy(Pauli.Z, qubit), including, default);
        }

        ReportSite();
    }

    private void ReportNoise(Instruction line)
    {
        if (Channel.IsCorrelated(line))
        {
            PauliTerm[] product = InstructionRules.Multiply(line.TargetArray).Terms;
            _alternatives.Add(
                (new FaultLabel(line, 0, 0, new ChannelOutcome(0, line.ArgumentArray[0]), -1, _passes), Sensitivities.FlippedBy(product))
            );
            if (!Channel.IsElse(line))
            {
                EndCorrelatedErrors();
            }

            return;
        }

        Channel channel = _channels.Of(line);
        Target[] targets = line.TargetArray;
        int width = line.Info.Targets == TargetShape.Pairs ? 2 : 1;
        for (int start = targets.Length - width; start >= 0; start -= width)
        {
            int first = targets[start].Value;
            int second = targets[start + width - 1].Value;
            ReadFlips(first, _onFirst);
            if (width == 2)
            {
                ReadFlips(second, _onSecond);
            }

            _site.Begin(channel.IsIndependent);
            foreach (ChannelOutcome outcome in channel.Outcomes)
            {
                _site.Add(
                    new FaultLabel(line, first, second, outcome, -1, _passes),
                    _onFirst[(int)outcome.First],
                    _onSecond[(int)outcome.Second]
                );
            }

            if (channel.IsMixture && NeedsGenerators)
            {
                (SymptomSet x, SymptomSet z) = width == 2 ? (_onSecond[(int)Pauli.X], _onSecond[(int)Pauli.Z]) : default;
                _site.SetGenerators(_onFirst[(int)Pauli.X], _onFirst[(int)Pauli.Z], x, z);
            }

            ReportSite();
        }
    }

    private void ReadFlips(int qubit, SymptomSet[] byLetter)
    {
        byLetter[(int)Pauli.X] = Sensitivities.FlippedBy(Pauli.X, qubit);
        byLetter[(int)Pauli.Z] = Sensitivities.FlippedBy(Pauli.Z, qubit);
        byLetter[(int)Pauli.Y] = Sensitivities.FlippedBy(Pauli.Y, qubit);
    }

    /// <summary>An <c>E</c> and its alternatives are one site: each happens, with its own chance, only if none before it did.</summary>
    private void EndCorrelatedErrors()
    {
        _site.Begin(isIndependent: false);
        double noneYet = 1;
        for (int i = _alternatives.Count - 1; i >= 0; i--)
        {
            (FaultLabel label, SymptomSet effect) = _alternatives[i];
            double chance = noneYet * label.Outcome.Probability;
            noneYet *= 1 - label.Outcome.Probability;
            if (chance > 0)
            {
                _site.Add(label with { Outcome = new ChannelOutcome(0, chance) }, effect, default);
            }
        }

        _alternatives.Clear();
        ReportSite();
    }

    private void ReportSite()
    {
        if (_site.Count > 0)
        {
            Work.Spend(_site.Count * (OutcomeCost + (8L * _site.Effect(0).Length)));
            OnNoise(_site);
        }
    }
}
