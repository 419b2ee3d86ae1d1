using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CliffordGen.Decoding.Matching.Blossom;

/// <summary>Grows and shrinks regions over the nodes of a graph, and finds the times at which they touch.</summary>
/// <remarks>
/// A node's <em>depth</em> is how far its region reaches past it. Two regions touch when the depths at the ends of an arc add up to its
/// weight. Whenever that time may have become earlier, one of the two ends is queued for it.
/// </remarks>
internal sealed class Flooder
{
    private readonly int[] _firstArc;
    private readonly Arc[] _arcs;
    private readonly int _boundary;
    private readonly Front[] _fronts;
    private readonly Origin[] _origins;
    private readonly Region[] _regions;
    private readonly Trails _trails;

    /// <summary>Its subjects are the nodes, and after them the regions.</summary>
    private readonly EventQueue _queue;
    private long _now;

    /// <param name="graph">The graph.</param>
    /// <param name="arcs">Its arcs, or a copy whose weights change between shots.</param>
    /// <param name="regions">The regions, which the matcher shares.</param>
    /// <param name="trails">Receives the paths.</param>
    public Flooder(MatchingGraph graph, Arc[] arcs, Region[] regions, Trails trails)
    {
        (_firstArc, _arcs, _boundary, _regions, _trails) = (graph.FirstArc, arcs, graph.Boundary, regions, trails);
        _fronts = new Front[_boundary + 1];
        _origins = new Origin[_boundary + 1];
        _queue = new EventQueue(_boundary + regions.Length);
    }

    /// <summary>The top region that has a leaf in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TopOf(int leaf) => _fronts[_regions[leaf].Tail].Top;

    /// <summary>Starts a leaf at a fired detector. It grows from the time 0, as a tree by itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Plant(int leaf, int node)
    {
        ref Region region = ref _regions[leaf];
        (region.Intercept, region.Slope, region.Head, region.Tail, region.Size, region.Shell) = (0, 1, node, node, 1, 0);
        (region.Match, region.Tree, region.NextInTree, region.PreviousInTree, region.Blossom, region.Child) = (
            default,
            leaf,
            leaf,
            leaf,
            0,
            0
        );
        _fronts[node] = new Front { Top = leaf, Slope = 1 };
        _origins[node] = new Origin { Leaf = leaf };
    }

    /// <summary>
    /// Before anything grows, matches a leaf with its neighbour if no other detector beside either has fired. The two then have radii that
    /// reach no other node, and stand still until another region touches them. Returns whether it did.
    /// </summary>
    [MethodImpl(Bits.Optimized)]
    public bool TrySettle(int leaf)
    {
        int node = _regions[leaf].Tail;
        (int arc, int lightest) = FindOnlyFiredNeighbour(node);
        if (arc < 0 || _arcs[arc].Node < node)
        {
            return false;
        }

        (int other, int weight) = _arcs[arc];
        (int back, int otherLightest) = FindOnlyFiredNeighbour(other);
        if (back < 0 || weight > lightest + otherLightest)
        {
            return false;
        }

        int radius = Math.Clamp(weight / 2, weight - otherLightest, lightest);
        Link link = new(leaf, _fronts[other].Top, _trails.Add(arc, 0, 0));
        StandStill(link, radius);
        StandStill(link.Reversed, weight - radius);
        return true;
    }

    /// <summary>Moves time on to the next thing that the matcher must hear of.</summary>
    /// <param name="region">The top region that it happens to: one that grows, or for a collapse one that shrinks.</param>
    /// <param name="link">From that region to what it touches. It is none if the region's radius has shrunk to 0.</param>
    /// <returns>False if nothing will ever happen.</returns>
    [MethodImpl(Bits.Optimized)]
    public bool TryAdvance(out int region, out Link link)
    {
        while (_queue.TryTake(out int subject, out _now))
        {
            if (subject < _boundary ? LookAtNode(subject, out link) : LookAtShrinking(subject - _boundary, out link))
            {
                region = link.IsNone ? subject - _boundary : TopOf(link.From);
                return true;
            }
        }

        (region, link) = (0, default);
        return false;
    }

