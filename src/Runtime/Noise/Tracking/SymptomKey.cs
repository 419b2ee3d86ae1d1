using System.Runtime.InteropServices;

namespace CliffordGen.Noise;

/// <summary>The first symptoms of an array, as the key of a dictionary. So a reused buffer can be looked up without being copied.</summary>
internal readonly struct SymptomKey(Symptom[] buffer, int length) : IEquatable<SymptomKey>
{
    public SymptomKey(Symptom[] symptoms)
        : this(symptoms, symptoms.Length) { }

    public Symptom[] Buffer { get; } = buffer;

    public int Length { get; } = length;

    private ReadOnlySpan<ulong> Codes => MemoryMarshal.Cast<Symptom, ulong>(Buffer.AsSpan(0, Length));

    /// <summary>The symptoms in an array of their own, which may be kept.</summary>
    public Symptom[] ToArray() => Buffer.AsSpan(0, Length).ToArray();

    public bool Equals(SymptomKey other) => Codes.SequenceEqual(other.Codes);

    public override bool Equals(object? obj) => obj is SymptomKey other && Equals(other);

    public override int GetHashCode() => Words.Hash(Codes, Length);
}
