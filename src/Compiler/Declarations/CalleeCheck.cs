using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;

namespace CliffordGen.Compiler.Declarations;

/// <summary>Notices where a caller's optimizer has dropped or reordered gates that a callee asked to keep as written.</summary>
/// <remarks>Gates are told apart only by their qubits, so that a translation to a gate set does not count as a change.</remarks>
internal static class CalleeCheck
{
    /// <summary>A suggestion at the first call of each callee whose gates do not all ship, in their order.</summary>
    /// <param name="sequence">The caller as it was written.</param>
    /// <param name="shipped">The caller as it ships.</param>
    /// <param name="callees">The names of the callees to look for.</param>
    public static IEnumerable<Problem> Run(ParsedCircuit sequence, Circuit shipped, HashSet<string> callees)
    {
        ILookup<int, int>? shippedPartners = null;
        foreach (IGrouping<string, Call> calls in sequence.Calls.Where(call => callees.Contains(call.Name)).GroupBy(call => call.Name))
        {
            shippedPartners ??= PartnersByQubit(shipped);
            Circuit called = new([.. calls.SelectMany(call => call.Instructions)]);
            if (!PartnersByQubit(called).All(partners => IsSubsequence([.. partners], shippedPartners[partners.Key])))
            {
                yield return ProblemKind.CalleeRewritten.At(
                    calls.First().Place,
                    $"'{calls.Key}' is AsWritten, but this circuit's optimizer changes its gates. "
                        + $"To keep them, add Opaque = true to the [Synthesize] of '{calls.Key}'."
                );
            }
        }
    }

    /// <summary>For each qubit, the other qubit of each of its gates in turn. A one-qubit gate has the qubit itself.</summary>
    private static ILookup<int, int> PartnersByQubit(Circuit circuit)
    {
        List<(int Qubit, int Partner)> ends = [];
        foreach (Step step in circuit.WrittenSteps().Where(step => step.Gate is not (Gate.I or Gate.II)))
        {
            if (step.Kind == StepKind.OneQubitGate)
            {
                ends.Add((step.Qubit, step.Qubit));
            }
            else if (step.Kind == StepKind.TwoQubitGate)
            {
                ends.Add((step.Qubit, step.Other));
                ends.Add((step.Other, step.Qubit));
            }
        }

        return ends.ToLookup(end => end.Qubit, end => end.Partner);
    }

    private static bool IsSubsequence(int[] part, IEnumerable<int> whole)
    {
        int found = 0;
        foreach (int item in whole)
        {
            if (found < part.Length && part[found] == item)
            {
                found++;
            }
        }

        return found == part.Length;
    }
}
