namespace CliffordGen.Compiler;

// Specifications that leave part of the operator free.
public static partial class Synthesizer
{
    /// <summary>Finds a circuit that has all the images of a map.</summary>
    /// <inheritdoc cref="Synthesize(Clifford, SynthesisOptions?, CancellationToken)"/>
    public static SynthesisResult Synthesize(PauliMap map, SynthesisOptions? options = null, CancellationToken cancellationToken = default) =>
        Synthesize(Guard.NotNull(map).Complete(), options, cancellationToken);

    /// <summary>Finds a circuit that prepares a state from |0...0⟩.</summary>
    /// <inheritdoc cref="Synthesize(Clifford, SynthesisOptions?, CancellationToken)"/>
    public static SynthesisResult Synthesize(StabilizerState state, SynthesisOptions? options = null, CancellationToken cancellationToken = default) =>
        Synthesize(SymplecticBasis.WithZImages(Guard.NotNull(state).Generators), options, cancellationToken);

    /// <summary>Finds an encoder for a code, with its input on <see cref="StabilizerCode.InputQubits"/> and all other qubits in |0⟩.</summary>
    /// <inheritdoc cref="Synthesize(Clifford, SynthesisOptions?, CancellationToken)"/>
    public static SynthesisResult Synthesize(StabilizerCode code, SynthesisOptions? options = null, CancellationToken cancellationToken = default) =>
        Synthesize(Guard.NotNull(code).Encoder, options, cancellationToken);
}
