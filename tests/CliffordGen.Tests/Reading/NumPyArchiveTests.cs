using System.IO.Compression;
using System.Text;
using CliffordGen.Compiler;

namespace CliffordGen.Tests;

/// <summary>Archives are laid out here as the documentation of <c>scipy.sparse</c> describes each format.</summary>
public sealed class NumPyArchiveTests
{
    private const string Matrix = "1101\n0110";

    /// <summary>Each array is <c>name shape values</c>.</summary>
    [Theory]
    [InlineData("csr", "indptr 3 0,3,5; indices 5 3,0,1,1,2; data 5 1,1,1,1,1")]
    [InlineData("csc", "indptr 5 0,2,4,5,6; indices 6 0,1,0,1,1,0; data 6 1,0,1,1,1,1")]
    [InlineData("coo", "row 5 1,0,0,0,1; col 5 2,0,1,3,1; data 5 1,1,1,1,1")]
    [InlineData("coo", "coords 2,5 1,0,0,0,1,2,0,1,3,1; data 5 1,1,1,1,1")]
    [InlineData("bsr", "indptr 2 0,2; indices 2 1,0; data 2,2,2 0,1,1,0,1,1,0,1")]
    [InlineData("dia", "offsets 4 0,1,3,-1; data 4,4 1,1,7,7,7,1,1,7,7,7,7,1,0,7,7,7")]
    public void Each_sparse_format_is_read(string format, string arrays)
    {
        Assert.Equal(Matrix, Read(Sparse(format, $"shape 2 2,4; {arrays}", CompressionLevel.Optimal)));
        Assert.Equal(Matrix, Read(Sparse(format, $"shape 2 2,4; {arrays}", CompressionLevel.NoCompression)));
    }

    [Theory]
    [InlineData("coo", "shape 2 2,4; row 2 0,0; col 2 1,1; data 2 1,1", "given twice")]
    [InlineData("coo", "shape 2 2,4; row 1 0; col 1 1; data 1 2", "row 1, column 2 is not a bit")]
    [InlineData("coo", "shape 2 2,4; row 1 -1; col 1 1; data 1 1", "outside the 2 x 4")]
    [InlineData("coo", "shape 2 2,4; row 1 0; data 1 1", "no 'col'")]
    [InlineData("csr", "shape 2 2,4; indptr 3 0,2,1; indices 2 0,1; data 2 1,1", "'indptr'")]
    [InlineData("csr", "shape 2 2000000000,2000000000", "limit of 16,384 rows")]
    [InlineData("lil", "shape 2 2,4; data 1 1", "'lil'")]
    public void A_bad_sparse_matrix_is_refused(string format, string arrays, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(Sparse(format, arrays, CompressionLevel.Optimal))).Message);

    [Fact]
    public void An_array_past_the_limit_is_refused_until_it_is_saved_as_bytes()
    {
        const int Side = 1500;
        byte[] wide = Zip(CompressionLevel.Fastest, ("h", NumPyFile.Create("<f8", $"({Side}, {Side})", new byte[8 * Side * Side])));
        byte[] narrow = Zip(CompressionLevel.Fastest, ("h", NumPyFile.Create("|u1", $"({Side}, {Side})", new byte[Side * Side])));

        Assert.Contains("astype('uint8')", Assert.Throws<InputException>(() => Read(wide)).Message);
        Assert.Equal(Side, MatrixReader.ReadChecks(new MemoryStream(narrow)).RowCount);
    }

    [Fact]
    public void A_damaged_archive_is_never_misread()
    {
        byte[] whole = Zip(CompressionLevel.NoCompression, ("h", Integers("2,4", "1,1,0,1,0,1,1,0")));
        for (int at = 4; at < whole.Length; at++)
        {
            byte[] damaged = [.. whole];
            damaged[at] ^= 1;

            Exception? refusal = Record.Exception(() => Assert.Equal(Matrix, Read(damaged)));

            Assert.True(refusal is null or InputException, $"At byte {at}: {refusal}");
            Assert.Throws<InputException>(() => Read(whole[..at]));
        }
    }

    [Fact]
    public void One_of_several_arrays_must_be_named()
    {
        using TemporaryFolder folder = new();
        string path = folder.PathOf("code.npz");
        byte[] file = Zip(CompressionLevel.Optimal, ("hx", Integers("1,4", "1,1,1,1")), ("hz", Integers("2,4", "1,1,0,0,0,0,1,1")));
        File.WriteAllBytes(path, file);
        using ZipArchive zip = new(new MemoryStream(file));

        Assert.Contains($"'{path}:hx'", ToolRun.Of("check", "", path, "--z-checks", path).Error);
        Assert.Contains("[[4,1]]", ToolRun.Of("check", "", $"{path}:hx", "--z-checks", $"{path}:hz").Output);
        Assert.Contains("no 'h', only 'hx' and 'hz'", ToolRun.Of("check", "", $"{path}:h").Error);
        Assert.Contains("'hx.npy'", Assert.Throws<InputException>(() => Read(file)).Message);
        Assert.Equal("1111", MatrixReader.ReadChecks(zip.GetEntry("hx.npy")!.Open()).ToString());
    }

    private static string Read(byte[] file) => MatrixReader.ReadChecks(new MemoryStream(file)).ToString();

    private static byte[] Integers(string shape, string values) =>
        NumPyFile.Create("<i4", $"({shape},)", values.Split(',').Select(int.Parse).SelectMany(BitConverter.GetBytes));

    private static byte[] Sparse(string format, string arrays, CompressionLevel level) =>
        Zip(
            level,
            [
                ("format", NumPyFile.Create("|S3", "()", Encoding.ASCII.GetBytes(format))),
                .. arrays.Split("; ").Select(array => array.Split(' ')).Select(words => (words[0], Integers(words[1], words[2]))),
            ]
        );

    private static byte[] Zip(CompressionLevel level, params (string Name, byte[] File)[] arrays)
    {
        using MemoryStream bytes = new();
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] file) in arrays)
            {
                using Stream entry = zip.CreateEntry(name + ".npy", level).Open();
                entry.Write(file);
            }
        }

        return bytes.ToArray();
    }
}
