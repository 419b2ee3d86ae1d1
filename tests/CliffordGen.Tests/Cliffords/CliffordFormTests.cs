using static CliffordGen.Tests.Cliffords.PaperNotation;

namespace CliffordGen.Tests.Cliffords;

public class CliffordFormTests
{
    private const string Example = "X0 -> -ZI, Z0 -> +YX, X1 -> +IX, Z1 -> -ZZ";

    [Theory]
    [InlineData(MatrixLayout.RowsXZ, "0010;0100;1110;0011", "1001")]
    [InlineData(MatrixLayout.RowsZX, "1011;1100;1000;0001", "0110")]
    [InlineData(MatrixLayout.ColumnsXZ, "0010;0110;1011;0001", "1001")]
    [InlineData(MatrixLayout.ColumnsZX, "1110;0100;1000;1001", "0110")]
    public void Each_layout_lists_the_images_in_its_own_order(MatrixLayout layout, string matrix, string signs)
    {
        Clifford clifford = Clifford.Parse(Example);
        Assert.Equal(BitMatrix.Parse(matrix), clifford.ToMatrix(layout));
        Assert.Equal(BitVector.Parse(signs), clifford.GetSigns(layout));
        Assert.Equal(Example, Clifford.FromMatrix(BitMatrix.Parse(matrix), layout, BitVector.Parse(signs)).ToString());
        Assert.True(Clifford.FromMatrix(BitMatrix.Parse(matrix), layout).GetSigns(layout).IsZero);
    }

    [Theory]
    [MemberData(nameof(RandomInputs.BoundarySizes), MemberType = typeof(RandomInputs))]
    public void Every_form_gives_the_operator_back(int n)
    {
        Clifford clifford = Clifford.Random(n, new Random(n)),
            parsed = Clifford.Parse(clifford.ToString());
        Assert.True(clifford == parsed);
        Assert.Equal(clifford.GetHashCode(), parsed.GetHashCode());
        Assert.All(Enum.GetValues<MatrixLayout>(), layout =>
            Assert.Equal(clifford, Clifford.FromMatrix(clifford.ToMatrix(layout), layout, clifford.GetSigns(layout)))
        );
        Assert.Equal(
            clifford,
            Clifford.FromExtendedForm(clifford.ToBinaryForm().ExtendedMatrix, clifford.ToBinaryForm().ExtendedPhaseVector)
        );
    }

    [Theory]
    [InlineData(1, 24)]
    [InlineData(2, 11_520)]
    public void The_group_has_its_known_order(int n, int order) => Assert.Equal(order, CliffordGroup.All(n).Distinct().Count());

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(12)]
    [InlineData(65)]
    public void A_flipped_bit_is_refused_with_a_pair_of_images_that_is_really_wrong(int n)
    {
        Random random = new(n);
        for (int trial = 0; trial < 30; trial++)
        {
            BitMatrix c = Clifford.Random(n, random).ToMatrix(MatrixLayout.ColumnsZX);
            Words.Flip(c.Row(random.Next(2 * n)), random.Next(2 * n));
            BitMatrix faults = (c.Transpose() * P(n) * c) ^ P(n);
            SymplecticViolation? violation = Symplectic.FindViolation(MatrixLayouts.ToImages(c, MatrixLayout.ColumnsZX));

            Assert.Equal(faults.Rank() == 0, Clifford.IsSymplectic(c));
            Assert.True(violation is { } pair ? faults[pair.First, pair.Second] : faults.Rank() == 0);
        }
    }

    [Theory]
    [InlineData("X0 -> X", "image is missing")]
    [InlineData("X0 -> X, X0 -> Z", "so its image must")]
    [InlineData("X0 -> X, X0 -> X", "image is missing")]
    [InlineData("X0 -> X, Z0", "'Z0'")]
    [InlineData("X0 -> X, Z0 -> iZ", "must be + or -")]
    [InlineData("X0 -> X, Z0 -> X", "must anticommute, but commute")]
    public void Text_that_is_no_operator_is_refused_with_the_cause(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<FormatException>(() => Clifford.Parse(text)).Message);

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Assert.False(Clifford.IsSymplectic(BitMatrix.Identity(3)));
        Assert.Throws<ArgumentException>("matrix", () => Clifford.FromMatrix(new BitMatrix(2, 4), MatrixLayout.RowsXZ));
        Assert.Throws<ArgumentException>("matrix", () => Clifford.FromMatrix(new BitMatrix(2, 2), MatrixLayout.RowsXZ));
        Assert.Throws<ArgumentException>("signs", () => Clifford.FromMatrix(BitMatrix.Identity(2), MatrixLayout.RowsXZ, new BitVector(3)));
        Assert.Throws<ArgumentOutOfRangeException>("layout", () => Clifford.FromMatrix(BitMatrix.Identity(2), default));
        Assert.Throws<ArgumentException>("zImages", () => Clifford.FromImages([PauliString.Parse("X")], []));
        Assert.Throws<ArgumentException>("imaginaryVector", () =>
            Clifford.FromBinaryForm(BitMatrix.Identity(2), BitVector.Parse("01"), new BitVector(2))
        );
    }
}
