using CliffordGen.Compiler.Specifications;

namespace CliffordGen.Compiler.Proofs.Checks;

/// <summary>Proves that an operator preserves the space of some blocks of a code, and acts there as a given logical operator.</summary>
/// <remarks>
/// For an [[n, k]] code, block b has the qubits from b n on, and the logical qubits from b k on. Any qubits past the last block are
/// spare, and each has the stabilizer Z.
/// </remarks>
internal sealed class LogicalGateCheck
{
    private readonly int _width;
    private readonly Clifford _physical;
    private readonly Clifford _encoder;
    private readonly Clifford _decoder;
    private readonly PauliString[] _stabilizers;

    /// <summary>The encoder's input for each logical qubit, ascending.</summary>
    private readonly int[] _inputs;

    private LogicalGateCheck(StabilizerCode code, int blocks, Clifford physical)
    {
        int codeQubits = blocks * code.QubitCount;
        int[] blockStarts = [.. Enumerable.Range(0, blocks).Select(block => block * code.QubitCount)];
        _width = Math.Max(codeQubits, physical.QubitCount);
        _physical = physical.Widen(_width);
        _encoder = Enumerable.Repeat(code.Encoder, blocks).Aggregate((left, right) => left.Tensor(right)).Widen(_width);
        _decoder = _encoder.Inverse();
        _inputs = [.. blockStarts.SelectMany(start => code.InputQubits.Select(qubit => start + qubit))];
        _stabilizers =
        [
            .. blockStarts.SelectMany(start => code.Stabilizers.Select(check => PauliString.Identity(start).Tensor(check).Widen(_width))),
            .. Enumerable.Range(codeQubits, _width - codeQubits).Select(spare => PauliString.OnQubit(_width, spare, Pauli.Z)),
        ];
    }

    /// <summary>The agreement on each stabilizer, and then on each logical Z and X.</summary>
    public static Demand[] Examine(StabilizerCode code, int blocks, Clifford physical, Clifford logical)
    {
        LogicalGateCheck check = new(code, blocks, physical);
        return
        [
            .. check._stabilizers.Select(check.ExamineStabilizer),
            .. Enumerable
                .Range(0, logical.Images.Count)
                .Select(row => check.ExamineLogical(Clifford.Generator(logical.QubitCount, row), logical.Images.Get(row))),
        ];
    }

    /// <summary>A stabilizer's image must be +1 on the code space.</summary>
    private Demand ExamineStabilizer(PauliString stabilizer)
    {
        PauliString image = _physical.Conjugate(stabilizer);
        Agreement agreement = Requirement.Compare(PauliString.Identity(_inputs.Length), Decode(image));
        string Explain() =>
            $"The circuit does not preserve the code space: it takes the stabilizer {stabilizer.Describe()} to {image.Describe()}, "
            + $"which is {(agreement == Agreement.Fails ? "no" : "minus a")} stabilizer.";
        return new Demand(image, agreement, Explain);
    }

    private Demand ExamineLogical(PauliTerm logical, PauliString wanted)
    {
        PauliString encoded = _encoder.Conjugate(PauliString.OnQubit(_width, _inputs[logical.Qubit], logical.Pauli));
        PauliString image = _physical.Conjugate(encoded);
        PauliString? actual = Decode(image);
        string Explain() =>
            $"The circuit is another logical gate: it takes logical {logical} to {actual?.DescribeSparse() ?? image.Describe()}, "
            + $"but the given one takes it to {wanted.DescribeSparse()}.";
        return new Demand(image, Requirement.Compare(wanted, actual), Explain);
    }

    /// <summary>The logical Pauli that a physical one is on the code space, or null if it leaves that space.</summary>
    private PauliString? Decode(PauliString physical)
    {
        // Before encoding, every qubit that is no input is |0⟩, on which Z is +1 and any other letter leaves the space.
        PauliString unencoded = _decoder.Conjugate(physical);
        List<PauliTerm> logicalTerms = [];
        foreach (PauliTerm term in unencoded.Terms)
        {
            int logicalQubit = Array.BinarySearch(_inputs, term.Qubit);
            if (logicalQubit >= 0)
            {
                logicalTerms.Add(term with { Qubit = logicalQubit });
            }
            else if (term.Pauli != Pauli.Z)
            {
                return null;
            }
        }

        return PauliString.FromTerms(_inputs.Length, logicalTerms).WithPhase(unencoded.Phase);
    }
}
