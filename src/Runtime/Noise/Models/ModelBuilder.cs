namespace CliffordGen.Noise;

/// <summary>What a model is made for.</summary>
internal enum ModelForm
{
    /// <summary>Stim's: every mechanism is independent, so disjoint outcomes are approximated.</summary>
    Independent,

    /// <summary>The same, with each mechanism in parts of at most two detectors.</summary>
    Graphlike,

    /// <summary>For sampling: disjoint outcomes stay disjoint.</summary>
    Exact,
}

/// <summary>A model, with the first line of the circuit whose disjoint outcomes it takes as independent, if there is one.</summary>
internal sealed class BuiltModel(ModelBlock block, Instruction? approximated)
{
    public ModelBlock Block { get; } = block;

    public Instruction? Approximated { get; } = approximated;
}

/// <summary>The backward pass that makes an error model.</summary>
/// <remarks>
/// A mechanism is written only once it is complete, which is when one of its detectors can no longer be flipped. So it stands in the
/// model once, with its whole probability, even where its faults lie in two passes of a folded loop.
/// </remarks>
internal sealed class ModelBuilder : BackwardPass
{
    private const int MostStepsToList = 2_000_000;

    private readonly ModelForm _form;
    private readonly bool _allowsRandomDetectors;
    private readonly OpenMechanisms _open = new();

    /// <summary>The lines so far, the last one first. Their detectors count from the circuit's start.</summary>
    private readonly List<ModelLine> _reversed = [];
    private long _closedCount;
    private Instruction? _approximated;

    private ModelBuilder(Circuit circuit, ModelForm form, bool allowsRandomDetectors, CancellationToken cancellation)
        : base(circuit, new WorkMeter(NoiseLimits.PassWork, cancellation)) =>
        (_form, _allowsRandomDetectors) = (form, allowsRandomDetectors);

    protected override bool NeedsGenerators => _form == ModelForm.Graphlike;

    protected override double Fullness => (double)(_closedCount + _open.Count) / NoiseLimits.StoredMechanisms;

    /// <param name="circuit">The circuit.</param>
    /// <param name="form">What the model is for.</param>
    /// <param name="allowsRandomDetectors">Whether detectors that are random together become a mechanism of chance 1/2.</param>
    /// <param name="cancellation">Ends the work.</param>
    /// <exception cref="NoiseRefusal">A detector is random, a mechanism has no decomposition, or a limit is passed.</exception>
    public static BuiltModel Build(Circuit circuit, ModelForm form, bool allowsRandomDetectors, CancellationToken cancellation)
    {
        NoiseLimits.CheckRunnable(circuit);
        ModelBuilder builder = new(circuit, form, allowsRandomDetectors, cancellation);
        builder.RunToStart();
        builder.Close(_ => true);
        builder._reversed.Reverse();
        ModelBlock block = RelativeLines.ToBlock(builder._reversed, circuit.ObservableCount);
        if (form == ModelForm.Graphlike)
        {
            block = ModelDecomposition.Split(block, builder.Work, (_, symptoms) => builder.NotGraphlike(symptoms));
        }

        return new BuiltModel(form == ModelForm.Exact ? block : ParallelEdges.PutLikeliestFirst(block), builder._approximated);
    }

    protected override bool AcceptsRandom(SymptomSet symptoms)
    {
        bool isAccepted = _allowsRandomDetectors && symptoms.Observables.IsEmpty;
        if (isAccepted)
        {
            _open.Add(new SymptomKey(symptoms.Items), probability: 0.5, tag: "");
        }

        return isAccepted;
    }

    protected override void OnNoise(NoiseSite site)
    {
        if (site.IsIndependent && _form != ModelForm.Graphlike)
        {
            string tag = TagOf(site.Label(0).Line);
            for (int outcome = 0; outcome < site.Count; outcome++)
            {
                _open.Add(site.Effect(outcome), site.Label(outcome).Outcome.Independent, tag);
            }
        }
        else
        {
            AddErrors(site);
        }

        if (Fullness > 1)
        {
            throw NoiseRefusal.Limit("The error model", NoiseLimits.StoredMechanisms, "mechanisms, with a loop that folds counted once");
        }
    }

    protected override void OnAnnotation(Instruction line)
    {
        if (line.Kind == InstructionKind.Detector)
        {
            _reversed.Add(new DetectorLine(Detectors, line.ArgumentArray) { Tag = line.Tag });
        }
        else if (line.Name == "SHIFT_COORDS")
        {
            _reversed.Add(new ShiftLine(0, line.ArgumentArray) { Tag = line.Tag });
        }
        else if (line is { Kind: InstructionKind.Observable, Tag.Length: > 0 })
        {
            _reversed.Add(new ObservableLine((int)line.ArgumentArray[0]) { Tag = line.Tag });
        }
    }

