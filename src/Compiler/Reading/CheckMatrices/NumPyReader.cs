using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Compiler.Reading.CheckMatrices;

/// <summary>Reads a matrix of zeros and ones that NumPy or SciPy saved. An array of one dimension is one row.</summary>
internal static class NumPyReader
{
    /// <summary>The matrix, or null if the file is none of Python's binary files. A pickle is an error.</summary>
    /// <param name="file">The whole file.</param>
    /// <param name="place">Where to report an error.</param>
    /// <param name="howToChoose">Says how to choose among the arrays of an archive, given the name of the first.</param>
    /// <param name="chosen">The name of the array to read, if the user gave one.</param>
    public static BitMatrix? TryRead(byte[] file, Place place, Func<string, string> howToChoose, string? chosen = null)
    {
        if (file is [0x80, >= 2 and <= 5, ..])
        {
            const string Message = "This is a Python pickle, which is not read. Save the matrix with numpy.save or scipy.sparse.save_npz.";
            throw ProblemKind.Malformed.Stop(place, Message);
        }

        if (!NumPyArchive.Begins(file))
        {
            return chosen is not null ? throw ProblemKind.Malformed.Stop(place, "This is no .npz archive, so it has no named arrays.")
                : NumPyHeader.Begins(file) ? ReadDense(file, place)
                : null;
        }

        using var archive = NumPyArchive.Open(file, place);
        if (SparseMatrixReader.IsSparse(archive))
        {
            return chosen is null
                ? SparseMatrixReader.Read(archive, place)
                : throw ProblemKind.Malformed.Stop(place, "This archive is one sparse matrix. Give the file without an array's name.");
        }

        if (chosen is null && archive.Names.Count > 1)
        {
            string message =
                $"The archive has the arrays {archive.Contents}, and none is taken by a guess. {howToChoose(archive.Names[0])}";
            throw ProblemKind.Conflict.Stop(place, message);
        }

        return ReadDense(archive.Inflate(chosen ?? archive.Names[0]), place);
    }

    private static BitMatrix ReadDense(byte[] file, Place place)
    {
        var header = NumPyHeader.Read(file, place);

        // A pickled object has no dimension, and its dtype is the cause to name.
        (int rows, int columns) = header.Dtype.Contains('O') ? default : CheckMatrix.SizeOfArray(header.Shape, place);
        NumPyArray array = new(file, header, place);
        return BitMatrix.Create(rows, columns, (row, column) => array.Bit((row * columns) + column, row, column));
    }
}