    /// <summary>Changes how fast a region's nodes deepen, and which top region they are in. <see cref="Watch"/> must follow if they are faster.</summary>
    /// <param name="index">The region.</param>
    /// <param name="top">The region itself, or a blossom that has just taken it in and grows in its place.</param>
    /// <param name="slope">The slope of that top region.</param>
    [MethodImpl(Bits.Optimized)]
    public void SetSlope(int index, int top, int slope)
    {
        ref Region region = ref _regions[index];
        int ownSlope = index == top ? slope : 0;
        (region.Intercept, region.Slope) = (region.Intercept + ((region.Slope - ownSlope) * _now), ownSlope);
        for (int node = region.Head, left = region.Size; left > 0; node = _origins[node].Next, left--)
        {
            ref Front front = ref _fronts[node];
            (front.Intercept, front.Top, front.Slope) = (front.Intercept + ((front.Slope - slope) * _now), top, slope);
        }

        if (ownSlope < 0)
        {
            _queue.Schedule(_boundary + index, TimeOfShrinking(region));
        }
    }

    /// <summary>Queues each node of a region for the next time that it touches something.</summary>
    [MethodImpl(Bits.Optimized)]
    public void Watch(int index)
    {
        for (int node = _regions[index].Head, left = _regions[index].Size; left > 0; node = _origins[node].Next, left--)
        {
            WatchNode(node);
        }
    }

    /// <summary>Makes a blossom of a cycle of regions. It has the radius 0, and grows.</summary>
    public void Wrap(int blossom, int child)
    {
        ref Region whole = ref _regions[blossom];
        (whole.Intercept, whole.Slope, whole.Head, whole.Size, whole.Shell, whole.Blossom, whole.Child) = (
            -_now,
            1,
            _regions[child].Head,
            0,
            0,
            0,
            child
        );
        int next = child;
        do
        {
            ref Region part = ref _regions[next];
            (part.IsMarked, part.Blossom) = (part.Slope < 0, blossom);
            SetSlope(next, blossom, slope: 1);
            (whole.Size, whole.Tail, next) = (whole.Size + part.Size, part.Tail, part.Sibling);
            _origins[part.Tail].Next = _regions[next].Head;
        } while (next != child);

        // Only the children that were shrinking have become faster.
        do
        {
            if (_regions[next].IsMarked)
            {
                _regions[next].IsMarked = false;
                Watch(next);
            }

            next = _regions[next].Sibling;
        } while (next != child);
    }

    /// <summary>Empties the nodes of a top region, at the end of a shot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Drain(int index)
    {
        for (int node = _regions[index].Head, left = _regions[index].Size; left > 0; node = _origins[node].Next, left--)
        {
            _fronts[node] = default;
        }
    }

    public void Rewind()
    {
        _queue.Clear();
        _now = 0;
    }

    /// <summary>The lesser of two numbers that are not negative. The JIT would branch here, and the branch cannot be predicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Least(long left, long right) => left + ((right - left) & ((right - left) >> 63));

