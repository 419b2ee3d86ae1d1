namespace CliffordGen;

/// <summary>
/// A partial specification of a Clifford operator: the images of some Pauli products, with the rest left free.
/// It prints as <c>+XI -> +XX, +ZZ -> +IZ</c>.
/// </summary>
public sealed class PauliMap : IEquatable<PauliMap>
{
    /// <summary>Creates a map, and checks in cubic time that some operator has all its images.</summary>
    /// <exception cref="ArgumentException">A width or a phase is wrong, or the images contradict each other.</exception>
    public PauliMap(int qubitCount, IEnumerable<(PauliString Input, PauliString Output)> images)
    {
        (PauliString Input, PauliString Output)[] all = [.. Guard.NotNull(images)];
        Inputs = PauliRows.FromHermitian(Guard.NotNegative(qubitCount), [.. all.Select(image => image.Input)], nameof(images));
        Outputs = PauliRows.FromHermitian(qubitCount, [.. all.Select(image => image.Output)], nameof(images));
        if (PauliMapCheck.FindFault(Inputs, Outputs) is { } fault)
        {
            throw new ArgumentException(fault.Message, nameof(images));
        }
    }

    /// <summary>Adopts rows that are known to be consistent.</summary>
    internal PauliMap(PauliRows inputs, PauliRows outputs) => (Inputs, Outputs) = (inputs, outputs);

    /// <summary>The number of qubits.</summary>
    public int QubitCount => Inputs.QubitCount;

    /// <summary>The given products, each with its image.</summary>
    public IReadOnlyList<(PauliString Input, PauliString Output)> Images =>
        [.. Enumerable.Range(0, Inputs.Count).Select(row => (Inputs.Get(row), Outputs.Get(row)))];

    internal PauliRows Inputs { get; }

    internal PauliRows Outputs { get; }

    /// <summary>Whether two values are equal.</summary>
    public static bool operator ==(PauliMap? left, PauliMap? right) => Equals(left, right);

    /// <summary>Whether two values differ.</summary>
    public static bool operator !=(PauliMap? left, PauliMap? right) => !Equals(left, right);

    /// <summary>Reads what <see cref="ToString"/> writes. Products may be dense or sparse, and the map is as wide as the widest.</summary>
    /// <exception cref="FormatException">The text is malformed, or the images contradict each other.</exception>
    public static PauliMap Parse(string text) => FromSides(PauliList.ReadImages(Guard.NotNull(text)));

    /// <summary>
    /// Some operator that has all these images, found in cubic time. For a short circuit, give the map itself to the synthesizer.
    /// </summary>
    public Clifford Complete()
    {
        PauliMapNormalForm form = new(this);
        return form.Input.Inverse().Then(form.Output);
    }

    /// <summary>Whether an operator has all these images, signs included.</summary>
    public bool IsSatisfiedBy(Clifford clifford)
    {
        Guard.Size(Guard.NotNull(clifford).QubitCount, QubitCount, "qubits", nameof(clifford));
        return Inputs.Conjugated(clifford.Images).SameAs(Outputs);
    }

    /// <summary>Whether two maps list the same images in the same order.</summary>
    public bool Equals(PauliMap? other) => other is not null && Inputs.SameAs(other.Inputs) && Outputs.SameAs(other.Outputs);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PauliMap);

    /// <inheritdoc/>
    public override int GetHashCode() => (Inputs.Hash() * 31) + Outputs.Hash();

    /// <summary>The images, which <see cref="Parse"/> reads back.</summary>
    public override string ToString() => string.Join(", ", Images.Select(image => $"{image.Input} -> {image.Output}"));

    /// <summary>The map of a parsed list, in which each input is followed by its output.</summary>
    internal static PauliMap FromSides(List<PauliText> sides)
    {
        int n = PauliList.CommonWidth(sides, "Product");
        (PauliString, PauliString) Image(int index) => (sides[2 * index].ToPauliString(n), sides[(2 * index) + 1].ToPauliString(n));
        return PauliList.AsFormat(() => new PauliMap(n, Enumerable.Range(0, sides.Count / 2).Select(Image)));
    }

    /// <summary>How many of the inputs are independent. With two for each qubit, the images leave no freedom.</summary>
    internal int CountIndependent()
    {
        PauliBasis basis = new(Inputs);
        return Enumerable.Range(0, Inputs.Count).Count(row => basis.Add(row) is null);
    }
}
