using System.Runtime.CompilerServices;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Faults;

/// <summary>
/// A user's circuit with a noise channel wherever it can fail. It knows which of the user's lines each channel stands for.
/// </summary>
internal sealed class FaultyCircuit
{
    /// <summary>Proofs count faults, so any chance above 0 will do.</summary>
    private const double AnyChance = 0.001;

    /// <summary>Each channel is an object of its own, and is found by identity, since many read alike.</summary>
    private readonly ConditionalWeakTable<Instruction, Source> _sources = new();
    private readonly Circuit _original;
    private readonly CountedFaults _faults;

    /// <summary>The qubits with a noiseless operation. An observable may read them right after it, with no time to fail.</summary>
    private readonly HashSet<int> _sheltered;
    private LineNumbers? _lineNumbers;

    /// <param name="circuit">The circuit.</param>
    /// <param name="faults">What can fail in it.</param>
    /// <param name="input">What it starts from, if not all zeros. Preparing that never fails.</param>
    /// <param name="ending">Detectors and observables to add at the end.</param>
    public FaultyCircuit(Circuit circuit, CountedFaults faults, RequiredInput? input = null, Instruction[]? ending = null)
    {
        (_original, _faults) = (circuit, faults);
        _sheltered = [.. circuit.WrittenLines().Where(faults.IsSpared).SelectMany(Operations.QubitsOf)];
        Instruction[] start = faults.Has(FaultSet.Operations) ? [.. FaultsAtStart()] : [];
        Body = new Circuit([.. start, .. circuit.ReplaceLines(AddFaults).InstructionArray], circuit.QubitCount);
        Circuit = (input?.PreparationFor(circuit.QubitCount).Then(Body) ?? Body).Then(new Circuit(ending ?? []));
    }

    /// <summary>The user's circuit with its channels. Its detectors and observables are the user's very lines.</summary>
    public Circuit Body { get; }

    /// <summary>All that runs: the preparation of the input, the body, and any lines that were added at the end.</summary>
    public Circuit Circuit { get; }

    /// <summary>Whether a line of <see cref="Circuit"/> is one joint measurement that can fail as a whole. No channel stands for that.</summary>
    public bool FailsAsAWhole(Instruction line) =>
        _faults.Has(FaultSet.JointMeasurements) && _sources.TryGetValue(line, out Source? source) && source.IsJoint;

    /// <summary>The user's line that a line which can fail stands for.</summary>
    public Instruction WrittenLineOf(Instruction line) => SourceOf(line).Line;

    /// <summary>An outcome of a channel of <see cref="Circuit"/>, in terms of the user's lines.</summary>
    /// <param name="label">The outcome.</param>
    /// <param name="jointPaulis">Its Paulis, if it is of a joint measurement that fails as a whole.</param>
    public Fault ToFault(FaultLabel label, PauliTerm[]? jointPaulis)
    {
        Source source = SourceOf(label.Line);
        _lineNumbers ??= new LineNumbers(_original);
        return new Fault(label, source.Line, source.Timing, _lineNumbers.Of(source.Line))
        {
            HasChance = source.IsOwnNoise && jointPaulis is null,
            JointPaulis = jointPaulis,
        };
    }

    private static FaultTiming TimingOf(FaultPlace? place) =>
        place switch
        {
            null or FaultPlace.Result => FaultTiming.InLine,
            FaultPlace.BeforeMeasurement => FaultTiming.Before,
            _ => FaultTiming.After,
        };

    private Source SourceOf(Instruction line) =>
        _sources.GetValue(line, _ => throw new ArgumentException("This line of the circuit cannot fail.", nameof(line)));

    private IEnumerable<Instruction> FaultsAtStart()
    {
        SortedSet<int> unused = [.. Enumerable.Range(0, _original.QubitCount)];
        List<Instruction> faults = [];
        foreach (Instruction line in _original.WrittenLines().Where(line => line.Info.Acts))
        {
            faults.AddRange(Wait([.. Operations.QubitsOf(line).Where(unused.Remove)], line, FaultTiming.AtStart));
        }

        return [.. faults, .. Wait([.. unused], Lines.On("I", unused), FaultTiming.AtStart)];
    }

    private IEnumerable<Instruction> AddFaults(Instruction line)
    {
        if (line.Kind == InstructionKind.Observable && _faults.Has(FaultSet.Operations))
        {
            // All other waiting ends at an operation, where its faults are counted.
            int[] read = [.. Operations.QubitsOf(line).Where(qubit => !_sheltered.Contains(qubit))];
            return [.. Wait(read, line, FaultTiming.Before), line];
        }

        IEnumerable<Instruction> parts = _faults.Has(FaultSet.Noise) ? [line] : new Circuit([line]).WithoutNoise().InstructionArray;
        if (_faults.Has(FaultSet.Operations))
        {
            parts = parts.SelectMany(Operations.Separate);
        }

        if (_faults.Has(FaultSet.JointMeasurements))
        {
            parts = parts.SelectMany(part => CountedFaults.IsJointMeasurement(part) ? Operations.OneByOne(part) : [part]);
        }

        return parts.SelectMany(part => AddFaults(part, line));
    }

    /// <param name="part">Operations on different qubits, or a line that is no operation.</param>
    /// <param name="line">The user's line that they are in.</param>
    private IEnumerable<Instruction> AddFaults(Instruction part, Instruction line)
    {
        // Feedback is no operation. A Pauli after it is the same as one before it.
        bool canFail = Operations.IsOperation(part) && !_faults.IsSpared(part);
        bool isJoint = canFail && _faults.Has(FaultSet.JointMeasurements) && CountedFaults.IsJointMeasurement(part);
        IEnumerable<(Instruction, FaultPlace?)> lines =
            canFail && _faults.Has(FaultSet.Operations) ? FaultPlaces.Surround(part, _ => AnyChance) : [(part, null)];
        foreach ((Instruction made, FaultPlace? place) in lines)
        {
            Source source = new(line, TimingOf(place)) { IsOwnNoise = place is null, IsJoint = isJoint && made.Info.RecordsResults };
            yield return made.IsNoisy || source.IsJoint ? Note(made.With(), source) : made;
        }
    }

    private IEnumerable<Instruction> Wait(int[] qubits, Instruction line, FaultTiming timing) =>
        FaultPlaces.Waiting(AnyChance, qubits).Select(channel => Note(channel, new Source(line, timing)));

    private Instruction Note(Instruction channel, Source source)
    {
        _sources.Add(channel, source);
        return channel;
    }

    private sealed record Source(Instruction Line, FaultTiming Timing)
    {
        public bool IsOwnNoise { get; init; }

        public bool IsJoint { get; init; }
    }
}