    /// <summary>The arc to a node's one neighbour that fired, or -1 if there is not exactly one; and the weight of its lightest arc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Arc, int Lightest) FindOnlyFiredNeighbour(int node)
    {
        ref Arc arcs = ref MemoryMarshal.GetArrayDataReference(_arcs);
        ref Front fronts = ref MemoryMarshal.GetArrayDataReference(_fronts);
        (int count, int found, long lightest) = (0, 0, int.MaxValue / 2);
        for (int index = _firstArc[node], end = _firstArc[node + 1]; index < end; index++)
        {
            Arc arc = Unsafe.Add(ref arcs, (uint)index);
            int hasFired = -Unsafe.Add(ref fronts, (uint)arc.Node).Top >> 31;
            (count, found, lightest) = (count - hasFired, found | (index & hasFired), Least(lightest, arc.Weight));
        }

        return (count == 1 ? found : -1, (int)lightest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StandStill(Link match, int radius)
    {
        ref Region region = ref _regions[match.From];
        (region.Intercept, region.Slope, region.Match) = (radius, 0, match);
        ref Front front = ref _fronts[region.Tail];
        (front.Intercept, front.Slope) = (radius, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WatchNode(int node) => _queue.Schedule(node, FindNextTouch(node) >> EventQueue.SubjectBits);

    /// <summary>When the first of a node's arcs is covered, and which of them that is, packed as an entry of the queue is.</summary>
    /// <remarks>Most of a shot's time is spent here, so it has no branch on the data and checks no index.</remarks>
    [MethodImpl(Bits.Optimized)]
    private long FindNextTouch(int node)
    {
        Front own = _fronts[node];
        ref Front fronts = ref MemoryMarshal.GetArrayDataReference(_fronts);
        int start = _firstArc[node];
        ref Arc arcs = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_arcs), start);
        long first = long.MaxValue;
        for (nint index = 0, count = _firstArc[node + 1] - start; index < count; index++)
        {
            ref Arc arc = ref Unsafe.Add(ref arcs, index);
            ref Front other = ref Unsafe.Add(ref fronts, (uint)arc.Node);

            // The gap closes at the speed 1 or 2. It never does at a lower speed, or within one region.
            int halvings = own.Slope + other.Slope - 1;
            long time = (arc.Weight - own.Intercept - other.Intercept) >> halvings;
            long never = (halvings | ((own.Top ^ other.Top) - 1)) >> 31;
            first = Least(first, ((time << EventQueue.SubjectBits) | (long)index | never) & long.MaxValue);
        }

        return first;
    }

    /// <summary>Lets regions spread along a node's arcs as far as they have reached. Returns whether one touches something.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool LookAtNode(int node, out Link link)
    {
        link = default;
        while (true)
        {
            long touch = FindNextTouch(node);
            if (touch >> EventQueue.SubjectBits > _now)
            {
                _queue.Schedule(node, touch >> EventQueue.SubjectBits);
                return false;
            }

            int arc = _firstArc[node] + EventQueue.SubjectOf(touch);
            (int from, int to) = _fronts[node].Slope > 0 ? (node, _arcs[arc].Node) : (_arcs[arc].Node, node);
            if (to != _boundary && _fronts[to].Top == 0)
            {
                Spread(from, to, arc);
                continue;
            }

            // The node may have more to do at this same time.
            _queue.Schedule(node, _now);
            link = new Link(_origins[from].Leaf, _origins[to].Leaf, _trails.Add(arc, _origins[from].Trail, _origins[to].Trail));
            return true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Spread(int from, int to, int arc)
    {
        int top = _fronts[from].Top;
        ref Region region = ref _regions[top];
        _fronts[to] = new Front
        {
            Intercept = -_now,
            Top = top,
            Slope = 1,
        };
        _origins[to] = new Origin
        {
            Leaf = _origins[from].Leaf,
            Trail = _trails.Add(arc, _origins[from].Trail, 0),
            Next = region.Head,
        };
        (region.Head, region.Size, region.Shell) = (to, region.Size + 1, region.Shell + 1);
        WatchNode(to);
    }

    /// <summary>When a shrinking region next gives up a node, or else when its radius is 0.</summary>
    private long TimeOfShrinking(in Region region) => region.Shell > 0 ? _fronts[region.Head].Intercept : region.Intercept;

    /// <summary>Empties the nodes that a region has drawn back from. Returns whether its radius is now 0.</summary>
    private bool LookAtShrinking(int index, out Link link)
    {
        link = default;
        ref Region region = ref _regions[index];
        while (region.Slope < 0 && TimeOfShrinking(region) <= _now)
        {
            if (region.Shell == 0)
            {
                return true;
            }

            int node = region.Head;
            (region.Head, region.Size, region.Shell) = (_origins[node].Next, region.Size - 1, region.Shell - 1);
            _fronts[node] = default;
            WatchNode(node);
        }

        _queue.Schedule(_boundary + index, region.Slope < 0 ? TimeOfShrinking(region) : EventQueue.Never);
        return false;
    }

    /// <summary>What a node's neighbours read of it. All is 0 for an empty node, and always for the boundary.</summary>
    private struct Front
    {
        /// <summary>At the time t, the depth is this plus <see cref="Slope"/> times t.</summary>
        public long Intercept;

        /// <summary>The top region that has the node.</summary>
        public int Top;

        /// <summary>That region's slope.</summary>
        public int Slope;
    }

    /// <summary>How a node was reached. It means nothing for an empty node, and is all 0 for the boundary.</summary>
    private struct Origin
    {
        /// <summary>The leaf whose detector is nearest.</summary>
        public int Leaf;

        /// <summary>The path from that detector.</summary>
        public int Trail;

        /// <summary>The next node in its region's chain.</summary>
        public int Next;
    }
}
