using CliffordGen.Compiler.Specifications;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Claims;

/// <summary>Puts a syndrome round between a preparation and a readout, with all the detectors and observables.</summary>
internal sealed class MemoryLayout
{
    private readonly Circuit _round;
    private readonly Pauli _basis;
    private readonly int _qubitCount;
    private readonly PauliString[] _checks;
    private readonly PauliString[] _logicals;

    private MemoryLayout(StabilizerCode code, Circuit round, Pauli basis)
    {
        (_round, _basis, _qubitCount) = (round, basis, code.QubitCount);
        _checks = [.. code.Stabilizers];
        _logicals = [.. basis == Pauli.X ? code.LogicalX : code.LogicalZ];
    }

    private int Results => (int)_round.MeasurementCount;

    /// <summary>
    /// A noise model finds the layers only of a circuit with no TICK at all, so a round without any must not be given one.
    /// </summary>
    private Instruction[] EndOfLayer => _round.WrittenLines().Any(line => line.Kind == InstructionKind.Barrier) ? [Lines.Tick] : [];

    private IEnumerable<int> AllChecks => Enumerable.Range(0, _checks.Length);

    /// <param name="code">The code.</param>
    /// <param name="round">A round that is known to measure its checks. The experiment has its very lines.</param>
    /// <param name="rounds">How often that runs, at least once.</param>
    /// <param name="basis">X or Z.</param>
    public static Circuit Build(StabilizerCode code, Circuit round, long rounds, Pauli basis)
    {
        MemoryLayout layout = new(code, round, basis);
        bool isTransversal =
            layout._checks.All(check => IsAll(check, Pauli.X) || IsAll(check, Pauli.Z))
            && layout._logicals.All(logical => IsAll(logical, basis));
        Circuit later = new([.. layout.EndOfLayer, .. round.InstructionArray, .. layout.Compare(layout.Results)]);
        Instruction[] loop = rounds > 1 ? [Instruction.Repeat(rounds - 1, later)] : [];
        return new Circuit([.. isTransversal ? layout.Transversal(loop) : layout.BetweenPerfectRounds(loop)], round.QubitCount);
    }

    private static bool IsAll(PauliString product, Pauli letter) => product.Terms.All(term => term.Pauli == letter);

    private static Instruction Include(int observable, IEnumerable<int> distances) =>
        new("OBSERVABLE_INCLUDE", distances.Select(Target.Record), [observable]);

    /// <summary>A detector for each check, between its latest result and the one that many results before.</summary>
    private IEnumerable<Instruction> Compare(int stride) =>
        AllChecks.Select(check => Lines.Detector([_checks.Length - check, _checks.Length - check + stride]));

    /// <summary>Every qubit is reset and measured in the basis, which fixes the checks of that letter.</summary>
    private IEnumerable<Instruction> Transversal(Instruction[] loop)
    {
        string suffix = _basis == Pauli.X ? "X" : "";
        int[] known = [.. AllChecks.Where(check => IsAll(_checks[check], _basis))];
        IEnumerable<int> Readout(PauliString product) => product.Terms.Select(term => _qubitCount - term.Qubit);
        return
        [
            Lines.On("R" + suffix, Enumerable.Range(0, _qubitCount)),
            .. _round.InstructionArray,
            .. known.Select(check => Lines.Detector([_checks.Length - check])),
            .. loop,
            Lines.On("M" + suffix, Enumerable.Range(0, _qubitCount)),
            .. known.Select(check => Lines.Detector(Readout(_checks[check]).Append(_qubitCount + _checks.Length - check))),
            .. _logicals.Select((logical, index) => Include(index, Readout(logical))),
        ];
    }

    /// <summary>
    /// No product state fixes enough checks of any other code. So its logical operators and checks are measured without noise.
    /// </summary>
    private IEnumerable<Instruction> BetweenPerfectRounds(Instruction[] loop)
    {
        static IEnumerable<Target> TargetsOf(PauliString product)
        {
            // The identity is measured as a letter times itself.
            IEnumerable<PauliTerm> terms = product.Weight > 0 ? product.Terms : [new(Pauli.Z, 0), new(Pauli.Z, 0)];
            return terms
                .SelectMany(
                    (term, index) => new[] { Target.Combiner, Target.OfPauli(term.Pauli, term.Qubit, index == 0 && product.IsNegative) }
                )
                .Skip(1);
        }

        int count = _logicals.Length + _checks.Length;
        IEnumerable<Instruction> Perfect() =>
            [
                new Instruction("MPP", _logicals.Concat(_checks).SelectMany(TargetsOf), tag: Operations.Noiseless),
                .. _logicals.Select((_, index) => Include(index, [count - index])),
            ];

        Instruction[] firstRound = [.. IdleQubits(), .. _round.InstructionArray, .. Compare(Results)];
        return [.. Perfect(), .. firstRound, .. loop, .. EndOfLayer, .. Perfect(), .. Compare(count)];
    }

    /// <summary>An identity gate on the code's qubits that the round never acts on, which could otherwise have no fault at all.</summary>
    private IEnumerable<Instruction> IdleQubits()
    {
        IEnumerable<int> used = _round.WrittenLines().Where(Operations.IsOperation).SelectMany(Operations.QubitsOf);
        int[] idle = [.. Enumerable.Range(0, _qubitCount).Except(used)];
        return idle.Length == 0 ? [] : [Lines.On("I", idle)];
    }
}
