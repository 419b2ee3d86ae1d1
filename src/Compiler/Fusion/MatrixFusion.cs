namespace CliffordGen.Compiler.Fusion;

/// <summary>Fuses an operator straight from its matrix on frame rows: each output row is a sum of input rows.</summary>
internal static class MatrixFusion
{
    public static Node[] Fuse(BitMatrix matrix)
    {
        XorGraph graph = new();
        int[] inputs = [.. Enumerable.Range(0, matrix.ColumnCount).Select(row => graph.Source(NodeKind.Input, row))];
        for (int row = 0; row < matrix.RowCount; row++)
        {
            graph.Output(row, [.. SetBits.ToList(matrix.Row(row)).Select(input => inputs[input])], wasZero: false);
        }

        return graph.Finish();
    }
}
