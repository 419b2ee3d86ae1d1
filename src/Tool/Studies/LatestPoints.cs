using CliffordGen.Decoding;

namespace CliffordGen.Tool.Studies;

/// <summary>Keeps the last report on each case of a running study, for another thread to read.</summary>
internal sealed class LatestPoints : IProgress<StudyPoint>
{
    /// <summary>It is replaced in one step.</summary>
    private volatile StudyPoint[] _points = [];

    public IReadOnlyList<StudyPoint> Points => _points;

    public void Report(StudyPoint value) => _points = [.. _points.Where(point => point.Id != value.Id), value];

    public string Describe(int caseCount) =>
        _points switch
        {
            [] => "finding the errors",
            [.., StudyPoint last] when caseCount == 1 => $"{last.Counts}",
            [.., StudyPoint last] points => $"{points.Length} of {caseCount}: {last.Counts}",
        };
}
