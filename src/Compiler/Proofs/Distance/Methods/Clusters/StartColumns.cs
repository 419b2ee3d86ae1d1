using CliffordGen.Compiler.Proofs.Distance.Columns;

namespace CliffordGen.Compiler.Proofs.Distance.Methods.Clusters;

/// <summary>
/// Chooses few columns of which every logical has one. The columns of the observables will do, and adding a check to an observable
/// changes nothing for a set with no syndrome. So each observable is first made as light as single checks can make it.
/// </summary>
internal static class StartColumns
{
    /// <summary>The orbits to start from. Every logical has a column in one of them.</summary>
    /// <param name="columns">The problem.</param>
    /// <param name="orbits">For each column, the least one of its orbit.</param>
    /// <param name="work">Stops the lightening when it is spent.</param>
    public static int[][] Choose(ColumnSet columns, int[] orbits, WorkMeter work)
    {
        ILookup<int, int> members = Enumerable.Range(0, columns.Count).ToLookup(column => orbits[column]);
        bool[] isCovered = new bool[columns.Count];
        List<int[]> starts = [];
        foreach (int[] observable in columns.ColumnsOfObservable)
        {
            foreach (int column in Lighten(columns, observable, isCovered, work).Where(column => !isCovered[column]))
            {
                int[] orbit = [.. members[orbits[column]]];
                Array.ForEach(orbit, member => isCovered[member] = true);
                starts.Add(orbit);
            }
        }

        return [.. starts];
    }

    private static IEnumerable<int> Lighten(ColumnSet columns, int[] observable, bool[] isCovered, WorkMeter work)
    {
        HashSet<int> support = [.. observable.Where(column => !isCovered[column])];
        Queue<int> toTry = new(support.OrderBy(column => column).SelectMany(column => columns.Checks[column]).Distinct());
        while (toTry.Count > 0 && !work.IsSpent)
        {
            int[] row = columns.ColumnsOfCheck[toTry.Dequeue()];
            work.Spend(30L * row.Length);
            int[] open = Array.FindAll(row, column => !isCovered[column]);
            if (2 * open.Count(support.Contains) > open.Length)
            {
                support.SymmetricExceptWith(open);
                foreach (int check in open.Where(support.Contains).SelectMany(column => columns.Checks[column]).Distinct())
                {
                    toTry.Enqueue(check);
                }
            }
        }

        return support.OrderBy(column => column);
    }
}
