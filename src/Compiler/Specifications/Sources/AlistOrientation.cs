using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.CheckMatrices;
using CliffordGen.Compiler.Reading.Paulis;

namespace CliffordGen.Compiler.Specifications.Sources;

/// <summary>
/// MacKay's alist has the columns first, but some tools write the rows first, and nothing in a file tells which it is.
/// MacKay's order is taken unless only the other gives a code.
/// </summary>
internal static class AlistOrientation
{
    private const string Orders = "MacKay's format has the columns first, but some tools, such as the ldpc package, write the rows first.";

    /// <param name="matrices">The matrices of one code, in any format.</param>
    /// <param name="toChecks">Makes the checks of some reading of them, and throws if those are no code.</param>
    /// <param name="notes">Takes a note for each alist that is transposed, or that looks as if it should be.</param>
    public static PauliEntry[] Choose(CheckMatrix[] matrices, Func<CheckMatrix[], PauliEntry[]> toChecks, List<Problem> notes)
    {
        CheckMatrix[] alists = Array.FindAll(matrices, matrix => matrix.Transposed is not null);
        PauliEntry[]? TryTransposing(params CheckMatrix[] chosen)
        {
            try
            {
                return toChecks(Array.ConvertAll(matrices, matrix => chosen.Contains(matrix) ? Transpose(matrix) : matrix));
            }
            catch (InputException)
            {
                return null;
            }
        }

        try
        {
            PauliEntry[] checks = toChecks(matrices);
            if (Array.Find(alists, alist => alist.Bits.RowCount > alist.Bits.ColumnCount) is { } tall && TryTransposing(alists) is not null)
            {
                string message = $"This alist is read as {Shape(tall)}, but may be transposed: that gives a code too. {Orders}";
                notes.Add(ProblemKind.LeftOut.At(tall.ShapePlace, message));
            }

            return checks;
        }
        catch (InputException exception) when (alists.Length > 0)
        {
            // The two files of a CSS code may come from different tools.
            CheckMatrix[] chosen = alists;
            PauliEntry[]? checks = TryTransposing(alists);
            if (checks is null && alists.Length == 2 && Array.FindAll(alists, alist => TryTransposing(alist) is not null) is [var only])
            {
                (chosen, checks) = ([only], TryTransposing(only));
            }

            if (checks is null)
            {
                string doubt = $"An alist may be transposed, though that gives no code here either. {Orders}";
                throw new InputException(exception.Problem with { Message = $"{exception.Problem.Message} {doubt}" });
            }

            notes.AddRange(chosen.Select(NoteTransposed));
            return checks;
        }
    }

    private static CheckMatrix Transpose(CheckMatrix alist)
    {
        CheckMatrix.CheckSize(rows: alist.Bits.ColumnCount, columns: alist.Bits.RowCount, alist.ShapePlace);
        return alist.Transposed!;
    }

    private static Problem NoteTransposed(CheckMatrix alist) =>
        ProblemKind.LeftOut.At(
            alist.ShapePlace,
            $"This alist is read with its rows first, as {Shape(alist.Transposed!)}, since only that gives a code. {Orders}"
        );

    private static string Shape(CheckMatrix matrix) =>
        $"{Spelling.Count(matrix.Bits.RowCount, "row")} and {Spelling.Count(matrix.Bits.ColumnCount, "column")}";
}
