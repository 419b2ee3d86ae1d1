using System.Runtime.CompilerServices;

namespace CliffordGen.Decoding.Matching.Blossom;

/// <summary>
/// The paths along which regions have grown in one shot. A trail is an arc and up to two earlier trails, so that each costs one entry,
/// and a matched pair's edges need no second search. The trail 0 is empty.
/// </summary>
internal sealed class Trails(int nodeCount)
{
    public const int NoArc = -1;

    private Entry[] _entries = new Entry[(4 * nodeCount) + 64];
    private int[] _pending = new int[nodeCount + 64];
    private int _count = 1;

    public void Clear() => _count = 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(int arc, int first, int second)
    {
        if (_count == _entries.Length)
        {
            Array.Resize(ref _entries, 2 * _count);
        }

        _entries[_count] = new Entry(arc, first, second);
        return _count++;
    }

    /// <summary>Adds the arcs of a trail to a list.</summary>
    [MethodImpl(Bits.Optimized)]
    public void List(int trail, List<int> arcs)
    {
        int waiting = 0;
        while (trail != 0)
        {
            Entry entry = _entries[trail];
            if (entry.Arc != NoArc)
            {
                arcs.Add(entry.Arc);
            }

            if (entry.Second != 0)
            {
                if (waiting == _pending.Length)
                {
                    Array.Resize(ref _pending, 2 * waiting);
                }

                _pending[waiting++] = entry.Second;
            }

            trail = entry.First != 0 || waiting == 0 ? entry.First : _pending[--waiting];
        }
    }

    private readonly record struct Entry(int Arc, int First, int Second);
}
