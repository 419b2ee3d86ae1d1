using System.Globalization;

namespace CliffordGen.Decoding.Studies;

/// <summary>What a study keeps in sinter's custom counts. Those are added up in a merge, here or in sinter, and are no part of an id.</summary>
internal static class CountKeys
{
    public const string Undecoded = "undecoded";

    private const string ShardPrefix = "shard ";
    private const string RoundsPrefix = "rounds ";
    private const string RunPrefix = "run ";

    /// <summary>Counts the shots of a shard, which is also its place in its series.</summary>
    public static string Of(Shard shard) => ShardPrefix + shard;

    /// <summary>Counts the shots that were said to have some rounds.</summary>
    public static string OfRounds(long rounds) => FormattableString.Invariant($"{RoundsPrefix}{rounds}");

    /// <summary>Is 1 in the first row of a run, and names where that started. More in a sum shows shots that are counted twice.</summary>
    public static string OfRun(long seed, long firstShot) =>
        $"{RunPrefix}{RandomBits.Mix(RandomBits.Mix((ulong)seed) + (ulong)firstShot) >> 16:x12}";

    public static bool IsShard(string key) => key.StartsWith(ShardPrefix, StringComparison.Ordinal);

    public static bool IsRun(string key) => key.Length == RunPrefix.Length + 12 && key.StartsWith(RunPrefix, StringComparison.Ordinal);

    /// <summary>The rounds that some keys name, or null unless they agree on one number.</summary>
    public static long? RoundsIn(IEnumerable<string> keys) =>
        keys.Where(key => key.StartsWith(RoundsPrefix, StringComparison.Ordinal)).ToArray() is [string only]
        && long.TryParse(only.AsSpan(RoundsPrefix.Length), CultureInfo.InvariantCulture, out long rounds)
        && rounds > 0
            ? rounds
            : null;
}
