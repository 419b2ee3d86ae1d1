namespace CliffordGen;

/// <summary>
/// An immutable Clifford operator U, up to a global phase, given by the images U P U† of each qubit's
/// X and Z: what Stim calls a tableau.
/// </summary>
/// <remarks>It takes 4n² bits. Conjugating costs O(n²) and composing O(n³), both divided by the vector width.</remarks>
public sealed partial class Clifford : IEquatable<Clifford>
{
    /// <summary>Adopts rows that are known to be Hermitian and to commute as they must.</summary>
    internal Clifford(PauliRows images) => Images = images;

    /// <summary>The number of qubits.</summary>
    public int QubitCount => Images.QubitCount;

    /// <summary>The columns of the paper's C with their phases: row q is the image of Zq, and row n + q that of Xq.</summary>
    internal PauliRows Images { get; }

    /// <summary>Whether two operators have the same images, signs included.</summary>
    public static bool operator ==(Clifford? left, Clifford? right) => Equals(left, right);

    /// <summary>Whether two operators differ in an image.</summary>
    public static bool operator !=(Clifford? left, Clifford? right) => !Equals(left, right);

    /// <summary>The operator that does nothing.</summary>
    public static Clifford Identity(int qubitCount)
    {
        PauliRows images = new(qubitCount, checked(2 * Guard.NotNegative(qubitCount)));
        for (int qubit = 0; qubit < qubitCount; qubit++)
        {
            Words.Flip(images.Z(qubit), qubit);
            Words.Flip(images.X(qubitCount + qubit), qubit);
        }

        return new Clifford(images);
    }

    /// <summary>The operator with the given images of X0, X1, ... and of Z0, Z1, ...</summary>
    /// <exception cref="ArgumentException">
    /// An image has the wrong width or an imaginary phase, or two do not commute as they must.
    /// </exception>
    public static Clifford FromImages(IEnumerable<PauliString> xImages, IEnumerable<PauliString> zImages)
    {
        PauliString[] xs = [.. Guard.NotNull(xImages)];
        PauliString[] zs = [.. Guard.NotNull(zImages)];
        Guard.Size(zs.Length, xs.Length, "images", nameof(zImages));
        PauliString[] all = [.. zs, .. xs];
        for (int row = 0; row < all.Length; row++)
        {
            string name = row < zs.Length ? nameof(zImages) : nameof(xImages);
            Guard.Size(Guard.NotNull(all[row], name).QubitCount, xs.Length, "qubits in each image", name);
            if (!all[row].IsHermitian)
            {
                throw new ArgumentException(
                    $"The image of {Generator(xs.Length, row)} is {all[row].Describe()}, but its sign must be + or -.",
                    name
                );
            }
        }

        return Checked(PauliRows.From(xs.Length, all), nameof(xImages));
    }

    /// <summary>A uniformly random operator, signs included. The same seed gives the same operator.</summary>
    public static Clifford Random(int qubits, Random random) => RandomClifford.Sample(Guard.NotNegative(qubits), Guard.NotNull(random));

    /// <summary>Reads what <see cref="ToString"/> writes: <c>X0 -> +XX, Z0 -> +ZI, ...</c>, or any images that fix an operator.</summary>
    /// <exception cref="FormatException">The text is malformed, or its images are no Clifford operator.</exception>
    public static Clifford Parse(string text) => CliffordText.Parse(Guard.NotNull(text));

    /// <summary>U X U† for one qubit's X.</summary>
    public PauliString ImageOfX(int qubit) => Images.Get(QubitCount + Guard.Index(qubit, QubitCount));

    /// <summary>U Z U† for one qubit's Z.</summary>
    public PauliString ImageOfZ(int qubit) => Images.Get(Guard.Index(qubit, QubitCount));

    /// <summary>U P U†, with its phase (Theorem 1).</summary>
    public PauliString Conjugate(PauliString pauli)
    {
        Guard.Size(Guard.NotNull(pauli).QubitCount, QubitCount, "qubits", nameof(pauli));
        ulong[] image = new ulong[pauli.Data.Length];
        int gained = Conjugation.Run(Images, pauli.Data, image);
        return new PauliString(QubitCount, image, pauli.TauPhase + gained);
    }

