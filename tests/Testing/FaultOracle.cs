namespace CliffordGen.Testing;

/// <summary>
/// Lists the faults of a circuit as the manual defines them, and carries each forwards, step by step. It uses only public members, so it
/// shares nothing with the proofs. The circuit has at most 128 detectors, no <c>noiseless</c> line, and no herald.
/// </summary>
internal sealed class FaultOracle
{
    private static readonly Pauli[] Letters = [Pauli.I, Pauli.X, Pauli.Y, Pauli.Z];

    private readonly int _width;
    private readonly int _outputQubits;
    private readonly List<Event> _steps = [];
    private int _results;

    /// <param name="circuit">The circuit.</param>
    /// <param name="outputQubits">How many qubits, the first ones, an effect's error is about.</param>
    public FaultOracle(Circuit circuit, int outputQubits = 0)
    {
        (_width, _outputQubits) = (circuit.QubitCount, outputQubits);
        Read(circuit);
    }

    /// <summary>The effect of each fault of a set. Many are alike.</summary>
    public IEnumerable<FaultEffect> List(FaultSet set)
    {
        bool operations = set.HasFlag(FaultSet.Operations);
        IEnumerable<FaultEffect> atStart = Enumerable.Range(0, operations ? _width : 0).SelectMany(qubit => AnyPauli([qubit], next: 0));
        return atStart.Concat(_steps.SelectMany((step, index) => FaultsOf(step, next: index + 1, set)));
    }

    /// <summary>The fewest faults that flip an observable and no detector, by a breadth-first search over all sums. Null if none do.</summary>
    public int? Distance(FaultSet set)
    {
        FaultEffect[] faults = [.. List(set).Distinct()];
        HashSet<FaultEffect> seen = [default];
        FaultEffect[] level = [default];
        for (int count = 1; level.Length > 0; count++)
        {
            level = [.. level.SelectMany(sum => faults.Select(fault => sum ^ fault)).Where(seen.Add)];
            if (level.Any(sum => sum is { Observables: not 0 } && sum.Detectors == 0))
            {
                return count;
            }
        }

        return null;
    }

    private static bool Anticommute(Pauli[] frame, IEnumerable<PauliTerm> product) =>
        product.Count(term => frame[term.Qubit] != Pauli.I && frame[term.Qubit] != term.Pauli) % 2 == 1;

    private static Pauli LetterOf(char name) => Enum.TryParse($"{name}", out Pauli letter) ? letter : Pauli.Z;

    /// <summary>The targets of each qubit, pair or product.</summary>
    private static IEnumerable<Target[]> Groups(Instruction line)
    {
        if (line.Name is not ("MPP" or "SPP" or "SPP_DAG"))
        {
            bool isPair = line.Gate?.GetQubitCount() == 2 || line.Name is "MXX" or "MYY" or "MZZ" or "DEPOLARIZE2";
            return line.Name == "E"
                ?
                [
                    [.. line.Targets],
                ]
                : line.Targets.Chunk(isPair ? 2 : 1);
        }

        List<List<Target>> products = [];
        for (int i = 0; i < line.Targets.Count; i++)
        {
            if (line.Targets[i].Kind == TargetKind.Combiner)
            {
                products[^1].Add(line.Targets[++i]);
            }
            else
            {
                products.Add([line.Targets[i]]);
            }
        }

        return products.Select(product => product.ToArray());
    }

    private void Read(Circuit circuit)
    {
        foreach (Instruction line in circuit.Instructions)
        {
            for (long pass = 0; pass < line.RepeatCount; pass++)
            {
                Read(line.Body!);
            }

            if (line.Kind == InstructionKind.PauliRotation)
            {
                Read(new CircuitBuilder().Append(line).ToCircuit().GetUnitaryPart());
            }
            else if (line.Kind is InstructionKind.Detector or InstructionKind.Observable)
            {
                _steps.Add(new Event(line, [.. line.Targets], _results));
            }
            else if (line.Kind != InstructionKind.Coordinates)
            {
                foreach (Target[] group in Groups(line))
                {
                    _steps.Add(new Event(line, group, _results));
                    _results += line.Name[0] == 'M' ? 1 : 0;
                }
            }
        }
    }

