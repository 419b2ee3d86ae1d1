using System.Text;

namespace CliffordGen.Compiler.Flows;

/// <summary>
/// What is tracked between two passes of a loop, in a form that is the same wherever the same passes lie ahead. Results
/// within the body's own reach count back from here. Older ones keep their positions, and bound how far a skip may go.
/// </summary>
internal sealed class LoopState
{
    private readonly HashSet<string> _entries = [];

    /// <summary>The results between the newest of the older ones and the body's reach.</summary>
    private readonly long? _gap;

    /// <summary>Also drops every detector that equals another, so that even those that never end leave a finite state.</summary>
    public LoopState(TrackedPaulis tracked, long position, long reach, ProofWork work)
    {
        PauliRows rows = tracked.Table.ToRows();
        ILookup<int, long> records = tracked.Records.OrderBy(entry => entry.Key).SelectMany(entry => entry.Value.Select(row => (row, entry.Key))).ToLookup(pair => pair.row, pair => pair.Key);
        List<Tracked> spare = [];
        foreach (Tracked item in tracked.Alive.ToArray())
        {
            StringBuilder entry = new(item.IsDetector ? "" : $"{item.Row}{(item.IsSigned && rows.IsNegative(item.Row) ? '-' : '+')}");
            SetBits.ToList(rows[item.Row]).ForEach(bit => entry.Append(' ').Append(bit));
            foreach (long record in records[item.Row])
            {
                bool isOlder = record < position - reach;
                entry.Append(isOlder ? '@' : '<').Append(isOlder ? record : position - record);
                _gap = isOlder ? Math.Min(_gap ?? long.MaxValue, position - reach - record - 1) : _gap;
            }

            if (entry.Length == 0 || !_entries.Add(entry.ToString()))
            {
                spare.Add(item);
            }

            work.Spend(200 + (20 * entry.Length));
        }

        tracked.Remove(spare);
        work.Spend(2000 + (8L * rows.Data.Length));
    }

    public bool Matches(LoopState other) => _entries.SetEquals(other._entries);

    public long PassesBeforeOlderRecords(long resultsInAPass) => _gap is { } gap && resultsInAPass > 0 ? gap / resultsInAPass : long.MaxValue;
}
