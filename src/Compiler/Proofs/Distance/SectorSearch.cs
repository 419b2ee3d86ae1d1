using CliffordGen.Compiler.Proofs.Distance.Columns;
using CliffordGen.Compiler.Proofs.Distance.Methods.Clusters;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Distance;

/// <summary>
/// Closes the two bounds of a distance. The lower one comes from the projections on the sectors. If one of those has a lightest logical
/// that the whole problem lacks, the bound is loose, and the whole problem is searched from there on.
/// </summary>
internal sealed class SectorSearch
{
    private readonly IReadOnlyList<SymptomSet> _effects;
    private readonly DistanceRequest _request;
    private readonly Action<DistanceBounds<int[]>>? _onBounds;
    private readonly WorkMeter _work;

    /// <summary>Pairs of searches that have been tested for being alike.</summary>
    private readonly HashSet<(WeightSearch, WeightSearch)> _compared = [];
    private DistanceBounds<int[]> _bounds = new(Lower: 1, Upper: null, Witness: null);

    public SectorSearch(IReadOnlyList<SymptomSet> effects, DistanceRequest request, Action<DistanceBounds<int[]>>? onBounds)
    {
        (_effects, _request, _onBounds) = (effects, request, onBounds);
        _work = request.Meter ?? new WorkMeter(request.Work, request.Cancellation);
    }

    private bool IsOver => _bounds.IsExact || _bounds.IsInfinite || _bounds.Lower > _request.Claim || _work.IsSpent;

    public DistanceBounds<int[]> Run()
    {
        _work.Spend(_effects.Sum(effect => 200L + (50L * effect.Count)));
        ColumnSet whole = new(_effects.Select((effect, index) => (effect, index)));
        int undetected = Array.FindIndex(whole.Checks, checks => checks.Length == 0);
        if (undetected >= 0)
        {
            Improve(lower: 1, [whole.Origins[undetected]]);
            return _bounds;
        }

        Sector[] sectors = SectorFinder.Find(whole, _work);
        Close([.. sectors.Select(sector => Start(sector.Projected))], helpers: []);
        if (!IsOver)
        {
            Close([Start(whole)], helpers: [.. sectors.Select(sector => Start(sector.Pure))]);
        }

        return _bounds;
    }

    private WeightSearch Start(ColumnSet columns)
    {
        WeightSearch search = new(columns, _work, _request.Threads);
        search.Raise(_bounds.Lower);
        return search;
    }

    /// <summary>Raises the least bound of some searches, until that is exact or the search is over.</summary>
    /// <param name="provers">Their least distance is a lower bound.</param>
    /// <param name="helpers">Smaller problems, which only look for a witness. They go first at each weight.</param>
    private void Close(List<WeightSearch> provers, WeightSearch[] helpers)
    {
        foreach (WeightSearch search in helpers.Concat(provers))
        {
            search.Guess();
            Hear(search, provers);
        }

        Improve(LeastBound(provers), witness: null);
        while (!IsOver && helpers.Concat(provers).FirstOrDefault(search => search.Lower <= _bounds.Lower && !search.IsExact) is { } next)
        {
            next.Step();
            Hear(next, provers);
            if (!IsOver)
            {
                next.Guess();
                DropCopies(next, provers);
                Hear(next, provers);
            }
        }
    }

    private static int LeastBound(List<WeightSearch> provers) =>
        provers.Select(search => search.Lower).DefaultIfEmpty(WeightSearch.Infinite).Min();

    /// <summary>A sector that is a copy of another has the same distance, and needs no search of its own.</summary>
    private void DropCopies(WeightSearch original, List<WeightSearch> provers)
    {
        if (provers.Contains(original) && Symmetry.Cost(original.Columns) is { } cost && original.Repays(cost))
        {
            WorkMeter share = _work.Share(cost);
            provers.RemoveAll(other =>
                other != original && _compared.Add((original, other)) && Symmetry.AreAlike(original.Columns, other.Columns, share)
            );
            _work.Spend(share.Spent);
        }
    }

    /// <summary>Takes over what a search has found. Its logical counts only if it is one of the whole problem.</summary>
    private void Hear(WeightSearch search, List<WeightSearch> provers)
    {
        int[]? witness = search.Lightest?.Select(column => search.Columns.Origins[column]).ToArray();
        bool isLighter = witness is not null && (_bounds.Upper is null || witness.Length < _bounds.Upper);
        Improve(LeastBound(provers), isLighter && ColumnSet.IsLogical(witness!.Select(index => _effects[index])) ? witness : null);
    }

    private void Improve(int lower, int[]? witness)
    {
        witness ??= _bounds.Witness;
        DistanceBounds<int[]> bounds = new(Math.Max(lower, _bounds.Lower), witness?.Length, witness);
        if (bounds.Lower > bounds.Upper)
        {
            throw new InvalidOperationException("The search for a distance found a logical that it had ruled out.");
        }

        if (bounds != _bounds)
        {
            _bounds = bounds;
            _onBounds?.Invoke(bounds);
        }
    }
}
