using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.CheckMatrices;
using CliffordGen.Compiler.Reading.Paulis;

namespace CliffordGen.Compiler.Specifications.Sources;

/// <summary>Reads declared check matrices as commuting Pauli products, each with the place of its row.</summary>
internal static class CheckEntries
{
    /// <summary>The X checks, then the Z checks. An empty text has none.</summary>
    public static PauliEntry[] OfCss(Input xText, Input zText, List<Problem> notes)
    {
        CheckMatrix? xs = ReadOneLetter(xText);
        CheckMatrix? zs = ReadOneLetter(zText);
        if (xs is null && zs is null)
        {
            throw NoChecks(xText.Whole);
        }

        CheckMatrix[] given = [.. new[] { xs, zs }.OfType<CheckMatrix>()];
        notes.AddRange(given.SelectMany(matrix => matrix.Notes));
        return AlistOrientation.Choose(given, read => OfCss(xs is null ? null : read[0], zs is null ? null : read[^1]), notes);
    }

    /// <summary>The rows of all the texts, each with an X half and a Z half. Only a complex matrix may go without a layout.</summary>
    public static PauliEntry[] OfHalves(InputList texts, MatrixLayout? layout, List<Problem> notes)
    {
        if (layout is MatrixLayout.ColumnsXZ or MatrixLayout.ColumnsZX)
        {
            throw ProblemKind.Conflict.Stop(texts.Place, $"Checks are rows, so their layout is RowsXZ or RowsZX, not {layout}.");
        }

        CheckMatrix[] matrices = [.. texts.Items.Select(CheckMatrixReader.Read)];
        if (layout is null && Array.Find(matrices, matrix => !matrix.IsComplex) is { } real)
        {
            throw LayoutMissing(real.ShapePlace);
        }

        notes.AddRange(matrices.SelectMany(matrix => matrix.Notes));
        return AlistOrientation.Choose(matrices, read => OfHalves(read, layout ?? MatrixLayout.RowsXZ, texts.Place), notes);
    }

    public static InputException LayoutMissing(Place place) =>
        ProblemKind.Malformed.Stop(
            place,
            "This is a matrix of bits, and its layout is never guessed. For rows [X|Z], set Layout = MatrixLayout.RowsXZ. "
                + "For the two matrices of a CSS code, use XChecks and ZChecks, or XChecksFile and ZChecksFile."
        );

    private static PauliEntry[] OfCss(CheckMatrix? givenXs, CheckMatrix? givenZs)
    {
        CheckMatrix first = givenXs ?? givenZs!;
        int width = first.Bits.ColumnCount;
        CheckMatrix none = new(new BitMatrix(0, width), [], first.ShapePlace);
        CheckMatrix xs = givenXs ?? none;
        CheckMatrix zs = givenZs ?? none;
        if (zs.Bits.ColumnCount != width)
        {
            string message =
                $"The Z checks have {Spelling.Count(zs.Bits.ColumnCount, "column")}, but the X checks have {width}. "
                + "Both need one column for each qubit.";
            throw ProblemKind.WrongShape.Stop(zs.ShapePlace, message);
        }

        DeclaredWidth.Check(new NumberArgument(width, first.ShapePlace));
        return ToEntries(CheckRows.OfCss(xs.Bits, zs.Bits), [.. xs.RowPlaces, .. zs.RowPlaces], xs.Bits.RowCount, first.ShapePlace);
    }

    private static PauliEntry[] OfHalves(CheckMatrix[] matrices, MatrixLayout layout, Place whole)
    {
        foreach (CheckMatrix matrix in matrices)
        {
            CheckHalves(matrix, firstWidth: matrices[0].Bits.ColumnCount);
        }

        PauliString[] checks = [.. matrices.SelectMany(matrix => CheckRows.OfHalves(matrix.Bits, layout))];
        return ToEntries(checks, [.. matrices.SelectMany(matrix => matrix.RowPlaces)], xCheckCount: null, whole);
    }

    private static InputException NoChecks(Place place) => ProblemKind.WrongShape.Stop(place, "There is no check: a matrix needs a row.");

    private static CheckMatrix? ReadOneLetter(Input text)
    {
        CheckMatrix? matrix = TextFile.IsEmpty(text.Text) ? null : CheckMatrixReader.Read(text);
        if (matrix is { IsComplex: true })
        {
            const string Message = "A complex matrix has both X and Z parts, so it is a whole code, and not one of a pair of matrices.";
            throw ProblemKind.Conflict.Stop(matrix.ShapePlace, Message);
        }

        return matrix;
    }

    private static void CheckHalves(CheckMatrix matrix, int firstWidth)
    {
        int width = matrix.Bits.ColumnCount;
        if (width % 2 != 0)
        {
            string message =
                $"The matrix has {Spelling.Count(width, "column")}, but a row [X|Z] has two for each qubit, and none for a sign. "
                + "If these are the X checks of a CSS code, give its Z checks in place of a layout.";
            throw ProblemKind.WrongShape.Stop(matrix.ShapePlace, message);
        }

        if (width != firstWidth)
        {
            throw ProblemKind.WrongShape.Stop(matrix.ShapePlace, $"This row has {width} bits, but the first has {firstWidth}.");
        }
    }

    private static PauliEntry[] ToEntries(PauliString[] checks, Place[] places, int? xCheckCount, Place whole)
    {
        if (checks.Length == 0)
        {
            throw NoChecks(whole);
        }

        if (CheckRows.SettleSigns(checks) is { } clash)
        {
            Problem problem = ProblemKind.BadStabilizers.At(places[clash.Later], CheckRows.DescribeClash(checks, clash, xCheckCount));
            throw new InputException(problem with { Related = [places[clash.Earlier]] });
        }

        return
        [
            .. checks.Zip(places, (check, place) =>
                new PauliEntry(new PauliText(check.Terms, check.Phase, check.QubitCount, IsDense: true), place)
            ),
        ];
    }
}
