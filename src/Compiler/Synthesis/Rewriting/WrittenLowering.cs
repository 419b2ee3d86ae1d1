using CliffordGen.Compiler.Synthesis.Model;
using CliffordGen.Compiler.Synthesis.Model.Circuits;
using CliffordGen.Compiler.Synthesis.Pipeline;

namespace CliffordGen.Compiler.Synthesis.Rewriting;

/// <summary>Puts a circuit into a gate set line by line, so that every gate keeps its place among the noise and measurements.</summary>
internal static class WrittenLowering
{
    /// <summary>The very same circuit, unless the request names the gates to use.</summary>
    public static Circuit LowerIfAsked(Circuit circuit, SynthesisRequest request) =>
        request.HasGateSet || request.HasOneQubitGates
            ? circuit.ReplaceLines(line => !request.HasGateSet && line.Gate?.GetQubitCount() == 2 ? [line] : Lower(line, request))
            : circuit;

    /// <summary>The lines that replace one which is no loop. They carry its tag. Feedback is no two-qubit gate, and stays.</summary>
    public static IEnumerable<Instruction> Lower(Instruction instruction, SynthesisRequest request)
    {
        request.CancellationToken.ThrowIfCancellationRequested();
        bool isAskedFor = request.HasGateSet || (request.HasOneQubitGates && instruction.Gate?.GetQubitCount() != 2);
        bool mustStay = (instruction.IsOpaque && !isAskedFor) || DelayLines.IsDelay(instruction);
        bool needsChange = IsOutsideGateSet(instruction, request.Native) || IsOffEdges(instruction, request);
        if (mustStay || !needsChange)
        {
            return [instruction];
        }

        IEnumerable<Instruction> LowerPair(Instruction pair) =>
            UnitarySegment.HasClassicalControl(pair) ? [pair] : LowerGates([pair], request);
        Instruction Mark(Instruction line) => new(line.Info, line.TargetArray, tag: instruction.Tag) { IsOpaque = instruction.IsOpaque };

        IEnumerable<Instruction> lines = UnitarySegment.HasClassicalControl(instruction)
            ? Pairs(instruction).SelectMany(LowerPair)
            : LowerGates([instruction], request);
        return UnitarySegment.CommentsOf(instruction).Concat(lines.Select(Mark));
    }

    private static bool IsOutsideGateSet(Instruction instruction, NativeGate native)
    {
        if (instruction.Gate is not { } gate)
        {
            return instruction.Kind == InstructionKind.PauliRotation;
        }

        return gate.GetQubitCount() == 2 ? gate != native.Gate : native.Spell(gate).Length != 1;
    }

    private static bool IsOffEdges(Instruction instruction, SynthesisRequest request) =>
        request.Graph is { } graph && StepLowering.Lower([instruction]).Any(graph.IsOffEdges);

    /// <summary>Each pair of targets as a line of its own.</summary>
    public static IEnumerable<Instruction> Pairs(Instruction instruction)
    {
        Target[] targets = instruction.TargetArray;
        for (int first = 0; first < targets.Length; first += 2)
        {
            yield return new Instruction(instruction.Info, [targets[first], targets[first + 1]]);
        }
    }

    /// <summary>Some lines of gates, in the gate set and on the edges.</summary>
    public static IEnumerable<Instruction> LowerGates(IReadOnlyList<Instruction> lines, SynthesisRequest request)
    {
        UnitarySegment segment = new(lines, request.Graph);
        if (lines.Any(line => IsOffEdges(line, request)))
        {
            // With no work to spend, the pipeline routes the lines and makes only its greedy passes.
            SynthesisRequest routing = segment.Narrow(request) with
            {
                Method = SynthesisMethod.Optimized,
                AllowPermutation = false,
                WorkLimit = 0,
            };
            SynthesisResult routed = SegmentOptimizer.Optimize(segment.Circuit, routing);
            Verification.Check(routed, segment.Circuit);
            return segment.Restore(routed);
        }

        NativeCircuit lowered = new(segment.Circuit.QubitCount, request.Native);
        segment.Circuit.Apply(lowered);
        return segment.Restore(new SynthesisResult(lowered));
    }
}
