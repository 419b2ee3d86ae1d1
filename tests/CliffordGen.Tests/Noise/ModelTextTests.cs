using CliffordGen.Noise;

namespace CliffordGen.Tests.Noise;

public sealed class ModelTextTests
{
    private const string Text = """
        error[leak](0.125) D0 D1 ^ D2 L1
        detector(1, 2.5) D0
        repeat 3 {
            error(0.25) D1 D1 D2
            shift_detectors(0, 1) 2
        }
        logical_observable L4
        detector D3

        """;

    [Fact]
    public void A_model_is_read_with_its_shifts_and_written_back()
    {
        ErrorModel model = ErrorModel.Parse(Text);

        Assert.Equal((10, 5, 4), (model.DetectorCount, model.ObservableCount, model.MechanismCount));
        Assert.Equal(
            [
                [0, 1, 2],
                [2],
                [4],
                [6],
            ],
            model.Mechanisms.Select(error => error.Detectors)
        );
        Assert.Equal(Text.ReplaceLineEndings("\n"), model.ToString());
    }

    [Theory]
    [InlineData("\uFEFFerror(0.1) D0\r\n\r\nerror(0.2) L0\r\n")]
    [InlineData("ERROR(1e-1)\td0 # one\rerror( 0.2 )\u00A0l0")]
    [InlineData("stim.DetectorErrorModel('''\n    error(0.1) D0\n    error(0.2) L0\n''')\n")]
    [InlineData("import stim\n# saved\ndem = stim.DetectorErrorModel('error(0.1) D0\\nerror(0.2) L0')  # end")]
    [InlineData("# From stim.DetectorErrorModel(\nerror(0.1) D0\nerror(0.2) L0")]
    public void A_file_as_editors_save_it_reads_as_a_clean_one(string text) =>
        Assert.Equal("error(0.1) D0\nerror(0.2) L0\n", ErrorModel.Parse(text).ToString());

    [Fact]
    public void A_number_that_is_left_out_is_zero_as_in_a_circuit() =>
        Assert.Equal("detector(0) D0\ndetector(1, 0) D1\n", ErrorModel.Parse("detector() D0\ndetector(1,) D1").ToString());

    [Theory]
    [InlineData("stim.DetectorErrorModel('error(0.1) D0') * 2", "Line 1, column 1: This call must hold the model as one string")]
    [InlineData("stim.DetectorErrorModel('''\nerror(0.1) D0", "Line 1, column 1: This call must hold")]
    [InlineData("stim.DetectorErrorModel('''\nerror(0.1) X0''')", "Line 2, column 12: Expected a detector")]
    [InlineData("error(1.5) D0", "Line 1, column 1: An error takes one probability")]
    [InlineData("error(0,1) D0", "Line 1, column 1: An error takes one probability")]
    [InlineData("error(NaN) D0", "Line 1, column 7: 'NaN' is not a finite number")]
    [InlineData("\r\nerror(0.1) D0 X1", "Line 2, column 15: Expected a detector")]
    [InlineData("error(0.1) D0 ^", "Line 1, column 15: A '^' must stand between")]
    [InlineData("error(0.1) D-1", "Line 1, column 13: Expected the index")]
    [InlineData("error(0.1) D99999999999999999999", "Line 1, column 13: This passes the limit")]
    [InlineData("repeat 2 {\nerror(0.1) D0", "Line 1, column 1: This repeat block is never closed")]
    [InlineData("}", "Line 1, column 1: This '}' closes no repeat")]
    [InlineData("H 0", "Line 1, column 1: 'H' starts no line")]
    public void A_malformed_model_is_refused_at_its_place(string text, string expected) =>
        Assert.StartsWith(expected, Assert.Throws<FormatException>(() => ErrorModel.Parse(text)).Message);
}
