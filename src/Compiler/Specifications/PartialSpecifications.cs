namespace CliffordGen.Compiler;

/// <summary>Some images, with the rest left free.</summary>
internal sealed class MapSpecification(PauliMap map) : Specification
{
    public override int QubitCount => map.QubitCount;

    public override SynthesisResult Synthesize(SynthesisOptions options, CancellationToken cancellation) => Synthesizer.Synthesize(map, options, cancellation);
}

/// <summary>A state to prepare from all zeros.</summary>
internal sealed class StateSpecification(StabilizerState state) : Specification
{
    public StabilizerState State { get; } = state;

    public override int QubitCount => State.QubitCount;

    public override SynthesisResult Synthesize(SynthesisOptions options, CancellationToken cancellation) => Synthesizer.Synthesize(State, options, cancellation);
}

/// <summary>A code to encode into.</summary>
internal sealed class CodeSpecification(StabilizerCode code) : Specification
{
    public StabilizerCode Code { get; } = code;

    public override int QubitCount => Code.QubitCount;

    public override SynthesisResult Synthesize(SynthesisOptions options, CancellationToken cancellation) => Synthesizer.Synthesize(Code, options, cancellation);

    /// <summary>The code whose encoder is the shipped one.</summary>
    public override Specification RealizedBy(Clifford shipped) =>
        new CodeSpecification(new StabilizerCode(Code.StabilizerRows, Code.LogicalRows, shipped, [.. Code.InputQubits], Code.Distance));
}
