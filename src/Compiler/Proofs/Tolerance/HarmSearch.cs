using CliffordGen.Compiler.Proofs.Distance.Columns;
using CliffordGen.Compiler.Proofs.Distance.Methods.Clusters;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Tolerance;

/// <summary>
/// Looks for <em>harmful</em> faults: s of them that fire no detector, and leave an error of one kind that is heavier than s.
/// </summary>
/// <remarks>
/// If harmful faults fall into two sets that each fire no detector, one of those is harmful, since weights add up at most. So growing
/// clusters finds the fewest. Leaving detectors out only adds harmful sets, so those of other sectors are left out until one is missed.
/// </remarks>
internal sealed class HarmSearch
{
    private readonly SymptomSet[] _effects;
    private readonly int _firstObservable;
    private readonly WorkMeter _work;
    private readonly ErrorScale _scale;
    private ColumnSet _columns;
    private ClusterSearch _clusters;

    /// <param name="kind">The kind of error.</param>
    /// <param name="effects">What each fault flips.</param>
    /// <param name="firstObservable">The index that the kind's first observable has there. The others follow.</param>
    /// <param name="qubitCount">The width of the observables.</param>
    /// <param name="work">The bound on work.</param>
    public HarmSearch(ErrorKind kind, IReadOnlyList<SymptomSet> effects, int firstObservable, int qubitCount, WorkMeter work)
    {
        (Kind, _work, _firstObservable) = (kind, work, firstObservable);
        _scale = new ErrorScale(kind, qubitCount, work);
        work.Spend(effects.Sum(effect => 500L + (100L * effect.Count)));
        _effects = [.. effects.Select(effect => effect.Where(symptom => symptom.IsDetector || IsOwn(symptom)))];
        HashSet<Symptom> relevant = FindRelevantDetectors();
        (_columns, _clusters) = Start(symptom => IsOwn(symptom) || relevant.Contains(symptom));
    }

    public ErrorKind Kind { get; }

    public BitVector SignatureIn(SymptomSet flipped) => Kind.SignatureIn(flipped, _firstObservable);

    /// <summary>
    /// That many harmful faults, by their effects' indexes, or null if there are none or the work ran out. There must be no fewer.
    /// </summary>
    public int[]? Find(int count)
    {
        int[]? found = FindInColumns(count);
        if (found is null || ColumnSet.IsLogical(found.Select(fault => _effects[fault])))
        {
            return found;
        }

        (_columns, _clusters) = Start(_ => true);
        return FindInColumns(count);
    }

    private bool IsOwn(Symptom symptom) =>
        symptom.IsObservable && symptom.Index >= _firstObservable && symptom.Index < _firstObservable + Kind.Observables.Length;

    /// <summary>The detectors that share a sector with an observable, when the observables are taken for detectors too.</summary>
    private HashSet<Symptom> FindRelevantDetectors()
    {
        const long PastAllDetectors = Symptom.IndexLimit / 2;
        SymptomSet AsDetectors(SymptomSet effect) =>
            new(Array.ConvertAll(effect.Items, symptom => IsOwn(symptom) ? Symptom.Detector(PastAllDetectors + symptom.Index) : symptom));

        ColumnSet columns = new(_effects.Select((effect, fault) => (AsDetectors(effect), fault)));
        return
        [
            .. SectorFinder
                .FindDetectors(columns, _work)
                .Where(sector => sector.Max().Index >= PastAllDetectors)
                .SelectMany(sector => sector),
        ];
    }

    private (ColumnSet, ClusterSearch) Start(Predicate<Symptom> isKept)
    {
        // Of the faults that look alike here, one that fires the fewest other detectors is the likeliest to be a true witness.
        IEnumerable<int> simplestFirst = Enumerable.Range(0, _effects.Length).OrderBy(fault => _effects[fault].Count);
        ColumnSet columns = new(simplestFirst.Select(fault => (_effects[fault].Where(isKept), fault)));
        BitVector[] signatures = Array.ConvertAll(columns.Effects, SignatureIn);
        bool IsHarmful(int[] cluster)
        {
            BitVector signature = signatures[cluster[0]];
            for (int i = 1; i < cluster.Length; i++)
            {
                signature ^= signatures[cluster[i]];
            }

            return _scale.Find(signature, cluster.Length) is null;
        }

        return (columns, new ClusterSearch(columns, _work, IsHarmful));
    }

    /// <summary>Once the work is spent no error is found to be light, so what the walk then returns means nothing.</summary>
    private int[]? FindInColumns(int count)
    {
        _clusters.TryFind(count, _work.Left, threads: 1, out int[]? found);
        return _work.IsSpent ? null : found?.Select(column => _columns.Origins[column]).ToArray();
    }
}
