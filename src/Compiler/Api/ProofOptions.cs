using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler;

/// <summary>What the <see cref="Prover"/> may assume, and how hard it tries.</summary>
public sealed record ProofOptions
{
    /// <summary>Multiplies the work bound, which is a few seconds' work, as in <see cref="ProofAttribute"/>. The default is 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is less than 1.</exception>
    public int WorkFactor
    {
        get;
        init => field = value >= 1 ? value : throw new ArgumentOutOfRangeException(nameof(WorkFactor), value, "It is at least 1.");
    } = 1;

    /// <summary>The code in which a circuit's input lies, on its first qubits, as in <see cref="RequiresAttribute"/>.</summary>
    public StabilizerCode? Requires { get; init; }

    /// <summary>How many blocks of that code lie side by side. The default is 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is less than 1.</exception>
    public int Blocks
    {
        get;
        init => field = value >= 1 ? value : throw new ArgumentOutOfRangeException(nameof(Blocks), value, "It is at least 1.");
    } = 1;

    /// <summary>What counts as a fault, in a claim about a circuit's faults.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is no combination of the named values.</exception>
    public FaultSet FaultSet
    {
        get;
        init =>
            field =
                (value & ~FaultSetNames.All) == 0
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(FaultSet), value, "This is no set of faults.");
    }

    /// <summary>
    /// Whether every deterministic result counts as a detector in a proof of fault tolerance, as it does for OpenQASM in a build.
    /// </summary>
    public bool ResultsAreDetectors { get; init; }
}
