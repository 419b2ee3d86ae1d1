using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Compiler.Verdicts;

/// <summary>Something that a verdict rests on, or leaves out.</summary>
/// <param name="Text">A label and a value, such as <c>input: all zeros</c>. That of a gap is in whole sentences.</param>
internal sealed record Assumption(string Text)
{
    /// <summary>The diagnostic of a <em>gap</em>: something that was left out though the user did not ask for that. Null for any other.</summary>
    public ProblemKind? Gap { get; private init; }

    /// <summary>Where the first thing that a gap leaves out was written, if that is known.</summary>
    public Place? Place { get; private init; }

    public static Assumption OfGap(ProblemKind kind, string sentences, Place? place = null) => new(sentences) { Gap = kind, Place = place };
}
