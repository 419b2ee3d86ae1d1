using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Flows;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Proofs.Checks;

/// <summary>
/// Proves that a circuit is a syndrome round: its last results are the code's checks, and it leaves the code's operators alone.
/// </summary>
internal static class RoundCheck
{
    /// <summary>The verdict's message is a clause.</summary>
    public static Verdict Judge(StabilizerCode code, Circuit round, ProofBound bound)
    {
        if (round.QubitCount < code.QubitCount)
        {
            return Verdict.Refuted($"it has fewer qubits than the code's {code.QubitCount}");
        }

        int count = code.StabilizerRows.Count;
        if (round.MeasurementCount < count)
        {
            return Verdict.Refuted(
                $"it has {Spelling.Count(round.MeasurementCount, "result")}, but the code has {Spelling.Count(count, "check")}"
            );
        }

        if (round.ObservableCount > 0 || round.MeasurementCount >= Limits.TargetValue / 2)
        {
            return Verdict.Refuted(
                round.ObservableCount > 0 ? "it has an observable, which only a whole experiment may" : "it has too many results"
            );
        }

        var identity = PauliString.Identity(round.QubitCount);
        PauliString[] checks = [.. code.Stabilizers.Select(check => check.Widen(round.QubitCount))];
        IEnumerable<PauliString> kept = checks.Concat(code.LogicalRows.ToArray().Select(logical => logical.Widen(round.QubitCount)));
        Flow[] flows =
        [
            .. checks.Select((check, index) => new Flow(check, identity, [round.MeasurementCount - count + index])),
            .. kept.Select(product => new Flow(product, product, Records: [])),
        ];
        if (BackwardWalk.FindOrigins(round, flows, bound.Start()) is not { } origins)
        {
            return Verdict.Undecided("the work bound was reached first");
        }

        for (int index = 0; index < flows.Length; index++)
        {
            if (origins[index].Input != flows[index].Input)
            {
                string found = origins[index].Input is { } input ? $"comes from {input.DescribeSparse()}" : "is random";
                return Verdict.Refuted($"it needs the flow {flows[index].Describe(round.MeasurementCount)}, but that right side {found}");
            }
        }

        return Verdict.Proved;
    }
}