    /// <summary>Replaces a Pauli product P by U P U†, allocating nothing.</summary>
    /// <param name="xBits">
    /// A one for each qubit with X or Y: qubit q is bit q % 64 of word q / 64. Bits past the last qubit are left alone.
    /// </param>
    /// <param name="zBits">The same for Z or Y.</param>
    /// <param name="phase">The k, from 0 to 3, of the factor i^k in front of the letters.</param>
    public void ConjugateInPlace(Span<ulong> xBits, Span<ulong> zBits, ref int phase)
    {
        int words = (QubitCount + 63) / 64,
            half = Images.Half;
        Guard.AtLeast(xBits.Length, words, "words", nameof(xBits));
        Guard.AtLeast(zBits.Length, words, "words", nameof(zBits));

        // Half a byte for each qubit: an operator too wide for the stack would not fit in memory.
        Span<ulong> rows = stackalloc ulong[4 * half];
        Span<ulong> row = rows[..(2 * half)],
            image = rows[(2 * half)..];
        Words.Copy(zBits, 0, row, 0, QubitCount);
        Words.Copy(xBits, 0, row[half..], 0, QubitCount);
        int tauPhase = phase - PauliRow.CountY(row);
        tauPhase += Conjugation.Run(Images, row, image);
        phase = (tauPhase + PauliRow.CountY(image)) & 3;
        Words.Copy(image, 0, zBits, 0, QubitCount);
        Words.Copy(image[half..], 0, xBits, 0, QubitCount);
    }

    /// <summary>This operator followed by another: the matrix product <c>next * this</c> (Theorem 2).</summary>
    public Clifford Then(Clifford next)
    {
        Guard.Size(Guard.NotNull(next).QubitCount, QubitCount, "qubits", nameof(next));
        return new Clifford(Images.Conjugated(next.Images));
    }

    /// <summary>The operator that undoes this one (Theorem 3). It costs about as much as <see cref="Then"/>.</summary>
    public Clifford Inverse()
    {
        // With phases of zero, the inverse's rows come back through this operator as the generators
        // times some phase. Cancelling that phase is Theorem 3's formula for h.
        PauliRows inverse = Symplectic.InverseLetters(Images);
        byte[] surplus = inverse.Conjugated(Images).Phases;
        for (int row = 0; row < surplus.Length; row++)
        {
            inverse.Phases[row] = (byte)(-surplus[row] & 3);
        }

        return new Clifford(inverse);
    }

    /// <summary>
    /// This operator applied <paramref name="exponent"/> times, by repeated squaring. A negative exponent applies the inverse.
    /// </summary>
    public Clifford Power(long exponent)
    {
        Clifford? result = null;
        Clifford square = exponent < 0 ? Inverse() : this;

        // Negated as an unsigned number, long.MinValue too gives its magnitude.
        ulong magnitude = exponent < 0 ? unchecked(0 - (ulong)exponent) : (ulong)exponent;
        for (ulong rest = magnitude; rest != 0; rest >>= 1)
        {
            if ((rest & 1) != 0)
            {
                result = result is null ? square : result.Then(square);
            }

            if (rest > 1)
            {
                square = square.Then(square);
            }
        }

        return result ?? Identity(QubitCount);
    }

    /// <summary>The tensor product: this operator on the first qubits, and the other on those after them.</summary>
    public Clifford Tensor(Clifford other)
    {
        PauliRows images = Identity(QubitCount + Guard.NotNull(other).QubitCount).Images;
        PlaceIn(images, [.. Enumerable.Range(0, QubitCount)]);
        other.PlaceIn(images, [.. Enumerable.Range(QubitCount, other.QubitCount)]);
        return new Clifford(images);
    }

    /// <inheritdoc/>
    public bool Equals(Clifford? other) => other is not null && Images.SameAs(other.Images);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Clifford);

    /// <inheritdoc/>
    public override int GetHashCode() => Images.Hash();

    /// <summary>The images, as in <c>X0 -> +XX, Z0 -> +ZI, ...</c>, which <see cref="Parse"/> reads back.</summary>
    public override string ToString() => CliffordText.Write(this);

    /// <summary>The Pauli whose image a row holds.</summary>
    internal static PauliTerm Generator(int qubitCount, int row) => row < qubitCount ? new(Pauli.Z, row) : new(Pauli.X, row - qubitCount);

    /// <summary>The same operator with idle qubits added, up to a width.</summary>
    internal Clifford Widen(int qubitCount) => qubitCount <= QubitCount ? this : Tensor(Identity(qubitCount - QubitCount));

    /// <summary>The first X or Z whose image differs under another operator of the same width.</summary>
    internal PauliTerm? FirstDifference(Clifford other)
    {
        for (int row = 0; row < Images.Count; row++)
        {
            if (Images.Phases[row] != other.Images.Phases[row] || !Images[row].SequenceEqual(other.Images[row]))
            {
                return Generator(QubitCount, row);
            }
        }

        return null;
    }

    private static Clifford Checked(PauliRows images, string name) =>
        Symplectic.FindViolation(images) is { } violation
            ? throw new ArgumentException(violation.Describe(images, _ => null), name)
            : new Clifford(images);
}
