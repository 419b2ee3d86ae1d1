using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.CheckMatrices;
using CliffordGen.Compiler.Reading.Matrices;
using CliffordGen.Compiler.Reading.Scanning;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Specifications.Sources;

namespace CliffordGen.Compiler;

/// <summary>
/// Reads matrices at run time, exactly as the attributes do at build time: plain, or pasted from NumPy, MATLAB, JSON or a spreadsheet.
/// </summary>
public static class MatrixReader
{
    /// <summary>Reads any rectangular binary matrix, also as MatrixMarket or alist. One row that can be a square is read as that.</summary>
    /// <exception cref="InputException">The text is malformed, or its rows differ in length.</exception>
    public static BitMatrix Read(string text) =>
        InputException.Positioned(text, input =>
            CheckMatrixReader.HasHeader(input) ? CheckMatrixReader.Read(input).Bits : MatrixScanner.Read(input).Bits
        );

    /// <summary>
    /// Reads a check matrix: rows of bits, CSV, MatrixMarket or alist. One row stays one row. A complex matrix gives [X|Z].
    /// </summary>
    /// <exception cref="InputException">The text is malformed, is over another field than GF(2), or passes a limit.</exception>
    public static BitMatrix ReadChecks(string text) => InputException.Positioned(text, input => CheckMatrixReader.Read(input).Bits);

    /// <summary>
    /// Reads a check matrix from the rest of a stream: any text of <see cref="ReadChecks(string)"/>, NumPy's .npy, or an .npz archive
    /// of one matrix, dense or sparse.
    /// </summary>
    /// <exception cref="InputException">The file is malformed, is over another field than GF(2), or passes a limit.</exception>
    public static BitMatrix ReadChecks(Stream file)
    {
        Guard.NotNull(file);

        static string HowToChoose(string name) =>
            $"Open it as a ZipArchive, and read one entry, such as {Spelling.Quote($"{name}.npy".AsSpan())}.";

        // A binary file has no lines, so its errors are at the start of an empty text.
        byte[] bytes = InputException.Positioned("", start => FileBytes.Read(file, Limits.FileBytes, start.Whole));
        BitMatrix? array = InputException.Positioned("", start => NumPyReader.TryRead(bytes, start.Whole, HowToChoose));
        return array ?? ReadChecks(TextFile.Decode(bytes));
    }

    /// <summary>
    /// Reads a symplectic matrix, with Qiskit's column of signs if it has one, or an operator as Qiskit or Stim prints it.
    /// </summary>
    /// <exception cref="InputException">The text is malformed, or the matrix has the wrong shape or is not symplectic.</exception>
    public static Clifford ReadSymplectic(string text, MatrixLayout layout) =>
        InputException.Positioned(text, input => ((OperatorSpecification)new MatrixSource(input, layout).Check([])).Operator);
}
