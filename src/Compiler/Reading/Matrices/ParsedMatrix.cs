using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Compiler.Reading.Matrices;

/// <summary>A matrix, with the place where each entry was written.</summary>
/// <param name="input">The text.</param>
/// <param name="bits">The matrix.</param>
/// <param name="starts">The offset of each entry, row after row.</param>
internal sealed class ParsedMatrix(Input input, BitMatrix bits, List<int> starts)
{
    public BitMatrix Bits { get; } = bits;

    /// <summary>What the reader passed over that may have been meant.</summary>
    public List<Problem> Notes { get; } = [];

    public string Shape => $"{Bits.RowCount} x {Bits.ColumnCount}";

    public Place Whole => Entry(0, 0).To(Entry(Bits.RowCount - 1, Bits.ColumnCount - 1));

    /// <summary>An entry is one digit, or the word True or False.</summary>
    public static Place EntryAt(Input input, int start) =>
        input.Span(
            start,
            input.Text[start] switch
            {
                'T' or 't' => 4,
                'F' or 'f' => 5,
                _ => 1,
            }
        );

    public Place Entry(int row, int column) => EntryAt(input, starts[(row * Bits.ColumnCount) + column]);

    public Place Row(int row) => Entry(row, 0).To(Entry(row, Bits.ColumnCount - 1));

    /// <summary>The opposite of an entry, spelled as the entry is.</summary>
    public string Flipped(int row, int column) =>
        input.Text[Entry(row, column).Start] switch
        {
            'T' => "False",
            't' => "false",
            'F' => "True",
            'f' => "true",
            '0' => "1",
            _ => "0",
        };
}
