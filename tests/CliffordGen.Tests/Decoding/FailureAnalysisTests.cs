using CliffordGen.Compiler;
using CliffordGen.Decoding;
using CliffordGen.Noise;
using CliffordGen.Tests.Noise;

namespace CliffordGen.Tests.Decoding;

public sealed class FailureAnalysisTests
{
    /// <summary>Three bits, flipped at three lines. The strongest noise, at the first line, is on a bit that no observable needs.</summary>
    public const string Uneven = """
        X_ERROR(0.4) 3
        X_ERROR(0.1) 0 1
        X_ERROR(0.1) 2
        M 3 0 1 2
        DETECTOR rec[-4]
        DETECTOR rec[-3] rec[-2]
        DETECTOR rec[-2] rec[-1]
        OBSERVABLE_INCLUDE(0) rec[-1]
        """;

    [Fact]
    public void Only_the_faults_that_a_failure_needs_are_blamed()
    {
        var model = ErrorModel.FromCircuit(CircuitReader.Read(Uneven));

        var analysis = FailureAnalysis.Run(model, new MatchingDecoder(model), new() { Seed = 1 });
        IReadOnlyList<(int Line, double Share)> lines = analysis.Rank(fault => fault.Line);

        Assert.InRange(
            Statistics.Deviation(analysis.Causes.Count, analysis.Shots, Repetition.FailureRate(3, 0.1)),
            0,
            Statistics.Tolerance
        );
        Assert.All(analysis.Causes, cause => Assert.Equal(2, cause.Count));
        Assert.Equal([2, 3], lines.Select(line => line.Line));
        Assert.Equal(2.0 / 3, lines[0].Share, tolerance: 0.05);
        Assert.Equal(1, lines.Sum(line => line.Share), precision: 9);
    }

    [Fact]
    public void Each_cause_in_a_circuit_with_loops_defeats_the_decoder_by_itself()
    {
        var model = ErrorModel.FromCircuit(CircuitReader.Read(Examples.Repetition(rounds: 30)));
        BeliefDecoder decoder = new(model);
        bool[] predicted = new bool[1];

        var analysis = FailureAnalysis.Run(model, decoder, new() { Seed = 1, MaxErrors = 20 });

        Assert.Equal(20, analysis.Causes.Count);
        Assert.All(analysis.Causes, cause =>
        {
            int[] fired =
            [
                .. cause
                    .SelectMany(error => error.Detectors)
                    .CountBy(detector => detector)
                    .Where(count => count.Value % 2 == 1)
                    .Select(count => count.Key),
            ];
            decoder.TryDecode(fired, predicted);
            Assert.NotEqual(cause.Sum(error => error.Observables.Count) % 2 == 1, predicted[0]);
        });
    }
}
