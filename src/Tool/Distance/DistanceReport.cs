using System.Text.Json.Nodes;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool.Distance;

/// <summary>Why a search for a distance ended.</summary>
internal enum SearchEnd
{
    /// <summary>The bounds met, or there is nothing of any weight.</summary>
    Proved,
    WorkBound,
    Timeout,
    Interrupted,
}

/// <summary>What a search found, in the tool's words. A bound is never given as the distance.</summary>
/// <param name="verdict">What is known.</param>
/// <param name="endIfOpen">What stopped the search, if the distance is not known.</param>
internal sealed class DistanceReport(Verdict verdict, SearchEnd endIfOpen)
{
    public Verdict Verdict => verdict;

    public DistanceBounds Bounds => verdict.Bounds;

    public SearchEnd End => verdict.IsProved ? SearchEnd.Proved : endIfOpen;

    /// <summary>The exit code of a command whose job was this search.</summary>
    public Outcome Outcome =>
        End switch
        {
            SearchEnd.Proved => Outcome.Success,
            SearchEnd.Interrupted => Outcome.Interrupted,
            _ => Outcome.Failure,
        };

    /// <summary>A line such as <c>distance: 5</c>, or <c>distance: undecided, at least 4 and at most 6 (the time ran out)</c>.</summary>
    public string Summary =>
        End switch
        {
            SearchEnd.Proved => $"distance: {Bounds}",
            SearchEnd.WorkBound => Undecided("the work bound was reached; raise --work-factor"),
            SearchEnd.Timeout => Undecided("the time ran out"),
            _ => Undecided("interrupted"),
        };

    public JsonObject ToJson(Func<Witness, JsonNode> witnessToJson) =>
        new()
        {
            ["status"] = End switch
            {
                SearchEnd.Proved => Bounds.IsInfinite ? "infinite" : "exact",
                SearchEnd.WorkBound => "workBound",
                SearchEnd.Timeout => "timeout",
                _ => "interrupted",
            },
            ["lower"] = Bounds.IsInfinite ? null : Bounds.Lower,
            ["upper"] = Bounds.Upper,
            ["witness"] = Bounds.Upper is null ? null : witnessToJson(verdict.Witness),
        };

    private string Undecided(string cause) => $"distance: undecided, {Bounds} ({cause})";
}