    private List<FaultEffect> FaultsOf(Event step, int next, FaultSet set)
    {
        Instruction line = step.Line;
        bool measures = line.Kind is InstructionKind.Measure or InstructionKind.MeasureReset;
        FaultEffect Flip() => Carry(new Pauli[_width], next, flipped: [step.ResultsBefore]);
        List<FaultEffect> faults = [];
        if (set.HasFlag(FaultSet.Operations) && line.Kind != InstructionKind.Noise)
        {
            // A qubit changes only at its own steps, so this is any Pauli on one qubit at any time.
            faults.AddRange(line.Gate is null ? step.Qubits.SelectMany(qubit => AnyPauli([qubit], next)) : AnyPauli(step.Qubits, next));
            faults.AddRange(measures ? [Flip()] : []);
        }

        if (set.HasFlag(FaultSet.JointMeasurements) && measures && step.Qubits.Length > 1)
        {
            FaultEffect flip = Flip();
            faults.AddRange(AnyPauli(step.Qubits, next).SelectMany(fault => new[] { fault, fault ^ flip }));
        }

        if (
            set.HasFlag(FaultSet.Noise)
            && line.Arguments is [> 0]
            && line.Kind is not (InstructionKind.Detector or InstructionKind.Observable)
        )
        {
            faults.AddRange(
                line.Name[0] switch
                {
                    'M' => [Flip()],
                    'D' => AnyPauli(step.Qubits, next),
                    _ => [Carry(FrameOf(step.Product(LetterOf(line.Name[0]))), next, flipped: [])],
                }
            );
        }

        return faults;
    }

    private Pauli[] FrameOf(IEnumerable<PauliTerm> terms)
    {
        var frame = new Pauli[_width];
        foreach ((Pauli letter, int qubit) in terms)
        {
            frame[qubit] ^= letter;
        }

        return frame;
    }

    private IEnumerable<FaultEffect> AnyPauli(int[] qubits, int next) =>
        Enumerable
            .Range(0, 1 << (2 * qubits.Length))
            .Select(code => FrameOf(qubits.Select((qubit, place) => new PauliTerm(Letters[(code >> (2 * place)) & 3], qubit))))
            .Select(frame => Carry(frame, next, flipped: []));

    private FaultEffect Carry(Pauli[] frame, int next, HashSet<int> flipped)
    {
        (UInt128 detectors, ulong observables) = (0, 0);
        for (int index = next; index < _steps.Count; index++)
        {
            Event step = _steps[index];
            bool ReadsFlip() =>
                step.Targets.Count(target => target.Kind == TargetKind.Record && flipped.Contains(step.ResultsBefore - target.Value)) % 2
                == 1;

            switch (step.Line.Kind)
            {
                case InstructionKind.Gate when step.Qubits.Length == step.Targets.Length:
                    ApplyGate(frame, step);
                    break;
                case InstructionKind.Gate when ReadsFlip():
                    // Feedback is written as in CY rec[-1] 3.
                    frame[step.Qubits[0]] ^= LetterOf(step.Line.Name[1]);
                    break;
                case InstructionKind.Measure
                or InstructionKind.MeasureReset when Anticommute(frame, step.Product(LetterOf(step.Line.Name[^1]))):
                    flipped.Add(step.ResultsBefore);
                    break;
                case InstructionKind.Detector:
                    // All faults' masks end at the last detector, so those that a fault comes too late for are leading zeros.
                    detectors = (detectors << 1) | (ReadsFlip() ? 1U : 0U);
                    break;
                case InstructionKind.Observable when ReadsFlip() != Anticommute(frame, step.Product(Pauli.I)):
                    observables ^= 1UL << (int)step.Line.Arguments[0];
                    break;
            }

            if (step.Line.Kind is InstructionKind.Reset or InstructionKind.MeasureReset)
            {
                frame[step.Qubits[0]] = Pauli.I;
            }
        }

        return new FaultEffect(
            detectors,
            observables,
            FaultEffect.Pack(frame.Take(_outputQubits).Select((letter, qubit) => new PauliTerm(letter, qubit)))
        );
    }

    private static void ApplyGate(Pauli[] frame, Event step)
    {
        if (step.Qubits.Any(qubit => frame[qubit] != Pauli.I))
        {
            PauliString image = Clifford
                .FromGate(step.Line.Gate!.Value)
                .Conjugate(new PauliString([.. step.Qubits.Select(qubit => frame[qubit])]));
            for (int i = 0; i < step.Qubits.Length; i++)
            {
                frame[step.Qubits[i]] = image[i];
            }
        }
    }

    /// <summary>One qubit, pair or product of a line, or a whole detector or observable.</summary>
    private sealed record Event(Instruction Line, Target[] Targets, int ResultsBefore)
    {
        public int[] Qubits { get; } =
            Line.Kind == InstructionKind.Pad
                ? []
                : [.. Targets.Where(target => target.Kind is TargetKind.Qubit or TargetKind.Pauli).Select(target => target.Value)];

        /// <summary>The Paulis of its targets, with a given letter on each plain qubit.</summary>
        public IEnumerable<PauliTerm> Product(Pauli letter) =>
            Targets
                .Where(target => target.Kind is TargetKind.Qubit or TargetKind.Pauli)
                .Select(target => new PauliTerm(target.Kind == TargetKind.Pauli ? target.Pauli : letter, target.Value));
    }
}
