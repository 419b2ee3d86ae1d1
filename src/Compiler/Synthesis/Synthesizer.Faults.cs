using CliffordGen.Compiler.Synthesis.Model;
using CliffordGen.Compiler.Synthesis.Preparations;
using CliffordGen.Compiler.Synthesis.Rewriting;
using CliffordGen.Compiler.Synthesis.Rounds;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler;

// The circuits of error correction, which have ancillas and measurements.
public static partial class Synthesizer
{
    /// <summary>
    /// Finds a short preparation of a state that tolerates some faults, as <see cref="FaultTolerantAttribute"/> defines it, and proves it.
    /// </summary>
    /// <remarks>
    /// The circuit resets its qubits, and has ancillas after those of the state. Accept a run when none of its detectors fires. The search
    /// takes up to 10 seconds, and at high effort up to 3 minutes.
    /// </remarks>
    /// <param name="state">The state.</param>
    /// <param name="faults">Up to 3 for a CSS state, and 1 for any other.</param>
    /// <param name="options">The effort and the gates. There can be no coupling.</param>
    /// <param name="cancellationToken">Ends the search.</param>
    /// <exception cref="SynthesisException">There are too many faults, or an option does not apply.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static SynthesisResult SynthesizeFaultTolerant(
        StabilizerState state,
        int faults,
        SynthesisOptions? options = null,
        CancellationToken cancellationToken = default
    ) => SynthesizeFaultTolerant(Guard.NotNull(state), faults, options, new ProofBound(ProofBound.Patient, cancellationToken));

    /// <summary>
    /// Finds one round that measures every check of a code, in the order given, with an ancilla for each. The order of its gates is
    /// searched for fault distance first, and for depth second.
    /// </summary>
    /// <remarks>
    /// The ancillas follow the code's qubits. The round is proved to measure its checks. For its fault distance, give its
    /// <see cref="MemoryExperiment"/> to the <see cref="Prover"/>.
    /// </remarks>
    /// <exception cref="SynthesisException">The round is too wide, or an option does not apply. There can be no coupling.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static SynthesisResult SynthesizeRound(
        StabilizerCode code,
        SynthesisOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        SynthesisRequest request = RequestWithAncillas(options, Guard.NotNull(code).QubitCount, cancellationToken);
        return FinishWithAncillas("A syndrome round", RoundSearch.Run(code, request), options, request);
    }

    internal static SynthesisResult SynthesizeFaultTolerant(StabilizerState state, int faults, SynthesisOptions? options, ProofBound bound)
    {
        SynthesisRequest request = RequestWithAncillas(options, state.QubitCount, bound.Cancellation);
        return FinishWithAncillas("A fault-tolerant preparation", PreparationSearch.Run(state, faults, request, bound), options, request);
    }

    /// <summary>A coupling that joins all the declared qubits passes for none in the search, but need not reach the ancillas.</summary>
    private static SynthesisResult FinishWithAncillas(string subject, Circuit found, SynthesisOptions? options, SynthesisRequest request)
    {
        CouplingGraph? graph = RequestWithAncillas(options, found.QubitCount, request.CancellationToken).Graph;
        return graph?.FirstOffEdges(found) is null
            ? new SynthesisResult(OpenQasmLowering.LowerIfAsked(found, request).AsOpaque())
            : throw SynthesisRequest.NoCouplingFor(subject);
    }

    /// <summary>The search adds the ancillas that it needs, so spare qubits play no part.</summary>
    private static SynthesisRequest RequestWithAncillas(SynthesisOptions? options, int qubitCount, CancellationToken cancellation) =>
        SynthesisRequest.Create(options is null ? null : options with { SpareQubits = 0 }, qubitCount, cancellation);
}
