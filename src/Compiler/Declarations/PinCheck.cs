using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Declarations;

/// <summary>Proves that a pinned sequence meets its specification.</summary>
internal sealed class PinCheck(ParsedCircuit sequence, NumberList? statedLanding, bool allowPermutation, Findings findings)
{
    private const string Preamble = "The pinned sequence does not meet its specification: ";

    /// <summary>Returns the sequence's operator before any relabelling, and the qubit on which each output lands.</summary>
    public (Clifford Declared, int[] Landing) Run(Specification specification)
    {
        Circuit circuit = sequence.Circuit;
        if (!circuit.IsUnitary)
        {
            Step first = circuit.WrittenSteps().First(step => step.Kind is StepKind.Measure or StepKind.Reset);
            throw ProblemKind.PinMismatch.Stop(
                sequence.PlaceOf(first.Source),
                Preamble + $"it has {first.Source.Name}, but the specification is for a unitary circuit."
            );
        }

        Clifford actual = circuit.ToClifford();
        int[] landing = [.. Enumerable.Range(0, circuit.QubitCount)];
        if (statedLanding is not null)
        {
            landing = CheckStated(statedLanding, circuit.QubitCount);
        }
        else if (allowPermutation && specification.Operator is { } wanted)
        {
            landing = Infer(wanted.Widen(circuit.QubitCount), actual) ?? landing;
        }

        Clifford declared = Relabelling.Undo(actual, landing);
        Require(new SpecificationClaim(circuit, declared, specification), landing);
        return (declared, landing);
    }

    /// <summary>
    /// The same for a state whose sequence may have ancillas, measure, reset or require an input. It has no operator to return.
    /// </summary>
    public (Clifford? Declared, int[] Landing) RunWithAncillas(StateSpecification state, RequiredInput? input, bool hasAncillas)
    {
        int width = sequence.Circuit.QubitCount;
        int[] landing = statedLanding is null ? [.. Enumerable.Range(0, width)] : CheckStated(statedLanding, width);
        Circuit declared = Relabelling.Undo(sequence.Circuit, landing);
        Require(new PreparationClaim(declared, state, FirstAncilla: hasAncillas ? state.QubitCount : width) { Input = input }, landing);
        return (null, landing);
    }

    private void Require(Claim claim, int[] landing)
    {
        Verdict verdict = (claim with { Text = sequence, Bound = findings.Bound }).Judge();
        if (!verdict.IsProved)
        {
            // The mend is appended to the sequence, and so acts on the qubits where the outputs land.
            PauliString? mend = verdict.Witness.SignMend is { } declaredMend
                ? Clifford.Permutation(landing).Conjugate(declaredMend.Widen(landing.Length))
                : null;
            string preamble = verdict.IsRefuted ? Preamble : "The pinned sequence is not proved to prepare its state: ";
            verdict = verdict with
            {
                Message = $"{preamble}{verdict.Message}.",
                Witness = new Witness { SignMend = mend },
            };
        }

        findings.Require(verdict, ProblemKind.PinMismatch, sequence.Input.Whole, mendable: sequence);
    }

    private int[] CheckStated(NumberList stated, int qubitCount)
    {
        if (!allowPermutation)
        {
            throw ProblemKind.Conflict.Stop(stated.Place, "OutputPermutation needs [Synthesize(AllowPermutation = true)].");
        }

        if (!stated.Items.OrderBy(qubit => qubit).SequenceEqual(Enumerable.Range(0, qubitCount)))
        {
            throw ProblemKind.WrongShape.Stop(stated.Place, $"OutputPermutation must list each of the qubits 0 to {qubitCount - 1} once.");
        }

        return [.. stated.Items];
    }

    /// <summary>A whole operator shows where its outputs went, if the sequence is a relabelling of it at all.</summary>
    private static int[]? Infer(Clifford wanted, Clifford actual)
    {
        Clifford rest = wanted.Inverse().Then(actual);
        int[] landing = new int[rest.QubitCount];
        for (int qubit = 0; qubit < landing.Length; qubit++)
        {
            if (rest.ImageOfZ(qubit).Terms is not [PauliTerm only])
            {
                return null;
            }

            landing[qubit] = only.Qubit;
        }

        return landing.Distinct().Count() == landing.Length ? landing : null;
    }
}
