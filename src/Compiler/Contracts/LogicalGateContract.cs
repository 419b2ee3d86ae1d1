using CliffordGen.Compiler.Reading;

namespace CliffordGen.Compiler;

/// <summary>The arguments of <see cref="LogicalGateAttribute"/>. Block b is the qubits from b n on, and has the logical qubits from b k on.</summary>
internal sealed record LogicalGateContract(Reference Code, Input Text) : Contract
{
    public override Reference Other => Code;

    public override IEnumerable<Problem> Check(ContractSubject subject)
    {
        StabilizerCode code = (subject.Dependencies.Get(Code).Specification as CodeSpecification)?.Code
            ?? throw ProblemKind.BadReference.Stop(Code.Place, $"'{Code.Name}' is not a code: it has no [StabilizerCode].");
        Clifford physical = subject.Product.Tableau ?? throw ProblemKind.NotLogicalGate.Stop(Text.Whole, "A logical gate is unitary, but this circuit measures or resets.");
        int blocks = Math.Max(1, (physical.QubitCount + code.QubitCount - 1) / Math.Max(1, code.QubitCount));
        Circuit logical = CircuitReader.Read(Text, new CircuitContext { QubitCount = blocks * code.LogicalQubitCount }).Circuit;
        if (!logical.IsUnitary)
        {
            throw ProblemKind.Malformed.Stop(Text.Whole, "The logical circuit must be unitary, but it measures or resets.");
        }

        Blocks space = new(code, blocks);
        Demand[] demands = [.. space.Examine(physical.Tensor(Clifford.Identity(space.QubitCount - physical.QubitCount)), logical.ToClifford())];
        return demands.Where(demand => demand.Verdict != 1).OrderBy(demand => demand.Verdict != 0).Take(1).Select(failed =>
            subject.WithSignRepair(ProblemKind.NotLogicalGate.At(Text.Whole, failed.Explain()), demands.Select(demand => (demand.Output, demand.Verdict))));
    }

    /// <summary>Copies of a code, side by side.</summary>
    private sealed class Blocks
    {
        private readonly Clifford _encoder;
        private readonly Clifford _decoder;
        private readonly PauliString[] _stabilizers;

        /// <summary>The encoder's input for each logical qubit, ascending.</summary>
        private readonly int[] _inputs;

        public Blocks(StabilizerCode code, int count)
        {
            int n = code.QubitCount;
            _encoder = Enumerable.Repeat(code.Encoder, count).Aggregate((left, right) => left.Tensor(right));
            _decoder = _encoder.Inverse();
            _inputs = [.. Enumerable.Range(0, count).SelectMany(block => code.InputQubits.Select(qubit => (block * n) + qubit))];
            _stabilizers = [.. Enumerable.Range(0, count).SelectMany(block => code.Stabilizers.Select(check => PauliString.Identity(block * n).Tensor(check).Widen(count * n)))];
        }

        public int QubitCount => _encoder.QubitCount;

        public IEnumerable<Demand> Examine(Clifford physical, Clifford logical)
        {
            foreach (PauliString stabilizer in _stabilizers)
            {
                PauliString image = physical.Conjugate(stabilizer);
                int verdict = PauliString.Identity(_inputs.Length).SignAgainst(Decode(image));
                yield return new Demand(image, verdict, () =>
                    $"The circuit does not preserve the code space: it takes the stabilizer {stabilizer.Describe()} to {image.Describe()}, which is {(verdict == 0 ? "no" : "minus a")} stabilizer.");
            }

            for (int row = 0; row < 2 * _inputs.Length; row++)
            {
                PauliTerm term = Clifford.Generator(_inputs.Length, row);
                PauliString image = physical.Conjugate(_encoder.Conjugate(PauliString.OnQubit(QubitCount, _inputs[term.Qubit], term.Pauli))), wanted = logical.Images.Get(row);
                PauliString? actual = Decode(image);
                yield return new Demand(image, wanted.SignAgainst(actual), () =>
                    $"The circuit is another logical gate: it takes logical {term} to {actual?.DescribeSparse() ?? image.Describe()}, but the given one takes it to {wanted.DescribeSparse()}.");
            }
        }

        /// <summary>The logical Pauli that a physical one is on the code space, or null if it leaves that space.</summary>
        private PauliString? Decode(PauliString physical)
        {
            PauliString bare = _decoder.Conjugate(physical);
            PauliTerm[] terms = [.. bare.Terms.Select(term => term with { Qubit = Array.BinarySearch(_inputs, term.Qubit) })];
            return Array.Exists(terms, term => term.Qubit < 0 && term.Pauli != Pauli.Z) ? null : PauliString.FromTerms(_inputs.Length, terms.Where(term => term.Qubit >= 0)).WithPhase(bare.Phase);
        }
    }
}
