namespace CliffordGen.Noise;

/// <summary>
/// Edges are <em>parallel</em> if they have the same detectors and other observables. PyMatching merges them, and keeps the observables of
/// the one that it reads first. So the likeliest must come first.
/// </summary>
internal static class ParallelEdges
{
    /// <summary>In each block, moves a line with the likeliest of some parallel edges to the start.</summary>
    public static ModelBlock PutLikeliestFirst(ModelBlock block)
    {
        ModelLine[] lines = Array.ConvertAll(block.Lines, line =>
            line is RepeatLine loop && PutLikeliestFirst(loop.Body) is var body && body != loop.Body
                ? new RepeatLine(loop.Count, body) { Tag = loop.Tag }
                : line
        );

        // Of parallel edges one has an observable, and few errors do.
        HashSet<long> suspects = [];
        foreach (Use use in UsesIn(lines, (targets, _) => Array.Exists(targets, target => target.IsObservable)))
        {
            suspects.UnionWith(use.Edge.Observables.IsEmpty ? [] : [use.Edge[0].Index]);
        }

        bool IsSuspect(Symptom[] targets, long shift) =>
            Array.Exists(targets, target => target.IsDetector && suspects.Contains(target.Index + shift));
        List<Use> moved = [];
        HashSet<int> withLoser = [];
        List<Use[]> winners = [];
        foreach (
            IGrouping<SymptomSet, Use> parallel in UsesIn(lines, IsSuspect).GroupBy(use => use.Edge.Where(symptom => symptom.IsDetector))
        )
        {
            Use[] likeliest =
            [
                .. parallel.GroupBy(use => use.Edge).OrderByDescending(alike => alike.Sum(use => use.Error.Probability)).First(),
            ];
            if (likeliest.Length < parallel.Count())
            {
                winners.Add(likeliest);
                withLoser.UnionWith(parallel.Except(likeliest).Select(use => use.Line));
            }
        }

        // A line with several parts may have the likeliest of some edges, and not of others. Such lines go last.
        foreach (Use[] likeliest in winners)
        {
            moved.Add(likeliest.OrderBy(use => withLoser.Contains(use.Line)).First());
        }

        HashSet<int> taken = [];
        IEnumerable<Use> front = moved.OrderBy(use => withLoser.Contains(use.Line)).ThenByDescending(use => use.Error.Probability);
        ModelLine[] first =
        [
            .. front.Where(use => taken.Add(use.Line)).Select(use => use.Error.WithTargets(use.Error.Targets.Shift(use.Shift))),
        ];
        bool isSame = first.Length == 0 && lines.SequenceEqual(block.Lines);
        return isSame ? block : new ModelBlock([.. first, .. lines.Where((_, index) => !taken.Contains(index))]);
    }

    /// <summary>The edges of some of a block's own errors, with their detectors counted from its start.</summary>
    private static IEnumerable<Use> UsesIn(ModelLine[] lines, Func<Symptom[], long, bool> isWanted)
    {
        long shift = 0;
        for (int index = 0; index < lines.Length; shift += lines[index++].Shift)
        {
            if (lines[index] is ErrorLine error && isWanted(error.Targets.Items, shift))
            {
                foreach (ErrorTargets part in error.Targets.Shift(shift).Parts)
                {
                    if (part.Flipped is { DetectorCount: 1 or 2 } edge)
                    {
                        yield return new Use(edge, error, index, shift);
                    }
                }
            }
        }
    }

    /// <summary>An edge in an error, with the index of that line and the sum of the shifts before it.</summary>
    private sealed class Use(SymptomSet edge, ErrorLine error, int line, long shift)
    {
        public SymptomSet Edge { get; } = edge;

        public ErrorLine Error { get; } = error;

        public int Line { get; } = line;

        public long Shift { get; } = shift;
    }
}
