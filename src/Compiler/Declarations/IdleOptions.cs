using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Synthesis.Rewriting;

namespace CliffordGen.Compiler.Declarations;

/// <summary>Notes the options that were given for one declaration, and change nothing there.</summary>
internal static class IdleOptions
{
    private const string Effort = nameof(SynthesisOptions.Effort);
    private const string Objective = nameof(SynthesisOptions.Objective);
    private const string SpareQubits = nameof(SynthesisOptions.SpareQubits);
    private const string AllowPermutation = nameof(SynthesisOptions.AllowPermutation);

    public static IEnumerable<Problem> NotesFor(Declaration declaration, ParsedCircuit? sequence, Product product) =>
        Find(declaration, sequence, product) is { } message ? [ProblemKind.LeftOut.At(declaration.OptionsPlace, message)] : [];

    /// <summary>The message for a syndrome round or a fault-tolerant preparation, or null if it uses all its options.</summary>
    public static string? OfSearchWithAncillas(SynthesisOptions given) =>
        Describe(given, [Objective, SpareQubits, AllowPermutation], "this search has its own goal, and places its own ancillas.");

    private static string? Find(Declaration declaration, ParsedCircuit? sequence, Product product)
    {
        SynthesisOptions given = declaration.OwnOptions;
        if (sequence is null)
        {
            if (product.MeasuredCode is not null || declaration.Faults is not null)
            {
                return OfSearchWithAncillas(given);
            }

            return declaration.DeclaresState ? Describe(given, [AllowPermutation], "a state is prepared on its own qubits.") : null;
        }

        // The options beside a pin are those that found it, and serve again once it is deleted.
        if (product.Specification is not null || product.MeasuredCode is not null)
        {
            return null;
        }

        const string Measures = "the circuit measures, resets, or has noise, feedback or detectors";
        SynthesisMethod method = declaration.Options.Method;
        if (CircuitRewriter.LeavesAsWritten(sequence.Circuit, method))
        {
            string reason =
                method == SynthesisMethod.AsWritten
                    ? "the method is AsWritten."
                    : $"{Measures}, so it stays as written. Method Optimized would search between those, with no relabelling.";
            return Describe(given, [Effort, Objective, AllowPermutation], reason);
        }

        return CircuitRewriter.HasOnlyGates(sequence.Circuit) ? null : Describe(given, [AllowPermutation], $"{Measures}.");
    }

    private static string? Describe(SynthesisOptions given, string[] idle, string reason)
    {
        string[] names = [.. NamesOf(given).Intersect(idle)];
        return names.Length == 0
            ? null
            : $"{string.Join(" and ", names)} {(names.Length == 1 ? "changes" : "change")} nothing here: {reason}";
    }

    private static IEnumerable<string> NamesOf(SynthesisOptions given)
    {
        (string Name, bool IsSet)[] options =
        [
            (Effort, given.Effort != default),
            (Objective, given.Objective != default),
            (SpareQubits, given.SpareQubits > 0),
            (AllowPermutation, given.AllowPermutation),
        ];
        return options.Where(option => option.IsSet).Select(option => option.Name);
    }
}
