namespace CliffordGen.Noise;

/// <summary>Lines that repeat, while a model is being built.</summary>
internal sealed class FoldedLines(List<ModelLine> lastPeriod, long count, long detectors) : ModelLine
{
    /// <summary>The lines, with the detectors that they have in the last repetition.</summary>
    public List<ModelLine> LastPeriod { get; } = lastPeriod;

    /// <summary>The number of repetitions.</summary>
    public long Count { get; } = count;

    /// <summary>How far the detectors move from one repetition to the next.</summary>
    public long Detectors { get; } = detectors;
}

/// <summary>Turns lines whose detectors count from the circuit's start into Stim's, where they count from the shifts so far.</summary>
internal static class RelativeLines
{
    public static ModelBlock ToBlock(List<ModelLine> lines, int observableCount)
    {
        (List<ModelLine> relative, _) = Convert(lines, origin: 0);

        // An observable that nothing flips must still be counted.
        if (new ModelBlock([.. relative]) is var block && block.ObservableCount == observableCount)
        {
            return block;
        }

        return new ModelBlock([.. relative, new ObservableLine(observableCount - 1)]);
    }

    /// <summary>The lines with their detectors counted from an origin, and the sum of the shifts among them.</summary>
    private static (List<ModelLine> Lines, long Shift) Convert(List<ModelLine> lines, long origin)
    {
        List<ModelLine> relative = new(lines.Count);
        Dictionary<(SymptomKey, string), int> undetected = [];
        long shift = 0;
        foreach (ModelLine line in lines)
        {
            if (line is FoldedLines folded)
            {
                relative.AddRange(ToLoop(folded, origin + shift));
                shift += folded.Count * folded.Detectors;
            }
            else if (line is ErrorLine error && error.Targets.Items[0].IsObservable)
            {
                AddUndetected(error, relative, undetected);
            }
            else
            {
                relative.Add(Shift(line, -(origin + shift)));
            }
        }

        return (relative, shift);
    }

    private static IEnumerable<ModelLine> ToLoop(FoldedLines folded, long origin)
    {
        (List<ModelLine> body, long innerShift) = Convert(folded.LastPeriod, origin + ((folded.Count - 1) * folded.Detectors));
        if (folded.Detectors > innerShift)
        {
            body.Add(new ShiftLine(folded.Detectors - innerShift, []));
        }

        return body.Count == 0 ? [] : [new RepeatLine(folded.Count, new ModelBlock([.. body])) { Tag = folded.Tag }];
    }

    /// <summary>A mechanism without detectors is written after every pass of a loop. Those of one block are joined again.</summary>
    private static void AddUndetected(ErrorLine error, List<ModelLine> lines, Dictionary<(SymptomKey, string), int> known)
    {
        (SymptomKey, string) key = (new SymptomKey(error.Targets.Items), error.Tag);
        if (known.TryGetValue(key, out int index))
        {
            lines[index] = new ErrorLine(Probability.OfExactlyOne(((ErrorLine)lines[index]).Probability, error.Probability), error.Targets)
            {
                Tag = error.Tag,
            };
        }
        else
        {
            known.Add(key, lines.Count);
            lines.Add(error);
        }
    }

    private static ModelLine Shift(ModelLine line, long shift) =>
        line switch
        {
            _ when shift == 0 => line,
            ErrorLine error => error.WithTargets(error.Targets.Shift(shift)),
            DisjointErrors disjoint => new DisjointErrors(Array.ConvertAll(disjoint.Errors, error => (ErrorLine)Shift(error, shift))),
            DetectorLine detector => new DetectorLine(detector.Detector + shift, detector.Coordinates) { Tag = detector.Tag },
            _ => line,
        };
}
