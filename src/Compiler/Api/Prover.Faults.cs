using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Noise;

namespace CliffordGen.Compiler;

// Distances and fault tolerance.
public static partial class Prover
{
    /// <summary>Finds the weight of a code's lightest logical operator, or with no logical qubit, of its lightest stabilizer.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static DistanceResult<PauliString> FindDistance(
        StabilizerCode code,
        ProofOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        Verdict verdict = Judge(new CodeDistanceClaim(Guard.NotNull(code)), options, nameof(code), cancellationToken);
        return new(verdict, verdict.Witness.Pauli);
    }

    /// <summary>Proves that a code's distance is exactly this.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ProofResult ProveDistance(
        StabilizerCode code,
        int distance,
        ProofOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        CodeDistanceClaim claim = new(Guard.NotNull(code), AtLeastOne(distance, nameof(distance)));
        return new ProofResult(Judge(claim, options, nameof(code), cancellationToken));
    }

    /// <summary>
    /// Finds the fewest faults that flip an observable and no detector, as <see cref="FaultDistanceAttribute"/> counts them.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The circuit has no observable, has a random detector or observable, or passes a limit.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static DistanceResult<IReadOnlyList<Fault>> FindFaultDistance(
        Circuit circuit,
        ProofOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        Verdict verdict = JudgeFaultDistance(circuit, distance: null, options, cancellationToken);
        return new(verdict, [.. verdict.Witness.Faults]);
    }

    /// <summary>Finds the fewest mechanisms of a model that flip an observable and no detector.</summary>
    /// <exception cref="ArgumentException">The model has no observable, or passes a limit.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static DistanceResult<IReadOnlyList<ErrorMechanism>> FindFaultDistance(
        ErrorModel model,
        ProofOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        Verdict verdict = Judge(new ModelDistanceClaim(Guard.NotNull(model)), options, nameof(model), cancellationToken);
        return new(verdict, [.. verdict.Witness.Mechanisms]);
    }

    /// <summary>Proves that a circuit's fault distance is exactly this.</summary>
    /// <inheritdoc cref="FindFaultDistance(Circuit, ProofOptions?, CancellationToken)" path="/exception"/>
    public static ProofResult ProveFaultDistance(
        Circuit circuit,
        int distance,
        ProofOptions? options = null,
        CancellationToken cancellationToken = default
    ) => new(JudgeFaultDistance(circuit, AtLeastOne(distance, nameof(distance)), options, cancellationToken));

    /// <summary>
    /// Proves that a circuit prepares a state on its first qubits, and tolerates some faults as <see cref="FaultTolerantAttribute"/>
    /// defines it.
    /// </summary>
    /// <exception cref="ArgumentException">The circuit has a random detector, has no fault of the set, or passes a limit.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ProofResult ProveFaultTolerant(
        Circuit circuit,
        StabilizerState state,
        int faults,
        ProofOptions? options = null,
        CancellationToken cancellationToken = default
    ) => JudgeTolerance(Guard.NotNull(circuit).Widen(Guard.NotNull(state).QubitCount), state, faults, options, cancellationToken);

    /// <summary>
    /// Proves that a gadget tolerates some faults, when its input lies in a code. Errors are weighed on the code's image.
    /// </summary>
    /// <remarks>The code takes the place of <see cref="ProofOptions.Requires"/>.</remarks>
    /// <inheritdoc cref="ProveFaultTolerant(Circuit, StabilizerState, int, ProofOptions?, CancellationToken)" path="/exception"/>
    public static ProofResult ProveFaultTolerant(
        Circuit circuit,
        StabilizerCode input,
        int faults,
        ProofOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        options = (options ?? new ProofOptions()) with { Requires = Guard.NotNull(input) };
        return JudgeTolerance(circuit, state: null, faults, options, cancellationToken);
    }

    private static int AtLeastOne(int value, string name) =>
        value >= 1 ? value : throw new ArgumentOutOfRangeException(name, value, "It is at least 1.");

    private static Verdict JudgeFaultDistance(Circuit circuit, int? distance, ProofOptions? options, CancellationToken cancellation)
    {
        RequiredInput? input = InputOf(options, cancellation);
        FaultDistanceClaim claim = new(WithRoomFor(input, circuit), distance) { Input = input, FaultSet = options?.FaultSet ?? default };
        return Judge(claim, options, nameof(circuit), cancellation);
    }

    private static ProofResult JudgeTolerance(
        Circuit circuit,
        StabilizerState? state,
        int faults,
        ProofOptions? options,
        CancellationToken cancellation
    )
    {
        RequiredInput? input = InputOf(options, cancellation);
        ToleranceClaim claim = new(WithRoomFor(input, circuit), AtLeastOne(faults, nameof(faults)))
        {
            State = state,
            Input = input,
            ResultsAreDetectors = options?.ResultsAreDetectors ?? false,
            FaultSet = options?.FaultSet ?? default,
        };
        return new ProofResult(Judge(claim, options, nameof(circuit), cancellation));
    }
}
