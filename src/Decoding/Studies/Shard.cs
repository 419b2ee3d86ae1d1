using System.Globalization;

namespace CliffordGen.Decoding;

/// <summary>One of the equal parts of a <see cref="Study"/>. Each draws its share of every case's shots, independently of the others.</summary>
public sealed record Shard
{
    /// <summary>Names a part.</summary>
    /// <param name="index">Which part, from 0.</param>
    /// <param name="count">The number of parts.</param>
    /// <exception cref="ArgumentOutOfRangeException">The index is not below the count.</exception>
    public Shard(int index, int count) => (Index, Count) = (Guard.Index(index, count, nameof(index)), count);

    /// <summary>Which part, from 0.</summary>
    public int Index { get; }

    /// <summary>The number of parts.</summary>
    public int Count { get; }

    /// <summary>The part of this task of a Slurm job array.</summary>
    /// <exception cref="InvalidOperationException">This is no task of an array, or the array's numbers are not evenly spaced.</exception>
    public static Shard FromSlurm() => FromSlurm(Environment.GetEnvironmentVariable);

    /// <summary>Such as <c>0/4</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Index}/{Count}");

    internal static Shard FromSlurm(Func<string, string?> variable)
    {
        int? Read(string name) =>
            variable($"SLURM_ARRAY_TASK_{name}") is not { Length: > 0 } text ? null
            : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number
            : throw new InvalidOperationException($"SLURM_ARRAY_TASK_{name} is '{text}', which is not a whole number.");
        InvalidOperationException Missing(string name) =>
            new($"SLURM_ARRAY_TASK_{name} is not set. Submit the job with an array, as in sbatch --array=0-3.");

        int task = Read("ID") ?? throw Missing("ID");
        (int first, int? last, int step) = (Read("MIN") ?? 0, Read("MAX"), Math.Max(Read("STEP") ?? 1, 1));
        int? places = ((last - first) / step) + 1;
        int count = Read("COUNT") ?? places ?? throw Missing("COUNT");
        (int index, int rest) = Math.DivRem(task - first, step);
        return (places ?? count) == count && rest == 0 && index >= 0 && index < count
            ? new Shard(index, count)
            : throw new InvalidOperationException("The tasks of the Slurm array are not evenly spaced. Use a range, as in --array=0-3.");
    }

    /// <summary>Its part of a whole number. The parts of all shards add up to that.</summary>
    internal long ShareOf(long total) => (total / Count) + (Index < total % Count ? 1 : 0);
}
