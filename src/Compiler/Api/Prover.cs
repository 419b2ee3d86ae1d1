using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler;

/// <summary>Every proof of the build, for circuits and codes that are made at run time.</summary>
/// <remarks>A proof runs on one thread and is bounded by work, so its result is the same on every machine.</remarks>
public static partial class Prover
{
    /// <summary>
    /// Proves stabilizer flows, written as for <see cref="EnsuresAttribute"/>. The result is that of the first that fails.
    /// </summary>
    /// <exception cref="InputException">The text of the flows is malformed.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ProofResult ProveFlows(
        Circuit circuit,
        string flows,
        ProofOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        Product product = ProductOf(circuit, options, cancellationToken);
        FlowClaim claim = InputException.Positioned(flows, text => FlowClaim.Read(product, [text]));
        return new ProofResult(Judge(claim, options, nameof(circuit), cancellationToken));
    }

    /// <summary>Proves that every detector and observable is deterministic.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ProofResult ProveDetectors(Circuit circuit, ProofOptions? options = null, CancellationToken cancellationToken = default)
    {
        RequiredInput? input = InputOf(options, cancellationToken);
        DetectorClaim claim = new(WithRoomFor(input, circuit)) { Input = input };
        return new ProofResult(Judge(claim, options, nameof(circuit), cancellationToken));
    }

    /// <summary>Proves that two circuits do the same, as <see cref="EquivalentToAttribute"/> does.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ProofResult ProveEquivalent(
        Circuit first,
        Circuit second,
        ProofOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        Side left = new("the first circuit", ProductOf(Guard.NotNull(first), options, cancellationToken));
        Side right = new("the second", ProductOf(Guard.NotNull(second), options: null, cancellationToken));
        Verdict verdict = Judge(new EquivalenceClaim(left, right), options, nameof(first), cancellationToken);
        return new ProofResult(
            verdict.IsProved ? verdict : verdict with { Message = char.ToUpperInvariant(verdict.Message[0]) + verdict.Message[1..] }
        );
    }

    /// <summary>Judges a claim. One that has no meaning for its subject makes that a bad argument.</summary>
    private static Verdict Judge(Claim claim, ProofOptions? options, string subject, CancellationToken cancellation) =>
        AsArgument(subject, () => (claim with { Bound = new ProofBound(options?.WorkFactor ?? 1, cancellation) }).Judge());

    private static T AsArgument<T>(string name, Func<T> use)
    {
        try
        {
            return use();
        }
        catch (InputException exception)
        {
            throw new ArgumentException(exception.Message, name, exception);
        }
    }

    private static RequiredInput? InputOf(ProofOptions? options, CancellationToken cancellation)
    {
        if (options?.Requires is not { } code)
        {
            return options?.Blocks > 1 ? throw new ArgumentException("Blocks needs the code in Requires.", nameof(options)) : null;
        }

        RequiredInput block = RequiredInputs.Of("the required code", code, cancellation);
        return AsArgument(nameof(options), () => block.InBlocks(new NumberArgument(options.Blocks, Place: default)));
    }

    /// <summary>A circuit has at least the qubits of its input.</summary>
    private static Circuit WithRoomFor(RequiredInput? input, Circuit circuit) => Guard.NotNull(circuit).Widen(input?.Code.QubitCount ?? 0);

    private static Product ProductOf(Circuit circuit, ProofOptions? options, CancellationToken cancellation)
    {
        RequiredInput? input = InputOf(options, cancellation);
        circuit = WithRoomFor(input, circuit);
        return Product.From(circuit, [.. Enumerable.Range(0, circuit.QubitCount)], specification: null) with { Requires = input };
    }
}
