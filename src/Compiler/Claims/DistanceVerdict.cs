using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Distance;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Claims;

/// <summary>Sets a claimed distance, of any kind, against what a search has found.</summary>
internal static class DistanceVerdict
{
    /// <summary>The verdict where nothing is claimed. It is a proof once the distance is known.</summary>
    public static Verdict Found(string noun, DistanceBounds bounds, Witness witness)
    {
        bool isKnown = bounds.IsExact || bounds.IsInfinite;
        Verdict verdict = isKnown ? Verdict.Proved : Verdict.Undecided($"At the work bound, the {noun} was known to be {bounds}.");
        return verdict with { Bounds = bounds, Witness = witness };
    }

    /// <param name="noun">What the distance is called.</param>
    /// <param name="claimed">The claim, if there is one.</param>
    /// <param name="bounds">What is known.</param>
    /// <param name="witness">That of the upper bound.</param>
    /// <param name="ifLower">Tells of the witness, after a clause that gives its weight.</param>
    /// <param name="ifHigher">Says that the distance is higher than claimed.</param>
    public static Verdict Of(string noun, int? claimed, DistanceBounds bounds, Witness witness, Func<string> ifLower, Func<string> ifHigher)
    {
        if (claimed is null)
        {
            return Found(noun, bounds, witness);
        }

        Verdict verdict = bounds switch
        {
            _ when bounds.Upper < claimed => Verdict.Refuted(
                $"The {noun} is {(bounds.IsExact ? "" : "at most ")}{bounds.Upper}, not {claimed}{ifLower()}"
            ),
            _ when bounds.Lower > claimed => Verdict.Refuted(ifHigher()),
            { IsExact: true } => Verdict.Proved,
            _ => Verdict.Undecided($"The {noun} {claimed} is not proved: at the work bound it was known to be {bounds}."),
        };

        // A witness that is no lighter than the claim refutes nothing.
        return verdict with
        {
            Bounds = bounds,
            Witness = bounds.Upper < claimed ? witness : Witness.None,
        };
    }

    /// <summary>The same for the faults of a circuit.</summary>
    public static Verdict OfFaults(int? claimed, DistanceBounds<Fault[]> bounds, Circuit? faulty, ParsedCircuit? text)
    {
        Fault[] faults = bounds.Witness ?? [];
        Witness witness = new()
        {
            Faults = faults,
            FaultyCircuit = faulty,
            Places = FaultText.PlacesOf(faults, text),
        };
        string Higher() =>
            bounds.IsInfinite
                ? $"The fault distance is not {claimed}: no faults at all flip an observable without firing a detector."
                : $"The fault distance is {(bounds.IsExact ? "" : "at least ")}{bounds.Lower}, which is more than {claimed}.";
        return Of("fault distance", claimed, bounds, witness, () => $". {Describe(faults, text)}", Higher);
    }

    /// <summary>The faults of a witness, and where to look for the mend.</summary>
    private static string Describe(Fault[] faults, ParsedCircuit? text)
    {
        string subject = faults.Length == 1 ? "This fault flips" : $"These {faults.Length} faults flip";
        string list = $"{subject} an observable and no detector: {FaultText.List(faults, text)}.";

        // The search names a fault on a pair only if no fault on one qubit has its effect, which is so for a hook error.
        int[] lines =
        [
            .. faults.Where(fault => fault.Label.IsOnPair).Select(fault => FaultText.LineOf(fault, text)).OfType<int>().Distinct(),
        ];
        if (lines.Length == 0)
        {
            return list;
        }

        string places = (lines.Length == 1 ? "line " : "lines ") + Spelling.List(lines);
        return $"{list} A fault between two-qubit gates can spread to several qubits, so check the order of the gates around {places}.";
    }
}
