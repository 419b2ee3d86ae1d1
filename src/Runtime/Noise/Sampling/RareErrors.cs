using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CliffordGen.Noise;

/// <summary>
/// Up to <see cref="AliasTable.MostItems"/> independent errors that flip equally many detectors, and equally many observables.
/// </summary>
/// <remarks>
/// An error of chance p below 1/2 is the parity of a Poisson count, and a sum of Poisson counts is one too. So one count serves all these
/// errors in all shots of a batch, and each hit then picks its error and its shot. Two hits on one pair cancel, as they should.
/// </remarks>
internal sealed class RareErrors
{
    /// <summary>Past this chance the Poisson count has many hits that cancel, and <see cref="DisjointErrorSampler"/> is faster.</summary>
    public const double MostChance = 0.45;

    private readonly double _hitsInAShot;
    private readonly ulong[] _slots;
    private readonly int _detectors;
    private readonly int _observables;

    // Those of each error in turn.
    private readonly int[] _detectorIndexes;
    private readonly int[] _observableIndexes;

    /// <param name="errors">The errors, whose targets are sets of symptoms.</param>
    public RareErrors(IReadOnlyList<ErrorLine> errors)
    {
        double[] means = [.. errors.Select(error => Probability.ToPoissonMean(error.Probability))];
        _hitsInAShot = means.Sum();
        _slots = AliasTable.Create(means);
        _detectors = errors[0].Targets.Flipped.DetectorCount;
        _observables = errors[0].Targets.Items.Length - _detectors;
        _detectorIndexes = [.. errors.SelectMany(error => error.Targets.Items.Take(_detectors)).Select(symptom => (int)symptom.Index)];
        _observableIndexes = [.. errors.SelectMany(error => error.Targets.Items.Skip(_detectors)).Select(symptom => (int)symptom.Index)];
    }

    /// <summary>Flips bits of a batch. The errors' detectors count from <paramref name="shift"/>.</summary>
    [MethodImpl(Bits.Optimized)]
    public void Sample(in BatchRows batch, int shift, ref RandomBits random)
    {
        ref ulong detectors = ref Unsafe.Add(ref batch.Detectors.First<ulong>(), ((nint)shift * batch.Detectors.Stride) + batch.FirstWord);
        ref ulong observables = ref Unsafe.Add(ref batch.Own.First<ulong>(), (nint)batch.DetectorCount * batch.Own.Stride);
        long hitsLeft = Distributions.Poisson(ref random, _hitsInAShot * batch.ShotCount);
        while (hitsLeft > 0)
        {
            Hits hits = new(batch.Pool.Take(hitsLeft), batch.Own.WordCount);
            FlipRows(hits, ref detectors, batch.Detectors.Stride, _detectorIndexes, _detectors);
            if (_observables > 0)
            {
                FlipRows(hits, ref observables, batch.Own.Stride, _observableIndexes, _observables);
            }

            hitsLeft -= hits.Choices.Length;
        }
    }

    /// <summary>Each usual number of rows gets a loop of its own from the JIT, with no inner loop.</summary>
    [MethodImpl(Bits.Optimized)]
    private void FlipRows(in Hits hits, ref ulong words, nint stride, int[] indexes, int rowsOfAnError)
    {
        switch (rowsOfAnError)
        {
            case 1:
                FlipEachHit(hits, ref words, stride, indexes, 1);
                break;
            case 2:
                FlipEachHit(hits, ref words, stride, indexes, 2);
                break;
            case 3:
                FlipEachHit(hits, ref words, stride, indexes, 3);
                break;
            case 4:
                FlipEachHit(hits, ref words, stride, indexes, 4);
                break;
            default:
                FlipEachHit(hits, ref words, stride, indexes, rowsOfAnError);
                break;
        }
    }

    /// <remarks>No index is checked: the batch has a row for every symptom of the model, and a power of two of shots.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FlipEachHit(in Hits hits, ref ulong words, nint stride, int[] indexes, int rowsOfAnError)
    {
        ref ulong slots = ref MemoryMarshal.GetReference(_slots.AsSpan());
        ref int allRows = ref MemoryMarshal.GetReference(indexes.AsSpan());
        nint slotMask = _slots.Length - 1;
        nint wordMask = hits.WordsInARow - 1;
        foreach (ulong choice in hits.Choices)
        {
            ref int rows = ref Unsafe.Add(ref allRows, AliasTable.Pick(ref slots, slotMask, choice) * rowsOfAnError);
            ref ulong column = ref Unsafe.Add(ref words, (nint)(choice >> 6) & wordMask);
            ulong bit = 1UL << (int)choice;
            for (int i = 0; i < rowsOfAnError; i++)
            {
                Unsafe.Add(ref column, Unsafe.Add(ref rows, i) * stride) ^= bit;
            }
        }
    }

    /// <summary>Some random words, each of which picks an error and a shot.</summary>
    private readonly ref struct Hits(ReadOnlySpan<ulong> choices, int wordsInARow)
    {
        public ReadOnlySpan<ulong> Choices { get; } = choices;

        public int WordsInARow { get; } = wordsInARow;
    }
}
