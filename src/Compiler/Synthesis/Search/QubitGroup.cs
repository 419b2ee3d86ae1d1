namespace CliffordGen.Compiler.Synthesis;

/// <summary>Input qubits of an operator, with the equally many output qubits that their images reach and no others do.</summary>
internal sealed record QubitGroup(int[] Inputs, int[] Outputs)
{
    /// <summary>Splits an operator into its smallest groups. If qubits must stay in place, each group's outputs are its inputs.</summary>
    public static IEnumerable<QubitGroup> Split(Clifford clifford, bool inPlace)
    {
        int n = clifford.QubitCount;
        DisjointSets sets = new(2 * n);
        ulong[] support = new ulong[clifford.Images.Half];
        for (int input = 0; input < n; input++)
        {
            ReadOnlySpan<ulong> ofZ = clifford.Images[input];
            ReadOnlySpan<ulong> ofX = clifford.Images[n + input];
            for (int word = 0; word < support.Length; word++)
            {
                support[word] = ofZ[word] | ofX[word] | ofZ[support.Length + word] | ofX[support.Length + word];
            }

            if (inPlace)
            {
                sets.Join(input, n + input);
            }

            foreach (int output in new SetBits(support))
            {
                sets.Join(input, n + output);
            }
        }

        return sets.Parts().Select(part => new QubitGroup([.. part.Take(part.Length / 2)], [.. part.Skip(part.Length / 2).Select(output => output - n)]));
    }

    /// <summary>The group's part of an operator, without its signs.</summary>
    public BlockGrid GridOf(Clifford clifford)
    {
        BlockGrid grid = new(Inputs.Length);
        for (int input = 0; input < Inputs.Length; input++)
        {
            ReadOnlySpan<ulong> ofZ = clifford.Images[Inputs[input]];
            ReadOnlySpan<ulong> ofX = clifford.Images[clifford.QubitCount + Inputs[input]];
            for (int output = 0; output < Outputs.Length; output++)
            {
                int block = (int)PauliRow.Get(ofX, Outputs[output]) | ((int)PauliRow.Get(ofZ, Outputs[output]) << 2);
                if (block != 0)
                {
                    grid.SetBlock(output, input, block);
                }
            }
        }

        return grid;
    }

    /// <summary>Which images are negative: those of the group's Z, then those of its X.</summary>
    public BitVector SignsOf(Clifford clifford) => BitVector.Create(
        2 * Inputs.Length,
        row => clifford.Images.IsNegative(row < Inputs.Length ? Inputs[row] : clifford.QubitCount + Inputs[row - Inputs.Length]));
}
