using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CliffordGen.Decoding.Belief;

/// <summary>Makes one solution from the lighter parts of two.</summary>
/// <remarks>
/// The columns in which two solutions differ fall into groups that share no check. Each group flips nothing, so it is taken from one solution
/// or from the other, whatever is done with the rest. No single try need then be right about all of a large shot.
/// </remarks>
internal sealed class Splicer(TannerGraph graph)
{
    /// <summary>The columns of the difference.</summary>
    private readonly List<Member> _members = [];

    /// <summary>For each check, one more than the index of a member that has it. It is all zeros between calls.</summary>
    private readonly int[] _owners = new int[graph.CheckCount];

    /// <summary>For each column, whether it is in the difference. It is all false between calls.</summary>
    private readonly bool[] _differs = new bool[graph.ColumnCount];

    /// <summary>Lightens a solution by the parts of another.</summary>
    [MethodImpl(Bits.Optimized)]
    public void Splice(List<int> kept, List<int> other)
    {
        Toggle(kept);
        Toggle(other);
        _members.Clear();
        AddMembers(kept, isKept: true);
        AddMembers(other, isKept: false);
        Span<Member> members = CollectionsMarshal.AsSpan(_members);
        for (int index = 0; index < members.Length; index++)
        {
            foreach (int check in graph.Checks[members[index].Column])
            {
                Join(members, index, _owners[check] == 0 ? index : _owners[check] - 1);
                _owners[check] = index + 1;
            }
        }

        for (int index = 0; index < members.Length; index++)
        {
            int column = members[index].Column;
            _differs[column] = members[RootOf(members, index)].Saving > 0;
            foreach (int check in graph.Checks[column])
            {
                _owners[check] = 0;
            }
        }

        // The columns that are still marked change sides. After this, the marks are the new solution.
        Toggle(kept);
        kept.AddRange(CollectionsMarshal.AsSpan(other));
        Span<int> columns = CollectionsMarshal.AsSpan(kept);
        int count = 0;
        foreach (int column in columns)
        {
            columns[count] = column;
            count += _differs[column] ? 1 : 0;
            _differs[column] = false;
        }

        CollectionsMarshal.SetCount(kept, count);
    }

    private static int RootOf(Span<Member> members, int index)
    {
        while (members[index].Parent != index)
        {
            index = members[index].Parent = members[members[index].Parent].Parent;
        }

        return index;
    }

    private static void Join(Span<Member> members, int first, int second)
    {
        (first, second) = (RootOf(members, first), RootOf(members, second));
        if (first != second)
        {
            members[first].Parent = second;
            members[second].Saving += members[first].Saving;
        }
    }

    private void Toggle(List<int> columns)
    {
        foreach (int column in CollectionsMarshal.AsSpan(columns))
        {
            _differs[column] ^= true;
        }
    }

    private void AddMembers(List<int> columns, bool isKept)
    {
        foreach (int column in CollectionsMarshal.AsSpan(columns))
        {
            if (_differs[column])
            {
                _members.Add(new Member(column, Parent: _members.Count, isKept ? graph.Weights[column] : -graph.Weights[column]));
            }
        }
    }

    /// <param name="Column">A column that only one of the solutions has.</param>
    /// <param name="Parent">Another member of its group, nearer to the root. The root has itself.</param>
    /// <param name="Saving">At a root, how much lighter its group is in the other solution.</param>
    private record struct Member(int Column, int Parent, long Saving);
}
