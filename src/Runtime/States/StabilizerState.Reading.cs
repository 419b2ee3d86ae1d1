namespace CliffordGen;

// States from a caller's stabilizers.
public sealed partial class StabilizerState
{
    /// <summary>
    /// The state that the given Pauli products leave unchanged. Those that are products of earlier ones are dropped. O(n³ / 64).
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The widths differ, a phase is imaginary, two anticommute, some multiply to -I, or fewer than n are independent.
    /// </exception>
    public static StabilizerState FromStabilizers(IEnumerable<PauliString> stabilizers)
    {
        PauliString[] all = [.. Guard.NotNull(stabilizers)];
        int n = all.Length == 0 ? 0 : Guard.NotNull(all[0], nameof(stabilizers)).QubitCount;
        PauliRows generators = StabilizerGroup.Checked(n, all, nameof(stabilizers)).Generators;
        return generators.Count == n
            ? new StabilizerState(generators)
            : throw new ArgumentException(TooFew(n, generators.Count), nameof(stabilizers));
    }

    /// <summary>
    /// Reads a list of stabilizers as <see cref="StabilizerStateAttribute"/> does: <c>+XX, -ZZ</c> or <c>X0*X1; Z0*Z1</c>.
    /// </summary>
    /// <exception cref="FormatException">The text is malformed, or its products do not fix exactly one state.</exception>
    public static StabilizerState Parse(string text)
    {
        List<PauliText> entries = PauliList.ReadProducts(Guard.NotNull(text), "Stabilizer");
        int n = PauliList.CommonWidth(entries, "Stabilizer");

        // Counting first keeps a mistyped qubit number from allocating rows of that width.
        if (entries.Count < n)
        {
            throw new FormatException(TooFew(n, entries.Count));
        }

        return PauliList.AsFormat(() => FromStabilizers(entries.Select(entry => entry.ToPauliString(n))));
    }

    private static string TooFew(int qubitCount, int count) =>
        $"A state of {qubitCount} qubits needs {qubitCount} independent stabilizers, but has only {count}. "
        + "Fewer define a StabilizerCode.";
}
