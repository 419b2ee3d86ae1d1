namespace CliffordGen.Noise;

/// <summary>The detectors and observables that a fault flips. It is immutable, and its default is the empty set.</summary>
/// <param name="ascending">The symptoms, each once and in order. The set adopts the array.</param>
internal readonly struct SymptomSet(Symptom[] ascending) : IEquatable<SymptomSet>
{
    private readonly Symptom[]? _items = ascending;

    /// <summary>The detectors, and then the observables. The array must not be changed.</summary>
    public Symptom[] Items => _items ?? [];

    public int Count => _items?.Length ?? 0;

    public bool IsEmpty => Count == 0;

    public int DetectorCount
    {
        get
        {
            int count = Count;
            while (count > 0 && Items[count - 1].IsObservable)
            {
                count--;
            }

            return count;
        }
    }

    public ReadOnlySpan<Symptom> Detectors => Items.AsSpan(0, DetectorCount);

    public ReadOnlySpan<Symptom> Observables => Items.AsSpan(DetectorCount);

    /// <summary>Whether it has an observable and no detector.</summary>
    public bool IsLogical => !IsEmpty && Items[0].IsObservable;

    public Symptom this[int index] => Items[index];

    /// <summary>The symptoms that are in exactly one of two sets: what two faults flip together.</summary>
    public static SymptomSet operator ^(SymptomSet left, SymptomSet right)
    {
        if (left.IsEmpty || right.IsEmpty)
        {
            return left.IsEmpty ? right : left;
        }

        const int MostOnStack = 64;
        int most = left.Count + right.Count;
        Span<Symptom> merged = most <= MostOnStack ? stackalloc Symptom[most] : new Symptom[most];
        return new(merged[..Xor(left, right, merged)].ToArray());
    }

    /// <summary>What some sets flip together.</summary>
    public static SymptomSet Sum(IEnumerable<SymptomSet> sets)
    {
        SymptomSet sum = default;
        foreach (SymptomSet set in sets)
        {
            sum ^= set;
        }

        return sum;
    }

    /// <summary>Writes the symptoms that are in exactly one of two sets, and returns their number.</summary>
    public static int Xor(SymptomSet first, SymptomSet second, Span<Symptom> result)
    {
        ReadOnlySpan<Symptom> left = first._items;
        ReadOnlySpan<Symptom> right = second._items;
        int i = 0;
        int j = 0;
        int count = 0;
        while (i < left.Length && j < right.Length)
        {
            if (left[i] == right[j])
            {
                i++;
                j++;
            }
            else
            {
                result[count++] = left[i].Code < right[j].Code ? left[i++] : right[j++];
            }
        }

        while (i < left.Length)
        {
            result[count++] = left[i++];
        }

        while (j < right.Length)
        {
            result[count++] = right[j++];
        }

        return count;
    }

    public bool Contains(Symptom symptom) => Array.BinarySearch(Items, symptom) >= 0;

    public SymptomSet Where(Predicate<Symptom> isKept) => Array.TrueForAll(Items, isKept) ? this : new(Array.FindAll(Items, isKept));

    /// <summary>The same symptoms with a number added to each detector.</summary>
    public SymptomSet Shift(long shift) => new(new ErrorTargets(this).Shift(shift).Items);

    /// <summary>Whether this is another set with a number added to each detector.</summary>
    public bool IsShifted(SymptomSet from, long shift) => new ErrorTargets(this).IsShifted(new ErrorTargets(from), shift);

    public bool Equals(SymptomSet other) => new SymptomKey(Items).Equals(new SymptomKey(other.Items));

    public override bool Equals(object? obj) => obj is SymptomSet other && Equals(other);

    public override int GetHashCode() => new SymptomKey(Items).GetHashCode();
}
