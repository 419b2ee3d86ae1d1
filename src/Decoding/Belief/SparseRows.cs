using System.Runtime.CompilerServices;

namespace CliffordGen.Decoding.Belief;

/// <summary>Lists of numbers, end to end in one array. It is immutable.</summary>
/// <param name="Starts">Where each list starts among the items, and then their count.</param>
/// <param name="Items">The numbers.</param>
internal readonly record struct SparseRows(int[] Starts, int[] Items)
{
    public int Count => Starts.Length - 1;

    public ReadOnlySpan<int> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Items.AsSpan(Starts[row], Starts[row + 1] - Starts[row]);
    }

    public static SparseRows Of(IEnumerable<IEnumerable<int>> rows)
    {
        List<int> starts = [0];
        List<int> items = [];
        foreach (IEnumerable<int> row in rows)
        {
            items.AddRange(row);
            starts.Add(items.Count);
        }

        return new([.. starts], [.. items]);
    }

    /// <summary>For each number below a count, the rows that have it, ascending.</summary>
    public SparseRows Transpose(int count)
    {
        int[] starts = new int[count + 1];
        Array.ForEach(Items, item => starts[item + 1]++);
        for (int item = 0; item < count; item++)
        {
            starts[item + 1] += starts[item];
        }

        int[] next = [.. starts];
        int[] rows = new int[Items.Length];
        for (int row = 0; row < Count; row++)
        {
            foreach (int item in this[row])
            {
                rows[next[item]++] = row;
            }
        }

        return new(starts, rows);
    }
}
