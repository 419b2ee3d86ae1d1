using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Tool.Wording;

/// <summary>How every command says what its verdicts assumed.</summary>
internal static class VerdictText
{
    /// <summary>A line for each premise, such as <c>assumed input: all zeros</c>.</summary>
    public static IEnumerable<string> Premises(IEnumerable<Verdict> verdicts) =>
        verdicts.SelectMany(verdict => verdict.Premises).Distinct().Select(premise => $"assumed {premise}");

    public static void WritePremises(TextWriter output, IEnumerable<Verdict> verdicts)
    {
        foreach (string line in Premises(verdicts))
        {
            output.WriteLine(line);
        }
    }
}
