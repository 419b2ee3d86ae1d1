using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Specifications.Sources;

namespace CliffordGen.Compiler.Declarations;

/// <summary>Reads the gate sequence of a declaration, with the width and the callees that the declaration gives it.</summary>
internal static class SequenceReader
{
    /// <summary>An error is thrown; warnings and suggestions are added to the list.</summary>
    public static ParsedCircuit Read(
        Declaration declaration,
        SequenceSource source,
        Specification? specification,
        Dependencies dependencies,
        List<Problem> remarks
    )
    {
        CircuitContext context = new()
        {
            QubitCount = FindWidth(source, specification, declaration.Options.SpareQubits),
            Subcircuits = FindCallees(declaration.Uses, dependencies),
        };
        ParsedCircuit sequence = Read(source.Text, context, keepsDelays: declaration.Options.Method == SynthesisMethod.AsWritten);
        sequence = sequence.Widen(specification?.QubitCount + declaration.Options.SpareQubits ?? 0);
        remarks.AddRange(sequence.Remarks);
        if (declaration.IsForCode && sequence.Circuit.WrittenLines().FirstOrDefault(line => line.IsNoisy) is { } noisy)
        {
            const string Message =
                "The circuit has noise, first here. Apply and Propagate run without it: give Circuit to a sampler in CliffordGen.Noise.";
            remarks.Add(ProblemKind.NoiseIgnored.At(sequence.PlaceOf(noisy), Message));
        }

        return sequence;
    }

    /// <summary>Gives the readers the synthesis that they need for some OpenQASM gates, which lies above them.</summary>
    public static ParsedCircuit Read(Input input, CircuitContext context, bool keepsDelays = false) =>
        CircuitFormats.Read(input, context with { Synthesize = ByTransvections }, keepsDelays);

    /// <summary>This method does no search, so reading stays quick.</summary>
    private static Circuit ByTransvections(Clifford clifford) =>
        Synthesizer.Synthesize(clifford, new SynthesisOptions { Method = SynthesisMethod.Transvections }).Circuit;

    /// <summary>
    /// A pinned sequence has the qubits of its specification and the spare ones, and that of a state may have ancillas too. Null leaves the
    /// width to the text.
    /// </summary>
    private static int? FindWidth(SequenceSource source, Specification? specification, int spareQubits)
    {
        int? stated = DeclaredWidth.Check(source.Qubits);
        if (specification is null)
        {
            return stated;
        }

        int width = specification.QubitCount + spareQubits;
        if (specification is StateSpecification && (stated is null || stated > width))
        {
            return stated;
        }

        bool agrees = stated is null || stated == specification.QubitCount || stated == width;
        if (!agrees)
        {
            string message = $"The specification has {Spelling.Count(specification.QubitCount, "qubit")}, and so must its pinned sequence.";
            throw ProblemKind.Conflict.Stop(source.Qubits.GetValueOrDefault().Place, message);
        }

        return width;
    }

    private static Dictionary<string, Circuit> FindCallees(IEnumerable<Reference> uses, Dependencies dependencies)
    {
        Dictionary<string, Circuit> callees = [];
        foreach (IGrouping<string, Reference> namesakes in uses.GroupBy(use => use.Name))
        {
            Reference use = namesakes.First();
            if (namesakes.FirstOrDefault(other => other.Key != use.Key) is { } twin)
            {
                throw ProblemKind.Conflict.Stop(twin.Place, $"Two types in Uses are named '{twin.Name}', so a call could mean either.");
            }

            // A name that differs from a gate's in its case is allowed, and hides the gate.
            if (InstructionTable.Find(use.Name)?.Names.Contains(use.Name) == true)
            {
                string message = $"The type '{use.Name}' is named like a gate, so a call could mean either. Rename it.";
                throw ProblemKind.Conflict.Stop(use.Place, message);
            }

            callees.Add(use.Name, dependencies.Get(use).DeclaredCircuit);
        }

        return callees;
    }
}
