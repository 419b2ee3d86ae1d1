namespace CliffordGen;

/// <summary>The printed form of a <see cref="Clifford"/>: <c>X0 -> +XX, Z0 -> +ZI, X1 -> +IX, Z1 -> +ZZ</c>.</summary>
internal static class CliffordText
{
    public static string Write(Clifford clifford) =>
        string.Join(
            ", ",
            Enumerable.Range(0, clifford.QubitCount).Select(q => $"X{q} -> {clifford.ImageOfX(q)}, Z{q} -> {clifford.ImageOfZ(q)}")
        );

    public static Clifford Parse(string text)
    {
        List<PauliText> sides = PauliList.ReadImages(text);
        int n = PauliList.CommonWidth(sides, "Product");

        // Counting first keeps a mistyped qubit number from allocating rows of that width.
        PauliMap? map = sides.Count < 4 * n ? null : PauliMap.FromSides(sides);
        return map?.CountIndependent() == 2 * n
            ? map.Complete()
            : throw new FormatException($"An image is missing: the operator needs {2 * n} independent ones.");
    }
}
