namespace CliffordGen;

/// <summary>An immutable [[n, k]] stabilizer code, with its logical operators and an encoder.</summary>
public sealed class StabilizerCode : IEquatable<StabilizerCode>
{
    /// <summary>Creates a code, in cubic time.</summary>
    /// <param name="stabilizers">Commuting Hermitian products of one width, at least one. Redundant ones are kept.</param>
    /// <param name="logicalX">The X of each logical qubit, or null to have them found.</param>
    /// <param name="logicalZ">The Z of each logical qubit, or null to have them found.</param>
    /// <exception cref="ArgumentException">
    /// The stabilizers anticommute or contradict each other, or the logical operators do not suit them.
    /// </exception>
    public StabilizerCode(
        IEnumerable<PauliString> stabilizers,
        IEnumerable<PauliString>? logicalX = null,
        IEnumerable<PauliString>? logicalZ = null
    )
    {
        PauliString[] all = [.. Guard.NotNull(stabilizers)];
        if (all.Length == 0)
        {
            throw new ArgumentException("A code needs a stabilizer.", nameof(stabilizers));
        }

        int n = Guard.NotNull(all[0], nameof(stabilizers)).QubitCount;
        StabilizerGroup group = StabilizerGroup.Checked(n, all, nameof(stabilizers));
        PauliRows? xs = logicalX is null ? null : PauliRows.FromHermitian(n, [.. logicalX], nameof(logicalX));
        PauliRows? zs = logicalZ is null ? null : PauliRows.FromHermitian(n, [.. logicalZ], nameof(logicalZ));
        if (LogicalOperators.FindFault(group, xs, zs) is var (letter, fault))
        {
            throw new ArgumentException(fault.Message, letter == Pauli.X ? nameof(logicalX) : nameof(logicalZ));
        }

        StabilizerRows = PauliRows.From(n, all);
        Encoder = LogicalOperators.FindEncoder(group.Generators, xs, zs);
        InputQubits = Array.AsReadOnly([.. Enumerable.Range(0, n - group.Generators.Count)]);
        LogicalRows = LogicalOperators.Of(Encoder, InputQubits);
    }

    /// <summary>Adopts parts that are known to fit together.</summary>
    internal StabilizerCode(PauliRows stabilizers, PauliRows logicals, Clifford encoder, int[] inputQubits, int? distance)
    {
        StabilizerRows = stabilizers;
        LogicalRows = logicals;
        Encoder = encoder;
        InputQubits = Array.AsReadOnly(inputQubits);
        Distance = distance;
    }

    /// <summary>n, the number of physical qubits.</summary>
    public int QubitCount => StabilizerRows.QubitCount;

    /// <summary>k, the number of logical qubits.</summary>
    public int LogicalQubitCount => InputQubits.Count;

    /// <summary>The distance, where it was declared and the build proved it.</summary>
    public int? Distance { get; }

    /// <summary>The stabilizers, as they were given.</summary>
    public IReadOnlyList<PauliString> Stabilizers => StabilizerRows.ToArray();

    /// <summary>The X of each logical qubit. Those found for a CSS code have only the letter X.</summary>
    public IReadOnlyList<PauliString> LogicalX => LogicalRows.Slice(LogicalQubitCount, LogicalQubitCount).ToArray();

    /// <summary>The Z of each logical qubit. Those found for a CSS code have only the letter Z.</summary>
    public IReadOnlyList<PauliString> LogicalZ => LogicalRows.Slice(0, LogicalQubitCount).ToArray();

    /// <summary>
    /// Encodes the state of <see cref="InputQubits"/>, when all other qubits are |0⟩. It takes the X and Z of each input to
    /// that logical qubit's, up to a stabilizer, and the Z of every other qubit to a stabilizer.
    /// </summary>
    public Clifford Encoder { get; }

    /// <summary>
    /// The qubit on which <see cref="Encoder"/> takes each logical qubit: 0 to k - 1, unless a pinned circuit has them elsewhere.
    /// </summary>
    public IReadOnlyList<int> InputQubits { get; }

    internal PauliRows StabilizerRows { get; }

    /// <summary>The logical Zs, then the logical Xs.</summary>
    internal PauliRows LogicalRows { get; }

    /// <summary>Whether two values are equal.</summary>
    public static bool operator ==(StabilizerCode? left, StabilizerCode? right) => Equals(left, right);

    /// <summary>Whether two values differ.</summary>
    public static bool operator !=(StabilizerCode? left, StabilizerCode? right) => !Equals(left, right);

    /// <summary>A CSS code from its check matrices. Its stabilizers are the X checks, then the Z checks, dependent ones included.</summary>
    /// <param name="xChecks">A row for each X check, and a column for each qubit.</param>
    /// <param name="zChecks">The same for the Z checks.</param>
    /// <exception cref="ArgumentException">The widths differ, there is no check, or two checks anticommute.</exception>
    public static StabilizerCode FromChecks(BitMatrix xChecks, BitMatrix zChecks)
    {
        Guard.Size(Guard.NotNull(zChecks).ColumnCount, Guard.NotNull(xChecks).ColumnCount, "columns", nameof(zChecks));
        return FromUnsigned(CheckRows.OfCss(xChecks, zChecks), xChecks.RowCount, nameof(zChecks));
    }

