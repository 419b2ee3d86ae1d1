using System.CommandLine;
using CliffordGen.Compiler.Problems;
using CliffordGen.Noise;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Noise;

namespace CliffordGen.Tool.Commands;

internal sealed class ErrorsCommand : NoiseCommand
{
    private readonly Option<bool> _decompose = new("--decompose")
    {
        Description = "Splits each error into parts of at most two detectors, as matching decoders need.",
    };

    public ErrorsCommand(Terminal terminal)
        : base("errors", "Writes the detector error model of a noisy circuit.", terminal)
    {
        Add(_decompose);
        Add(RandomDetectors);
    }

    protected override Outcome Run(ParseResult parsed, NoisyFile file, CancellationToken cancellation)
    {
        ErrorModel model = Prepare(file, () => file.FindModel(parsed.GetValue(_decompose), cancellation));
        if (model.Approximated is { } approximated)
        {
            string message =
                $"The outcomes of this {approximated.Name} exclude each other, but a model's errors are independent, so its "
                + "probabilities are right to first order only. 'detect' and 'sample' on the circuit are exact.";
            file.Warn(ProblemKind.ApproximateModel, approximated, message);
        }

        Output.Write(parsed, Terminal, model.WriteTo);
        return Outcome.Success;
    }
}
