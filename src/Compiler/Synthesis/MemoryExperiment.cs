using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler;

/// <summary>Makes the circuit that keeps a code's logical state for some syndrome rounds.</summary>
public static class MemoryExperiment
{
    /// <summary>Creates a memory experiment without noise. It has detectors, and an observable for each logical qubit.</summary>
    /// <remarks>
    /// A CSS code's qubits are reset and measured in the basis. Any other code starts and ends with a perfect measurement of its checks and
    /// logical operators, which is tagged <c>noiseless</c>.
    /// </remarks>
    /// <param name="code">The code, on the first qubits.</param>
    /// <param name="round">
    /// A round from <see cref="Synthesizer.SynthesizeRound"/> or <see cref="SyndromeRoundAttribute"/>, or your own. Its last results are
    /// the code's checks, in order.
    /// </param>
    /// <param name="rounds">How often it runs.</param>
    /// <param name="basis">Whether the logical Zs or the logical Xs are kept.</param>
    /// <exception cref="ArgumentException">
    /// The round does not measure the code's checks, it has observables or random detectors, or the basis is not X or Z.
    /// </exception>
    public static Circuit Create(StabilizerCode code, Circuit round, int rounds, Pauli basis = Pauli.Z)
    {
        round = Guard.NotNull(round).Widen(Guard.NotNull(code).QubitCount);
        if (rounds < 1)
        {
            throw new ArgumentOutOfRangeException(nameof(rounds), rounds, "It is at least 1.");
        }

        if (basis is not (Pauli.X or Pauli.Z))
        {
            throw new ArgumentException("The basis is X or Z.", nameof(basis));
        }

        ProofBound bound = new(ProofBound.Patient, CancellationToken.None);
        if (new RoundClaim(code, round) { Bound = bound }.Judge() is { IsProved: false } mistake)
        {
            throw new ArgumentException($"This is no syndrome round of the code: {mistake.Message}.", nameof(round));
        }

        Circuit memory = MemoryLayout.Build(code, round, rounds, basis);
        Verdict detectors = round.DetectorCount > 0 ? new DetectorClaim(memory) { Bound = bound }.Judge() : Verdict.Proved;
        return detectors.IsProved
            ? memory
            : throw new ArgumentException($"The round's own detectors fail in the experiment. {detectors.Message}", nameof(round));
    }
}
