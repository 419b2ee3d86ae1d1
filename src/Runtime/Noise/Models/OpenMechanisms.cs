namespace CliffordGen.Noise;

/// <summary>
/// The mechanisms that faults earlier in the circuit may still add to, with their chances so far. Faults with the same symptoms are one
/// mechanism, which happens when an odd number of them do.
/// </summary>
internal sealed class OpenMechanisms
{
    private readonly Dictionary<SymptomKey, int> _indexes = [];
    private List<(ErrorTargets Targets, double Probability)> _mechanisms = [];

    public int Count => _mechanisms.Count;

    public void Add(SymptomKey targets, double probability)
    {
        if (_indexes.TryGetValue(targets, out int index))
        {
            (ErrorTargets known, double before) = _mechanisms[index];
            _mechanisms[index] = (known, Probability.OfExactlyOne(before, probability));
        }
        else if (probability > 0)
        {
            Symptom[] kept = targets.ToArray();
            _indexes.Add(new SymptomKey(kept), _mechanisms.Count);
            _mechanisms.Add((new ErrorTargets(kept), probability));
        }
    }

    /// <summary>Removes the mechanisms that are complete, and returns them in order.</summary>
    public List<ErrorLine> Close(Func<ErrorTargets, bool> isComplete)
    {
        List<ErrorLine> closed = [];
        List<(ErrorTargets Targets, double Probability)> open = [];
        foreach ((ErrorTargets targets, double probability) in _mechanisms)
        {
            if (!isComplete(targets))
            {
                open.Add((targets, probability));
            }
            else if (probability > 0)
            {
                closed.Add(new ErrorLine(probability, targets));
            }
        }

        Replace(open);
        closed.Sort((left, right) => ErrorTargets.Compare(left.Targets, right.Targets));
        return closed;
    }

    public (ErrorTargets Targets, double Probability)[] Save() => [.. _mechanisms];

    /// <summary>Whether these are some saved mechanisms, with a number added to each detector.</summary>
    /// <remarks>A period adds its faults in the same order each time, so both the order and the chances come back exactly.</remarks>
    public bool IsShifted((ErrorTargets Targets, double Probability)[] saved, long shift) =>
        saved.Length == Count
        && Enumerable
            .Range(0, Count)
            .All(i => saved[i].Probability == _mechanisms[i].Probability && _mechanisms[i].Targets.IsShifted(saved[i].Targets, shift));

    public void Shift(long shift) => Replace(_mechanisms.ConvertAll(mechanism => (mechanism.Targets.Shift(shift), mechanism.Probability)));

    private void Replace(List<(ErrorTargets Targets, double Probability)> mechanisms)
    {
        _mechanisms = mechanisms;
        _indexes.Clear();
        for (int index = 0; index < mechanisms.Count; index++)
        {
            _indexes.Add(new SymptomKey(mechanisms[index].Targets.Items), index);
        }
    }
}
