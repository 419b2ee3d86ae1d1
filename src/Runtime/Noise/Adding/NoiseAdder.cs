namespace CliffordGen.Noise;

/// <summary>
/// Adds the channels of a <see cref="NoiseModel"/> to a circuit in layers, whose lines are as <see cref="Operations.Separate"/> leaves
/// them.
/// </summary>
internal sealed class NoiseAdder
{
    private readonly NoiseModel _model;

    /// <summary>The qubits that any operation acts on, ascending. Only they can be idle.</summary>
    private readonly int[] _qubits;

    public NoiseAdder(NoiseModel model, Circuit circuit)
    {
        _model = model;
        _qubits =
        [
            .. circuit.WrittenLines().Where(line => line.Info.Acts).SelectMany(Operations.QubitsOf).Distinct().OrderBy(qubit => qubit),
        ];
    }

    public Circuit AddTo(Circuit block)
    {
        List<Instruction> output = [];
        List<Instruction> layer = [];
        bool followsTick = false;
        foreach (Instruction line in block.InstructionArray)
        {
            bool isTick = line.Kind == InstructionKind.Barrier;
            if (isTick || line.Body is not null)
            {
                // Two TICKs in a row are a layer of waiting. A TICK at either end of a loop or of the circuit only closes another layer.
                output.AddRange(WithNoise(layer, takesTime: isTick && followsTick));
                output.Add(line.Body is { } body ? line.With(body: AddTo(body)) : line);
                layer.Clear();
                followsTick = isTick;
            }
            else
            {
                layer.Add(line);
            }
        }

        return new Circuit([.. output, .. WithNoise(layer, takesTime: false)], block.QubitCount);
    }

    private List<Instruction> WithNoise(List<Instruction> layer, bool takesTime)
    {
        List<Instruction> operations = layer.FindAll(Operations.CanFail);
        List<Instruction> lines = [.. layer.SelectMany(line => Operations.CanFail(line) ? WithNoise(line) : [line])];
        if (takesTime || operations.Count > 0)
        {
            lines.AddRange(FaultPlaces.Waiting(_model.Idle, _qubits.Except(operations.SelectMany(Operations.QubitsOf))));
        }

        int[] collapsed = [.. operations.Where(line => line.Kind != InstructionKind.Gate).SelectMany(Operations.QubitsOf)];
        if (collapsed.Length > 0)
        {
            lines.AddRange(FaultPlaces.Waiting(_model.WaitingForMeasurement, _qubits.Except(collapsed)));
        }

        return lines;
    }

    private IEnumerable<Instruction> WithNoise(Instruction operation) =>
        FaultPlaces.Surround(operation, ChanceAt).Select(part => part.Line);

    private double ChanceAt(FaultPlace place) =>
        place switch
        {
            FaultPlace.AfterOneQubitGate => _model.OneQubitGate,
            FaultPlace.AfterTwoQubitGate => _model.TwoQubitGate,
            FaultPlace.AfterReset => _model.Reset,
            FaultPlace.Result => _model.Measurement,
            FaultPlace.AfterMeasurement => _model.AfterMeasurement,
            _ => 0,
        };
}
