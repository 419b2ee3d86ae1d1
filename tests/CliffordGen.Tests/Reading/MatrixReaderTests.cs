using CliffordGen.Compiler;

namespace CliffordGen.Tests;

public sealed class MatrixReaderTests
{
    [Theory]
    [InlineData("1100\n0100\n0010\n0011")]
    [InlineData("1100010000100011")]
    [InlineData("```text\n1E+00;1E+00;0E+00;0E+00\n0100\n0010\n0011\n```")]
    [InlineData("CX 0 1 as a matrix: np.array(\n[[1, 1, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 1, 1]])")]
    [InlineData("1 1 0 0; 0 1 0 0; 0 0 1 0; 0 0 1 1")]
    [InlineData("\uFEFF1,1,0,0\r\n0,1,0,0\r\n\r\n0,0,1,0,\r\n0,0,1,1\r\n,,,\r\n")]
    [InlineData("1;1;0;0\r0;1;0;0\r0;0;1;0\r0;0;1;1")]
    [InlineData("x0;x1;z0;z1\n\"1\";\"1\";\"0\";\"0\"\n0;1;0;0\n0.0;0.0;1.0;0.0\nFALSE;FALSE;TRUE;TRUE")]
    [InlineData("1\t1\u00A0|\t0 0 # X0\n0 1 | 0 0 // X1\n----+----\n0 0 | 1 0 % Z0\n0 0 | 1 1")]
    [InlineData("The [[2,2,1]] encoder, 2026-01-10\n\n11|00\n01|00\n00|10\n00|11")]
    [InlineData("[[1 1 0\n  0]\n [0 1 0\n  0]\n [0 0 1 0]\n [0 0 1 1]]")]
    [InlineData("m = np.array([[1, 1, 0, 0],\n [0, 1, 0, 0],\n [0, 0, 1, 0],\n [0, 0, 1, 1]],\n dtype=np.uint8)")]
    [InlineData("array([[ True,  True, False, False],\n [False,  True, False, False],\n [False, False,  True, False],\n [False, False,  True,  True]])")]
    [InlineData("[[1. 1. 0. 0.]\n [0. 1. 0. 0.]\n [0. 0. 1. 0.]\n [0. 0. 1.000e+00 1.]]")]
    [InlineData("M = [1 1 0 0; 0 1 0 0\n 0 0 1 0;\n 0, 0, 1, 1];")]
    [InlineData("ans =\n\n  4×4 logical array\n\n   1   1   0   0\n   0   1   0   0\n   0   0   1   0\n   0   0   1   1\n")]
    [InlineData("[\n [\n true,\n true,\n false,\n false\n ],\n [0,1,0,0],[0,0,1,0],[0,0,1,1]\n]")]
    [InlineData("[1 1|0 0]\n[0 1|0 0]\n[---+---]\n[0 0|1 0]\n[0 0|1 1]")]
    [InlineData("[\"1100\", \"0100\", \"0010\", \"0011\"]")]
    public void A_pasted_matrix_reads_like_a_clean_one(string text) => Assert.Equal(Clifford.FromGate(Gate.CX), MatrixReader.ReadSymplectic(text, MatrixLayout.RowsXZ));

    [Theory]
    [InlineData("1O00\n0100\n0010\n0001", "CLG002", 1, 2)]
    [InlineData("1 0\n0 0.5", "CLG002", 2, 3)]
    [InlineData("1 0\n0 -1", "CLG002", 2, 3)]
    [InlineData("[1 1; 0 1]'", "CLG002", 1, 11)]
    [InlineData("np.array([[1, 1], [0, 1]]).T", "CLG002", 1, 27)]
    [InlineData("m = np.transpose([[1, 1], [0, 1]])", "CLG002", 1, 5)]
    [InlineData("inv(\n[1 1; 0 1])", "CLG002", 1, 1)]
    [InlineData("~np.array([[1, 1], [0, 1]])", "CLG002", 1, 1)]
    [InlineData("M = ~[1 1; 0 1]", "CLG002", 1, 5)]
    [InlineData("1,NaN,0,0\n0,1,0,0\n0,0,1,0\n0,0,0,1", "CLG002", 1, 3)]
    [InlineData("[[1, ..., 0]]", "CLG002", 1, 6)]
    [InlineData("[[1, 0], [0, 1]", "CLG002", 1, 1)]
    [InlineData("10\n01\nthe end", "CLG002", 3, 1)]
    [InlineData("only a title", "CLG007", 1, 1)]
    [InlineData("100\n0100\n0010\n0001", "CLG007", 1, 1)]
    public void What_could_be_misread_is_refused_at_its_place(string text, string id, int line, int column)
    {
        InputException error = Assert.Throws<InputException>(() => MatrixReader.ReadSymplectic(text, MatrixLayout.RowsXZ));

        Assert.Equal((id, line, column), (error.DiagnosticId, error.Line, error.Column));
    }

    [Fact]
    public void Every_offered_flip_mends_a_matrix_and_the_true_one_is_among_them()
    {
        Random random = new(5);
        foreach (MatrixLayout layout in Enum.GetValues<MatrixLayout>().SelectMany(layout => Enumerable.Repeat(layout, 25)))
        {
            char[] text = [.. Clifford.Random(4, random).ToMatrix(layout).ToString()];
            int flipped = (random.Next(8) * 9) + random.Next(8);
            text[flipped] ^= '\u0001';
            string broken = new(text);
            if (!Clifford.IsSymplectic(BitMatrix.Parse(broken)))
            {
                Problem problem = Assert.Throws<InputException>(() => MatrixReader.ReadSymplectic(broken, layout)).Problem;

                Assert.Contains(flipped, problem.Repairs.Select(repair => repair.Place.Start));
                Assert.All(problem.Repairs, repair => Assert.True(Clifford.IsSymplectic(BitMatrix.Parse(broken[..repair.Place.Start] + repair.Text + broken[repair.Place.End..]))));
            }
        }
    }
}
