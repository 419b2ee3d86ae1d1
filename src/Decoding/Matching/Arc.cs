namespace CliffordGen.Decoding.Matching;

/// <summary>An edge as one of its nodes sees it.</summary>
/// <param name="Node">The other node.</param>
/// <param name="Weight">The edge's weight, as an even number. Two regions that grow towards each other then meet at a whole time.</param>
internal record struct Arc(int Node, int Weight);
