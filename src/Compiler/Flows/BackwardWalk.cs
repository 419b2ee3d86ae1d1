namespace CliffordGen.Compiler.Flows;

/// <summary>
/// Follows values from the end of a circuit to its start, exactly and with signs. A result that is part of a value
/// brings in the product that was measured; a measurement or reset that anticommutes with a value makes it random.
/// </summary>
internal sealed class BackwardWalk
{
    private readonly ProofWork _work;
    private readonly bool _findsDetectors;
    private readonly TrackedPaulis _tracked;

    /// <summary>For each observable's index, what includes it.</summary>
    private readonly Dictionary<int, List<Tracked>> _including = [];

    /// <summary>The number of results before the current point.</summary>
    private long _position;

    private BackwardWalk(Circuit circuit, int qubitCount, ProofWork work, bool findsDetectors) =>
        (_tracked, _position, _work, _findsDetectors) = (new TrackedPaulis(qubitCount), circuit.MeasurementCount, work, findsDetectors);

    private List<Tracked> Random { get; } = [];

    /// <summary>For each flow, the input that its output really comes from, or else what makes it random. Null if the work ran out.</summary>
    public static (PauliString? Origin, Step? Obstacle)[]? FindOrigins(Circuit circuit, IReadOnlyList<Flow> flows, ProofWork work)
    {
        BackwardWalk walk = new(circuit, flows.Select(flow => flow.Output.QubitCount).Append(circuit.QubitCount).Max(), work, findsDetectors: false);
        Tracked[] tracked = [.. flows.Select(walk.Start)];
        walk.Undo(circuit);
        PauliRows origins = walk._tracked.Table.ToRows();
        return work.IsSpent ? null : [.. tracked.Select(flow => (flow.Row < 0 ? null : origins.Get(flow.Row), flow.Obstacle))];
    }

    /// <summary>The detectors and observables that are random from the all-zero state. If the work ran out there may be more.</summary>
    /// <returns>Each one's line, with the measurement or reset that it anticommutes with, or else the qubit whose initial state it does.</returns>
    public static List<(Instruction Source, Step? Obstacle, int Qubit)> FindRandom(Circuit circuit, ProofWork work)
    {
        BackwardWalk walk = new(circuit, circuit.QubitCount, work, findsDetectors: true);
        walk.Undo(circuit);
        PauliRows start = walk._tracked.Table.ToRows();
        IEnumerable<Tracked> atStart = work.IsSpent ? [] : walk._tracked.Alive.Where(tracked => !Words.IsZero(start.X(tracked.Row)));
        return [.. walk.Random.Concat(atStart).Select(tracked => (tracked.Source!, tracked.Obstacle, tracked.Row < 0 ? -1 : Words.Next(start.X(tracked.Row))))];
    }

    private Tracked Start(Flow flow)
    {
        Tracked tracked = new(null);
        _tracked.Add(tracked);
        _tracked.Multiply(tracked.Row, [.. flow.Output.Terms], flow.Output.IsNegative);
        flow.Records.ToList().ForEach(record => _tracked.Toggle(record, tracked.Row));
        flow.Observables.ToList().ForEach(index => Including(index).Add(tracked));
        return tracked;
    }

    private List<Tracked> Including(int observable) => _including.TryGetValue(observable, out List<Tracked>? all) ? all : _including[observable] = [];

    private void Undo(Circuit circuit)
    {
        Step[] steps = circuit.Steps;
        for (int i = steps.Length - 1; i >= 0 && !_work.IsSpent; i--)
        {
            _work.Spend(40 + (4 * _tracked.Table.Signs.Length));
            Undo(steps[i]);
        }
    }

