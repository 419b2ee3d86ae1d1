namespace CliffordGen.Noise;

/// <summary>
/// Splits each <em>hyperedge</em> of a model, a part with more than two detectors, into the likeliest edges that the model has. If there
/// are none, one part may be an edge that no mechanism has.
/// </summary>
/// <remarks>Loops stay loops: a body is split as one of its middle passes is. Any split is right, so that serves for all of them.</remarks>
internal sealed class ModelDecomposition
{
    /// <summary>A loop is unrolled up to this size, if its middle pass cannot be split but its ends may have the edges that it needs.</summary>
    private const int MostToUnroll = 1_000_000;

    private readonly ModelBlock _model;
    private readonly WorkMeter _work;
    private readonly KnownEdges _edges;

    /// <summary>The first error that could not be split, with all that it flips.</summary>
    private (ErrorLine Line, SymptomSet Symptoms)? _failure;

    private ModelDecomposition(ModelBlock model, bool splitsPairs, WorkMeter work) =>
        (_model, _work, _edges) = (model, work, new KnownEdges(model, splitsPairs, work));

    /// <param name="model">The model.</param>
    /// <param name="work">The bound on work.</param>
    /// <param name="refuse">Makes the exception for an error that cannot be split, from its line and its symptoms.</param>
    /// <param name="splitsPairs">Whether no channel has been split yet, so that an error with two detectors may be an X and a Z.</param>
    public static ModelBlock Split(
        ModelBlock model,
        WorkMeter work,
        Func<ErrorLine, SymptomSet, NoiseRefusal> refuse,
        bool splitsPairs = false
    )
    {
        if (!model.WrittenErrors.Any(error => error.Targets.Parts.Any(part => part.Flipped.DetectorCount > 2)))
        {
            return model;
        }

        ModelDecomposition decomposition = new(model, splitsPairs, work);
        ModelBlock split = decomposition.Split(model, shift: 0);
        if (decomposition._failure is not var (line, symptoms))
        {
            return split;
        }

        bool canUnroll = model.MechanismCount <= MostToUnroll && model.MechanismCount > model.WrittenErrors.Count();
        return canUnroll ? Split(new ModelBlock([.. Unroll(model)]), work, refuse, splitsPairs) : throw refuse(line, symptoms);
    }

    public static string DescribeFailure(string subject, SymptomSet symptoms, WorkMeter work)
    {
        const int MostNamed = 16;
        string named = string.Join(" ", symptoms.Items.Take(MostNamed)) + (symptoms.Count > MostNamed ? " ..." : "");
        string verdict = work.IsSpent ? "The work limit was reached before that was split" : "That cannot be split";
        return $"{subject} flips {named}. {verdict} into parts of at most two detectors, as a matching decoder needs. "
            + "All parts but one must be those of other errors.";
    }

    private static IEnumerable<ModelLine> Unroll(ModelBlock block) =>
        block.Lines.SelectMany(line =>
            line is RepeatLine { Body.MechanismCount: > 0 } loop ? Enumerable.Repeat(loop.Body, (int)loop.Count).SelectMany(Unroll) : [line]
        );

    /// <param name="block">The model, or the body of a loop.</param>
    /// <param name="shift">The sum of the shifts before the pass of it that is looked at.</param>
    private ModelBlock Split(ModelBlock block, long shift)
    {
        List<ModelLine> lines = new(block.Lines.Length);
        foreach (ModelLine line in block.Lines.TakeWhile(_ => _failure is null))
        {
            if (line is RepeatLine { Count: > 0 } loop)
            {
                long pass = Math.Min(loop.Count / 2, _model.ReachOf(loop));
                lines.Add(new RepeatLine(loop.Count, Split(loop.Body, shift + (pass * loop.Body.Shift))) { Tag = loop.Tag });
            }
            else
            {
                lines.Add(line is ErrorLine error ? Split(error, shift) : line);
            }

            shift += line.Shift;
        }

        return new ModelBlock([.. lines]);
    }

    private ErrorLine Split(ErrorLine error, long shift)
    {
        List<SymptomSet> parts = [];
        foreach (ErrorTargets written in error.Targets.Shift(shift).Parts)
        {
            SymptomSet part = written.Flipped;
            SymptomSet[]? edges = part.DetectorCount > 2 || _edges.JoinsTwoGraphs(part) ? Cover(part) : [part];
            if (edges is null)
            {
                _failure = (error, error.Targets.Shift(shift).Flipped);
                return error;
            }

            parts.AddRange(edges);
        }

        return error.WithTargets(ErrorTargets.InParts(parts.Where(part => !part.IsEmpty)).Shift(-shift));
    }

    private SymptomSet[]? Cover(SymptomSet part)
    {
        EdgeCover cover = new(part, _edges.StartingIn(part));
        return cover.FindExact(_work) ?? cover.Find(remnantDetectors: 2, _work);
    }
}
