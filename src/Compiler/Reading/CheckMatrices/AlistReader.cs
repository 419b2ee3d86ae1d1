using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Scanning;

namespace CliffordGen.Compiler.Reading.CheckMatrices;

/// <summary>
/// Reads MacKay's alist format. It has the numbers of columns and of rows; the largest weight (the number of ones) of a column and of a
/// row; the weight of each column; that of each row; the rows of each column's ones; and the columns of each row's ones.
/// Those lists count from 1, and may be padded with zeros.
/// </summary>
internal sealed class AlistReader
{
    private readonly Input _input;
    private readonly Queue<Place> _words;

    private AlistReader(Input input, IEnumerable<NumberLine> lines) =>
        (_input, _words) = (input, new Queue<Place>(lines.SelectMany(line => line.Words)));

    /// <summary>The format has no mark, so this looks for two short lines of numbers that rows of bits cannot begin with.</summary>
    public static bool Begins(Input input)
    {
        if (NumberLine.AllOf(input).Take(3).ToArray() is not [{ Words.Count: 2 or 3 } size, { Words.Count: 2 } largest, var weights])
        {
            return false;
        }

        string[] numbers = [.. size.Words.Concat(largest.Words).Select(word => input.TextAt(word).ToString())];
        if (!numbers.All(number => number.All(Cursor.IsDigit) && number is not ['0', _, ..]))
        {
            return false;
        }

        // Sizes such as 100 and 10 are also runs of bits.
        bool sizeIsNoBits = Enumerable.Range(0, size.Words.Count).Any(word => size.Text(word).Any(digit => digit > '1'));
        bool hasWeightOfEachColumn = weights.Words.Count > 2 && weights.Words.Count == size.WholeNumber(0, "the number of columns");
        return sizeIsNoBits || hasWeightOfEachColumn;
    }

    public static CheckMatrix Read(Input input)
    {
        NumberLine size = NumberLine.AllOf(input).First();
        if (size.Words.Count == 3)
        {
            string message =
                $"A third number here marks an alist over the field GF({size.Text(2)}), but only the binary form, over GF(2), is read. "
                + "A MatrixMarket file needs its first line, '%%MatrixMarket ...'.";
            throw ProblemKind.Malformed.Stop(size.Words[2], message);
        }

        long columns = size.WholeNumber(0, "the number of columns");
        long rows = size.WholeNumber(1, "the number of rows");
        CheckMatrix.CheckSize(rows, columns, size.Place);
        return new AlistReader(input, NumberLine.AllOf(input).Skip(1)).ReadBody((int)rows, (int)columns, size.Place);
    }

    private CheckMatrix ReadBody(int rowCount, int columnCount, Place size)
    {
        long largestOfColumn = Take("the largest weight of a column").Value;
        long largestOfRow = Take("the largest weight of a row").Value;
        Number[] columnWeights = TakeWeights("column", columnCount, Math.Min(largestOfColumn, rowCount));
        Number[] rowWeights = TakeWeights("row", rowCount, Math.Min(largestOfRow, columnCount));
        (BitMatrix columns, Place[] columnPlaces) = TakeLists("column", columnWeights, "row", rowCount);
        (BitMatrix rows, Place[] rowPlaces) = TakeLists("row", rowWeights, "column", columnCount);
        SkipPadding();
        if (_words.Count > 0)
        {
            throw ProblemKind.Malformed.Stop(_words.Peek(), "The alist goes on after the list of its last row.");
        }

        RequireAgreement(rows, columns.Transpose(), rowPlaces);
        return new CheckMatrix(rows, rowPlaces, size) { Transposed = new CheckMatrix(columns, columnPlaces, size) };
    }

    private static void RequireAgreement(BitMatrix byRows, BitMatrix byColumns, Place[] rowPlaces)
    {
        for (int row = 0; row < byRows.RowCount; row++)
        {
            if (!byRows.Row(row).SequenceEqual(byColumns.Row(row)))
            {
                int column = Enumerable.Range(0, byRows.ColumnCount).First(column => byRows[row, column] != byColumns[row, column]);
                string message = $"The lists of row {row + 1} and of column {column + 1} disagree: only one of them names the other.";
                throw ProblemKind.Malformed.Stop(rowPlaces[row], message);
            }
        }
    }

    private Number[] TakeWeights(string noun, int count, long largest)
    {
        var weights = new Number[count];
        for (int i = 0; i < count; i++)
        {
            weights[i] = Take($"the weight of {noun} {i + 1}");
            if (weights[i].Value > largest)
            {
                string message = $"The weight of {noun} {i + 1} is {weights[i].Value}, but the first two lines allow at most {largest}.";
                throw ProblemKind.Malformed.Stop(weights[i].Place, message);
            }
        }

        return weights;
    }

    /// <summary>Each list as a row of bits, with its place. An empty list has the place of its weight.</summary>
    private (BitMatrix Lists, Place[] Places) TakeLists(string noun, Number[] weights, string itemNoun, int itemCount)
    {
        BitMatrix lists = new(weights.Length, itemCount);
        Place[] places = Array.ConvertAll(weights, weight => weight.Place);
        for (int list = 0; list < weights.Length; list++)
        {
            string meaning = $"a {itemNoun} in the list of {noun} {list + 1}";
            for (int i = 0; i < weights[list].Value; i++)
            {
                SkipPadding();
                (long item, Place place) = Take(meaning);
                if (item < 1 || item > itemCount)
                {
                    string message =
                        $"There is no {itemNoun} {item}: the matrix has {Spelling.Count(itemCount, itemNoun)}, numbered from 1.";
                    throw ProblemKind.WrongShape.Stop(place, message);
                }

                if (lists[list, (int)item - 1])
                {
                    throw ProblemKind.Malformed.Stop(place, $"The list of {noun} {list + 1} names {itemNoun} {item} twice.");
                }

                Words.Flip(lists.Row(list), (int)item - 1);
                places[list] = i == 0 ? place : places[list].To(place);
            }
        }

        return (lists, places);
    }

    private void SkipPadding()
    {
        while (_words.Count > 0 && _input.TextAt(_words.Peek()) is "0")
        {
            _words.Dequeue();
        }
    }

    private Number Take(string meaning)
    {
        if (_words.Count == 0)
        {
            Place end = _input.Span(_input.Text.TrimEnd().Length - 1, 1);
            throw ProblemKind.Malformed.Stop(end, $"The alist ends before {meaning}. It may be cut short.");
        }

        Place word = _words.Dequeue();
        return new Number(NumberLine.WholeNumber(_input, word, meaning), word);
    }

    private readonly record struct Number(long Value, Place Place);
}
