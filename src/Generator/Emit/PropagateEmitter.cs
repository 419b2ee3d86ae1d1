using CliffordGen.Compiler.Fusion;
using CliffordGen.CompilerServices;

namespace CliffordGen.Generator;

/// <summary>Writes <c>Propagate</c>: a short kernel as code that keeps its values in registers, a long one as data.</summary>
internal static class PropagateEmitter
{
    /// <summary>The JIT stops inlining, and then optimizing, in a method with many more XOR calls than this.</summary>
    private const int MostStraightLineXors = 160;

    private const int MostStraightLineNodes = 320;

    public static void Emit(MemberWriter members)
    {
        Action? emitKernel = null;
        if (members.Has(product => product.Circuit.MeasurementCount == 0))
        {
            const string Summary = "Carries every frame through the whole circuit, with one fused vector kernel.";
            members.Method(Summary, "Propagate", $"({Names.Frames} frames)", product => emitKernel = EmitCall(members, product.Circuit));
        }

        if (members.Has(product => product.Circuit.MeasurementCount > 0))
        {
            const string Summary = "Carries every frame through the whole circuit, with one fused vector kernel. Row m of <c>flips</c> receives whether each frame flips measurement m.";
            members.Method(Summary, "Propagate", $"({Names.Frames} frames, {Names.FrameBits} flips)", product => emitKernel = EmitCall(members, product.Circuit));
        }

        emitKernel?.Invoke();
    }

    /// <summary>Writes the method's body, and returns what writes the kernel that it calls.</summary>
    private static Action EmitCall(MemberWriter members, Circuit circuit)
    {
        CodeWriter code = members.Code;
        Segment[] segments = FusedCircuit.Fuse(circuit);
        if (circuit.MeasurementCount == 0 && segments is [Stretch { Nodes: { Length: <= MostStraightLineNodes } nodes }] && nodes.Sum(node => node.Operands.Length / 2) <= MostStraightLineXors)
        {
            code.Line($"{Names.Services}FrameKernel.Run<{Names.Holder("Kernel")}>(frames, QubitCount);");
            return () => EmitKernel(code, members.Type.FreeTypeParameter("TLane"), nodes);
        }

        code.Line($"{Names.Holder("Kernel")}.Value.Run(frames{(circuit.MeasurementCount > 0 ? ", flips" : "")});");
        ulong[] data = ConstantData.Write(ProgramAssembler.Assemble(circuit, segments));
        return () => members.Holder(Names.Services + nameof(XorProgram), "Kernel", start => code.Data($"{start}{Names.Services}ConstantData.ReadProgram", data));
    }

    private static void EmitKernel(CodeWriter code, string lane, Node[] nodes)
    {
        string[] names = [.. nodes.Select((node, i) => node.Kind == NodeKind.Input ? RowName(node.Index) : $"t{i}")];
        string Row(int row) => $"{Names.Services}FrameKernel.At(ref rows, {row} * stride)";
        string Sum(int[] operands) => operands.Length == 0 ? $"default({lane})" : names[operands[0]] + string.Concat(
            Enumerable.Range(0, operands.Length / 2).Select(pair => $".Xor({string.Join(", ", operands.Skip(1 + (2 * pair)).Take(2).Select(operand => names[operand]))})"));

        code.Gap();
        code.Block($"private struct {Names.Holder("Kernel")} : {Names.Services}IFrameKernel", () => code.Block(
            $"public void Run<{lane}>(ref {lane} rows, long stride) where {lane} : struct, {Names.Services}ILane<{lane}>",
            () =>
            {
                for (int i = 0; i < nodes.Length; i++)
                {
                    code.Line(nodes[i].Kind switch
                    {
                        NodeKind.Input => $"{lane} {names[i]} = {Row(nodes[i].Index)};",
                        NodeKind.Output => $"{Row(nodes[i].Index)} = {Sum(nodes[i].Operands)}; // {RowName(nodes[i].Index)}",
                        _ => $"{lane} {names[i]} = {Sum(nodes[i].Operands)};",
                    });
                }
            }));
    }

    private static string RowName(int row) => $"{(row % 2 == 0 ? 'x' : 'z')}{row / 2}";
}
