using System.CommandLine;
using CliffordGen.Compiler.Checking;

namespace CliffordGen.Tool;

internal sealed class EquivCommand : FileCommand
{
    private readonly Argument<string> _other;

    public EquivCommand(Terminal terminal)
        : base("equiv", "Decides whether two files do the same, and shows a Pauli on which they differ.", terminal, "A") => _other = AddFile("B");

    protected override Outcome Run(ParseResult parsed)
    {
        if (parsed.GetValue(Source) == "-" && parsed.GetValue(_other) == "-")
        {
            throw StopException.Usage("Only one of the two files can be standard input.");
        }

        (string firstName, Product first) = Compile(parsed, Source);
        (string secondName, Product second) = Compile(parsed, _other);
        Difference? difference = Equivalence.FindDifference(first, firstName, second, secondName);
        Terminal.Output.WriteLine(difference is null ? "equivalent" : $"{(difference.Kind == ProblemKind.Undecided ? "undecided" : "not equivalent")}: {difference.Message}");
        return difference is null ? Outcome.Success : Outcome.Failure;
    }
}
