using CliffordGen.Decoding;
using CliffordGen.Noise;
using CliffordGen.Tests.Noise;

namespace CliffordGen.Tests.Decoding;

/// <summary>Which decoder a model gets, and the rates that follow.</summary>
public sealed class ChoiceTests
{
    /// <summary>The Steane code's bit flips: the smallest colour code. Each error of three detectors splits into errors that exist.</summary>
    private const string Steane = """
        error(0.01) D0 L0
        error(0.01) D1 L0
        error(0.01) D2
        error(0.01) D0 D1 L0
        error(0.01) D0 D2
        error(0.01) D1 D2
        error(0.01) D0 D1 D2
        """;

    [Theory]
    [InlineData("error(0.1) D0 L0\nerror(0.1) D0 D1\nerror(0.1) D1", "matching")]
    [InlineData("error(0.1) D0 D1 D2 L0", "belief")]
    [InlineData("", "matching")]
    [InlineData(Steane, "belief")]
    public void A_model_gets_the_decoder_that_suits_it(string model, string name) =>
        Assert.Equal(name, SyndromeDecoder.For(ErrorModel.Parse(model)).Name);

    [Fact]
    public void The_choice_corrects_every_single_error_of_a_code_of_distance_three()
    {
        foreach (ErrorModel model in new[] { ErrorModel.Parse(Steane), ErrorModel.FromCircuit(Examples.Surface) })
        {
            var decoder = SyndromeDecoder.For(model);
            bool[] predicted = new bool[1];
            Assert.All(model.Mechanisms, error =>
                Assert.True(decoder.TryDecode([.. error.Detectors], predicted) && predicted[0] == (error.Observables.Count == 1))
            );
        }
    }

    [Theory]
    [InlineData(0.0001)]
    [InlineData(0.03)]
    [InlineData(0.2)]
    public void A_surface_code_gets_matching_at_every_strength(double strength) =>
        Assert.Equal("matching", SyndromeDecoder.For(ErrorModel.FromCircuit(NoiseModel.Uniform(strength).ApplyTo(Examples.Surface))).Name);

    [Fact]
    public void Heralds_get_correlated_matching()
    {
        string erased =
            Repetition.Text(5, 0.01).Replace("M 0", "HERALDED_ERASE(0.2) 0 1 2 3 4\nM 0", StringComparison.Ordinal)
            + string.Concat(Enumerable.Range(6, 5).Select(back => $"DETECTOR rec[-{back}]\n"));

        Assert.Equal("correlated", SyndromeDecoder.For(ErrorModel.FromCircuit(Compiler.CircuitReader.Read(erased))).Name);
    }

    [CorpusFact]
    public void Surface_codes_get_matching_and_colour_codes_do_not()
    {
        static string NameFor(string file) =>
            SyndromeDecoder.For(ErrorModel.FromCircuit(Examples.FromFile(Corpus.PathOf("noise", file)))).Name;

        Assert.All(["surface-d3", "surface-d5", "surface-si1000-d3"], file => Assert.Equal("matching", NameFor(file)));
        Assert.All(["colour-midout-d5", "colour-midout-d7", "colour-superdense-d3", "colour-superdense-d5"], file =>
            Assert.Equal("belief", NameFor(file))
        );
    }

    /// <summary>Where errors can be split in several ways, ours may fail less often than PyMatching does on Stim's.</summary>
    [CorpusFact]
    public void The_rates_are_those_of_PyMatching_or_lower() => Assert.All(Corpus.Records("experiments.jsonl"), record =>
        {
            StudyCase[] cases = [new("", Examples.FromFile(Corpus.PathOf("experiments", record.Text("file"))))];
            foreach (
                (DecodingMethod method, string key) in new[]
                {
                    (DecodingMethod.Matching, "matching"),
                    (DecodingMethod.Correlated, "correlated"),
                }
            )
            {
                double expected = record.GetProperty(key).GetDouble() / record.GetProperty("shots").GetDouble();
                LogicalErrorRate found = Study
                    .Run(
                        cases,
                        new()
                        {
                            Decoder = method,
                            Sampling = new() { Shots = 20_000, Seed = 1 },
                        }
                    )
                    .Points[0]
                    .Counts;
                bool isLower = method == DecodingMethod.Correlated && found.Rate < expected;
                Assert.True(
                    isLower || Statistics.Deviation(found.Failures, found.Shots, expected) < 4,
                    $"{key}: {found} against {expected}"
                );
            }
        });
}
