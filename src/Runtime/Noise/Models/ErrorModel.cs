using System.Globalization;

namespace CliffordGen.Noise;

/// <summary>
/// An immutable list of independent errors, each with its probability and the detectors and observables that it flips: Stim's detector
/// error model. Decoders are built from one.
/// </summary>
/// <remarks>Loops stay folded, so a million rounds cost as much as a few.</remarks>
public sealed class ErrorModel
{
    private readonly Lazy<FaultList>? _faults;

    internal ErrorModel(ModelBlock block, bool isApproximate, Circuit? circuit = null)
    {
        Block = block;
        IsApproximate = isApproximate;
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
            ? Block
                .Errors()
                .Select(found => new ErrorMechanism(found.Error.Probability, found.Error.Targets.Shift(found.Shift), FindFaults))
            : throw new InvalidOperationException("The model has too many detectors for its mechanisms to be listed.");

    internal ModelBlock Block { get; }

    /// <summary>Finds the model of a circuit's noise. Faults that flip the same detectors and observables become one mechanism.</summary>
    /// <param name="circuit">A circuit whose detectors and observables are deterministic without noise.</param>
    /// <param name="decompose">Whether to split each mechanism into parts of at most two detectors, as matching decoders need.</param>
    /// <param name="cancellationToken">Ends the work.</param>
    /// <exception cref="ArgumentException">
    /// A detector or an observable is random, a mechanism has no decomposition, or a limit is passed. The message names the line.
    /// </exception>
    public static ErrorModel FromCircuit(Circuit circuit, bool decompose = false, CancellationToken cancellationToken = default)
    {
        Guard.NotNull(circuit);
        ModelForm form = decompose ? ModelForm.Graphlike : ModelForm.Independent;
        BuiltModel built = NoiseRefusal.AsArgumentException(
            () => ModelBuilder.Build(circuit, form, cancellationToken),
            circuit,
            nameof(circuit)
        );
        return new ErrorModel(built.Block, isApproximate: built.Approximated is not null, circuit);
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
        new(new ModelReader(text).Read(), isApproximate: text.Contains(ModelWriter.ApproximationNote));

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
