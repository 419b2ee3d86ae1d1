using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Compiler.Reading.CheckMatrices;

/// <summary>
/// Reads the archive that <c>scipy.sparse.save_npz</c> writes. It has the arrays <c>format</c>, <c>shape</c> and <c>data</c>, and others
/// that say where each entry of <c>data</c> stands.
/// </summary>
internal sealed class SparseMatrixReader
{
    private readonly NumPyArchive _archive;
    private readonly Place _place;
    private readonly BitMatrix _bits;
    private readonly NumPyArray _data;

    private SparseMatrixReader(NumPyArchive archive, Place place)
    {
        (_archive, _place) = (archive, place);
        NumPyArray lengths = Integers("shape");
        long[] shape = [.. Enumerable.Range(0, lengths.Count).Select(lengths.Integer)];
        Require(shape.All(length => length >= 0), "shape");
        (int rows, int columns) = CheckMatrix.SizeOfArray(shape, place);
        _data = Array("data");
        _bits = new BitMatrix(rows, columns);
    }

    public static bool IsSparse(NumPyArchive archive) => archive.Names.Contains("format") && archive.Names.Contains("shape");

    public static BitMatrix Read(NumPyArchive archive, Place place)
    {
        string format = NumPyArray.ReadText(archive.Inflate("format"), place);
        SparseMatrixReader reader = new(archive, place);
        switch (format)
        {
            case "csr" or "csc" or "bsr":
                reader.ReadCompressed(byColumns: format == "csc", hasBlocks: format == "bsr");
                break;
            case "coo":
                reader.ReadCoordinates();
                break;
            case "dia":
                reader.ReadDiagonals();
                break;
            default:
                string message = $"The sparse format {Spelling.Quote(format.AsSpan())} is not csr, csc, coo, bsr or dia.";
                throw ProblemKind.Malformed.Stop(place, message);
        }

        return reader._bits;
    }

    /// <summary>
    /// Each line, a row or a column, has the entries from its <c>indptr</c> up to the next, and <c>indices</c> places them along it.
    /// With blocks, an entry is a small matrix, and both count in blocks.
    /// </summary>
    private void ReadCompressed(bool byColumns, bool hasBlocks)
    {
        NumPyArray starts = Integers("indptr");
        NumPyArray indices = Integers("indices");
        Require(hasBlocks ? _data.Shape is [_, > 0 and <= int.MaxValue, > 0 and <= int.MaxValue] : _data.Shape is [_], "data");
        Require(indices.Count == _data.Shape[0], "indices");
        (int height, int width) = hasBlocks ? ((int)_data.Shape[1], (int)_data.Shape[2]) : (1, 1);
        int lines = byColumns ? _bits.ColumnCount : _bits.RowCount / height;
        Require(starts.Count == lines + 1 && starts.Integer(0) == 0 && _bits.RowCount % height == 0, "indptr");
        for (int line = 0; line < lines; line++)
        {
            (long start, long end) = (starts.Integer(line), starts.Integer(line + 1));
            Require(start <= end && end <= indices.Count, "indptr");
            for (int block = (int)start; block < end; block++)
            {
                long along = indices.Integer(block);
                Require(along is >= 0 and <= int.MaxValue, "indices");
                (long top, long left) = byColumns ? (along, line) : ((long)line * height, along * width);
                for (int i = 0; i < height * width; i++)
                {
                    Store((block * height * width) + i, top + (i / width), left + (i % width));
                }
            }
        }
    }

    /// <summary>A matrix has the arrays <c>row</c> and <c>col</c>. Other shapes have <c>coords</c>, with a row for each dimension.</summary>
    private void ReadCoordinates()
    {
        bool areJoined = _archive.Names.Contains("coords");
        NumPyArray columns = Integers(areJoined ? "coords" : "col");
        NumPyArray? rows = areJoined ? (columns.Shape is [2, _] ? columns : null) : Integers("row");
        int firstColumn = rows == columns ? _data.Count : 0;
        Require(columns.Count == firstColumn + _data.Count && (rows ?? columns).Count == columns.Count, "data");
        for (int i = 0; i < _data.Count; i++)
        {
            Store(i, rows?.Integer(i) ?? 0, columns.Integer(firstColumn + i));
        }
    }

    /// <summary>Each row of <c>data</c> is a diagonal, with each entry in its own column. What lies outside the matrix is padding.</summary>
    private void ReadDiagonals()
    {
        NumPyArray offsets = Integers("offsets");
        Require(_data.Shape.Length == 2 && _data.Shape[0] == offsets.Count, "offsets");
        for (int diagonal = 0; diagonal < offsets.Count; diagonal++)
        {
            long offset = offsets.Integer(diagonal);
            int length = (int)_data.Shape[1];
            for (int column = 0; column < Math.Min(length, _bits.ColumnCount); column++)
            {
                if (offset <= column && offset > column - _bits.RowCount)
                {
                    Store((diagonal * length) + column, column - offset, column);
                }
            }
        }
    }

    private void Store(int index, long row, long column)
    {
        if (row < 0 || row >= _bits.RowCount || column < 0 || column >= _bits.ColumnCount)
        {
            string message = $"An entry has the index ({row}, {column}), outside the {_bits.RowCount} x {_bits.ColumnCount} matrix.";
            throw ProblemKind.WrongShape.Stop(_place, message);
        }

        if (!_data.Bit(index, row, column))
        {
            return;
        }

        if (_bits[(int)row, (int)column])
        {
            string message = $"Row {row + 1}, column {column + 1} is given twice. SciPy adds such entries, and their sum is not a bit.";
            throw ProblemKind.Malformed.Stop(_place, message);
        }

        Words.Flip(_bits.Row((int)row), (int)column);
    }

    private NumPyArray Array(string name)
    {
        byte[] file = _archive.Inflate(name);
        return new NumPyArray(file, NumPyHeader.Read(file, _place), _place);
    }

    private NumPyArray Integers(string name)
    {
        NumPyArray array = Array(name);
        Require(array.HasIntegers, name);
        return array;
    }

    private void Require(bool fits, string name)
    {
        if (!fits)
        {
            throw ProblemKind.Malformed.Stop(_place, $"The array '{name}' does not fit the rest of this sparse matrix.");
        }
    }
}
