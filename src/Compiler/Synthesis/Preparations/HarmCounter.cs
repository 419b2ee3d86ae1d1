using System.Runtime.CompilerServices;
using CliffordGen.Compiler.Synthesis.Model;
using CliffordGen.Compiler.Synthesis.Model.Circuits;

namespace CliffordGen.Compiler.Synthesis.Preparations;

/// <summary>
/// Counts the sets of up to three faults on one side of a <see cref="CheckedPreparation"/> that fire no detector, and leave too heavy an
/// error. It is the quick checker of the search; the result is proved apart from it.
/// </summary>
/// <remarks>
/// A fault on a stretch of wire flips just the generators in that stretch's form. So a form is a fault's whole effect.
/// Here its low half is the signature of its error, and its high half a hash of its detectors. Faults with the same detectors are a
/// <em>group</em>. A set with a part that fires no detector is not counted, since it is harmful only if some smaller set is.
/// </remarks>
internal sealed class HarmCounter
{
    private const int SlotBits = 12;

    private readonly int _side;
    private readonly int _faults;
    private readonly ulong[] _finalForms;
    private readonly ErrorWeights _weights;
    private readonly ulong[] _forms;

    /// <summary>A hash table of the groups, as one more than their numbers.</summary>
    private readonly short[] _slots = new short[1 << SlotBits];
    private readonly Group[] _groups = new Group[MostFaults + 1];
    private readonly (ulong Signature, int Next)[] _members = new (ulong, int)[MostFaults + 1];
    private readonly ulong[] _sorted = new ulong[MostFaults + 1];
    private int _groupCount;
    private int _memberCount;

    public HarmCounter(CheckedPreparation preparation, int side, ErrorWeights weights, int faults)
    {
        (_side, _weights, _faults) = (side, weights, faults);
        int generators = preparation.State.Checks[side].RowCount;
        _finalForms = preparation.FormsOn(side, generator =>
            generator < generators ? weights.KeyOf(generator) : Forms.RandomKey(generator) << 32
        );
        _forms = new ulong[_finalForms.Length];
    }

    /// <summary>The most gates and wires together. The hash table is then half full.</summary>
    public static int MostFaults => 1 << (SlotBits - 1);

    /// <summary>The work of the latest count.</summary>
    public long LastWork { get; private set; }

    /// <summary>The harm of all the sets. The count stops once it passes a limit.</summary>
    [MethodImpl(HotPath.Optimized)]
    public long Count(CxCircuit circuit, long limit)
    {
        Span<ulong> forms = _forms;
        _finalForms.CopyTo(forms);
        ReadOnlySpan<int> sources = circuit.Sources(_side);
        ReadOnlySpan<int> sinks = circuit.Sinks(_side);
        long harm = 0;
        foreach (ulong form in forms)
        {
            harm += Add(form);
        }

        for (int gate = sources.Length - 1; gate >= 0 && harm <= limit; gate--)
        {
            harm += Add(forms[sinks[gate]] ^= forms[sources[gate]]);
        }

        LastWork = 12L * _memberCount;
        if (_faults >= 3 && harm <= limit)
        {
            harm += CountTriples(limit - harm);
        }

        foreach (Group group in _groups.AsSpan(0, _groupCount))
        {
            _slots[group.Slot] = 0;
        }

        _groupCount = _memberCount = 0;
        return harm;
    }

    /// <summary>
    /// The harm of one set of faults. It is four times as much for each fault fewer, and twice for each further check that it needs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int HarmOf(ulong signature, int faults)
    {
        int excess = _weights.Of(signature) - faults;
        return excess <= 0 ? 0 : 1 << ((2 * (_faults - faults)) + excess - 1);
    }

    /// <summary>The slot that has the group of some detectors, or else the empty one where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(ulong detectors)
    {
        int slot = (int)((detectors * 0x9E3779B97F4A7C15) >> (64 - SlotBits));
        while (_slots[slot] != 0 && _groups[_slots[slot] - 1].Detectors != detectors)
        {
            slot = (slot + 1) & ((1 << SlotBits) - 1);
        }

        return slot;
    }

    /// <summary>Adds a fault to its group unless one there is alike, and returns the harm of it alone, or with one other.</summary>
    [MethodImpl(HotPath.Optimized)]
    private long Add(ulong form)
    {
        ulong signature = (uint)form;
        ulong detectors = form ^ signature;
        if (detectors == 0 ? _weights.Of(signature) <= 1 : _faults == 1)
        {
            return 0;
        }

        int slot = SlotOf(detectors);
        if (_slots[slot] == 0)
        {
            _groups[_groupCount] = new Group(detectors, slot, First: -1);
            _slots[slot] = (short)++_groupCount;
        }

        ref Group group = ref _groups[_slots[slot] - 1];
        long pairs = 0;
        for (int member = group.First; member >= 0; member = _members[member].Next)
        {
            if (_members[member].Signature == signature)
            {
                return 0;
            }

            pairs += HarmOf(_members[member].Signature ^ signature, faults: 2);
        }

        _members[_memberCount] = (signature, group.First);
        group.First = _memberCount++;
        return detectors == 0 ? HarmOf(signature, faults: 1) : pairs;
    }

    /// <summary>Of three groups that cancel, exactly two have the highest bit that any has. So only such pairs are tried.</summary>
    [MethodImpl(HotPath.Optimized)]
    private long CountTriples(long limit)
    {
        Span<ulong> sorted = _sorted.AsSpan(0, _groupCount);
        for (int group = 0; group < sorted.Length; group++)
        {
            sorted[group] = _groups[group].Detectors;
        }

        Array.Sort(_sorted, 0, sorted.Length);
        long harm = 0;
        for (int first = 0; first < sorted.Length && harm <= limit; first++)
        {
            int second = first + 1;
            for (; second < sorted.Length && (sorted[first] ^ sorted[second]) < sorted[first]; second++)
            {
                int third = _slots[SlotOf(sorted[first] ^ sorted[second])];
                harm += third == 0 ? 0 : CountTriples(FirstOf(sorted[first]), FirstOf(sorted[second]), _groups[third - 1].First);
            }

            LastWork += 30 + (4 * (second - first));
        }

        return harm;
    }

    private int FirstOf(ulong detectors) => _groups[_slots[SlotOf(detectors)] - 1].First;

    [MethodImpl(HotPath.Optimized)]
    private long CountTriples(int firstGroup, int secondGroup, int thirdGroup)
    {
        (ulong Signature, int Next)[] members = _members;
        long harm = 0;
        int tried = 0;
        for (int first = firstGroup; first >= 0; first = members[first].Next)
        {
            for (int second = secondGroup; second >= 0; second = members[second].Next)
            {
                ulong sum = members[first].Signature ^ members[second].Signature;
                for (int third = thirdGroup; third >= 0; third = members[third].Next, tried++)
                {
                    harm += HarmOf(sum ^ members[third].Signature, faults: 3);
                }
            }
        }

        LastWork += 30 + (3 * tried);
        return harm;
    }

    /// <param name="Detectors">What its faults fire.</param>
    /// <param name="Slot">Its place in the hash table.</param>
    /// <param name="First">The first of its members, which are a linked list.</param>
    private record struct Group(ulong Detectors, int Slot, int First);
}
