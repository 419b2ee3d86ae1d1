using CliffordGen.Compiler.Synthesis.Model;

namespace CliffordGen.Compiler.Synthesis.Rewriting;

/// <summary>
/// OpenQASM measures and resets one qubit in Z, so its writer adds gates for all else, and it knows no device. This adds those gates first,
/// in the device's gate set and on its edges. It also makes feedback use a Pauli that the device has.
/// </summary>
internal sealed class OpenQasmLowering(SynthesisRequest request)
{
    private static readonly Pauli[] Paulis = [Pauli.Z, Pauli.X, Pauli.Y];

    /// <summary>The very same circuit, unless it is for a device and will be written as OpenQASM.</summary>
    /// <exception cref="SynthesisException">The device cannot carry a measurement or some feedback.</exception>
    public static Circuit LowerIfAsked(Circuit circuit, SynthesisRequest request) =>
        request is { OpenQasmVersion: not null, HasDevice: true } ? circuit.ReplaceLines(new OpenQasmLowering(request).Lower) : circuit;

    private static Instruction Line(Gate gate, params int[] qubits) =>
        new(InstructionTable.Of(gate), Array.ConvertAll(qubits, qubit => Target.Qubit(qubit)));

    /// <summary>One measurement or reset of a line under another name, with the line's probability and tag.</summary>
    private static Instruction PartOf(Instruction line, string name, int target) =>
        new(name, [Target.Qubit(target)], line.Arguments, line.Tag);

    private static bool IsPlainZ(Instruction line) =>
        line.Info is { Basis: Pauli.Z, Targets: TargetShape.Qubits } && !Array.Exists(line.TargetArray, target => target.IsInverted);

    private IEnumerable<Instruction> Lower(Instruction line)
    {
        request.CancellationToken.ThrowIfCancellationRequested();
        if (line.Gate == Gate.II)
        {
            // It is allowed off the edges, since it joins nothing, but would be written as a two-qubit gate.
            return [line.With(InstructionTable.Of(Gate.I))];
        }

        if (line.Info.RecordsResults && request.OpenQasmVersion == 2 && !request.Native.Has(Pauli.X))
        {
            RefuseFixedOnes(line);
        }

        IEnumerable<Instruction>? replacement = line.Kind switch
        {
            InstructionKind.Measure or InstructionKind.MeasureReset or InstructionKind.Reset when !IsPlainZ(line) => StepLowering
                .Lower([line])
                .SelectMany(step => step.Kind == StepKind.Measure ? Measure(step) : Reset(step)),
            InstructionKind.Gate when UnitarySegment.HasClassicalControl(line) && StepLowering.Lower([line]).Any(LacksPauli) =>
                WrittenLowering.Pairs(line).SelectMany(pair => LowerPair(line, pair)),
            _ => null,
        };
        return replacement is null ? [line] : UnitarySegment.CommentsOf(line).Concat(replacement);
    }

    private static void RefuseFixedOnes(Instruction line)
    {
        foreach (Step step in StepLowering.Lower([line]).Where(step => step is { Terms: [], Inverted: true }))
        {
            const string Message =
                "OpenQASM 2 needs an X to record a fixed 1, and that is not among the one-qubit gates. Write OpenQASM 3.";
            throw new SynthesisException(Message) { Culprit = step };
        }
    }

    /// <summary>Turns the signed product into Z on its first qubit, measures that, and turns it back unless a reset follows.</summary>
    private IEnumerable<Instruction> Measure(Step step)
    {
        if (step.Terms.Length == 0)
        {
            return [PartOf(step.Source, "MPAD", step.Inverted ? 1 : 0)];
        }

        int root = step.Terms[0].Qubit;
        Instruction[] gather =
        [
            .. step.Terms.Select(term => Line(GateTable.ExchangeWithZ(term.Pauli), term.Qubit)),
            Line(step.Inverted ? Gate.X : Gate.I, root),
            .. GatherParity(step),
        ];

        // Each of these gates is its own inverse.
        Instruction[] scatter = step.Source.Kind == InstructionKind.MeasureReset ? [] : [.. Enumerable.Reverse(gather)];
        return [.. OnDevice(gather), PartOf(step.Source, "M", root), .. OnDevice(scatter)];
    }

    private IEnumerable<Instruction> Reset(Step step) =>
        [
            new Instruction("R", [Target.Qubit(step.Qubit)], tag: step.Source.Tag),
            .. OnDevice(Line(GateTable.ExchangeWithZ(step.Pauli), step.Qubit)),
        ];

    /// <summary>CX gates that add a product's qubits onto its first, along a shortest spanning tree, which Prim's method grows.</summary>
    private List<Instruction> GatherParity(Step step)
    {
        int Distance(int from, int to) => request.Graph?.Distance(from, to) ?? 1;

        int root = step.Terms[0].Qubit;
        List<(int Qubit, int Parent)> outside = [.. step.Terms.Skip(1).Select(term => (term.Qubit, root))];
        List<Instruction> gates = [];
        while (outside.Count > 0)
        {
            int least = outside.Min(entry => Distance(entry.Qubit, entry.Parent));
            (int qubit, int parent) = outside.Find(entry => Distance(entry.Qubit, entry.Parent) == least);
            if (request.Graph is { } graph && !graph.HasPath(qubit, parent))
            {
                throw new SynthesisException(graph.NoPath(parent, qubit).Message) { Culprit = step };
            }

            gates.Add(Line(Gate.CX, qubit, parent));
            outside.Remove((qubit, parent));
            outside = outside.ConvertAll(entry =>
                Distance(entry.Qubit, qubit) < Distance(entry.Qubit, entry.Parent) ? (entry.Qubit, qubit) : entry
            );
        }

        // A qubit must have taken in its children before it is added to its parent.
        gates.Reverse();
        return gates;
    }

    private bool LacksPauli(Step step) => step.Kind == StepKind.Feedback && !request.Native.Has(step.Pauli);

    /// <summary>Feedback that the device lacks becomes feedback that it has, between two changes of basis.</summary>
    private IEnumerable<Instruction> LowerPair(Instruction line, Instruction pair)
    {
        if (StepLowering.Lower([pair]) is not [Step step] || !LacksPauli(step))
        {
            return [new Instruction(pair.Info, pair.TargetArray, tag: line.Tag) { IsOpaque = line.IsOpaque }];
        }

        Pauli available = Array.Find(Paulis, request.Native.Has);
        if (available == Pauli.I)
        {
            const string Message = "Feedback applies a Pauli, but none of X, Y and Z is among the one-qubit gates. Add one of them.";
            throw new SynthesisException(Message) { Culprit = new Step(StepKind.Feedback, line) };
        }

        Instruction toZ = Line(GateTable.ExchangeWithZ(step.Pauli), step.Qubit);
        Instruction fromZ = Line(GateTable.ExchangeWithZ(available), step.Qubit);
        Instruction feedback = new($"C{available}", [Target.Record(step.Other), Target.Qubit(step.Qubit)], tag: line.Tag);
        return [.. OnDevice(toZ, fromZ), feedback, .. OnDevice(fromZ, toZ)];
    }

    private IEnumerable<Instruction> OnDevice(params Instruction[] gates) => WrittenLowering.LowerGates(gates, request);
}
