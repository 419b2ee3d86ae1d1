using System.Runtime.CompilerServices;

namespace CliffordGen;

/// <summary>
/// One Pauli product as a row of words: the Z parts of all qubits, then the X parts, each half padded
/// by <see cref="Words.For"/>. With a "tau phase" p the row stands for i^p Z^z X^x, the paper's
/// i^delta (-1)^epsilon tau with p = delta + 2 epsilon. Since ZX = iY, the phase in front of the
/// letters is p plus the number of Ys.
/// </summary>
internal static class PauliRow
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<ulong> Z(ReadOnlySpan<ulong> row) => row[..(row.Length >> 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<ulong> X(ReadOnlySpan<ulong> row) => row[(row.Length >> 1)..];

    public static Pauli Get(ReadOnlySpan<ulong> row, int qubit) => PauliLetters.FromBits(Words.Get(X(row), qubit), Words.Get(row, qubit));

    public static void Set(Span<ulong> row, int qubit, Pauli pauli)
    {
        Words.Set(row, qubit, pauli.HasZ());
        Words.Set(row[(row.Length >> 1)..], qubit, pauli.HasX());
    }

    public static int CountY(ReadOnlySpan<ulong> row) => Words.CountBoth(Z(row), X(row));

    public static bool Anticommute(ReadOnlySpan<ulong> left, ReadOnlySpan<ulong> right) =>
        Words.Dot(X(left), Z(right)) != Words.Dot(Z(left), X(right));

    /// <summary>Lemma 1: multiplies a row by another on its right, and returns the tau phase that this adds, 0 or 2.</summary>
    public static int Multiply(Span<ulong> target, ReadOnlySpan<ulong> right) =>
        RowKernel.Multiply(ref target[0], ref Lanes.First<ulong>(right[..target.Length]), target.Length >> 1);
}
