using System.CommandLine;
using CliffordGen.Noise;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Noise;
using CliffordGen.Tool.Shots;

namespace CliffordGen.Tool.Commands;

internal sealed class SampleCommand(Terminal terminal)
    : ShotCommand("sample", "Draws the measurement results of a noisy circuit.", terminal)
{
    protected override Outcome Run(ParseResult parsed, NoisyFile file, CancellationToken cancellation)
    {
        Circuit circuit = file.Circuit ?? throw StopException.Usage($"{file.Name} is an error model, which has no results. Use 'detect'.");
        int results = file.Attempt(() => MeasurementSampler.CountResults(circuit));
        file.NoteSweepBits();
        MeasurementSampler sampler = Interruption.WaitFor(() => new MeasurementSampler(circuit, parsed.GetValue(Seed)), cancellation);
        return DrawShots(parsed, sampler.Series, [MainOutput(parsed, RowRange.Results(results))], cancellation);
    }
}
