using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Matrices;

namespace CliffordGen.Compiler.Specifications.Sources;

/// <summary>The arguments of <see cref="LinearMapAttribute"/>.</summary>
internal sealed record LinearMapSource(Input Text) : SpecificationSource
{
    public override Specification Check(List<Problem> warnings)
    {
        ParsedMatrix matrix = MatrixScanner.Read(Text);
        warnings.AddRange(matrix.Notes);
        int size = matrix.Bits.RowCount;
        if (matrix.Bits.ColumnCount != size)
        {
            throw ProblemKind.WrongShape.Stop(matrix.Whole, $"The matrix is {matrix.Shape}, but a linear map is square.");
        }

        Echelon echelon = matrix.Bits.ToEchelon();
        if (echelon.Rank < size)
        {
            // The first row of the transform past the rank marks rows of the matrix that sum to zero.
            int[] dependent = [.. Enumerable.Range(0, size).Where(row => echelon.Transform[echelon.Rank, row])];
            int last = dependent[^1];
            string witness = dependent.Length switch
            {
                1 => "zero",
                2 => $"equal to row {dependent[0] + 1}",
                _ => $"the sum of rows {Spelling.List(dependent.Take(dependent.Length - 1).Select(row => row + 1))}",
            };
            throw ProblemKind.NotInvertible.Stop(matrix.Row(last), $"The matrix is not invertible: row {last + 1} is {witness}.");
        }

        return new LinearSpecification(matrix.Bits);
    }

    public override SpecificationSource WithText(Input text) => this with { Text = text };
}
