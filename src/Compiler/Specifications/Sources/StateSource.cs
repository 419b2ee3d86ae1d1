using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Paulis;

namespace CliffordGen.Compiler.Specifications.Sources;

/// <summary>The arguments of <see cref="StabilizerStateAttribute"/>.</summary>
internal sealed record StateSource(InputList Stabilizers) : StabilizerSource(Stabilizers)
{
    public override Specification Check(List<Problem> warnings)
    {
        PauliEntry[] entries = ReadStabilizers(warnings);
        int width = PauliEntry.CommonWidth(entries, null);
        PauliRows generators = CheckGroup(entries, PauliEntry.ToRows(entries, width), warnings).Generators;
        if (generators.Count < width)
        {
            string message =
                $"A state on {Spelling.Count(width, "qubit")} needs {Spelling.Count(width, "independent stabilizer")}, "
                + $"but only {generators.Count} given {(generators.Count == 1 ? "is" : "are")} independent. "
                + "Add the rest, or declare a code with [StabilizerCode].";
            throw ProblemKind.TooFewStabilizers.Stop(Stabilizers.Place, message);
        }

        return new StateSpecification(new StabilizerState(generators));
    }
}
