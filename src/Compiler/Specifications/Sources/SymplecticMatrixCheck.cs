using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Matrices;
using CliffordGen.Compiler.Reading.Scanning;

namespace CliffordGen.Compiler.Specifications.Sources;

/// <summary>Turns a declared matrix and its signs into an operator, or says what is wrong with them.</summary>
internal sealed class SymplecticMatrixCheck
{
    private readonly MatrixSource _source;
    private readonly ParsedMatrix _matrix;
    private readonly PauliRows _images;

    private SymplecticMatrixCheck(MatrixSource source)
    {
        _source = source;
        _matrix = MatrixScanner.Read(source.Text);
        if (Size == 0 || !(IsPlain || IsExtended || HasSignColumn))
        {
            string message =
                $"The matrix is {_matrix.Shape}, but a symplectic matrix is 2n x 2n "
                + "(or 2n x (2n + 1) with Qiskit's signs, or 2n + 1 square in the extended form).";
            throw ProblemKind.WrongShape.Stop(_matrix.Whole, message);
        }

        _images = MatrixLayouts.ToImages(Bits.Block(0, 0, Size, Size), Layout);
    }

    private BitMatrix Bits => _matrix.Bits;

    private MatrixLayout Layout => _source.Layout;

    private bool InColumns => Layout.HasImagesInColumns();

    private int Size => Bits.RowCount & ~1;

    private bool IsPlain => Bits.RowCount == Size && Bits.ColumnCount == Size;

    private bool HasSignColumn => Bits.RowCount == Size && Bits.ColumnCount == Size + 1;

    private bool IsExtended => Bits.RowCount == Size + 1 && Bits.ColumnCount == Size + 1;

    public static Clifford Run(MatrixSource source, List<Problem> notes)
    {
        SymplecticMatrixCheck check = new(source);
        notes.AddRange(check._matrix.Notes);
        check.SetSigns();
        check.CheckCommutation();
        check.CheckBorder();
        return new Clifford(check._images);
    }

    private void SetSigns()
    {
        Input? given = _source.PhaseVector ?? _source.Signs;
        if (given is not null && (HasSignColumn || (_source.PhaseVector is not null && _source.Signs is not null)))
        {
            throw ProblemKind.Conflict.Stop(
                given.Whole,
                "The signs are given twice. Use one of Signs, PhaseVector and a last column of signs."
            );
        }

        if (HasSignColumn && InColumns)
        {
            string message = $"A last column of signs needs the images in rows, as in Qiskit's layout RowsXZ, but the layout is {Layout}.";
            throw ProblemKind.WrongShape.Stop(_matrix.Entry(0, Size), message);
        }

        if (HasSignColumn)
        {
            MatrixLayouts.SetSigns(_images, Layout, Bits.GetColumn(Size));
        }
        else if (_source.Signs is { } signs)
        {
            MatrixLayouts.SetSigns(_images, Layout, ReadVector(signs, '+', '-'));
        }
        else if (_source.PhaseVector is { } phases)
        {
            MatrixLayouts.SetPhaseVector(_images, Layout, ReadVector(phases, '0', '1'));
        }
    }

    private BitVector ReadVector(Input input, char zero, char one)
    {
        List<bool> bits = [];
        Cursor cursor = new(input);
        for (cursor.SkipSpacesAndLines(); !cursor.AtEnd; cursor.SkipSpacesAndLines())
        {
            char c = cursor.Current == '\u2212' ? '-' : cursor.Current;
            if (c == zero || c == one)
            {
                bits.Add(c == one);
            }
            else if (c is not (',' or ';' or '|' or '[' or ']'))
            {
                throw cursor.Expected($"{zero} or {one}");
            }

            cursor.Position++;
        }

        // The extended form pads h with a final zero.
        bool padded = IsExtended && zero == '0' && bits.Count == Size + 1 && !bits[^1];
        return bits.Count == Size || padded
            ? new BitVector([.. bits])
            : throw ProblemKind.WrongShape.Stop(
                input.Whole,
                $"The matrix has {Size} images, so this needs {Size} of {zero} and {one}, but it has {bits.Count}."
            );
    }

    private void CheckCommutation()
    {
        if (Symplectic.FindViolation(_images) is null)
        {
            return;
        }

        SymplecticFaults faults = new(_images);
        (int Row, int Column)[] flips = [.. faults.MendingFlips().Select(flip => Cell(Index(flip.Image), Index(flip.Bit)))];
        int suspect = Index(faults.Suspect);
        int partner = Index(faults.Partner);
        SymplecticViolation violation = new(Index(Math.Min(suspect, partner)), Index(Math.Max(suspect, partner)));
        string message = violation.Describe(_images, row => $"{(InColumns ? "column" : "row")} {Index(row) + 1}");
        Problem problem = ProblemKind.NotSymplectic.At(PlaceOfImage(suspect, flips), message);
        throw new InputException(problem with { Repairs = [.. flips.Select(FlipRepair)] });
    }

    /// <summary>A column is no run of text, so the one bit that would mend it stands for it, or else its first entry.</summary>
    private Place PlaceOfImage(int image, (int Row, int Column)[] mendingFlips)
    {
        if (!InColumns)
        {
            return _matrix.Row(image);
        }

        return mendingFlips is [var only] ? _matrix.Entry(only.Row, only.Column) : _matrix.Entry(0, image);
    }

    private Repair FlipRepair((int Row, int Column) cell) =>
        new(
            $"Flip the bit in row {cell.Row + 1}, column {cell.Column + 1}",
            _matrix.Entry(cell.Row, cell.Column),
            _matrix.Flipped(cell.Row, cell.Column)
        );

    /// <summary>The extended form [C 0; dᵀ 1] appends to each image the parity of its Ys, and then the image of the phase itself.</summary>
    private void CheckBorder()
    {
        BitVector parities = MatrixLayouts.PhaseBits(_images, Layout, 1);
        for (int index = 0; IsExtended && index <= Size; index++)
        {
            Expect(Cell(Size, index), index == Size, $"the last {(InColumns ? "column" : "row")} is zero but for a final one");
            if (index < Size)
            {
                Expect(Cell(index, Size), parities[index], $"it is the parity of the Ys in {_images.Get(Index(index)).Describe()}");
            }
        }
    }

    private void Expect((int Row, int Column) cell, bool value, string reason)
    {
        if (Bits[cell.Row, cell.Column] != value)
        {
            throw ProblemKind.NotSymplectic.Stop(
                _matrix.Entry(cell.Row, cell.Column),
                $"In the extended form, the entry in row {cell.Row + 1}, column {cell.Column + 1} must be {(value ? 1 : 0)}: {reason}."
            );
        }
    }

    /// <summary>Converts between the order Z, X and the layout's order, either way.</summary>
    private int Index(int index) => Layout.ImageRow(Size / 2, index);

    private (int Row, int Column) Cell(int image, int bit) => InColumns ? (bit, image) : (image, bit);
}
