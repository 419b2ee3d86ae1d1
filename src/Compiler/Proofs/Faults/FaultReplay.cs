using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Faults;

/// <summary>
/// Runs a circuit forwards on the frame simulator with some faults in it. It shares nothing with the backward pass and the searches, so
/// it is the check of each witness that they find.
/// </summary>
internal sealed class FaultReplay
{
    private readonly IReadOnlyList<Fault> _faults;
    private readonly PauliFrames _frames;
    private readonly FrameBits _flips;
    private readonly SortedSet<Symptom> _symptoms = [];
    private int _recorded;
    private long _detectors;

    /// <param name="circuit">The circuit, whose run has been found to be of a bounded length.</param>
    /// <param name="faults">Some of its faults.</param>
    public FaultReplay(FaultyCircuit circuit, IReadOnlyList<Fault> faults)
    {
        _faults = faults;
        _frames = new PauliFrames(circuit.Circuit.QubitCount, frameCount: 1);
        _flips = new FrameBits((int)circuit.Circuit.MeasurementCount, frameCount: 1);
        Run(circuit.Circuit, passes: []);
    }

    /// <summary>The detectors that fire and the observables that are flipped.</summary>
    public SymptomSet Flipped => new([.. _symptoms]);

    /// <summary>The error that is left on all qubits at the end.</summary>
    public PauliString Error => _frames[0];

    private void Run(Circuit circuit, long[] passes)
    {
        foreach (Instruction line in circuit.InstructionArray)
        {
            for (long pass = 0; line.Body is { } body && pass < line.RepeatCount; pass++)
            {
                Run(body, [.. passes, pass]);
            }

            foreach (Step step in StepLowering.Lower([line]))
            {
                _recorded += FramePropagation.Run(step, _frames, _flips, _recorded);
            }

            foreach (Fault fault in _faults.Where(fault => ReferenceEquals(fault.Label.Line, line) && fault.Passes.SequenceEqual(passes)))
            {
                Inject(fault);
            }

            if (line.Kind is InstructionKind.Detector or InstructionKind.Observable)
            {
                ReadParity(line);
            }
        }
    }

    private void Inject(Fault fault)
    {
        foreach ((Pauli pauli, int qubit) in fault.Paulis)
        {
            _frames[0, qubit] ^= pauli;
        }

        if (fault.FlippedResult is { } result)
        {
            _flips[(int)result, 0] ^= true;
        }
    }

    private void ReadParity(Instruction line)
    {
        Symptom symptom =
            line.Kind == InstructionKind.Detector ? Symptom.Detector(_detectors++) : Symptom.Observable((long)line.ArgumentArray[0]);
        if (line.TargetArray.Count(IsFlipped) % 2 == 1)
        {
            _symptoms.SymmetricExceptWith([symptom]);
        }
    }

    private bool IsFlipped(Target target)
    {
        if (target.Kind == TargetKind.Record)
        {
            return _flips[_recorded - target.Value, 0];
        }

        Pauli error = _frames[0, target.Value];
        return error != Pauli.I && error != target.Pauli;
    }
}
