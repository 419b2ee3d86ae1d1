using System.Runtime.CompilerServices;

namespace CliffordGen.Decoding.Matching.Blossom;

/// <summary>
/// Exact minimum-weight matching by sparse blossom (Higgott and Gidney, arXiv:2303.15933). Each unmatched detector is the root of a tree
/// whose outer regions grow, and whose inner ones shrink. The <see cref="Flooder"/> says what they touch, and this class answers that.
/// </summary>
/// <remarks>Links name leaves, whose top regions are looked up when needed. So no link changes when a blossom forms.</remarks>
internal sealed partial class BlossomMatcher
{
    /// <summary>The leaves are numbered from 1, and the blossoms follow. There are at most half as many of those.</summary>
    private readonly Region[] _regions;
    private readonly Flooder _flooder;
    private readonly Trails _trails;

    /// <summary>Blossoms to take apart at the end, each with the leaf by which it is matched.</summary>
    private readonly Stack<(int Blossom, int Leaf)> _unopened;
    private int _regionCount;
    private int _freeBlossom;
    private int _trees;

    /// <param name="graph">The graph.</param>
    /// <param name="arcs">Its arcs, or a copy whose weights change between shots.</param>
    public BlossomMatcher(MatchingGraph graph, Arc[] arcs)
    {
        _regions = new Region[graph.Boundary + (graph.Boundary / 2) + 2];
        _trails = new Trails(graph.Boundary);
        _flooder = new Flooder(graph, arcs, _regions, _trails);
        _unopened = new((graph.Boundary / 2) + 1);
    }

    /// <summary>Adds to a list the arcs of the lightest paths that pair some detectors, with each other or with the boundary.</summary>
    /// <param name="fired">The detectors, ascending. A component with no boundary has an even number of them.</param>
    /// <param name="arcs">The list.</param>
    [MethodImpl(Bits.Optimized)]
    public void Match(ReadOnlySpan<int> fired, List<int> arcs)
    {
        Start(fired);
        while (_trees > 0)
        {
            if (!_flooder.TryAdvance(out int region, out Link link))
            {
                throw new InvalidOperationException("A detector has nothing to be matched with.");
            }

            if (link.IsNone)
            {
                Collapse(region);
            }
            else
            {
                Touch(region, link);
            }
        }

        for (int leaf = 1; leaf <= fired.Length; leaf++)
        {
            // A region that was listed for an earlier leaf has been drained.
            if (_flooder.TopOf(leaf) is not 0 and int top)
            {
                ListPaths(top, arcs);
            }
        }

        _flooder.Rewind();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Start(ReadOnlySpan<int> fired)
    {
        _trails.Clear();
        (_regionCount, _freeBlossom, _trees) = (fired.Length, 0, fired.Length);
        for (int index = 0; index < fired.Length; index++)
        {
            _flooder.Plant(leaf: index + 1, fired[index]);
        }

        for (int leaf = 1; leaf <= fired.Length; leaf++)
        {
            _trees -= _regions[leaf].Slope > 0 && _flooder.TrySettle(leaf) ? 2 : 0;
        }

        for (int leaf = 1; leaf <= fired.Length; leaf++)
        {
            if (_regions[leaf].Slope > 0)
            {
                _flooder.Watch(leaf);
            }
        }
    }

    /// <summary>An outer region has touched another region, or the boundary.</summary>
    [MethodImpl(Bits.Optimized)]
    private void Touch(int outer, Link link)
    {
        if (link.To == Link.Boundary)
        {
            Augment(outer, link);
            return;
        }

        int index = _flooder.TopOf(link.To);
        ref Region other = ref _regions[index];
        if (other.Slope > 0 && other.Tree == _regions[outer].Tree)
        {
            FormBlossom(outer, index, link);
        }
        else if (other.Slope > 0)
        {
            Augment(outer, link);
            Augment(index, link.Reversed);
        }
        else if (other.Match.To == Link.Boundary)
        {
            other.Match = link.Reversed;
            Augment(outer, link);
        }
        else
        {
            // A matched pair joins the tree.
            int partner = _flooder.TopOf(other.Match.To);
            other.Up = link.Reversed;
            JoinTree(index, beside: outer, slope: -1);
            JoinTree(partner, beside: outer, slope: 1);
            _flooder.Watch(partner);
        }
    }

    /// <summary>Matches an outer region by a link, and shifts the matches on its way to the root. The whole tree then stands still.</summary>
    [MethodImpl(Bits.Optimized)]
    private void Augment(int outer, Link link)
    {
        for (int index = outer; ; )
        {
            (Link before, _regions[index].Match) = (_regions[index].Match, link);
            if (before.IsNone)
            {
                break;
            }

            ref Region inner = ref _regions[_flooder.TopOf(before.To)];
            (inner.Match, link, index) = (inner.Up, inner.Up.Reversed, _flooder.TopOf(inner.Up.To));
        }

        // After the last tree, nothing moves any more.
        if (--_trees == 0)
        {
            return;
        }

        int member = outer;
        do
        {
            bool wasShrinking = _regions[member].Slope < 0;
            _flooder.SetSlope(member, member, slope: 0);
            if (wasShrinking)
            {
                _flooder.Watch(member);
            }

            member = _regions[member].NextInTree;
        } while (member != outer);
    }

    private void JoinTree(int index, int beside, int slope)
    {
        Insert(index, beside);
        _flooder.SetSlope(index, index, slope);
    }

    /// <summary>Puts a region into the ring of another's tree.</summary>
    private void Insert(int index, int beside)
    {
        ref Region region = ref _regions[index];
        (region.Tree, region.PreviousInTree, region.NextInTree) = (_regions[beside].Tree, beside, _regions[beside].NextInTree);
        _regions[region.NextInTree].PreviousInTree = index;
        _regions[beside].NextInTree = index;
    }

    private void LeaveTree(int index)
    {
        ref Region region = ref _regions[index];
        _regions[region.PreviousInTree].NextInTree = region.NextInTree;
        _regions[region.NextInTree].PreviousInTree = region.PreviousInTree;
    }

    /// <summary>Lists the path of a top region's match, and those inside it and its partner. Both are drained.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ListPaths(int top, List<int> arcs)
    {
        Link match = _regions[top].Match;
        int partner = match.To == Link.Boundary ? 0 : _flooder.TopOf(match.To);
        _trails.List(match.Trail, arcs);
        Open(top, match.From, arcs);
        _flooder.Drain(top);
        if (partner != 0)
        {
            Open(partner, match.To, arcs);
            _flooder.Drain(partner);
        }
    }
}
