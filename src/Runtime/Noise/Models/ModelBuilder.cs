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
    private readonly ModelForm _form;
    private readonly OpenMechanisms _open = new();

    /// <summary>The lines so far, the last one first. Their detectors count from the circuit's start.</summary>
    private readonly List<ModelLine> _reversed = [];
    private long _closedCount;
    private Instruction? _approximated;
    private bool _hasWholeHyperedge;

    private ModelBuilder(Circuit circuit, ModelForm form, bool foldsLoops, CancellationToken cancellation)
        : base(circuit, new WorkMeter(NoiseLimits.PassWork, cancellation)) => (_form, FoldsLoops) = (form, foldsLoops);

    protected override bool FoldsLoops { get; }

    /// <exception cref="NoiseRefusal">A detector is random, a mechanism has no decomposition, or a limit is passed.</exception>
    public static BuiltModel Build(Circuit circuit, ModelForm form, CancellationToken cancellation)
    {
        NoiseLimits.CheckRunnable(circuit);
        ModelBuilder builder = new(circuit, form, foldsLoops: true, cancellation);
        builder.RunToStart();
        if (builder._hasWholeHyperedge)
        {
            // Its parts must come from other channels, which may be anywhere in the circuit.
            builder = new ModelBuilder(circuit, form, foldsLoops: false, cancellation);
            builder.RunToStart();
            builder.DecomposeAcrossChannels(cancellation);
        }

        builder.Close(_ => true);
        builder._reversed.Reverse();
        return new BuiltModel(RelativeLines.ToBlock(builder._reversed, circuit.ObservableCount), builder._approximated);
    }

    protected override void OnNoise(NoiseSite site)
    {
        if (site.IsIndependent && _form != ModelForm.Graphlike)
        {
            for (int outcome = 0; outcome < site.Count; outcome++)
            {
                _open.Add(site.Effect(outcome), site.Label(outcome).Outcome.Independent);
            }
        }
        else
        {
            AddErrors(site);
        }

        if (_closedCount + _open.Count > NoiseLimits.StoredMechanisms)
        {
            throw NoiseRefusal.Limit("The error model", NoiseLimits.StoredMechanisms, "mechanisms, with a loop that folds counted once");
        }
    }

    protected override void OnAnnotation(Instruction line)
    {
        if (line.Kind == InstructionKind.Detector)
        {
            _reversed.Add(new DetectorLine(Detectors, line.ArgumentArray));
        }
        else if (line.Name == "SHIFT_COORDS")
        {
            _reversed.Add(new ShiftLine(0, line.ArgumentArray));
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

    protected override Repeater MarkPeriodStart()
    {
        int start = _reversed.Count;
        (ErrorTargets Targets, double Probability)[] open = _open.Save();
        return (periods, detectors) =>
        {
            if (!_open.IsShifted(open, -detectors))
            {
                return false;
            }

            List<ModelLine> lastPeriod = _reversed.GetRange(start, _reversed.Count - start);
            lastPeriod.Reverse();
            _reversed.RemoveRange(start, lastPeriod.Count);
            _reversed.Add(new FoldedLines(lastPeriod, periods + 1, detectors));
            _open.Shift(-periods * detectors);
            return true;
        };
    }

    /// <summary>The errors of a site. Disjoint outcomes with the same symptoms are one error, whose chance is their sum.</summary>
    private static ErrorLine[] ErrorsOf(NoiseSite site)
    {
        IEnumerable<int> outcomes = Enumerable.Range(0, site.Count);
        if (site.IsIndependent)
        {
            return
            [
                .. outcomes.Select(outcome => new ErrorLine(
                    site.Label(outcome).Outcome.Independent,
                    new ErrorTargets(site.Effect(outcome).ToArray())
                )),
            ];
        }

        return
        [
            .. outcomes
                .GroupBy(site.Effect, outcome => site.Label(outcome).Outcome.Probability)
                .Select(alike => new ErrorLine(Math.Min(1, alike.Sum()), new ErrorTargets(alike.Key.ToArray()))),
        ];
    }

    private void RunToStart()
    {
        Run();
        if (Random.Count > 0)
        {
            LineNumbers numbers = new(Circuit);
            RandomParity earliest = Random.OrderBy(found => numbers.Of(found.Source)).First();
            throw new NoiseRefusal(RefusalKind.RandomParity, earliest.Describe(line => $"line {numbers.Of(line)}"))
            {
                Line = earliest.Source,
            };
        }

        if (Work.IsSpent)
        {
            string reason = FoldsLoops
                ? "A long loop folds only if each of its detectors can be flipped for just a few passes."
                : "Some mechanisms decompose only with the help of other channels, and then loops must be unrolled.";
            throw new NoiseRefusal(RefusalKind.Limit, $"The error model passes the limit on the work of making it. {reason}");
        }
    }

    private void AddErrors(NoiseSite site)
    {
        ErrorLine[] errors = ErrorsOf(site);
        Work.Spend(100L * site.Count);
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

        if (_form == ModelForm.Graphlike)
        {
            errors = Decomposition.WithinChannel(errors, Work);
            _hasWholeHyperedge |= Array.Exists(errors, error => Decomposition.IsWholeHyperedge(error.Targets));
        }

        foreach (ErrorLine error in errors)
        {
            _open.Add(new SymptomKey(error.Targets.Items), error.Probability);
        }
    }

    private void DecomposeAcrossChannels(CancellationToken cancellation)
    {
        List<ErrorLine> errors = _open.Close(_ => true);
        Decomposition decomposition = new(
            errors
                .Where(error => !Decomposition.IsWholeHyperedge(error.Targets))
                .SelectMany(error => error.Targets.Parts)
                .Select(part => part.Flipped),
            Work
        );
        foreach (ErrorLine error in errors)
        {
            ErrorTargets? targets = Decomposition.IsWholeHyperedge(error.Targets)
                ? decomposition.Find(error.Targets.Flipped)
                : error.Targets;
            _open.Add(new SymptomKey(targets?.Items ?? throw NotGraphlike(error.Targets.Flipped, cancellation)), error.Probability);
        }
    }

    private NoiseRefusal NotGraphlike(SymptomSet symptoms, CancellationToken cancellation)
    {
        const int MostNamed = 16;
        Fault fault = FaultList.Of(Circuit, cancellation, only: symptoms).Find(symptoms)[0];
        string named = string.Join(" ", symptoms.Items.Take(MostNamed)) + (symptoms.Count > MostNamed ? " ..." : "");
        string verdict = Work.IsSpent ? "The work limit was reached before that was split" : "That cannot be split";
        string message =
            $"The fault {fault.DescribeAction()} of this {fault.Instruction.Name} flips {named}. "
            + $"{verdict} into mechanisms of this circuit that flip at most two detectors each, as a matching decoder needs.";
        return new NoiseRefusal(RefusalKind.NotGraphlike, message) { Line = fault.Instruction };
    }

    private void Close(Func<ErrorTargets, bool> isComplete)
    {
        List<ErrorLine> closed = _open.Close(isComplete);
        closed.Reverse();
        _reversed.AddRange(closed);
        _closedCount += closed.Count;
    }
}
