using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.CheckMatrices;
using CliffordGen.Compiler.Reading.Paulis;

namespace CliffordGen.Compiler.Specifications.Sources;

/// <summary>The arguments that codes and states share: stabilizers, as Pauli products or as the rows of check matrices.</summary>
/// <param name="Stabilizers">The main texts. With <see cref="ZChecks"/> there is one, and it holds the X checks.</param>
internal abstract record StabilizerSource(InputList Stabilizers) : SpecificationSource
{
    /// <summary>How rows of bits are read. Null where none was given.</summary>
    public MatrixLayout? Layout { get; init; }

    /// <summary>The second matrix of a CSS code.</summary>
    public Input? ZChecks { get; init; }

    /// <summary>Whether the stabilizers are rows of a matrix, among which dependent ones are normal.</summary>
    public bool IsMatrix => ZChecks is not null || Layout is not null || Stabilizers.Items.Any(MatrixMarketHeader.Begins);

    public override SpecificationSource WithText(Input text) => this with { Stabilizers = new InputList([text], text.Whole) };

    /// <summary>The stabilizers in the order given, dependent ones included.</summary>
    /// <param name="notes">Takes a note for each reading that is a guess.</param>
    public PauliEntry[] ReadStabilizers(List<Problem> notes)
    {
        if (ZChecks is not null)
        {
            return CheckEntries.OfCss(Stabilizers.Items[0], ZChecks, notes);
        }

        if (IsMatrix)
        {
            return CheckEntries.OfHalves(Stabilizers, Layout, notes);
        }

        try
        {
            return PauliListReader.ReadProducts(Stabilizers.Items, notes);
        }
        catch (InputException exception) when (exception.Problem.Kind != ProblemKind.Limit && Stabilizers.Items.All(ReadsAsMatrix))
        {
            throw CheckEntries.LayoutMissing(Stabilizers.Items[0].Whole);
        }
    }

    /// <summary>The group that the stabilizers generate. A fault is thrown at its entry, and warnings are added to the list.</summary>
    protected StabilizerGroup CheckGroup(PauliEntry[] entries, PauliRows rows, List<Problem> warnings)
    {
        StabilizerGroup group = new(rows);
        if (group.Fault is { } fault)
        {
            throw ProblemKind.BadStabilizers.Stop(entries[fault.Index].Place, fault.Message);
        }

        if (!IsMatrix)
        {
            warnings.AddRange(
                group.Redundant.Select(redundant => ProblemKind.RedundantStabilizer.At(entries[redundant.Index].Place, redundant.Message))
            );
        }

        return group;
    }

    private static bool ReadsAsMatrix(Input text)
    {
        try
        {
            return CheckMatrixReader.Read(text).Bits.ColumnCount > 1;
        }
        catch (InputException)
        {
            return false;
        }
    }
}
