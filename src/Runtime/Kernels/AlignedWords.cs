namespace CliffordGen;

/// <summary>Allocates words that start on a cache line, so that no vector straddles two.</summary>
internal static class AlignedWords
{
    /// <summary>An array, and the index from which <paramref name="count"/> aligned words follow.</summary>
    public static unsafe (ulong[] Array, int Start) Allocate(int count)
    {
#if NET
        ulong[] words = GC.AllocateArray<ulong>(count + 8, pinned: true);
        fixed (ulong* first = words)
        {
            return (words, (int)(Lanes.Align<ulong>(first) - first));
        }
#else
        return (new ulong[count + 8], 0);
#endif
    }
}
