using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CliffordGen.Decoding.Matching.Blossom;

/// <summary>The times at which nodes and regions must next be looked at. Each of those <em>subjects</em> has a number.</summary>
/// <remarks>
/// A subject is queued again only for an earlier time, so it may be looked at too soon, but never too late. An entry that was overtaken
/// stays in the heap, and is dropped when it comes up.
/// </remarks>
internal sealed class EventQueue
{
    /// <summary>An entry is a time, shifted by this, plus a subject. So entries are ordered as numbers.</summary>
    public const int SubjectBits = 26;
    public const long Never = long.MaxValue >> SubjectBits;

    /// <summary>The time for which each subject is queued.</summary>
    private readonly long[] _due;

    /// <summary>A binary heap from the index 1 on. Every place past its end holds the largest number.</summary>
    private long[] _heap;
    private int _count;

    public EventQueue(int subjectCount)
    {
        _due = [.. Enumerable.Repeat(Never, subjectCount)];
        _heap = [.. Enumerable.Repeat(long.MaxValue, subjectCount + 64)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Schedule(int subject, long time)
    {
        if (time < _due[subject])
        {
            _due[subject] = time;
            Push((time << SubjectBits) | (uint)subject);
        }
    }

    /// <summary>Takes the earliest subject. Returns false if none is queued.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake(out int subject, out long time)
    {
        while (_count > 0)
        {
            long entry = Pop();
            (subject, time) = (SubjectOf(entry), entry >> SubjectBits);
            if (_due[subject] == time)
            {
                _due[subject] = Never;
                return true;
            }
        }

        (subject, time) = (0, 0);
        return false;
    }

    public void Clear()
    {
        for (; _count > 0; _count--)
        {
            _due[SubjectOf(_heap[_count])] = Never;
            _heap[_count] = long.MaxValue;
        }
    }

    public static int SubjectOf(long entry) => (int)entry & ((1 << SubjectBits) - 1);

    [MethodImpl(Bits.Optimized)]
    private void Push(long entry)
    {
        if (++_count + 2 >= _heap.Length)
        {
            Grow();
        }

        Raise(ref MemoryMarshal.GetArrayDataReference(_heap), _count, entry);
    }

    /// <summary>The hole at the top sinks to the bottom with no branch to mispredict, and the last entry rises from there.</summary>
    [MethodImpl(Bits.Optimized)]
    private long Pop()
    {
        ref long heap = ref MemoryMarshal.GetArrayDataReference(_heap);
        nint last = _count--;
        (long first, long moved) = (Unsafe.Add(ref heap, 1), Unsafe.Add(ref heap, last));
        Unsafe.Add(ref heap, last) = long.MaxValue;
        nint hole = 1;
        for (nint child = 2; child < last; child = 2 * hole)
        {
            child += (nint)((ulong)(Unsafe.Add(ref heap, child + 1) - Unsafe.Add(ref heap, child)) >> 63);
            Unsafe.Add(ref heap, hole) = Unsafe.Add(ref heap, child);
            hole = child;
        }

        if (last > 1)
        {
            Raise(ref heap, hole, moved);
        }

        return first;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Raise(ref long heap, nint hole, long entry)
    {
        for (; hole > 1 && Unsafe.Add(ref heap, hole >> 1) > entry; hole >>= 1)
        {
            Unsafe.Add(ref heap, hole) = Unsafe.Add(ref heap, hole >> 1);
        }

        Unsafe.Add(ref heap, hole) = entry;
    }

    private void Grow() => _heap = [.. _heap, .. Enumerable.Repeat(long.MaxValue, _heap.Length)];
}
