using System.CommandLine;
using CliffordGen.Compiler;
using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Options;
using CliffordGen.Tool.Wording;

namespace CliffordGen.Tool.Commands;

internal sealed class EquivCommand : FileCommand
{
    private readonly FileArgument _other = new("B");
    private readonly CountOption _spareQubits = new("--spare-qubits", "How many of B's last qubits must start and end in |0>.");

    public EquivCommand(Terminal terminal)
        : base("equiv", "Decides whether two files do the same, and shows a Pauli on which they differ.", terminal, "A")
    {
        Add(_other);
        Add(_spareQubits);
    }

    protected override Outcome Run(ParseResult parsed)
    {
        if (parsed.GetValue(Source) == "-" && parsed.GetValue(_other) == "-")
        {
            throw StopException.Usage("Only one of the two files can be standard input.");
        }

        (string firstName, Product first) = Compile(parsed, Source);
        (string secondName, Product second) = Compile(parsed, _other);
        int spareQubits = (int)(parsed.GetValue(_spareQubits) ?? 0);
        if (spareQubits > second.Circuit.QubitCount)
        {
            throw StopException.Usage($"--spare-qubits is {spareQubits}, but {secondName} has only {second.Circuit.QubitCount}.");
        }

        second = second with { SpareQubits = spareQubits };
        Verdict verdict = new EquivalenceClaim(new Side(firstName, first), new Side(secondName, second))
        {
            Bound = BoundOf(parsed),
        }.Judge();
        Terminal.Output.WriteLine(
            verdict.Status switch
            {
                ProofStatus.Proved => $"equivalent\n{verdict.Message}".TrimEnd(),
                ProofStatus.Refuted => $"not equivalent: {verdict.Message}",
                _ => $"undecided: {verdict.Message}",
            }
        );
        if (!verdict.IsProved && (QubitRoles.MentionsPermutation(first.Circuit) || QubitRoles.MentionsPermutation(second.Circuit)))
        {
            Terminal.Output.WriteLine("A comment names an output permutation. It was not applied: only the gates were compared.");
        }

        foreach (Assumption gap in verdict.Gaps)
        {
            Terminal.Output.WriteLine(gap.Text);
        }

        VerdictText.WritePremises(Terminal.Output, [verdict]);
        return verdict.IsProved ? Outcome.Success : Outcome.Failure;
    }
}
