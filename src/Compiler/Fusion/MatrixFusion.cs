namespace CliffordGen.Compiler.Fusion;

/// <summary>Fuses an operator straight from its matrix: each output row is a sum of input rows.</summary>
internal static class MatrixFusion
{
    public static Node[] Fuse(Clifford clifford)
    {
        int n = clifford.QubitCount;
        BitMatrix matrix = clifford.ToMatrix(MatrixLayout.ColumnsXZ);
        int FrameRow(int index) => index < n ? 2 * index : (2 * (index - n)) + 1;

        XorGraph graph = new();
        int[] inputs = [.. Enumerable.Range(0, 2 * n).Select(index => graph.Source(NodeKind.Input, FrameRow(index)))];
        for (int output = 0; output < 2 * n; output++)
        {
            graph.Output(FrameRow(output), [.. SetBits.ToList(matrix.Row(output)).Select(input => inputs[input])]);
        }

        return graph.Finish();
    }
}
