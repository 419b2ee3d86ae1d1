namespace CliffordGen.Noise;

/// <summary>
/// The mechanisms that faults earlier in the circuit may still add to, with their chances so far. Faults with the same symptoms and the
/// same tag are one mechanism, which happens when an odd number of them do.
/// </summary>
internal sealed class OpenMechanisms
{
    private readonly Dictionary<string, Dictionary<SymptomKey, int>> _indexesByTag = [];
    private readonly Dictionary<SymptomKey, int> _untagged = [];
    private List<Entry> _mechanisms = [];

    public int Count => _mechanisms.Count;

    public void Add(SymptomKey targets, double probability, string tag)
    {
        Dictionary<SymptomKey, int> indexes = IndexesOf(tag);
        if (indexes.TryGetValue(targets, out int index))
        {
            Entry known = _mechanisms[index];
            _mechanisms[index] = new Entry(known.Targets, Probability.OfExactlyOne(known.Probability, probability), tag);
        }
        else if (probability > 0)
        {
            Symptom[] kept = targets.ToArray();
            indexes.Add(new SymptomKey(kept), _mechanisms.Count);
            _mechanisms.Add(new Entry(new ErrorTargets(kept), probability, tag));
        }
    }

    /// <summary>Removes the mechanisms that are complete, and returns them in order.</summary>
    public List<ErrorLine> Close(Func<ErrorTargets, bool> isComplete)
    {
        List<ErrorLine> closed = [];
        List<Entry> open = [];
        foreach (Entry mechanism in _mechanisms)
        {
            if (!isComplete(mechanism.Targets))
            {
                open.Add(mechanism);
            }
            else if (mechanism.Probability > 0)
            {
                closed.Add(new ErrorLine(mechanism.Probability, mechanism.Targets) { Tag = mechanism.Tag });
            }
        }

        Replace(open);
        closed.Sort(
            (left, right) =>
                ErrorTargets.Compare(left.Targets, right.Targets) is not 0 and var order
                    ? order
                    : string.CompareOrdinal(left.Tag, right.Tag)
        );
        return closed;
    }

    public Entry[] Save() => [.. _mechanisms];

    /// <summary>Whether these are some saved mechanisms, with a number added to each detector.</summary>
    /// <remarks>A period adds its faults in the same order each time, so both the order and the chances come back exactly.</remarks>
    public bool IsShifted(Entry[] saved, long shift)
    {
        bool isSame = saved.Length == Count;
        for (int i = 0; i < saved.Length && isSame; i++)
        {
            Entry now = _mechanisms[i];
            isSame = saved[i].Probability == now.Probability && saved[i].Tag == now.Tag && now.Targets.IsShifted(saved[i].Targets, shift);
        }

        return isSame;
    }

    public void Shift(long shift) =>
        Replace(_mechanisms.ConvertAll(open => new Entry(open.Targets.Shift(shift), open.Probability, open.Tag)));

    private Dictionary<SymptomKey, int> IndexesOf(string tag)
    {
        if (tag.Length == 0)
        {
            return _untagged;
        }

        if (!_indexesByTag.TryGetValue(tag, out Dictionary<SymptomKey, int>? indexes))
        {
            _indexesByTag.Add(tag, indexes = []);
        }

        return indexes;
    }

    private void Replace(List<Entry> mechanisms)
    {
        _mechanisms = mechanisms;
        _untagged.Clear();
        _indexesByTag.Clear();
        for (int index = 0; index < mechanisms.Count; index++)
        {
            IndexesOf(mechanisms[index].Tag).Add(new SymptomKey(mechanisms[index].Targets.Items), index);
        }
    }

    internal readonly struct Entry(ErrorTargets targets, double probability, string tag)
    {
        public ErrorTargets Targets { get; } = targets;

        public double Probability { get; } = probability;

        public string Tag { get; } = tag;
    }
}
