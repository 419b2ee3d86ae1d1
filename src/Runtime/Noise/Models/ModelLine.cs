namespace CliffordGen.Noise;

/// <summary>One line of an error model, as in Stim. Its detectors count from the sum of all the shifts before it.</summary>
internal abstract class ModelLine
{
    /// <summary>The text in square brackets after the name, or an empty string.</summary>
    public string Tag { get; set; } = "";

    /// <summary>What the line adds to the detectors of all later ones.</summary>
    public virtual long Shift => 0;
}

/// <summary><c>error</c>: a mechanism, which happens independently of all others.</summary>
internal sealed class ErrorLine(double probability, ErrorTargets targets) : ModelLine
{
    public double Probability { get; } = probability;

    public ErrorTargets Targets { get; } = targets;

    /// <summary>Where the line starts in the text that it was read from.</summary>
    public int Offset { get; init; }

    public ErrorLine WithTargets(ErrorTargets others) => new(Probability, others) { Tag = Tag, Offset = Offset };
}

/// <summary>Errors of which at most one happens. Stim's text has no such line, so only a sampler's own model does.</summary>
internal sealed class DisjointErrors(ErrorLine[] errors) : ModelLine
{
    public ErrorLine[] Errors { get; } = errors;
}

/// <summary><c>detector</c>: declares a detector, and gives its coordinates.</summary>
internal sealed class DetectorLine(long detector, double[] coordinates) : ModelLine
{
    public long Detector { get; } = detector;

    public double[] Coordinates { get; } = coordinates;
}

/// <summary><c>logical_observable</c>: declares an observable.</summary>
internal sealed class ObservableLine(int observable) : ModelLine
{
    public int Observable { get; } = observable;
}

/// <summary><c>shift_detectors</c>: adds to the detectors and the coordinates of all later lines.</summary>
internal sealed class ShiftLine(long detectors, double[] coordinates) : ModelLine
{
    public override long Shift { get; } = detectors;

    public double[] Coordinates { get; } = coordinates;
}

/// <summary><c>repeat</c>.</summary>
internal sealed class RepeatLine(long count, ModelBlock body) : ModelLine
{
    public long Count { get; } = count;

    public ModelBlock Body { get; } = body;

    public override long Shift => Count * Body.Shift;
}
