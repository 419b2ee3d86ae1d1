using System.Runtime.CompilerServices;

namespace CliffordGen.Compiler.Synthesis.Annealing;

/// <summary>The random choices of a local search.</summary>
internal static class MoveChoice
{
    /// <summary>A number from 0 to one less than a count. Scaling half a word spares a division.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int NextBelow(this ref RandomBits random, int count) => (int)(((random.NextWord() >> 32) * (ulong)count) >> 32);
}
