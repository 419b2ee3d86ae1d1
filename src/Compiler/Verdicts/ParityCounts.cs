using CliffordGen.Compiler.Problems;

namespace CliffordGen.Compiler.Verdicts;

/// <summary>Words for the numbers of detectors and observables, which are both parities of results.</summary>
internal static class ParityCounts
{
    /// <summary>"24 detectors and 1 observable", without a kind that there is none of.</summary>
    public static string Describe(long detectors, int observables)
    {
        (long Count, string Noun)[] kinds = [(detectors, "detector"), (observables, "observable")];
        return Spelling.List(kinds.Where(kind => kind.Count > 0).Select(kind => Spelling.Count(kind.Count, kind.Noun)));
    }
}
