using System.Numerics;
using System.Runtime.CompilerServices;

namespace CliffordGen.Decoding.Belief;

/// <summary>Finds a column by a hash of its checks. The hash of a sum of columns is the XOR of theirs. It is immutable.</summary>
internal sealed class ColumnSignatures
{
    public const int None = -1;

    /// <summary>An open hash table of the columns. Most searches fail, so it is at most a quarter full.</summary>
    private readonly int[] _slots;

    public ColumnSignatures(SparseRows checks)
    {
        Of = new ulong[checks.Count];
        _slots = new int[BitOperations.RoundUpToPowerOf2((uint)((4 * checks.Count) + 1))];
        Array.Fill(_slots, None);
        for (int column = 0; column < checks.Count; column++)
        {
            foreach (int check in checks[column])
            {
                Of[column] ^= RandomBits.Mix((ulong)check);
            }

            _slots[SlotOf(Of[column])] = column;
        }
    }

    /// <summary>The signature of each column.</summary>
    public ulong[] Of { get; }

    /// <summary>A column with a signature, or <see cref="None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(ulong signature) => _slots[SlotOf(signature)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(ulong signature)
    {
        int slot = (int)signature & (_slots.Length - 1);
        while (_slots[slot] != None && Of[_slots[slot]] != signature)
        {
            slot = (slot + 1) & (_slots.Length - 1);
        }

        return slot;
    }
}
