using System.Runtime.CompilerServices;

namespace CliffordGen;

/// <summary>Argument checks of the public surface.</summary>
internal static class Guard
{
    public static T NotNull<T>(T? value, [CallerArgumentExpression(nameof(value))] string? name = null)
        where T : class => value ?? throw new ArgumentNullException(name);

    public static int NotNegative(int value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value >= 0 ? value : throw new ArgumentOutOfRangeException(name, value, "The value cannot be negative.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Index(int value, int count, [CallerArgumentExpression(nameof(value))] string? name = null)
    {
        if ((uint)value >= (uint)count)
        {
            ThrowIndex(value, count, name);
        }

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Size(int actual, int expected, string unit, string name)
    {
        if (actual != expected)
        {
            ThrowSize(actual, expected, unit, name);
        }
    }

    /// <summary>Checks that the qubits are distinct and below <paramref name="limit"/>. Allocates nothing.</summary>
    public static void DistinctQubits(ReadOnlySpan<int> qubits, int limit, string name)
    {
        // A hit in this small filter is confirmed by a scan, so labels of any size work.
        const int FilterBits = 4096;
        Span<ulong> filter = stackalloc ulong[qubits.Length <= 8 ? 1 : FilterBits / 64];
        filter.Clear();
        int mask = (filter.Length * 64) - 1;
        for (int i = 0; i < qubits.Length; i++)
        {
            int slot = Index(qubits[i], limit, name) & mask;
            if (Words.Get(filter, slot) && qubits[..i].IndexOf(qubits[i]) >= 0)
            {
                throw new ArgumentException($"Qubit {qubits[i]} is listed twice.", name);
            }

            Words.Set(filter, slot, true);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void QubitPair(int first, int second, int limit)
    {
        if (first == second || (uint)first >= (uint)limit || (uint)second >= (uint)limit)
        {
            ThrowPair(first, second, limit);
        }
    }

    private static void ThrowPair(int first, int second, int limit) => DistinctQubits([Index(first, limit), second], limit, nameof(second));

    private static void ThrowIndex(int value, int count, string? name) =>
        throw new ArgumentOutOfRangeException(name, value, $"The value must be at least 0 and below {count}.");

    private static void ThrowSize(int actual, int expected, string unit, string name) =>
        throw new ArgumentException($"Expected {expected} {unit}, but got {actual}.", name);
}
