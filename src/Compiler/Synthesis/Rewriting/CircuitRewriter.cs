using CliffordGen.Compiler.Synthesis.Model;
using CliffordGen.Compiler.Synthesis.Model.Jobs;
using CliffordGen.Compiler.Synthesis.Pipeline;

namespace CliffordGen.Compiler.Synthesis.Rewriting;

/// <summary>Sends each <see cref="UnitarySegment"/> of a circuit through the pipeline, and keeps all that lies between them.</summary>
internal sealed class CircuitRewriter
{
    private readonly SynthesisRequest _request;

    // The gates and loops of the whole circuit. A segment's share of these is its share of the work.
    private readonly long _operations;
    private readonly int[] _outputPermutation;

    private CircuitRewriter(Circuit circuit, SynthesisRequest request)
    {
        // However many segments there are, together they get the work of one operator this wide.
        int width = Math.Max(circuit.QubitCount, 16);
        _request = request with { WorkLimit = WorkBudget.For(width, request.Effort) };
        _operations = circuit.WrittenSteps().Count(step => step.Kind is StepKind.OneQubitGate or StepKind.TwoQubitGate or StepKind.Loop);
        _outputPermutation = [.. Enumerable.Range(0, circuit.QubitCount)];
    }

    /// <exception cref="SynthesisException">The coupling graph cannot carry the circuit.</exception>
    public static SynthesisResult Rewrite(Circuit circuit, SynthesisRequest request)
    {
        try
        {
            SynthesisResult result = RewriteOnce(circuit, request);
            return HasGrownDeeper(circuit, result.Circuit, request) ? RewriteOnce(circuit, request with { OnlyCancels = true }) : result;
        }
        catch (SynthesisException exception) when (exception.Gap is var (first, second) && request.Graph is { } graph)
        {
            // A gate across a gap in the coupling might have cancelled. Since it has not, it is the one to blame.
            throw new SynthesisException(exception.Message) { Culprit = graph.FirstAcross(circuit.WrittenSteps(), first, second) };
        }
    }

    /// <summary>Whether a circuit is free of measurement, reset, noise, feedback, detectors and observables.</summary>
    public static bool HasOnlyGates(Circuit circuit) =>
        circuit.WrittenLines().All(line => line.Body is not null || UnitarySegment.IsGate(line) || IsRemarkOrBarrier(line));

    public static bool LeavesAsWritten(Circuit circuit, SynthesisMethod method) =>
        method == SynthesisMethod.AsWritten || (method == SynthesisMethod.Automatic && !HasOnlyGates(circuit));

    private static SynthesisResult RewriteOnce(Circuit circuit, SynthesisRequest request)
    {
        CircuitRewriter rewriter = new(circuit, request);
        Circuit rewritten = rewriter.RewriteBlock(circuit, mayRelabel: request.AllowPermutation && HasOnlyGates(circuit));
        return new SynthesisResult(rewritten, rewriter._outputPermutation);
    }

    /// <summary>
    /// Segments overlap in time, so each can get shallower while the whole gets deeper. Only routing or a scheme excuses that.
    /// </summary>
    private static bool HasGrownDeeper(Circuit original, Circuit rewritten, SynthesisRequest request) =>
        request.MinimizesDepth
        && !request.AsksForScheme
        && rewritten.TwoQubitDepth > original.TwoQubitDepth
        && request.Graph?.FirstOffEdges(original) is null;

    private static bool IsRemark(Instruction line) => line.Kind is InstructionKind.Comment or InstructionKind.Coordinates;

    private static bool IsRemarkOrBarrier(Instruction line) => IsRemark(line) || line.Kind == InstructionKind.Barrier;

    /// <summary>Rewrites a circuit or a loop's body. Only a segment that no gate follows may relabel its qubits.</summary>
    private Circuit RewriteBlock(Circuit block, bool mayRelabel)
    {
        Instruction[] instructions = block.InstructionArray;
        int lastGate = Array.FindLastIndex(instructions, line => !IsRemarkOrBarrier(line));
        List<Instruction> output = [];
        List<Instruction> gates = [];
        for (int index = 0; index < instructions.Length; index++)
        {
            Instruction instruction = instructions[index];
            if (IsRemark(instruction))
            {
                output.Add(instruction);
            }
            else if (UnitarySegment.Admits(instruction))
            {
                output.AddRange(UnitarySegment.CommentsOf(instruction));
                gates.Add(instruction);
            }
            else
            {
                Flush(gates, output, mayRelabel && index > lastGate);
                output.AddRange(RewriteBoundary(instruction));
            }
        }

        Flush(gates, output, mayRelabel);
        return new Circuit([.. output], block.QubitCount);
    }

    /// <summary>A line between two segments is only put into the gate set. A loop there has its body rewritten on its own.</summary>
    private IEnumerable<Instruction> RewriteBoundary(Instruction line) =>
        line.Body is { } body ? [line.With(body: RewriteBlock(body, mayRelabel: false))] : WrittenLowering.Lower(line, _request);

    /// <summary>Rewrites the gates that have been collected, adds them to the output, and starts a new segment.</summary>
    private void Flush(List<Instruction> gates, List<Instruction> output, bool mayRelabel)
    {
        if (gates.Count == 0)
        {
            return;
        }

        UnitarySegment segment = new(gates, _request.Graph);
        gates.Clear();
        SynthesisRequest share = segment.Narrow(_request).Share(segment.Circuit.Summary.Operations, _operations);
        SynthesisRequest request = share with { AllowPermutation = mayRelabel };
        SynthesisResult replacement = request.AsksForScheme
            ? new SynthesisResult(SynthesisPipeline.Solve(new OperatorJob(segment.Circuit.ToClifford()), request))
            : SegmentOptimizer.Optimize(segment.Circuit, request);
        output.AddRange(segment.Restore(replacement));
        segment.RestorePermutation(replacement, _outputPermutation);
    }
}
