namespace CliffordGen.Noise;

/// <summary>Samples a model, or the body of one of its loops. It is immutable, so threads can share it.</summary>
/// <remarks>No gate is left: a shot is the XOR of the symptoms of its errors. All passes of a loop use one set of tables.</remarks>
internal sealed class BlockSampler
{
    private readonly RareErrors[] _rare;
    private readonly List<DisjointErrorSampler> _disjoint = [];
    private readonly List<(int Start, long Count, int Shift, BlockSampler Body)> _loops = [];

    public BlockSampler(ModelBlock block)
    {
        List<ErrorLine> rare = [];
        long shift = 0;
        ErrorLine FromBlockStart(ErrorLine error)
        {
            SymptomSet symptoms = error.Targets.Flipped;
            CanFlipObservable |= !symptoms.Observables.IsEmpty;
            return error.WithTargets(new ErrorTargets(symptoms).Shift(shift));
        }

        foreach (ModelLine line in block.Lines)
        {
            switch (line)
            {
                case ErrorLine { Probability: > RareErrors.MostChance } likely:
                    _disjoint.Add(new DisjointErrorSampler([FromBlockStart(likely)]));
                    break;
                case ErrorLine { Probability: > 0 } error:
                    rare.Add(FromBlockStart(error));
                    break;
                case DisjointErrors disjoint:
                    _disjoint.Add(new DisjointErrorSampler(Array.ConvertAll(disjoint.Errors, FromBlockStart)));
                    break;
                case ShiftLine more:
                    shift += more.Shift;
                    break;
                case RepeatLine loop:
                    AddLoop(loop, shift);
                    shift += loop.Count * loop.Body.Shift;
                    break;
            }
        }

        _rare = [.. Group(rare).Select(errors => new RareErrors(errors))];
    }

    public bool CanFlipObservable { get; private set; }

    /// <summary>Flips bits of a batch. The block's detectors count from <paramref name="shift"/>.</summary>
    public void Sample(in BatchRows batch, int shift, ref RandomBits random)
    {
        foreach (RareErrors errors in _rare)
        {
            errors.Sample(batch, shift, ref random);
        }

        foreach (DisjointErrorSampler errors in _disjoint)
        {
            errors.Sample(batch, shift, ref random);
        }

        foreach ((int start, long count, int bodyShift, BlockSampler body) in _loops)
        {
            for (long pass = 0; pass < count; pass++)
            {
                body.Sample(batch, (int)(shift + start + (pass * bodyShift)), ref random);
            }
        }
    }

    /// <summary>
    /// Groups errors of one shape that lie near each other, and orders the groups so that each finds its rows in the cache.
    /// </summary>
    private static List<List<ErrorLine>> Group(List<ErrorLine> errors)
    {
        List<List<ErrorLine>> groups = [];
        Dictionary<(int Detectors, int Symptoms), List<ErrorLine>> open = [];
        foreach (ErrorLine error in errors.Where(error => error.Targets.Items.Length > 0).OrderBy(error => error.Targets.Items[0].Code))
        {
            (int, int) shape = (error.Targets.Flipped.DetectorCount, error.Targets.Items.Length);
            if (!open.TryGetValue(shape, out List<ErrorLine>? group) || group.Count == AliasTable.MostItems)
            {
                open[shape] = group = [];
                groups.Add(group);
            }

            group.Add(error);
        }

        return groups;
    }

    /// <summary>A shift matters only where a detector follows it, and then it is below the number of detectors.</summary>
    private void AddLoop(RepeatLine loop, long shift)
    {
        if (loop.Count > 0 && loop.Body.MechanismCount > 0)
        {
            bool hasDetectors = loop.Body.DetectorCount > 0;
            int bodyShift = hasDetectors && loop.Count > 1 ? (int)loop.Body.Shift : 0;
            BlockSampler body = new(loop.Body);
            CanFlipObservable |= body.CanFlipObservable;
            _loops.Add((hasDetectors ? (int)shift : 0, loop.Count, bodyShift, body));
        }
    }
}
