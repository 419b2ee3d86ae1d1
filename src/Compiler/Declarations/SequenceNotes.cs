using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Synthesis.Rewriting;

namespace CliffordGen.Compiler.Declarations;

/// <summary>Notes what synthesis dropped from a gate sequence, moved in it, or did not fit to the device.</summary>
internal sealed class SequenceNotes(Declaration declaration, ParsedCircuit sequence, Product product)
{
    private bool IsOptimized =>
        product is { Specification: null, MeasuredCode: null }
        && !CircuitRewriter.LeavesAsWritten(sequence.Circuit, declaration.Options.Method);

    public IEnumerable<Problem> Find()
    {
        if (FindDroppedIdentity() is { } identity)
        {
            string what = identity.Tag.Length > 0 ? "and their tags " : "";
            string message =
                $"Identity gates {what}are dropped, first here. With the method AsWritten and no GateSet or OneQubitGates, they stay.";
            yield return ProblemKind.LeftOut.At(sequence.PlaceOf(identity), message);
        }

        // In a build, the comments that are read are those in the source, which stay.
        if (!declaration.IsForCode && IsOptimized && FindGateBeforeRemark(sequence.Circuit) is { } gate)
        {
            const string Message =
                "Comments and coordinates move to the start of their run of gates, first after this gate. "
                + "The method AsWritten keeps them in place.";
            yield return ProblemKind.LeftOut.At(sequence.PlaceOf(gate), Message);
        }

        if (declaration.Options.OpenQasmVersion is null)
        {
            Circuit written = sequence.Circuit.Widen(product.Circuit.QubitCount);
            if (UntranslatedSteps.FindFirst(written, declaration.Options) is var (step, message))
            {
                yield return ProblemKind.LeftOut.At(sequence.PlaceOf(step.Source), message);
            }
        }
    }

    private static bool IsIdentity(Instruction line) => line.Gate is Gate.I or Gate.II && !DelayLines.IsDelay(line);

    /// <summary>Stim text states its width with an identity on its last qubit.</summary>
    private static bool StartsWithWidthLine(Circuit circuit) =>
        circuit.InstructionArray is [{ Gate: Gate.I, Tag: "", TargetArray: [Target only] }, ..] && only.Value == circuit.QubitCount - 1;

    /// <summary>The last gate before the first comment or coordinates that stand within a run of gates.</summary>
    private static Instruction? FindGateBeforeRemark(Circuit circuit)
    {
        Instruction? latestGate = null;
        foreach (Instruction line in circuit.WrittenLines())
        {
            bool isRemark = line.Kind is InstructionKind.Comment or InstructionKind.Coordinates;
            bool isGate = !isRemark && UnitarySegment.Admits(line);
            if (latestGate is not null && (isRemark || (isGate && line.Comment is not null)))
            {
                return latestGate;
            }

            latestGate = isGate ? line : null;
        }

        return null;
    }

    /// <summary>An optimizer is meant to drop a plain identity. A tagged one, or one that is not optimized, may mark a wait.</summary>
    private Instruction? FindDroppedIdentity()
    {
        bool isOptimized = IsOptimized;
        HashSet<string> shippedTags = [.. product.Circuit.WrittenLines().Where(IsIdentity).Select(line => line.Tag)];
        return sequence
            .Circuit.WrittenLines()
            .Skip(StartsWithWidthLine(sequence.Circuit) ? 1 : 0)
            .FirstOrDefault(line => IsIdentity(line) && !shippedTags.Contains(line.Tag) && (line.Tag.Length > 0 || !isOptimized));
    }
}
