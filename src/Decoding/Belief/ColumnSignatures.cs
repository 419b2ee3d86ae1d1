using System.Numerics;
using System.Runtime.CompilerServices;

namespace CliffordGen.Decoding.Belief;

/// <summary>Finds a column by a hash of its checks. The hash of a sum of columns is the XOR of theirs. It is immutable.</summary>
internal sealed class ColumnSignatures
{
    public const int None = -1;

    /// <summary>An open hash table of the columns, at most half full.</summary>
    private readonly int[] _slots;

    /// <summary>A few dozen bits for each column, of which its signature sets one. Nearly all searches fail, and end here.</summary>
    private readonly ulong[] _filter;

    public ColumnSignatures(SparseRows checks)
    {
        Of = new ulong[checks.Count];
        _slots = new int[BitOperations.RoundUpToPowerOf2((uint)((2 * checks.Count) + 2))];
        _filter = new ulong[_slots.Length / 2];
        Array.Fill(_slots, None);
        for (int column = 0; column < checks.Count; column++)
        {
            foreach (int check in checks[column])
            {
                Of[column] ^= RandomBits.Mix((ulong)check);
            }

            _slots[SlotOf(Of[column])] = column;
            Words.Set(_filter, BitOf(Of[column]), true);
        }
    }

    /// <summary>The signature of each column.</summary>
    public ulong[] Of { get; }

    /// <summary>A column with a signature, or <see cref="None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(ulong signature) => Words.Get(_filter, BitOf(signature)) ? _slots[SlotOf(signature)] : None;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BitOf(ulong signature) => (int)(signature >> 32) & ((64 * _filter.Length) - 1);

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
