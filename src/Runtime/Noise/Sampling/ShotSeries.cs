namespace CliffordGen.Noise;

/// <summary>Draws the shots of one batch into a table, with a row for each bit of a shot.</summary>
internal delegate void BatchFiller(FrameBits table, ref RandomBits random);

/// <summary>
/// An endless series of shots, drawn a batch at a time into a table that suits the cache. Each batch has a generator of its own, made
/// from the seed and the batch's number. So the series is the same however it is read, and by however many threads.
/// </summary>
internal sealed class ShotSeries(int rowCount, int batchSize, long seed, BatchFiller fill)
{
    /// <summary>The shots of one cache line. A smaller batch is slower for each shot, and is drawn only to save memory.</summary>
    private const int ShotsInALine = 512;
    private const int FewestShots = 64;
    private const int MostShots = 1 << AliasTable.ShotBits;

    /// <summary>Half of a usual second-level cache. It is a constant, since the shots depend on the size of a batch.</summary>
    private const int CacheBytes = 512 * 1024;

    /// <summary>What a batch may take, unless it is down to one word for each row.</summary>
    private const int MostBytes = 64 * 1024 * 1024;

    private long _nextBatch;

    /// <summary>The shots of the current batch.</summary>
    public FrameBits Table { get; } = FrameBits.Packed(rowCount, batchSize);

    /// <summary>The first shot of the current batch that has not been read.</summary>
    public int Next { get; private set; } = batchSize;

    /// <summary>The number of shots before <see cref="Next"/>.</summary>
    public long ShotsRead => ((_nextBatch - 1) * Table.FrameCount) + Next;

    /// <summary>The shots in a batch, a power of two, for some rows of working memory.</summary>
    public static int BatchSizeFor(long rowCount)
    {
        int shots = MostShots;
        while (shots > FewestShots && rowCount * shots / 8 > (shots > ShotsInALine ? CacheBytes : MostBytes))
        {
            shots /= 2;
        }

        return shots;
    }

    /// <summary>Goes on from the start of a batch.</summary>
    public void Seek(long batch) => (_nextBatch, Next) = (batch, Table.FrameCount);

    /// <summary>Takes up to some shots from <see cref="Table"/>, after drawing the next batch if this one is used up.</summary>
    public (int First, int Count) Take(int most)
    {
        if (Next == Table.FrameCount)
        {
            RandomBits random = new(seed, _nextBatch++);
            fill(Table, ref random);
            Next = 0;
        }

        int count = Math.Min(most, Table.FrameCount - Next);
        Next += count;
        return (Next - count, count);
    }

    /// <summary>Between two batches, moves past the next one and gives its generator, for the caller to draw it elsewhere.</summary>
    public bool TrySkipBatch(out RandomBits random)
    {
        bool isBetweenBatches = Next == Table.FrameCount;
        random = isBetweenBatches ? new RandomBits(seed, _nextBatch++) : default;
        return isBetweenBatches;
    }

    /// <summary>
    /// Copies some shots of some rows of <see cref="Table"/> to the first rows of another table, from one of its frames on.
    /// </summary>
    public void CopyRows(int firstRow, int rows, int firstShot, int shots, FrameBits target, int firstFrame)
    {
        bool areWholeWords = (firstShot | firstFrame | shots) % 64 == 0;
        for (int row = 0; row < rows; row++)
        {
            ReadOnlySpan<ulong> source = Table.GetRow(firstRow + row);
            if (areWholeWords)
            {
                source.Slice(firstShot / 64, shots / 64).CopyTo(target.GetRow(row)[(firstFrame / 64)..]);
            }
            else
            {
                Words.Copy(source, firstShot, target.GetRow(row), firstFrame, shots);
            }
        }
    }
}
