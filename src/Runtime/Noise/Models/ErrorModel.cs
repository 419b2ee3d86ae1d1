using System.Globalization;

namespace CliffordGen.Noise;

/// <summary>
/// An immutable list of independent errors, each with its probability and the detectors and observables that it flips: Stim's detector
/// error model. Decoders are built from one.
/// </summary>
/// <remarks>Loops stay folded, so a million rounds cost as much as a few.</remarks>
public sealed class ErrorModel
{
    private readonly Circuit? _circuit;
    private readonly bool _allowsRandomDetectors;
    private readonly Lazy<FaultList>? _faults;

    private ErrorModel(ModelBlock block, bool isApproximate, Circuit? circuit = null, bool allowsRandomDetectors = false)
    {
        (Block, IsApproximate, _circuit, _allowsRandomDetectors) = (block, isApproximate, circuit, allowsRandomDetectors);
        _faults = circuit is null ? null : new Lazy<FaultList>(() => FaultList.Of(circuit, CancellationToken.None));
    }

    /// <summary>The number of detectors.</summary>
    public long DetectorCount => Block.DetectorCount;

    /// <summary>One more than the highest index of an observable, or 0.</summary>
    public int ObservableCount => Block.ObservableCount;

    /// <summary>The number of mechanisms, with each loop counted as often as it runs.</summary>
    public long MechanismCount => Block.MechanismCount;

    /// <summary>
    /// Whether some outcomes that exclude each other, such as those of a heralded erasure, are taken as independent. Probabilities are
    /// then right to first order only. A sampler that is made from the circuit stays exact.
    /// </summary>
    public bool IsApproximate { get; }

    /// <summary>The mechanisms, with loops unrolled as they are read.</summary>
    /// <exception cref="InvalidOperationException">There are more detectors than an <see cref="int"/> can number.</exception>
    public IEnumerable<ErrorMechanism> Mechanisms =>
        DetectorCount <= int.MaxValue
            ? Block.Errors().Select(found => ToMechanism(found.Error, found.Shift))
            : throw new InvalidOperationException("The model has too many detectors for its mechanisms to be listed.");

    internal ModelBlock Block { get; }

    /// <summary>The first line of its circuit that makes it approximate, if it was made from one.</summary>
    internal Instruction? Approximated { get; private init; }

    /// <summary>Whether it is known that every part has at most two detectors.</summary>
    private bool IsDecomposed { get; init; }

    /// <summary>Finds the model of a circuit's noise. Faults with the same symptoms and tag become one mechanism.</summary>
    /// <param name="circuit">A circuit whose detectors and observables are deterministic without noise.</param>
    /// <param name="decompose">Whether to split each mechanism into parts of at most two detectors, as matching decoders need.</param>
    /// <param name="cancellationToken">Ends the work.</param>
    /// <exception cref="ArgumentException">
    /// A detector or an observable is random, a mechanism has no decomposition, or a limit is passed. The message names the line.
    /// </exception>
    public static ErrorModel FromCircuit(Circuit circuit, bool decompose = false, CancellationToken cancellationToken = default)
    {
        Guard.NotNull(circuit);
        return NoiseRefusal.AsArgumentException(
            () => Build(circuit, decompose, allowsRandomDetectors: false, cancellationToken),
            circuit,
            nameof(circuit)
        );
    }

    /// <summary>Reads Stim's text for a detector error model, as in a <c>.dem</c> file.</summary>
    /// <exception cref="FormatException">The text is malformed, or passes a limit. The message names the line and the column.</exception>
    public static ErrorModel Parse(string text)
    {
        try
        {
            return Read(Guard.NotNull(text));
        }
        catch (NoiseRefusal refusal)
        {
            string[] linesBefore = text[..refusal.Offset].Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
            throw new FormatException(
                FormattableString.Invariant($"Line {linesBefore.Length}, column {linesBefore[^1].Length + 1}: {refusal.Message}")
            );
        }
    }

    /// <summary>The same model with each mechanism in parts of at most two detectors, as matching decoders need.</summary>
    /// <remarks>A model that was made from a circuit is split by that circuit's channels, which gives the better parts.</remarks>
    /// <exception cref="InvalidOperationException">A mechanism has no decomposition, or a limit is passed.</exception>
    public ErrorModel Decompose(CancellationToken cancellationToken = default)
    {
        try
        {
            return Split(cancellationToken);
        }
        catch (NoiseRefusal refusal)
        {
            throw new InvalidOperationException(refusal.Message);
        }
    }

    /// <summary>Writes the text of <see cref="ToString"/>, a line at a time.</summary>
    public void WriteTo(TextWriter writer)
    {
        Guard.NotNull(writer).Write(IsApproximate ? ModelWriter.ApproximationNote + "\n" : "");
        ModelWriter.Write(writer, Block);
    }

    /// <summary>The model in Stim's text, which <see cref="Parse"/> reads back. An approximate one says so in a first comment.</summary>
    public override string ToString()
    {
        using StringWriter writer = new(CultureInfo.InvariantCulture);
        WriteTo(writer);
        return writer.ToString();
    }

    /// <exception cref="NoiseRefusal">The text is malformed, or passes a limit.</exception>
    internal static ErrorModel Read(string text) =>
        new(new ModelReader(PrintedModel.Unwrap(text)).Read(), isApproximate: text.Contains(ModelWriter.ApproximationNote));

    /// <inheritdoc cref="ModelBuilder.Build" path="/exception"/>
    internal static ErrorModel Build(Circuit circuit, bool decompose, bool allowsRandomDetectors, CancellationToken cancellation)
    {
        BuiltModel built = ModelBuilder.Build(
            circuit,
            decompose ? ModelForm.Graphlike : ModelForm.Independent,
            allowsRandomDetectors,
            cancellation
        );
        return new ErrorModel(built.Block, isApproximate: built.Approximated is not null, circuit, allowsRandomDetectors)
        {
            Approximated = built.Approximated,
            IsDecomposed = decompose,
        };
    }

    /// <exception cref="NoiseRefusal">A mechanism has no decomposition, or a limit is passed.</exception>
    internal ErrorModel Split(CancellationToken cancellation)
    {
        if (IsDecomposed || _circuit is not null)
        {
            return IsDecomposed ? this : Build(_circuit!, decompose: true, _allowsRandomDetectors, cancellation);
        }

        WorkMeter work = new(NoiseLimits.PassWork, cancellation);
        NoiseRefusal Refuse(ErrorLine error, SymptomSet symptoms) =>
            new(RefusalKind.NotGraphlike, ModelDecomposition.DescribeFailure("This error", symptoms, work)) { Offset = error.Offset };
        ModelBlock block = ModelDecomposition.Split(
            Block,
            work,
            Refuse,
            splitsPairs: !Block.WrittenErrors.Any(error => error.Targets.IsInParts)
        );
        return new ErrorModel(ParallelEdges.PutLikeliestFirst(block), IsApproximate) { IsDecomposed = true };
    }

    /// <summary>One of its errors, in the pass that has a shift.</summary>
    internal ErrorMechanism ToMechanism(ErrorLine error, long shift) => new(error.WithTargets(error.Targets.Shift(shift)), FindFaults);

    private Fault[] FindFaults(SymptomSet symptoms)
    {
        try
        {
            return _faults?.Value.Find(symptoms) ?? [];
        }
        catch (NoiseRefusal refusal)
        {
            throw new InvalidOperationException(refusal.Message);
        }
    }
}
