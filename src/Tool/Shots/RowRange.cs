using CliffordGen.Compiler.Problems;

namespace CliffordGen.Tool.Shots;

/// <summary>Some rows of a table of shots.</summary>
/// <param name="First">The first row.</param>
/// <param name="Count">The number of rows.</param>
/// <param name="Letter">What they hold, as <c>dets</c> has it: M for results or sweep bits, D for detectors and L for observables.</param>
/// <param name="Noun">The same in a word, for messages.</param>
internal readonly record struct RowRange(int First, int Count, char Letter, string Noun)
{
    public static RowRange Results(int count) => new(0, count, 'M', "result");

    public static RowRange SweepBits(int count) => new(0, count, 'M', "sweep bit");

    public static RowRange Detectors(int count) => new(0, count, 'D', "detector");

    public static RowRange Observables(int first, int count) => new(first, count, 'L', "observable");

    /// <summary>Such as <c>24 detectors</c>.</summary>
    public override string ToString() => Spelling.Count(Count, Noun);
}