    /// <summary>A code from rows of bits. Each has the sign +, unless it is a product of earlier rows with the sign -.</summary>
    /// <param name="checks">A row for each check, and two columns for each qubit.</param>
    /// <param name="layout"><see cref="MatrixLayout.RowsXZ"/> for [X|Z], or <see cref="MatrixLayout.RowsZX"/> for [Z|X].</param>
    /// <exception cref="ArgumentException">
    /// The layout is another, the width is odd, there is no check, or two checks anticommute.
    /// </exception>
    public static StabilizerCode FromChecks(BitMatrix checks, MatrixLayout layout)
    {
        if (layout is not (MatrixLayout.RowsXZ or MatrixLayout.RowsZX))
        {
            throw new ArgumentException("Checks are rows, so the layout is RowsXZ or RowsZX.", nameof(layout));
        }

        return Guard.NotNull(checks).ColumnCount % 2 == 0
            ? FromUnsigned(CheckRows.OfHalves(checks, layout), xCheckCount: null, nameof(checks))
            : throw new ArgumentException($"The matrix has {checks.ColumnCount} columns, but needs two for each qubit.", nameof(checks));
    }

    /// <summary>
    /// Reads what <see cref="ToString"/> writes, or only the stabilizers. Lists are as in <see cref="StabilizerCodeAttribute"/>.
    /// </summary>
    /// <exception cref="FormatException">The text is malformed, or is no code.</exception>
    public static StabilizerCode Parse(string text)
    {
        string[] parts = ListText.WithoutComments(Guard.NotNull(text)).Split('|');
        if (parts.Length is not (1 or 3))
        {
            throw new FormatException("A code is written as: stabilizers | logical Xs | logical Zs.");
        }

        List<PauliText> stabilizers = PauliList.ReadProducts(parts[0], "Stabilizer");
        List<PauliText>? xs = parts.Length == 3 ? PauliList.ReadProducts(parts[1], "Logical X") : null;
        List<PauliText>? zs = parts.Length == 3 ? PauliList.ReadProducts(parts[2], "Logical Z") : null;
        int n = PauliList.CommonWidth([.. stabilizers, .. xs ?? [], .. zs ?? []], "Product");
        PauliString Widen(PauliText product) => product.ToPauliString(n);
        return PauliList.AsFormat(() => new StabilizerCode(stabilizers.Select(Widen), xs?.Select(Widen), zs?.Select(Widen)));
    }

    /// <summary>The state of the code in which every logical qubit is |0⟩.</summary>
    public StabilizerState GetLogicalZero() => StateWith(LogicalZ);

    /// <summary>The state of the code in which every logical qubit is |+⟩.</summary>
    public StabilizerState GetLogicalPlus() => StateWith(LogicalX);

    /// <summary>A one for each of the <see cref="Stabilizers"/> that anticommutes with an error.</summary>
    public BitVector Syndrome(PauliString error)
    {
        Guard.Size(Guard.NotNull(error).QubitCount, QubitCount, "qubits", nameof(error));
        return BitVector.Create(StabilizerRows.Count, row => PauliRow.Anticommute(StabilizerRows[row], error.Data));
    }

    /// <summary>Whether two codes list the same stabilizers and logical operators, in the same order.</summary>
    public bool Equals(StabilizerCode? other) =>
        other is not null && StabilizerRows.SameAs(other.StabilizerRows) && LogicalRows.SameAs(other.LogicalRows);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as StabilizerCode);

    /// <inheritdoc/>
    public override int GetHashCode() => (StabilizerRows.Hash() * 31) + LogicalRows.Hash();

    /// <summary>
    /// The stabilizers, the logical Xs and the logical Zs, as in <c>+ZZI, +IZZ | +XXX | +ZII</c>, which <see cref="Parse"/> reads back.
    /// </summary>
    public override string ToString() =>
        string.Join(" | ", new[] { Stabilizers, LogicalX, LogicalZ }.Select(part => string.Join(", ", part)));

    private static StabilizerCode FromUnsigned(PauliString[] checks, int? xCheckCount, string name)
    {
        if (checks.Length == 0)
        {
            throw new ArgumentException("A code needs a check.", name);
        }

        return CheckRows.SettleSigns(checks) is { } clash
            ? throw new ArgumentException(CheckRows.DescribeClash(checks, clash, xCheckCount), name)
            : new StabilizerCode(checks);
    }

    private StabilizerState StateWith(IEnumerable<PauliString> logicals) =>
        new(new StabilizerGroup(PauliRows.From(QubitCount, Stabilizers.Concat(logicals).ToArray())).Generators);
}
