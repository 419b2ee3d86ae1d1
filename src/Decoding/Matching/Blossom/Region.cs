namespace CliffordGen.Decoding.Matching.Blossom;

/// <summary>
/// The nodes within some radius of a fired detector, which is a <em>leaf</em>, or of an odd cycle of regions, which is a <em>blossom</em>.
/// The radius is the dual variable of the blossom algorithm. A <em>top</em> region is in no blossom.
/// </summary>
internal struct Region
{
    /// <summary>At the time t, the radius is this plus <see cref="Slope"/> times t.</summary>
    public long Intercept;

    /// <summary>1 for an outer region of a tree, -1 for an inner one, and 0 for one that is matched or in a blossom.</summary>
    public int Slope;

    /// <summary>The first of its nodes in a chain. Those that it took itself come first, the latest at the head, and then its children's.</summary>
    public int Head;

    /// <summary>The last of its nodes. For a leaf that is its detector.</summary>
    public int Tail;

    /// <summary>The length of that chain.</summary>
    public int Size;

    /// <summary>How many nodes it took itself by growing, and so can give up.</summary>
    public int Shell;

    /// <summary>For a top region, the link to its partner or to the boundary. That of an outer region leads to its parent, and a root has none.</summary>
    public Link Match;

    /// <summary>For an inner region, the link to its parent in the tree.</summary>
    public Link Up;

    /// <summary>For a region of a tree, the leaf that started the tree.</summary>
    public int Tree;

    /// <summary>For a region of a tree, its neighbours in a ring of all the tree's regions.</summary>
    public int NextInTree;
    public int PreviousInTree;

    /// <summary>The blossom that it is directly in, or 0.</summary>
    public int Blossom;

    /// <summary>For a blossom, one of its children. For a leaf, 0.</summary>
    public int Child;

    /// <summary>For a child of a blossom, the next one in the cycle. For a blossom that was given up, the next that is free.</summary>
    public int Sibling;

    /// <summary>For a child of a blossom, the link to the next.</summary>
    public Link ToSibling;

    /// <summary>Set while a path to the root is being followed.</summary>
    public bool IsMarked;
}
