using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Matrices;

namespace CliffordGen.Compiler.Reading.CheckMatrices;

/// <summary>A matrix whose rows are the checks of a code, with the place where each row was written.</summary>
/// <param name="Bits">The matrix. It may have no rows.</param>
/// <param name="RowPlaces">Each row, or in a format that scatters a row, its first entry.</param>
/// <param name="ShapePlace">Where to report a wrong number of rows or columns.</param>
internal sealed record CheckMatrix(BitMatrix Bits, IReadOnlyList<Place> RowPlaces, Place ShapePlace)
{
    /// <summary>Whether the file gave two bits for each qubit, as a complex number. The real parts are then the left half.</summary>
    public bool IsComplex { get; init; }

    /// <summary>For an alist, the matrix that it holds if it was written with the rows first.</summary>
    public CheckMatrix? Transposed { get; init; }

    /// <summary>What the reader passed over that may have been meant.</summary>
    public IReadOnlyList<Problem> Notes { get; init; } = [];

    /// <summary>The checked size of the matrix that NumPy gives a shape. An array of one dimension is one row.</summary>
    public static (int Rows, int Columns) SizeOfArray(long[] shape, Place place)
    {
        if (shape.Length is not (1 or 2))
        {
            throw ProblemKind.WrongShape.Stop(place, $"The array has {Spelling.Count(shape.Length, "dimension")}, but a matrix has 2.");
        }

        long rows = shape.Length == 2 ? shape[0] : 1;
        CheckSize(rows, shape[^1], place);
        return ((int)rows, (int)shape[^1]);
    }

    /// <summary>Refuses a shape that no declaration can have, before any memory is taken for it.</summary>
    public static void CheckSize(long rows, long columns, Place place)
    {
        if (rows > MatrixLimits.MostChecks)
        {
            throw ProblemKind.Limit.Stop(place, $"The matrix passes the limit of {Spelling.Count(MatrixLimits.MostChecks, "row")}.");
        }

        if (columns > 2 * Limits.Qubits)
        {
            throw ProblemKind.Limit.Stop(place, $"The matrix passes the limit of {Spelling.Count(Limits.Qubits, "qubit")}.");
        }

        if (columns == 0)
        {
            throw ProblemKind.WrongShape.Stop(place, "The matrix has no columns.");
        }
    }
}
