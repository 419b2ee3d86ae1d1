namespace CliffordGen.Tests;

/// <summary>Files as other tools and people write them, and the notes on whatever is ignored or guessed in reading them.</summary>
public sealed class OrdinaryFileTests : IDisposable
{
    private const string Hamming = "1010101\n0110011\n0001111";
    private const string RowsFirst = "3 7\n4 3\n4 4 4\n1 1 2 1 2 2 3\n1 3 5 7\n2 3 6 7\n4 5 6 7\n1\n2\n1 2\n3\n1 3\n2 3\n1 2 3\n";
    private const string ColumnsFirst = "7 3\n3 4\n1 1 2 1 2 2 3\n4 4 4\n1\n2\n1 2\n3\n1 3\n2 3\n1 2 3\n1 3 5 7\n2 3 6 7\n4 5 6 7";
    private const string Titled =
        "X checks of the Steane code,,,,,,\n,,,,,,\nq0,q1,q2,q3,q4,q5,q6\n1,0,1,0,1,0,1\n0,1,1,0,0,1,1\n0,0,0,1,1,1,1\n";

    /// <summary>The Hamming matrix, as <c>scipy.sparse.save_npz</c> wrote it.</summary>
    private const string SparseArchive =
        "UEsDBC0AAAAIAAAAIQCRYUXI//////////8LABQAaW5kaWNlcy5ucHkBABAAsAAAAAAAAABZAAAAAAAAAJvsF+obEMnIUMZQrZ6SWpxcpG6loG6TaaKuo6Ce"
        + "ll9UUpSYF59flJIKEndLzClOBYoXZyQWpAL5GoZGOpo6CrUK5AMuBiBgAmIWIGYDYkYonxXKZ4bKwfgAUEsDBC0AAAAIAAAAIQBwDx6F//////////8KABQA"
        + "aW5kcHRyLm5weQEAEACQAAAAAAAAAE4AAAAAAAAAm+wX6hsQychQxlCtnpJanFykbqWgbpNpoq6joJ6WX1RSlJgXn1+UkgoSd0vMKU4FihdnJBakAvkaJjqa"
        + "Ogq1ChQALgYgYAFiDiDmAWIAUEsDBC0AAAAIAAAAIQCjw3SX//////////8KABQAZm9ybWF0Lm5weQEAEACDAAAAAAAAAEUAAAAAAAAAm+wX6hsQychQxlCt"
        + "npJanFykbqWgXhNsrK6joJ6WX1RSlJgXn1+UkgoSd0vMKU4FihdnJBakAvkamjoKtQoUAa7k4iIAUEsDBC0AAAAIAAAAIQAL11wm//////////8JABQAc2hh"
        + "cGUubnB5AQAQAJAAAAAAAAAASgAAAAAAAACb7BfqGxDJyFDGUK2eklqcXKRupaBuk2mhrqOgnpZfVFKUmBefX5SSChJ3S8wpTgWKF2ckFqQC+RpGOpo6CrUK"
        + "FAAuZgYIYIfSAFBLAwQtAAAACAAAACEAKU4Eev//////////CAAUAGRhdGEubnB5AQAQAOAAAAAAAAAASwAAAAAAAACb7BfqGxDJyFDGUK2eklqcXKRupaBu"
        + "k2mhrqOgnpZfVFKUmBefX5SSChJ3S8wpTgWKF2ckFqQC+RqGRjqaOgq1CuQDLkYGCKAVDQBQSwECLQMtAAAACAAAACEAkWFFyFkAAACwAAAACwAAAAAAAAAA"
        + "AAAAgAEAAAAAaW5kaWNlcy5ucHlQSwECLQMtAAAACAAAACEAcA8ehU4AAACQAAAACgAAAAAAAAAAAAAAgAGWAAAAaW5kcHRyLm5weVBLAQItAy0AAAAIAAAA"
        + "IQCjw3SXRQAAAIMAAAAKAAAAAAAAAAAAAACAASABAABmb3JtYXQubnB5UEsBAi0DLQAAAAgAAAAhAAvXXCZKAAAAkAAAAAkAAAAAAAAAAAAAAIABoQEAAHNo"
        + "YXBlLm5weVBLAQItAy0AAAAIAAAAIQApTgR6SwAAAOAAAAAIAAAAAAAAAAAAAACAASYCAABkYXRhLm5weVBLBQYAAAAABQAFABYBAACrAgAAAAA=";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(RowsFirst, RowsFirst, 2)]
    [InlineData(RowsFirst, Hamming, 1)]
    [InlineData(ColumnsFirst, RowsFirst, 1)]
    [InlineData(ColumnsFirst, ColumnsFirst, 0)]
    [InlineData(Titled, Titled, 0)]
    public void The_Steane_code_is_read_with_a_note_for_each_transposed_file(string xChecks, string zChecks, int notes)
    {
        var run = ToolRun.Of("distance - --strict --z-checks", xChecks, _folder.Write("hz", zChecks));

        Assert.StartsWith("distance: 3\nn: 7\nk: 1\n", run.Output);
        Assert.Equal(notes, run.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries).Length);
        Assert.Equal(notes, run.Error.Split("note CLG043: This alist is read with its rows first").Length - 1);
    }

    [Fact]
    public void An_alist_that_gives_no_code_either_way_is_said_to_be_doubtful()
    {
        var run = ToolRun.Of("check - --z-checks", RowsFirst, _folder.Write("hz", "1000000"));

        Assert.Equal(1, run.Code);
        Assert.Contains("may be transposed", run.Error);
    }

    [Fact]
    public void A_sparse_archive_of_SciPy_is_read()
    {
        string path = _folder.PathOf("checks.npz");
        File.WriteAllBytes(path, Convert.FromBase64String(SparseArchive));

        Assert.StartsWith("distance: 3\nn: 7\nk: 1\n", ToolRun.Of("distance", "", path, "--z-checks", path).Output);
    }

    [Fact]
    public void A_dot_is_the_identity()
    {
        var run = ToolRun.Of("distance -", "XZZX.\n.XZZX\nX.XZZ\nZX.XZ\n");

        Assert.StartsWith("distance: 3\nn: 5\nk: 1\n", run.Output);
        Assert.Equal("", run.Error);
    }

    [Theory]
    [InlineData("check - --layout RowsXZ", "H 0", "--layout is ignored", "check -", "H 0")]
    [InlineData("check - --layout RowsXZ", "XXXX\nZZZZ", "--layout is ignored", "check -", "XXXX\nZZZZ")]
    [InlineData("check - --kind linear-map --layout ColumnsXZ", "10;11", "--layout is ignored", "check - --kind linear-map", "10;11")]
    [InlineData("check - --logical plus", "XX, ZZ", "a state already", "check - --logical plus", "ZZ")]
    [InlineData("distance - --kind code", "error(0.1) L0", "--kind is ignored", "distance -", "error(0.1) L0")]
    [InlineData("check -", "['XI', 'IZ']", "PauliList([...])", "check -", "PauliList(['XI', 'IZ'])")]
    [InlineData("check -", "X...X, Z...Z", "has 5 letters", "check -", "XXXX, ZZZZ")]
    [InlineData("check - --kind linear-map", "q1,q0\n1,0\n1,1", "'q0' does not count on", "check - --kind linear-map", "q0,q1\n0,1\n1,1")]
    [InlineData("check - --kind matrix --layout RowsZX", "+-xz-\n| ++\n| ZX", "RowsZX is ignored", "check -", "+-xz-\n| ++\n| ZX")]
    public void What_is_ignored_or_guessed_gets_a_note(string command, string text, string note, string mendedCommand, string mendedText)
    {
        var run = ToolRun.Of($"{command} --strict", text);
        var mended = ToolRun.Of(mendedCommand, mendedText);

        Assert.Equal((0, 0, ""), (run.Code, mended.Code, mended.Error));
        Assert.Contains(note, Assert.Single(run.Error.Split('\n'), line => line.Contains("note CLG043")));
    }

    [Fact]
    public void A_layout_gets_a_note_only_if_no_file_takes_it()
    {
        var unused = ToolRun.Of("check - --layout RowsXZ --z-checks", Hamming, _folder.Write("hz", Hamming));
        var used = ToolRun.Of("equiv --layout RowsXZ -", "H 0", _folder.Write("h.matrix", "01\n10"));

        Assert.Equal((0, 0, ""), (unused.Code, used.Code, used.Error));
        Assert.Contains("note CLG043: --layout is ignored: with --z-checks", unused.Error);
    }

    [Theory]
    [InlineData("H data[0]; CX data[0] anc", "(1,3): error CLG002: 'data[0]' is not a target")]
    [InlineData("X_ERROR(0.1) q[0]", "(1,14): error CLG002: 'q[0]' is not a target")]
    [InlineData("H 0\nM syndrome[1]", "(2,3): error CLG002: 'syndrome[1]' is not a target")]
    [InlineData("// Bell\nH 0", "(1,1): error CLG002: Expected the name of a gate, or '#'")]
    public void A_mistake_in_Stim_text_does_not_make_it_OpenQASM(string text, string error) =>
        Assert.Contains(error, ToolRun.Of("check - --kind circuit", text).Error);

    [Fact]
    public void The_spellings_that_are_advised_for_a_named_qubit_are_read()
    {
        string[] quoted = ToolRun.Of("check - --kind circuit", "H data[0]").Error.Split('\'');

        Assert.Equal((0, 0), (ToolRun.Of("check -", quoted[3]).Code, ToolRun.Of("check -", quoted[5]).Code));
    }

    [Fact]
    public void A_coupling_in_a_devices_numbers_works_once_it_is_numbered_from_zero()
    {
        const string Chain = "CX 0 1 1 2 2 3";

        Assert.Contains("number the coupling's qubits from 0", ToolRun.Of("compile - --coupling", Chain, "17-18 18-19 19-20").Error);
        Assert.Equal(0, ToolRun.Of("compile - --coupling", Chain, "0-1 1-2 2-3").Code);
    }

    [Theory]
    [InlineData("2000000000 2000000000\n3 3\n1 1 1", 1)]
    [InlineData("%%MatrixMarket matrix coordinate pattern general\n2000000000 2000000000 1\n1 1", 1)]
    [InlineData("1,0,1\n", 17_000)]
    [InlineData("1,0,", 5_000)]
    public void A_matrix_past_a_limit_is_refused(string part, int repeats) =>
        Assert.Contains(
            "CLG011",
            ToolRun.Of("check - --z-checks", string.Concat(Enumerable.Repeat(part, repeats)), _folder.Write("hz", "11")).Error
        );

    [Fact]
    public void A_list_past_the_limit_is_refused_at_the_first_product_too_many() =>
        Assert.StartsWith(
            "<stdin>(16386,1): error CLG011",
            ToolRun.Of("check -", $"[\n{string.Concat(Enumerable.Repeat("Z\n", 17_000))}]").Error
        );
}
