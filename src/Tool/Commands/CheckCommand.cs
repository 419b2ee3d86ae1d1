using System.CommandLine;

namespace CliffordGen.Tool;

internal sealed class CheckCommand(Terminal terminal) : FileCommand("check", "Reports the errors and warnings of a file, and proves its detectors.", terminal)
{
    protected override Outcome Run(ParseResult parsed)
    {
        (string name, Product product) = Compile(parsed, Source);
        Terminal.Output.WriteLine($"{name}: ok, {Spelling.Count(product.Circuit.QubitCount, "qubit")}");
        return Outcome.Success;
    }
}