    protected override void OnPassEnd()
    {
        HashSet<Symptom> alive = [.. Sensitivities.AllSets.SelectMany(set => set.Items)];
        Work.Spend((20L * (alive.Count + Circuit.QubitCount)) + (60L * _open.Count));

        // One that flips only observables is never complete, but would keep the loop from folding.
        Close(targets =>
            targets.Items[0].IsObservable || Array.Exists(targets.Items, target => target.IsDetector && !alive.Contains(target))
        );
    }

    protected override Repeater MarkPeriodStart(Instruction loop)
    {
        int start = _reversed.Count;
        OpenMechanisms.Entry[] open = _open.Save();
        return (periods, detectors) =>
        {
            if (!_open.IsShifted(open, -detectors))
            {
                return false;
            }

            List<ModelLine> lastPeriod = _reversed.GetRange(start, _reversed.Count - start);
            lastPeriod.Reverse();
            _reversed.RemoveRange(start, lastPeriod.Count);
            _reversed.Add(new FoldedLines(lastPeriod, periods + 1, detectors) { Tag = loop.Tag });
            _open.Shift(-periods * detectors);
            return true;
        };
    }

    /// <summary>A sampler has no use for tags, so its faults merge whatever theirs are.</summary>
    private string TagOf(Instruction line) => _form == ModelForm.Exact ? "" : line.Tag;

    /// <summary>The errors of a site. Disjoint outcomes with the same symptoms are one error, whose chance is their sum.</summary>
    private ErrorLine[] ErrorsOf(NoiseSite site)
    {
        List<ErrorLine> errors = new(site.Count);
        for (int outcome = 0; outcome < site.Count; outcome++)
        {
            (SymptomKey effect, FaultLabel label) = (site.Effect(outcome), site.Label(outcome));
            string tag = TagOf(label.Line);
            int alike = site.IsIndependent
                ? -1
                : errors.FindIndex(error => error.Tag == tag && effect.Equals(new SymptomKey(error.Targets.Items)));
            double chance = site.IsIndependent ? label.Outcome.Independent : label.Outcome.Probability;
            if (alike < 0)
            {
                errors.Add(new ErrorLine(chance, new ErrorTargets(effect.ToArray())) { Tag = tag });
            }
            else
            {
                errors[alike] = new ErrorLine(Math.Min(1, errors[alike].Probability + chance), errors[alike].Targets) { Tag = tag };
            }
        }

        return [.. errors];
    }

    private void RunToStart()
    {
        Run();
        if (Random.Count > 0)
        {
            // Where random detectors are allowed, those that are listed were random together with an observable.
            LineNumbers numbers = new(Circuit);
            RandomParity earliest = Random
                .Where(found => !_allowsRandomDetectors || found.Source.Kind == InstructionKind.Observable)
                .OrderBy(found => numbers.Of(found.Source))
                .First();
            throw new NoiseRefusal(RefusalKind.RandomParity, earliest.Describe(line => $"line {numbers.Of(line)}"))
            {
                Line = earliest.Source,
            };
        }

        if (Work.IsSpent)
        {
            FormattableString message =
                $"The error model passes the limit of {NoiseLimits.StoredMechanisms:N0} mechanisms, or that on the work of making it.";
            const string Reason = " A long loop folds only if each of its detectors can be flipped for just a few passes.";
            throw new NoiseRefusal(RefusalKind.Limit, FormattableString.Invariant(message) + Reason);
        }
    }

    private void AddErrors(NoiseSite site)
    {
        ErrorLine[] errors = ErrorsOf(site);
        Work.Spend(site.Count * (100L + site.Count));
        if (!site.IsIndependent && errors.Length > 1)
        {
            if (_form == ModelForm.Exact)
            {
                _reversed.Add(new DisjointErrors(errors));
                _closedCount += errors.Length;
                return;
            }

            _approximated = site.Label(0).Line;
        }

        ChannelDecomposition? edges = _form == ModelForm.Graphlike ? new(site.Generators, Work) : null;
        foreach (ErrorLine error in errors)
        {
            _open.Add(new SymptomKey((edges?.Split(error.Targets.Flipped) ?? error.Targets).Items), error.Probability, error.Tag);
        }
    }

    private NoiseRefusal NotGraphlike(SymptomSet symptoms)
    {
        // Listing faults unrolls the loops, and random detectors change what faults flip.
        bool canList = Circuit.Summary.UnrolledOperations < MostStepsToList && !_allowsRandomDetectors;
        Fault? fault = canList ? FaultList.Of(Circuit, Work.Cancellation, only: symptoms).Find(symptoms).FirstOrDefault() : null;
        string subject = fault is null ? "An error" : $"The fault {fault.DescribeAction()} of this {fault.Instruction.Name}";
        return new NoiseRefusal(RefusalKind.NotGraphlike, ModelDecomposition.DescribeFailure(subject, symptoms, Work))
        {
            Line = fault?.Instruction,
        };
    }

    private void Close(Func<ErrorTargets, bool> isComplete)
    {
        List<ErrorLine> closed = _open.Close(isComplete);
        closed.Reverse();
        _reversed.AddRange(closed);
        _closedCount += closed.Count;
    }
}