    private void Undo(in Step step)
    {
        switch (step.Kind)
        {
            case StepKind.Measure:
                Stop(_tracked.Anticommuting(step.Terms), step);
                if (_tracked.Records.TryGetValue(--_position, out HashSet<int>? rows) && _tracked.Records.Remove(_position))
                {
                    foreach (int row in rows)
                    {
                        _tracked.Multiply(row, step.Terms, step.Inverted);
                    }
                }

                break;
            case StepKind.Reset:
                Stop(_tracked.Anticommuting([new PauliTerm(step.Pauli, step.Qubit)]), step);
                _tracked.Table.X(step.Qubit).Clear();
                _tracked.Table.Z(step.Qubit).Clear();
                break;
            case StepKind.Feedback:
                foreach (int row in _tracked.Anticommuting([new PauliTerm(step.Pauli, step.Qubit)]))
                {
                    _tracked.Toggle(_position - step.Other, row);
                }

                break;
            case StepKind.Loop:
                UndoLoop(step.Body, step.Count);
                break;
            case StepKind.Note:
                Note(step.Source);
                break;
            default:
                PauliTable table = _tracked.Table;
                CircuitRunner.ApplyGate(ref table, step with { Gate = step.Gate.Inverse() }, default);
                break;
        }
    }

    private void Note(Instruction note)
    {
        if (note.Kind is not (InstructionKind.Detector or InstructionKind.Observable))
        {
            return;
        }

        List<Tracked> receivers = note.Kind == InstructionKind.Detector ? [] : Including((int)note.ArgumentArray[0]);
        if (_findsDetectors && receivers.Count == 0)
        {
            receivers.Add(new Tracked(note));
            _tracked.Add(receivers[0]);
        }

        foreach ((int row, Target target) in from receiver in receivers where receiver.Row >= 0 from target in note.TargetArray select (receiver.Row, target))
        {
            if (target.Kind == TargetKind.Record)
            {
                _tracked.Toggle(_position - target.Value, row);
            }
            else
            {
                _tracked.Multiply(row, [new PauliTerm(target.Pauli, target.Value)], target.IsInverted);
            }
        }
    }

    private void Stop(List<int> rows, Step obstacle)
    {
        if (rows.Count > 0)
        {
            List<Tracked> stopped = [.. rows.Select(_tracked.OwnerOf).OfType<Tracked>()];
            stopped.ForEach(tracked => tracked.Obstacle = obstacle);
            Random.AddRange(stopped);
            _tracked.Remove(stopped);
            _work.Spend(((long)_tracked.Table.QubitCount * _tracked.Table.Signs.Length) + (8 * _tracked.Records.Count));
        }
    }

    /// <summary>Goes back pass by pass until a state recurs (Brent's method), and then skips whole periods.</summary>
    private void UndoLoop(Circuit body, long count)
    {
        if (body.IsUnitary && body.DetectorCount == 0 && body.ObservableCount == 0)
        {
            int width = _tracked.Table.QubitCount;
            Clifford whole = new Circuit([Instruction.Repeat(count, body)], width).ToClifford();
            _tracked.Table = new PauliTable(_tracked.Table.ToRows().Conjugated(whole.Inverse().Images));
            _work.Spend(1000 + ((long)width * width * Words.For(width)));
            return;
        }

        LoopState? saved = null;
        for (long sinceSaved = 0, patience = 1; count > 0 && !_work.IsSpent; count--, sinceSaved++)
        {
            LoopState state = new(_tracked, _position, body.Summary.RecordReach, _work);
            if (saved?.Matches(state) == true)
            {
                long skipped = Math.Min(count - 1, state.PassesBeforeOlderRecords(body.MeasurementCount)) / sinceSaved * sinceSaved;
                _tracked.ShiftRecords(_position - body.Summary.RecordReach, skipped * body.MeasurementCount);
                (_position, count, saved, patience) = (_position - (skipped * body.MeasurementCount), count - skipped, null, 1);
            }
            else if (saved is null || sinceSaved == patience)
            {
                (saved, sinceSaved, patience) = (state, 0, patience * 2);
            }

            Undo(body);
        }
    }
}
