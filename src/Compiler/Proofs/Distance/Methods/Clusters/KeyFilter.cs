using System.Runtime.CompilerServices;

namespace CliffordGen.Compiler.Proofs.Distance.Methods.Clusters;

/// <summary>A Bloom filter of keys that look random. It never misses a key that was added. One lookup reads one word.</summary>
internal sealed class KeyFilter
{
    private const int KeysPerWord = 6;
    private const int FewestWords = 256;

    private readonly ulong[] _words;

    public KeyFilter(long capacity)
    {
        int length = FewestWords;
        while ((long)length * KeysPerWord < capacity)
        {
            length *= 2;
        }

        _words = new ulong[length];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ulong key) => _words[IndexOf(key)] |= BitsOf(key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayHave(ulong key) => (BitsOf(key) & ~_words[IndexOf(key)]) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BitsOf(ulong key) => (1UL << (int)key) | (1UL << (int)(key >> 6)) | (1UL << (int)(key >> 12));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int IndexOf(ulong key) => (int)(key >> 32) & (_words.Length - 1);
}
