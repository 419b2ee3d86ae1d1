using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Faults;

/// <summary>The faults of one joint measurement that fails as a whole: any Pauli on its qubits, with its result flipped or not.</summary>
/// <remarks>Their effects are all the sums of those of a flip, and of an X or a Z on one qubit. So a basis of those lists each once.</remarks>
internal sealed class JointFaults
{
    /// <summary>Faults with independent effects. The one with the letter I is the flip.</summary>
    private readonly List<(PauliTerm Letter, SymptomSet Effect)> _basis = [];

    /// <summary>Sums of their effects, each under its first symptom.</summary>
    private readonly Dictionary<Symptom, SymptomSet> _reduced = [];

    /// <param name="qubits">The measurement's qubits.</param>
    /// <param name="after">The sensitivities just after it.</param>
    /// <param name="ofFlip">What a flip of its result flips.</param>
    public JointFaults(IEnumerable<int> qubits, Sensitivities after, SymptomSet ofFlip)
    {
        AddIfIndependent(default, ofFlip);
        foreach (int qubit in qubits)
        {
            AddIfIndependent(new PauliTerm(Pauli.X, qubit), after.FlippedBy(Pauli.X, qubit));
            AddIfIndependent(new PauliTerm(Pauli.Z, qubit), after.FlippedBy(Pauli.Z, qubit));
        }
    }

    /// <summary>The number of different effects that flip something. It stops growing at a billion.</summary>
    public long Count => (1L << Math.Min(_basis.Count, 30)) - 1;

    /// <summary>Each of those effects, with a fault that has it.</summary>
    public IEnumerable<(SymptomSet Effect, PauliTerm[] Paulis, bool FlipsResult)> List()
    {
        for (int chosen = 1; chosen <= Count; chosen++)
        {
            SymptomSet effect = default;
            List<PauliTerm> paulis = [];
            bool flipsResult = false;
            foreach ((PauliTerm letter, SymptomSet ofLetter) in _basis.Where((_, index) => ((chosen >> index) & 1) != 0))
            {
                effect ^= ofLetter;
                if (letter.Pauli == Pauli.I)
                {
                    flipsResult = true;
                }
                else if (paulis.Count > 0 && paulis[^1].Qubit == letter.Qubit)
                {
                    paulis[^1] = letter with { Pauli = Pauli.Y };
                }
                else
                {
                    paulis.Add(letter);
                }
            }

            yield return (effect, [.. paulis], flipsResult);
        }
    }

    private void AddIfIndependent(PauliTerm letter, SymptomSet effect)
    {
        SymptomSet rest = effect;
        while (!rest.IsEmpty && _reduced.TryGetValue(rest[0], out SymptomSet known))
        {
            rest ^= known;
        }

        if (!rest.IsEmpty)
        {
            _reduced.Add(rest[0], rest);
            _basis.Add((letter, effect));
        }
    }
}
