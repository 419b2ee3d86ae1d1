using CliffordGen.Compiler.Proofs.Distance.Columns;
using CliffordGen.Compiler.Proofs.Distance.Methods;
using CliffordGen.Compiler.Proofs.Distance.Methods.Clusters;

namespace CliffordGen.Compiler.Proofs.Distance;

/// <summary>Rules out the weights of one problem in turn, each by the method that suits it.</summary>
internal sealed class WeightSearch(ColumnSet columns, WorkMeter work, int threads)
{
    public const int Infinite = int.MaxValue;

    private const long LittleWork = ClusterSearch.LittleWork;

    private readonly bool _isGraph = ShortestCycle.Applies(columns);

    /// <summary>If every column has an odd number of checks, every set with no syndrome has an even number of columns.</summary>
    private readonly bool _isEven = Array.TrueForAll(columns.Checks, checks => checks.Length % 2 == 1);
    private readonly RandomInformationSets? _guesses = ReducedChecks.Fits(columns) ? new(columns) : null;
    private readonly ClusterSearch _clusters = new(columns, work);
    private BrouwerZimmermann? _listing;
    private long _guessingCredit = LittleWork;

    public ColumnSet Columns => columns;

    /// <summary>It is proved that no logical is lighter.</summary>
    public int Lower { get; private set; } = 1;

    /// <summary>The lightest logical so far.</summary>
    public int[]? Lightest { get; private set; }

    public bool IsExact => Lightest?.Length == Lower || Lower == Infinite;

    /// <inheritdoc cref="ClusterSearch.Repays"/>
    public bool Repays(long? cost) => _clusters.Repays(cost);

    /// <summary>Takes a bound that was proved elsewhere.</summary>
    public void Raise(int lower)
    {
        Lower = Math.Max(Lower, lower);
        Lower = Lower > columns.Count ? Infinite : Lower + (_isEven ? Lower % 2 : 0);
    }

    /// <summary>Finds a logical of the weight <see cref="Lower"/>, or raises that bound, unless the work runs out.</summary>
    public void Step()
    {
        long before = work.Spent;
        int[]? found = _isGraph ? ShortestCycle.Find(columns, work) : SearchWeight();
        Keep(found);
        if (!work.IsSpent && !IsExact)
        {
            Raise(_isGraph ? found?.Length ?? Infinite : Lower + 1);
        }

        _guessingCredit += (work.Spent - before) / 8;
    }

    /// <summary>Looks for a lighter logical at random, with a small share of the work that the proof has taken.</summary>
    public void Guess()
    {
        long cost = ReducedChecks.Cost(columns);
        while (!_isGraph && _guesses is not null && !IsExact && cost < work.Left && (Lightest is null || cost <= _guessingCredit))
        {
            _guessingCredit -= cost;
            int[]? guess = _guesses.Guess(work);
            Keep(guess);
            Raise(guess is null ? Infinite : Lower);
        }
    }

    private void Keep(int[]? logical)
    {
        if (logical is not null && (Lightest is null || logical.Length < Lightest.Length))
        {
            Lightest = logical;
        }
    }

    /// <summary>
    /// The work of a listing is known beforehand, and that of clusters is not. So they get half of it, and then give way.
    /// </summary>
    private int[]? SearchWeight()
    {
        if (Repays(LittleWork) && BrouwerZimmermann.Applies(columns))
        {
            _listing ??= new BrouwerZimmermann(columns, work);
        }

        long listingCost = _listing?.CostToList(Lower) ?? long.MaxValue;
        long clusterShare = listingCost < work.Left ? listingCost / 2 : work.Left;
        if (listingCost > 2 * _clusters.LastWork && _clusters.TryFind(Lower, clusterShare, threads, out int[]? found))
        {
            return found;
        }

        // Without a listing, the clusters had all the work, and it is spent.
        _listing?.List(Lower, work, listingCost > LittleWork ? threads : 1);
        return _listing?.Lightest;
    }
}
