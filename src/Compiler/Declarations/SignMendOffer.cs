using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading;
using CliffordGen.Compiler.Reading.Circuits;

namespace CliffordGen.Compiler.Declarations;

/// <summary>Tells the user of the Paulis that mend a circuit which is right but for signs.</summary>
internal static class SignMendOffer
{
    /// <summary>Adds to a problem what would mend it, and for bare Stim text the edit that does so.</summary>
    public static Problem AddTo(Problem problem, PauliString? mend, ParsedCircuit? sequence)
    {
        if (mend is not { Weight: > 0 })
        {
            return problem;
        }

        string[] gates =
        [
            .. mend.Terms.GroupBy(term => term.Pauli, term => term.Qubit).Select(qubits => $"{qubits.Key} {string.Join(" ", qubits)}"),
        ];
        string quoted = Spelling.Quote(string.Join("; ", gates).AsSpan());
        problem = problem with { Message = $"{problem.Message} Only signs are wrong: appending {quoted} mends them." };
        bool isBareStim =
            sequence is not null && !CircuitFormats.IsStimInPython(sequence.Input) && !CircuitFormats.IsOpenQasm(sequence.Input);
        return isBareStim ? problem with { Repairs = [Append(gates, sequence!.Input)] } : problem;
    }

    private static Repair Append(string[] lines, Input input)
    {
        // After a comment, only a line break starts a new gate.
        string lineBreak = input.Text.Contains("\r\n") ? "\r\n" : "\n";
        string separator = input.Text.IndexOfAny(['\n', '#']) >= 0 ? lineBreak : "; ";
        int end = input.Text.TrimEnd().TrimEnd(';').Length;
        string addition = (end == 0 ? "" : separator) + string.Join(separator, lines);
        return new Repair("Append the Paulis that mend the signs", input.Span(end, 0), addition);
    }
}
