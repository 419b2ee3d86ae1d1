using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Synthesis.Model;
using CliffordGen.Compiler.Synthesis.Model.Circuits;
using CliffordGen.Compiler.Synthesis.Model.Jobs;
using CliffordGen.Compiler.Synthesis.Pipeline;
using CliffordGen.Compiler.Synthesis.Rewriting;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Synthesis.Preparations;

/// <summary>Finds a preparation of a state that tolerates some faults, and proves it.</summary>
internal static class PreparationSearch
{
    private const int MostFaults = 3;

    /// <exception cref="SynthesisException">There is no method for the request, or the proof passes its bound.</exception>
    public static Circuit Run(StabilizerState state, int faults, SynthesisRequest request, ProofBound bound)
    {
        PreparationJob job = new(state);
        Refuse(job, faults, request);
        foreach (Circuit found in job.Css is { } css ? SearchCss(css, state, faults, request) : [SearchAnyState(job, state, request)])
        {
            if (found.QubitCount > Limits.Qubits)
            {
                throw new SynthesisException(
                    $"With its ancillas, the circuit passes the limit of {Spelling.Count(Limits.Qubits, "qubit")}."
                );
            }

            Circuit lowered = DeviceLowering.LowerIfAsked(found, request);
            if (Proves(lowered, state, faults, bound))
            {
                return lowered;
            }
        }

        throw Verification.Bug("is not a fault-tolerant preparation of its state");
    }

    private static void Refuse(PreparationJob job, int faults, SynthesisRequest request)
    {
        request.RefuseCouplingAndSchemes("A fault-tolerant preparation");
        if (faults < 1)
        {
            throw new SynthesisException("The number of faults is at least 1.");
        }

        if (faults > (job.Css is null ? 1 : MostFaults))
        {
            throw new SynthesisException(
                $"The search prepares a CSS state for up to {MostFaults} faults, and any other state for 1. "
                    + $"This state is {(job.Css is null ? "not " : "")}CSS, and is asked for with {faults}. "
                    + "A circuit of your own can be proved for any number."
            );
        }
    }

    /// <summary>
    /// The annealed circuit, and then its start. The search's quick checker works with hashes, so the proof may refute the first.
    /// </summary>
    private static IEnumerable<Circuit> SearchCss(CssSpecification css, StabilizerState state, int faults, SynthesisRequest request)
    {
        CheckedPreparation built = FlaggedFans.Build(css, faults);
        WorkMeter work = request.StartMeter(WorkBudget.ForTolerance(state.QubitCount, faults, request.Effort));
        yield return WithSigns(CheckAnnealer.Shorten(built, faults, work).ToCircuit(), state);
        yield return WithSigns(built.ToCircuit(), state);
    }

    private static Circuit SearchAnyState(PreparationJob job, StabilizerState state, SynthesisRequest request)
    {
        SynthesisRequest plain = request with { Native = new NativeGate(GateSet.CX), MinimizesDepth = false, AllowPermutation = false };
        WorkMeter work = request.StartMeter(WorkBudget.ForTolerance(state.QubitCount, faults: 1, request.Effort));
        return StabilizerChecks.Add(SynthesisPipeline.Solve(job, plain).ToCircuit(), state, work);
    }

    /// <summary>
    /// CX gates give every X and Z generator the sign +. A canonical generator is negated by a Pauli on its pivot, which no other has.
    /// </summary>
    private static Circuit WithSigns(Circuit circuit, StabilizerState state)
    {
        CanonicalRows rows = state.Canonical;
        IEnumerable<IGrouping<string, int>> flips = Enumerable
            .Range(0, state.QubitCount)
            .Where(rows.Rows.IsNegative)
            .GroupBy(row => row < rows.XRank ? "Z" : "X", rows.PivotQubit);
        return circuit.Then(new Circuit([.. flips.Select(flip => Lines.On(flip.Key, flip))]));
    }

    private static bool Proves(Circuit circuit, StabilizerState state, int faults, ProofBound bound)
    {
        Verdict verdict = new ToleranceClaim(circuit, faults) { State = state, Bound = bound }.Judge();
        return verdict.IsUndecided
            ? throw new SynthesisException($"A circuit was found, but it is too large for its proof. {verdict.Message} {bound.Advice}")
            : verdict.IsProved;
    }
}
