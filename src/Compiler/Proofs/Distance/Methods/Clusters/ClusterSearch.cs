using CliffordGen.Compiler.Proofs.Distance.Columns;

namespace CliffordGen.Compiler.Proofs.Distance.Methods.Clusters;

/// <summary>Walks the clusters of one weight after another, and adds each table of <see cref="ClusterRules"/> once it would pay.</summary>
/// <param name="columns">The problem.</param>
/// <param name="work">Pays for the tables and the walks.</param>
/// <param name="goal">The <see cref="ClusterRules.Goal"/>, where not every logical is one.</param>
internal sealed class ClusterSearch(ColumnSet columns, WorkMeter work, Func<int[], bool>? goal = null)
{
    /// <summary>Below this work, a weight is not worth a second method or a second thread.</summary>
    public const long LittleWork = 1_000_000;

    /// <summary>About how many times the work of one weight the next takes.</summary>
    private const int Growth = 8;

    private ClusterRules? _rules;

    /// <summary>The work of the latest walk.</summary>
    public long LastWork { get; private set; }

    /// <summary>Whether the search has grown long enough to repay a table that takes this work.</summary>
    public bool Repays(long? cost) => cost <= Growth * LastWork && cost < work.Left;

    /// <summary>Looks for a goal of a weight. There must be none lighter.</summary>
    /// <returns>Whether the walk ended within its work. If so, a null <paramref name="found"/> means that there is none.</returns>
    public bool TryFind(int weight, long mostWork, int threads, out int[]? found)
    {
        ClusterRules rules = PrepareRules();
        WorkMeter share = work.Share(mostWork);
        found = ClusterWalk.Find(rules, weight, share, LastWork > LittleWork ? threads : 1);
        work.Spend(share.Spent);
        LastWork = share.Spent;
        return found is not null || !(share.IsSpent || work.IsSpent);
    }

    private ClusterRules PrepareRules()
    {
        ClusterRules rules = _rules ??= new ClusterRules(columns, work) { Goal = goal ?? columns.IsLogical };

        // A symmetry keeps logicals, but need not keep another goal.
        if (goal is null && !rules.HasSymmetry && Symmetry.Cost(columns) is { } symmetryCost && Repays(symmetryCost))
        {
            WorkMeter share = work.Share(4 * symmetryCost);
            rules.AddSymmetry(share);
            work.Spend(share.Spent);
        }

        if (rules.RedundantWith is null && RedundantPairs.Cost(columns) is { } redundancyCost && Repays(redundancyCost))
        {
            work.Spend(redundancyCost);
            rules.AddRedundantPairs();
        }

        if (rules.Pairs is null && rules.PairsCost is { } pairsCost && Repays(pairsCost))
        {
            work.Spend(pairsCost);
            rules.AddPairs();
        }

        return rules;
    }
}
