using System.Runtime.CompilerServices;

namespace CliffordGen.Decoding.Matching.Blossom;

// Forming blossoms, and taking them apart.
internal sealed partial class BlossomMatcher
{
    /// <summary>How many blossoms a leaf was in at the end of the last shot.</summary>
    public int BlossomsAround(int leaf) => _regions[leaf].Blossom == 0 ? 0 : 1 + BlossomsAround(_regions[leaf].Blossom);

    /// <summary>Two outer regions of one tree have touched. The cycle through their nearest common ancestor becomes one outer region.</summary>
    private void FormBlossom(int first, int second, Link link)
    {
        int ancestor = FindCommonAncestor(first, second);
        int blossom = _freeBlossom != 0 ? _freeBlossom : ++_regionCount;
        _freeBlossom = _freeBlossom != 0 ? _regions[blossom].Sibling : 0;
        _regions[blossom].Match = _regions[ancestor].Match;
        Insert(blossom, beside: ancestor);

        // The cycle runs down from the ancestor to the first, and up again from the second.
        Chain(first, second, link);
        for (int outer = first; outer != ancestor; outer = GrandparentOf(outer))
        {
            int inner = _flooder.TopOf(_regions[outer].Match.To);
            Chain(inner, outer, _regions[inner].Match);
            Chain(GrandparentOf(outer), inner, _regions[inner].Up.Reversed);
        }

        for (int outer = second; outer != ancestor; outer = GrandparentOf(outer))
        {
            int inner = _flooder.TopOf(_regions[outer].Match.To);
            Chain(outer, inner, _regions[outer].Match);
            Chain(inner, GrandparentOf(outer), _regions[inner].Up);
        }

        _flooder.Wrap(blossom, ancestor);
    }

    /// <summary>Moves a region from its tree into a cycle, before another.</summary>
    private void Chain(int child, int next, Link link)
    {
        LeaveTree(child);
        (_regions[child].Sibling, _regions[child].ToSibling) = (next, link);
    }

    /// <summary>The next outer region towards the root, or 0 for the root.</summary>
    private int GrandparentOf(int outer) =>
        _regions[outer].Match is { IsNone: false } match ? _flooder.TopOf(_regions[_flooder.TopOf(match.To)].Up.To) : 0;

    private int FindCommonAncestor(int first, int second)
    {
        SetMarks(first, true);
        while (!_regions[second].IsMarked)
        {
            second = GrandparentOf(second);
        }

        SetMarks(first, false);
        return second;
    }

    private void SetMarks(int outer, bool isMarked)
    {
        for (; outer != 0; outer = GrandparentOf(outer))
        {
            _regions[outer].IsMarked = isMarked;
        }
    }

    /// <summary>An inner region has shrunk to the radius 0.</summary>
    private void Collapse(int inner)
    {
        ref Region region = ref _regions[inner];
        if (region.Child != 0)
        {
            Shatter(inner);
            return;
        }

        // The outer regions on both sides of a leaf now touch, through its detector.
        Link through = new(region.Match.To, region.Up.To, _trails.Add(Trails.NoArc, region.Match.Trail, region.Up.Trail));
        FormBlossom(_flooder.TopOf(through.From), _flooder.TopOf(through.To), through);
    }

    /// <summary>
    /// The children of an inner blossom take its place. Between the one that leads up and the one that is matched, one way round the cycle
    /// has an even number of links. That way stays in the tree, and the other children pair off.
    /// </summary>
    private void Shatter(int blossom)
    {
        (Link up, Link match) = (_regions[blossom].Up, _regions[blossom].Match);
        (int upper, int lower) = (ChildWith(blossom, up.From), ChildWith(blossom, match.From));
        bool runsDown = true;
        for (int child = upper; child != lower; child = _regions[child].Sibling)
        {
            runsDown = !runsDown;
        }

        (int start, int end) = runsDown ? (upper, lower) : (lower, upper);
        JoinTree(start, beside: blossom, slope: -1);
        for (int inner = start; inner != end; )
        {
            int outer = _regions[inner].Sibling;
            int next = _regions[outer].Sibling;
            Pair(runsDown ? inner : outer);
            _regions[runsDown ? next : inner].Up = runsDown ? _regions[outer].ToSibling.Reversed : _regions[inner].ToSibling;
            JoinTree(outer, beside: blossom, slope: 1);
            JoinTree(next, beside: blossom, slope: -1);
            inner = next;
        }

        (_regions[upper].Up, _regions[lower].Match) = (up, match);
        for (int child = _regions[end].Sibling; child != start; child = _regions[_regions[child].Sibling].Sibling)
        {
            Pair(child);
            _flooder.SetSlope(child, child, slope: 0);
            _flooder.SetSlope(_regions[child].Sibling, _regions[child].Sibling, slope: 0);
        }

        int released = start;
        do
        {
            _regions[released].Blossom = 0;
            if (_regions[released].Slope >= 0)
            {
                _flooder.Watch(released);
            }

            released = _regions[released].Sibling;
        } while (released != start);

        LeaveTree(blossom);
        (_regions[blossom].Slope, _regions[blossom].Sibling, _freeBlossom) = (0, _freeBlossom, blossom);
    }

    /// <summary>Matches a child of a blossom with the next.</summary>
    private void Pair(int child)
    {
        ref Region region = ref _regions[child];
        (region.Match, _regions[region.Sibling].Match) = (region.ToSibling, region.ToSibling.Reversed);
    }

    /// <summary>The child of a blossom that a leaf is in.</summary>
    private int ChildWith(int blossom, int leaf)
    {
        while (_regions[leaf].Blossom != blossom)
        {
            leaf = _regions[leaf].Blossom;
        }

        return leaf;
    }

    /// <summary>Lists the paths inside a region, one of whose leaves is matched outside it. All other children pair off along their cycle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Open(int region, int leaf, List<int> arcs)
    {
        if (region != leaf)
        {
            _unopened.Push((region, leaf));
            OpenAll(arcs);
        }
    }

    private void OpenAll(List<int> arcs)
    {
        void Defer(int region, int leaf)
        {
            if (region != leaf)
            {
                _unopened.Push((region, leaf));
            }
        }

        while (_unopened.TryPop(out (int Blossom, int Leaf) next))
        {
            int matched = ChildWith(next.Blossom, next.Leaf);
            Defer(matched, next.Leaf);
            for (int child = _regions[matched].Sibling; child != matched; child = _regions[_regions[child].Sibling].Sibling)
            {
                Link link = _regions[child].ToSibling;
                _trails.List(link.Trail, arcs);
                Defer(child, link.From);
                Defer(_regions[child].Sibling, link.To);
            }
        }
    }
}
