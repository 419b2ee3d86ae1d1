using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Faults;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Tolerance;

/// <summary>Replays the faults that a search found to be harmful, and weighs the error that they really leave.</summary>
internal sealed class HarmWitness(Gadget gadget, FaultyCircuit circuit, HarmSearch search, Fault[] faults)
{
    /// <summary>Finding the lightest form of a refuting error is worth less work than finding the faults.</summary>
    private const long ExplanationWork = 100_000_000;

    /// <param name="sequence">The gadget's text, if it has one.</param>
    /// <param name="isCorrected">Whether the output's signs are corrected by results.</param>
    public Verdict Refute(ParsedCircuit? sequence, bool isCorrected)
    {
        FaultReplay replay = new(circuit, faults, CancellationToken.None);
        (PauliTerm[] Letters, int Weight)? lightest = FindLightest(search.SignatureIn(replay.Flipped));
        if (replay.Flipped.DetectorCount > 0 || lightest?.Weight <= faults.Length)
        {
            throw new InvalidOperationException("The faults that the search found do no harm.");
        }

        // The replay's own error lacks what a wrong correction adds.
        IEnumerable<PauliTerm>? letters = lightest?.Letters ?? (isCorrected ? null : PartOfKind(replay.Error));
        PauliString? error = letters is null ? null : Multiply(letters);
        string subject =
            faults.Length == 1 ? "This fault fires no detector, and leaves" : $"These {faults.Length} faults fire no detector, and leave";
        string weight = lightest is { Weight: var exact } ? $"{exact}" : $"more than {faults.Length}";
        string message =
            $"The circuit does not tolerate {Spelling.Count(faults.Length, "fault")}. {subject} "
            + (error is null ? "an error, " : $"the error {string.Join("*", error.Terms)}, ")
            + $"of weight {weight}{(gadget.Input?.Blocks > 1 ? " in one block" : "")} even up to stabilizers: {FaultText.List(faults, sequence)}.";
        if (gadget is { ResultsAreDetectors: false, Circuit: { MeasurementCount: > 0, DetectorCount: 0 } })
        {
            message += " The circuit has no DETECTOR, and only OpenQASM takes its results for detectors.";
        }

        Witness witness = new()
        {
            Faults = faults,
            FaultyCircuit = circuit.Body,
            Pauli = error,
            Places = FaultText.PlacesOf(faults, sequence),
        };
        return Verdict.Refuted(message, witness) with { Bounds = new DistanceBounds(faults.Length, faults.Length) };
    }

    private (PauliTerm[] Letters, int Weight)? FindLightest(BitVector signature)
    {
        int width = circuit.Circuit.QubitCount;
        WorkMeter work = new(ExplanationWork, CancellationToken.None);
        ErrorScale scale = new(search.Kind, width, work);
        for (int weight = 0; weight <= width && !work.IsSpent; weight++)
        {
            if (scale.Find(signature, weight) is { } letters)
            {
                return (letters, weight);
            }
        }

        return null;
    }

    private IEnumerable<PauliTerm> PartOfKind(PauliString error)
    {
        HashSet<PauliTerm> letters = [.. search.Kind.LettersByBlock.SelectMany(block => block)];
        IEnumerable<PauliTerm> PartsOf(PauliTerm term) =>
            term.Pauli == Pauli.Y && !letters.Contains(term) ? [term with { Pauli = Pauli.X }, term with { Pauli = Pauli.Z }] : [term];
        return error.Terms.SelectMany(PartsOf).Where(letters.Contains);
    }

    /// <summary>A light block has room to spare, so two of its letters may be on one qubit.</summary>
    private PauliString Multiply(IEnumerable<PauliTerm> letters)
    {
        var product = new Pauli[gadget.Circuit.QubitCount];
        foreach ((Pauli letter, int qubit) in letters)
        {
            product[qubit] ^= letter;
        }

        return new PauliString(product);
    }
}
