namespace CliffordGen.Noise;

/// <summary>
/// The targets of a mechanism as Stim writes them: symptoms, in one part or in several with a <see cref="Symptom.Separator"/> between.
/// In a user's text they may be in any order, and repeated.
/// </summary>
/// <param name="items">The targets. The array is adopted.</param>
internal readonly struct ErrorTargets(Symptom[] items)
{
    public ErrorTargets(SymptomSet whole)
        : this(whole.Items) { }

    /// <summary>The array must not be changed.</summary>
    public Symptom[] Items { get; } = items;

    public bool IsInParts => Array.IndexOf(Items, Symptom.Separator) >= 0;

    /// <summary>What all the parts flip together.</summary>
    public SymptomSet Flipped
    {
        get
        {
            bool isSet = Items.Length == 0 || Items[0] != Symptom.Separator;
            for (int i = 1; i < Items.Length && isSet; i++)
            {
                isSet = Items[i - 1].Code < Items[i].Code;
            }

            return new(isSet ? Items : CancelPairs(Items));
        }
    }

    public IEnumerable<ErrorTargets> Parts
    {
        get
        {
            for (int start = 0, end; start <= Items.Length; start = end + 1)
            {
                int separator = Array.IndexOf(Items, Symptom.Separator, start);
                end = separator < 0 ? Items.Length : separator;
                yield return new ErrorTargets(Items.AsSpan(start, end - start).ToArray());
            }
        }
    }

    public static ErrorTargets InParts(IEnumerable<SymptomSet> parts) =>
        new([.. parts.SelectMany(part => part.Items.Prepend(Symptom.Separator)).Skip(1)]);

    /// <summary>Orders targets as a dictionary orders words.</summary>
    public static int Compare(ErrorTargets left, ErrorTargets right) => left.Items.AsSpan().SequenceCompareTo(right.Items);

    /// <summary>The same targets with a number added to each detector.</summary>
    public ErrorTargets Shift(long shift)
    {
        if (shift == 0 || Items.Length == 0)
        {
            return this;
        }

        var shifted = new Symptom[Items.Length];
        for (int i = 0; i < shifted.Length; i++)
        {
            shifted[i] = Items[i].Shift(shift);
        }

        return new(shifted);
    }

    /// <summary>Whether these are other targets with a number added to each detector.</summary>
    public bool IsShifted(ErrorTargets from, long shift)
    {
        bool isSame = Items.Length == from.Items.Length;
        for (int i = 0; i < Items.Length && isSame; i++)
        {
            isSame = Items[i] == from.Items[i].Shift(shift);
        }

        return isSame;
    }

    /// <summary>The symptoms that stand an odd number of times, in order.</summary>
    private static Symptom[] CancelPairs(Symptom[] targets)
    {
        Symptom[] sorted = [.. targets];
        Array.Sort(sorted);
        int count = 0;
        foreach (Symptom target in sorted)
        {
            if (count > 0 && sorted[count - 1] == target)
            {
                count--;
            }
            else if (target != Symptom.Separator)
            {
                sorted[count++] = target;
            }
        }

        return sorted.AsSpan(0, count).ToArray();
    }
}
