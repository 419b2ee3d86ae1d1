namespace CliffordGen.Noise;

/// <summary>
/// At one point of a circuit: the symptoms that each Pauli error there would flip, and those that each earlier result is part of.
/// </summary>
/// <remarks>
/// Carried back to this point, a symptom is a Pauli product XOR some results. The products are stored by qubit, as the symptoms that
/// have an X part there and those that have a Z part. So a gate costs as much as the few symptoms that touch its qubits, however many
/// there are in all. Signs are not kept.
/// </remarks>
internal sealed class Sensitivities : IGateTarget
{
    private readonly SymptomSet[] _withX;
    private readonly SymptomSet[] _withZ;

    /// <summary>By the result's position from the circuit's start. No set is empty.</summary>
    private Dictionary<long, SymptomSet> _ofResult;

    public Sensitivities(int qubitCount)
        : this(new SymptomSet[qubitCount], new SymptomSet[qubitCount], []) { }

    private Sensitivities(SymptomSet[] withX, SymptomSet[] withZ, Dictionary<long, SymptomSet> ofResult) =>
        (_withX, _withZ, _ofResult) = (withX, withZ, ofResult);

    /// <summary>The number of symptoms that have been read or written, for the bound on work.</summary>
    public long Touched { get; set; }

    /// <summary>Every set that is held. A symptom that is in none can no longer be flipped.</summary>
    public IEnumerable<SymptomSet> AllSets => _withX.Concat(_withZ).Concat(_ofResult.Values);

    /// <summary>The symptoms that an error flips: those that anticommute with it.</summary>
    public SymptomSet FlippedBy(Pauli error, int qubit) =>
        Xor(error.HasX() ? _withZ[qubit] : default, error.HasZ() ? _withX[qubit] : default);

    /// <inheritdoc cref="FlippedBy(Pauli, int)"/>
    public SymptomSet FlippedBy(ReadOnlySpan<PauliTerm> error)
    {
        SymptomSet flipped = default;
        foreach ((Pauli pauli, int qubit) in error)
        {
            flipped = Xor(flipped, FlippedBy(pauli, qubit));
        }

        return flipped;
    }

    /// <summary>Multiplies a letter into the products of some symptoms.</summary>
    public void Multiply(SymptomSet symptoms, Pauli pauli, int qubit)
    {
        if (pauli.HasX())
        {
            _withX[qubit] = Xor(_withX[qubit], symptoms);
        }

        if (pauli.HasZ())
        {
            _withZ[qubit] = Xor(_withZ[qubit], symptoms);
        }
    }

    /// <summary>Takes a qubit out of all products.</summary>
    public void Clear(int qubit)
    {
        _withX[qubit] = default;
        _withZ[qubit] = default;
    }

    /// <summary>Adds a result to some symptoms, or removes it from those that have it already.</summary>
    public void ToggleResult(long position, SymptomSet symptoms)
    {
        SymptomSet toggled = Xor(TakeResult(position), symptoms);
        if (!toggled.IsEmpty)
        {
            _ofResult.Add(position, toggled);
        }
    }

    /// <summary>Removes a result, and returns the symptoms that it was part of.</summary>
    public SymptomSet TakeResult(long position) =>
        _ofResult.TryGetValue(position, out SymptomSet symptoms) && _ofResult.Remove(position) ? symptoms : default;

    /// <summary>Conjugates all products by a gate. Going backwards through a circuit, that is the inverse of the circuit's gate.</summary>
    public void Apply(Gate gate, int qubit)
    {
        GateInfo info = GateTable.Of(gate);
        Pauli ofX = info.Image(Pauli.X).Pauli;
        Pauli ofZ = info.Image(Pauli.Z).Pauli;
        SymptomSet withX = _withX[qubit];
        SymptomSet withZ = _withZ[qubit];
        _withX[qubit] = Xor(ofX.HasX() ? withX : default, ofZ.HasX() ? withZ : default);
        _withZ[qubit] = Xor(ofX.HasZ() ? withX : default, ofZ.HasZ() ? withZ : default);
    }

    /// <inheritdoc cref="Apply(Gate, int)"/>
    public void Apply(Gate gate, int first, int second)
    {
        if (gate == Gate.CX)
        {
            _withX[second] = Xor(_withX[second], _withX[first]);
            _withZ[first] = Xor(_withZ[first], _withZ[second]);
        }
        else
        {
            Sensitivities self = this;
            GateTable.Of(gate).Expand(ref self, first, second);
        }
    }

    public Sensitivities Copy()
    {
        Touched += _withX.Length + (8L * _ofResult.Count);
        return new Sensitivities([.. _withX], [.. _withZ], new Dictionary<long, SymptomSet>(_ofResult));
    }

    /// <summary>Whether this is an earlier copy with numbers added to every detector and to every result's position.</summary>
    public bool IsShifted(Sensitivities from, long detectorShift, long resultShift)
    {
        bool IsSame(SymptomSet before, SymptomSet now)
        {
            Touched += 1 + now.Count;
            return now.IsShifted(before, detectorShift);
        }

        return _ofResult.Count == from._ofResult.Count
            && from._ofResult.All(result =>
                _ofResult.TryGetValue(result.Key + resultShift, out SymptomSet now) && IsSame(result.Value, now)
            )
            && Enumerable
                .Range(0, _withX.Length)
                .All(qubit => IsSame(from._withX[qubit], _withX[qubit]) && IsSame(from._withZ[qubit], _withZ[qubit]));
    }

    /// <summary>Adds numbers to every detector and to every result's position.</summary>
    public void Shift(long detectorShift, long resultShift) => Replace(set => set.Shift(detectorShift), resultShift);

    /// <summary>Stops following some symptoms.</summary>
    public void Remove(SymptomSet symptoms) => Replace(set => set.Where(symptom => !symptoms.Contains(symptom)), resultShift: 0);

    /// <summary>Adds some symptoms that flip together at random to each set that has the last of them. Then no set has that one.</summary>
    public void Eliminate(SymptomSet random) => Replace(set => set.Contains(random[^1]) ? set ^ random : set, resultShift: 0);

    private void Replace(Func<SymptomSet, SymptomSet> replace, long resultShift)
    {
        Touched += AllSets.Sum(set => 4 + (4L * set.Count));
        for (int qubit = 0; qubit < _withX.Length; qubit++)
        {
            _withX[qubit] = replace(_withX[qubit]);
            _withZ[qubit] = replace(_withZ[qubit]);
        }

        _ofResult = _ofResult
            .Select(result => (Position: result.Key + resultShift, Symptoms: replace(result.Value)))
            .Where(result => !result.Symptoms.IsEmpty)
            .ToDictionary(result => result.Position, result => result.Symptoms);
    }

    private SymptomSet Xor(SymptomSet left, SymptomSet right)
    {
        Touched += left.Count + right.Count;
        return left ^ right;
    }
}
