namespace CliffordGen.Compiler;

/// <summary>What a circuit must do, checked and known to be possible.</summary>
internal abstract class Specification
{
    public abstract int QubitCount { get; }

    /// <summary>The operator, where the specification leaves no freedom.</summary>
    public virtual Clifford? Operator => null;

    public abstract SynthesisResult Synthesize(SynthesisOptions options, CancellationToken cancellation);

    /// <summary>This specification with its freedom settled by the operator that ships.</summary>
    public virtual Specification RealizedBy(Clifford shipped) => this;
}

/// <summary>One Clifford operator.</summary>
internal class OperatorSpecification(Clifford clifford) : Specification
{
    public override int QubitCount => Operator.QubitCount;

    public override Clifford Operator { get; } = clifford;

    public override SynthesisResult Synthesize(SynthesisOptions options, CancellationToken cancellation) => Synthesizer.Synthesize(Operator, options, cancellation);
}

/// <summary>An operator that permutes basis states linearly, to be made of CX alone.</summary>
internal sealed class LinearSpecification(BitMatrix matrix) : OperatorSpecification(Clifford.LinearMap(matrix))
{
    public override SynthesisResult Synthesize(SynthesisOptions options, CancellationToken cancellation) => Synthesizer.SynthesizeLinear(matrix, options, cancellation);
}
