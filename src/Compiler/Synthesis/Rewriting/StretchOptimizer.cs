namespace CliffordGen.Compiler.Synthesis;

/// <summary>Shortens a circuit of gates and loops of gates. No loop is unrolled: its operator is found by powers.</summary>
internal static class StretchOptimizer
{
    public static SynthesisResult Optimize(Circuit circuit, SynthesisRequest request)
    {
        if (circuit.Summary.Nesting == 0)
        {
            return new SynthesisResult(GateListOptimizer.Optimize(circuit.Steps, circuit.QubitCount, request));
        }

        SynthesisRequest half = request.Share(1, 2);
        Circuit piecewise = OptimizePieces(circuit, half with { AllowPermutation = false });
        int toBeat = (int)Math.Min(piecewise.TwoQubitGateCount, int.MaxValue - 1) + 1;
        SynthesisResult? whole = OperatorSearch.Beat(circuit.ToClifford(), toBeat, half) is { } found ? new(found) : null;
        return whole is not null && (whole.Circuit.TwoQubitGateCount < piecewise.TwoQubitGateCount || whole.Circuit.GateCount < piecewise.GateCount)
            ? whole
            : new SynthesisResult(piecewise);
    }

    /// <summary>Optimizes each loop, and the gates between loops, apart.</summary>
    private static Circuit OptimizePieces(Circuit circuit, SynthesisRequest request)
    {
        CircuitBuilder builder = new(circuit.QubitCount);
        Step[] steps = circuit.Steps;
        for (int start = 0, end; start < steps.Length; start = end)
        {
            end = start + 1;
            if (steps[start].Kind == StepKind.Loop)
            {
                builder.Append(OptimizeLoop(steps[start], steps.Length > 1, request.Share(steps[start].Body.Summary.Operations + 1, circuit.Summary.Operations)));
                continue;
            }

            while (end < steps.Length && steps[end].Kind != StepKind.Loop)
            {
                end++;
            }

            ArraySegment<Step> gates = new(steps, start, end - start);
            builder.Append(GateListOptimizer.Optimize(gates, circuit.QubitCount, request.Share(gates.Count, circuit.Summary.Operations)).ToCircuit());
        }

        return builder.ToCircuit();
    }

    private static Circuit OptimizeLoop(Step loop, bool hasNeighbours, SynthesisRequest request)
    {
        if (hasNeighbours)
        {
            // On its own, the loop may be replaced by its operator even where the whole stretch cannot.
            Stretch alone = new([loop.Source]);
            return new Circuit([.. alone.Restore(Optimize(alone.Circuit, request))]);
        }

        Circuit body = Optimize(loop.Body, request).Circuit;
        return loop.Count == 1 || body.GateCount == 0 ? body : new Circuit([loop.Source.With(body: body)]);
    }
}
