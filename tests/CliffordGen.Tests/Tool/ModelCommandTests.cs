namespace CliffordGen.Tests;

public sealed class ModelCommandTests
{
    private const string Gauge = "RX 0; R 1; CX 0 1; X_ERROR(0.01) 1; M 0 1; DETECTOR rec[-2]; DETECTOR rec[-1]";

    [Fact]
    public void Random_detectors_are_allowed_as_the_error_advises()
    {
        Assert.Contains("pass --allow-random-detectors", ToolRun.Of("errors -", Gauge).Error);
        Assert.StartsWith("error(0.5) D0 D1\nerror(0.01) D1\n", ToolRun.Of("errors - --allow-random-detectors", Gauge).Output);
    }

    [Fact]
    public void Random_detectors_are_drawn_with_their_chances()
    {
        using TemporaryFolder folder = new();
        ToolRun.Of($"detect - --allow-random-detectors --shots 100000 --seed 1 -o {folder.PathOf("shots.01")}", Gauge);
        string[] shots = File.ReadAllLines(folder.PathOf("shots.01"));

        Assert.InRange(shots.Count(shot => shot[0] == '1'), 49_000, 51_000);
        Assert.InRange(shots.Count(shot => shot[0] != shot[1]), 850, 1150);
    }

    [Fact]
    public void A_random_observable_is_never_allowed()
    {
        var run = ToolRun.Of("errors - --allow-random-detectors", Gauge + "\nOBSERVABLE_INCLUDE(0) rec[-1]");

        Assert.StartsWith("<stdin>(2,1): error CLG025: Observable 0", run.Error);
    }

    [Fact]
    public void A_model_is_split_or_refused_at_its_line()
    {
        Assert.EndsWith("error(0.2) D0 D1 ^ D2\n", ToolRun.Of("errors - --decompose", "error(0.1) D0 D1\nerror(0.2) D0 D1 D2").Output);
        Assert.StartsWith("<stdin>(2,1): error CLG101", ToolRun.Of("errors - --decompose", "error(0.1) D5\nerror(0.2) D0 D1 D2").Error);
    }

    [Fact]
    public void A_printed_model_is_known_by_its_content() =>
        Assert.StartsWith("distance: 1", ToolRun.Of("distance -", "stim.DetectorErrorModel('error[late](0.1) L0')").Output);

    [Fact]
    public void A_witness_shows_tags() =>
        Assert.Contains(
            "X0 of the X_ERROR[leak] at line 1",
            ToolRun.Of("distance -", "X_ERROR[leak](0.1) 0; M 0; OBSERVABLE_INCLUDE(0) rec[-1]").Output
        );

    [Fact]
    public void A_loop_that_would_pass_the_limit_is_refused_before_it_is_built() =>
        Assert.Contains(
            "CLG011",
            ToolRun
                .Of(
                    "errors -",
                    "M 1; REPEAT 4000000 { DEPOLARIZE2(0.01) 0 2; MR(0.01) 0 2; DETECTOR rec[-1]; DETECTOR rec[-2] }; M 1; DETECTOR rec[-1]"
                )
                .Error
        );
}
