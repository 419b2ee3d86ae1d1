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
        CodeWriter code = members.Code;
        Action? emitKernel = null;
        members.Method("Conjugates every frame by the whole circuit, with one fused vector kernel.", "Propagate", $"({Names.Frames} frames)", product =>
        {
            Segment[] segments = FusedCircuit.Fuse(product.Circuit);
            if (segments is [Stretch { Nodes: { Length: <= MostStraightLineNodes } nodes }] && nodes.Sum(node => node.Operands.Length / 2) <= MostStraightLineXors)
            {
                code.Line($"{Names.Services}FrameKernel.Run<{Names.Holder("Kernel")}>(frames, QubitCount);");
                emitKernel = () => EmitKernel(code, members.Type.FreeTypeParameter("TLane"), nodes);
            }
            else
            {
                code.Line($"{Names.Holder("Kernel")}.Value.Run(frames);");
                ulong[] data = ConstantData.Write(ProgramAssembler.Assemble(product.Circuit, segments));
                emitKernel = () => members.Holder(Names.Services + nameof(XorProgram), "Kernel", start => code.Data($"{start}{Names.Services}ConstantData.ReadProgram", data));
            }
        });
        emitKernel?.Invoke();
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
