namespace CliffordGen.Decoding.Matching.Blossom;

/// <summary>A shortest path between two fired detectors, along which their regions touch.</summary>
/// <param name="From">The <em>leaf</em> region of the first: the one that it started with.</param>
/// <param name="To">That of the second, or <see cref="Boundary"/>.</param>
/// <param name="Trail">The path, among the <see cref="Trails"/>.</param>
internal readonly record struct Link(int From, int To, int Trail)
{
    /// <summary>No region has this number.</summary>
    public const int Boundary = 0;

    public Link Reversed => new(To, From, Trail);

    /// <summary>Whether this is the default, which joins nothing.</summary>
    public bool IsNone => From == 0;
}
