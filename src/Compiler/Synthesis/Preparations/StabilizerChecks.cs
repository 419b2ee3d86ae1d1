using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Proofs.Tolerance;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Synthesis.Preparations;

/// <summary>
/// Makes a unitary preparation of any state tolerate one fault. It measures light stabilizers until every harmful error flips one, each
/// with a flag that catches what its own ancilla would spread. Then it drops each flag and each check that the proof can do without.
/// </summary>
internal static class StabilizerChecks
{
    /// <summary>Products of the generators are tried as checks, up to this many.</summary>
    private const int MostCandidates = 4_096;

    public static Circuit Add(Circuit unitary, StabilizerState state, WorkMeter work)
    {
        int n = state.QubitCount;
        List<Check> checks =
        [
            .. Cover(FindHarmfulErrors(unitary, state, work), state, work).Select(product => new Check(product, HasFlag: true)),
        ];
        Circuit Build(IEnumerable<Check> chosen) =>
            new([Lines.On("R", Enumerable.Range(0, n)), .. unitary.InstructionArray, .. chosen.SelectMany(check => check.ToLines(n))], n);

        bool IsTolerant(IEnumerable<Check> chosen)
        {
            Circuit circuit = Build(chosen);
            work.Spend(1_000_000 + (circuit.TwoQubitGateCount * (30_000L + (1_000L * n))));
            return new ToleranceClaim(circuit, Faults: 1) { State = state, Bound = new ProofBound(1, work.Cancellation) }
                .Judge()
                .IsProved;
        }

        for (int index = checks.Count - 1; index >= 0 && !work.IsSpent; index--)
        {
            List<Check> without = [.. checks.Where((_, other) => other != index)];
            List<Check> bare = [.. checks.Select((check, other) => check with { HasFlag = check.HasFlag && other != index })];
            checks = Array.Find([without, bare], IsTolerant) ?? checks;
        }

        return Build(checks);
    }

    /// <summary>The errors that one fault after a gate leaves at the end, where they are heavier than 1 even up to stabilizers.</summary>
    private static List<PauliString> FindHarmfulErrors(Circuit unitary, StabilizerState state, WorkMeter work)
    {
        int n = state.QubitCount;
        Pauli[] letters = [Pauli.I, Pauli.X, Pauli.Y, Pauli.Z];
        ErrorKind kind = new([], [.. state.Stabilizers]);
        IEnumerable<PauliString> light = Enumerable
            .Range(0, n)
            .SelectMany(qubit => letters.Select(letter => PauliString.OnQubit(n, qubit, letter)));
        HashSet<BitVector> seen = [.. light.Select(kind.SignatureOf)];

        // Going backwards, this is the operator of all the later gates.
        List<PauliString> harmful = [];
        var later = Clifford.Identity(n);
        foreach (Step gate in Enumerable.Reverse(unitary.Steps))
        {
            work.Spend(400L * n);
            int[] qubits = gate.Kind == StepKind.TwoQubitGate ? [gate.Qubit, gate.Other] : [gate.Qubit];
            IEnumerable<PauliString> faults = letters.SelectMany(first =>
                letters.Select(second => PauliString.OnQubit(n, qubits[0], first) * PauliString.OnQubit(n, qubits[^1], second))
            );
            harmful.AddRange(faults.Select(later.Conjugate).Where(error => seen.Add(kind.SignatureOf(error))));
            later = Clifford.FromGate(gate.Gate).Embed(n, qubits).Then(later);
        }

        return harmful;
    }

    /// <summary>
    /// Greedily takes the stabilizer that detects the most errors for its gates. The generators are among the choices, so this ends.
    /// </summary>
    private static IEnumerable<PauliString> Cover(List<PauliString> errors, StabilizerState state, WorkMeter work)
    {
        List<PauliString> candidates = [.. state.ToCanonical().Stabilizers];
        HashSet<PauliString> seen = [.. candidates];
        int generators = candidates.Count;
        int most = (int)Math.Min(MostCandidates, work.Left / (100 * (errors.Count + 1L)));
        for (int next = 0; next < candidates.Count && candidates.Count < most; next++)
        {
            candidates.AddRange([.. candidates.Take(generators).Select(generator => generator * candidates[next]).Where(seen.Add)]);
        }

        while (errors.Count > 0)
        {
            work.Spend(10L * errors.Count * candidates.Count);
            PauliString best = candidates
                .OrderByDescending(check => 1024L * errors.Count(error => !error.CommutesWith(check)) / (check.Weight + 2))
                .First();
            errors.RemoveAll(error => !error.CommutesWith(best));
            yield return best;
        }
    }

    private sealed record Check(PauliString Stabilizer, bool HasFlag)
    {
        /// <summary>The ancilla and the flag are the two qubits after the state's.</summary>
        public IEnumerable<Instruction> ToLines(int ancilla)
        {
            int flag = ancilla + 1;
            IEnumerable<Instruction> gates = Stabilizer.Terms.Select(term => Lines.On(Lines.Controlled(term.Pauli), [ancilla, term.Qubit]));
            Instruction link = Lines.On("CX", [ancilla, flag]);
            IEnumerable<Instruction> guarded = HasFlag ? [Lines.On("R", [flag]), link, .. gates, link, Lines.On("M", [flag])] : gates;
            Instruction readout = new("MX", [Target.Qubit(ancilla, inverted: Stabilizer.IsNegative)]);
            return [Lines.On("RX", [ancilla]), .. guarded, readout, .. Lines.DetectorsOfLatest(HasFlag ? 2 : 1)];
        }
    }
}
