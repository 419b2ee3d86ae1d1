using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Specifications.Sources;

namespace CliffordGen.Tool.Compiling;

/// <summary>
/// Finds the flags on how to read a file that had no effect. A flag may be meant for any file of a command, so all must have been read.
/// </summary>
internal static class IgnoredFlags
{
    /// <summary>A sentence for each such flag.</summary>
    /// <param name="files">What the files were declared as, in the order read. An error model is not among them.</param>
    /// <param name="hasKind">Whether <c>--kind</c> was given.</param>
    /// <param name="hasLayout">Whether <c>--layout</c> was.</param>
    /// <param name="hasLogical">Whether <c>--logical</c> was.</param>
    public static IEnumerable<string> Describe(IReadOnlyList<Declaration> files, bool hasKind, bool hasLayout, bool hasLogical)
    {
        SpecificationSource?[] sources = [.. files.Select(file => file.Specification)];
        if (hasKind && sources.Length == 0)
        {
            yield return "--kind is ignored: the file is read as an error model.";
        }

        if (hasLayout && !sources.Any(source => source is MatrixSource or StabilizerSource { Layout: not null }))
        {
            yield return sources.Any(source => source is StabilizerSource { ZChecks: not null })
                ? "--layout is ignored: with --z-checks, each matrix has a row for each check and a column for each qubit."
                : "--layout is ignored: no file is read as a symplectic matrix, or as rows [X|Z].";
        }

        if (hasLogical && sources is not [CodeSource, ..])
        {
            yield return $"--logical is ignored: the file is {(sources.Length == 0 ? "an error model" : "a state already")}.";
        }
        else if (hasLogical && sources.Skip(1).Any(source => source is CodeSource))
        {
            yield return "--logical makes a state of the first code only. The other stays a code.";
        }
    }
}
