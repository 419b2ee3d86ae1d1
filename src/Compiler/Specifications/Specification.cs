namespace CliffordGen.Compiler;

/// <summary>How far a circuit meets one part of a specification.</summary>
/// <param name="Output">The Pauli that the circuit should produce.</param>
/// <param name="Verdict">+1 if it does, -1 if it produces the negative, and 0 otherwise.</param>
/// <param name="Explain">Says how it fails.</param>
internal readonly record struct Demand(PauliString Output, int Verdict, Func<string> Explain);

/// <summary>What a circuit must do, checked and known to be possible.</summary>
internal abstract class Specification
{
    public abstract int QubitCount { get; }

    /// <summary>The operator, where the specification leaves no freedom.</summary>
    public virtual Clifford? Operator => null;

    public abstract SynthesisResult Synthesize(SynthesisOptions options, CancellationToken cancellation);

    /// <summary>Compares an operator with every part of the specification.</summary>
    public abstract IEnumerable<Demand> Examine(Clifford candidate);

    /// <summary>This specification with its freedom settled by an operator that meets it.</summary>
    public virtual Specification RealizedBy(Clifford shipped) => this;

    /// <summary>Compares the images of some inputs with the wanted ones.</summary>
    protected static IEnumerable<Demand> ExamineImages(Clifford candidate, PauliRows inputs, PauliRows outputs)
    {
        PauliRows images = inputs.Conjugated(candidate.Images);
        return Enumerable.Range(0, inputs.Count).Select(row =>
        {
            (PauliString image, PauliString wanted) = (images.Get(row), outputs.Get(row));
            return new Demand(
                wanted,
                wanted.SignAgainst(image),
                () => $"it takes {inputs.Get(row).DescribeSparse()} to {image.Describe()}, not to {wanted.Describe()}");
        });
    }
}

/// <summary>One Clifford operator.</summary>
internal class OperatorSpecification(Clifford clifford) : Specification
{
    public override int QubitCount => Operator.QubitCount;

    public override Clifford Operator { get; } = clifford;

    public override SynthesisResult Synthesize(SynthesisOptions options, CancellationToken cancellation) => Synthesizer.Synthesize(Operator, options, cancellation);

    public override IEnumerable<Demand> Examine(Clifford candidate) => ExamineImages(candidate, Clifford.Identity(QubitCount).Images, Operator.Images);
}

/// <summary>An operator that permutes basis states linearly, to be made of CX alone.</summary>
internal sealed class LinearSpecification(BitMatrix matrix) : OperatorSpecification(Clifford.LinearMap(matrix))
{
    public BitMatrix Matrix { get; } = matrix;

    public override SynthesisResult Synthesize(SynthesisOptions options, CancellationToken cancellation) => Synthesizer.SynthesizeLinear(Matrix, options, cancellation);
}

/// <summary>Some images, with the rest left free.</summary>
internal sealed class MapSpecification(PauliMap map) : Specification
{
    public PauliMap Map { get; } = map;

    public override int QubitCount => Map.QubitCount;

    public override SynthesisResult Synthesize(SynthesisOptions options, CancellationToken cancellation) => Synthesizer.Synthesize(Map, options, cancellation);

    public override IEnumerable<Demand> Examine(Clifford candidate) => ExamineImages(candidate, Map.Inputs, Map.Outputs);
}
