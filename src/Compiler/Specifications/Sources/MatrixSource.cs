using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Paulis;

namespace CliffordGen.Compiler.Specifications.Sources;

/// <summary>The arguments of <see cref="SymplecticMatrixAttribute"/>.</summary>
internal sealed record MatrixSource(Input Text, MatrixLayout Layout, Input? Signs = null, Input? PhaseVector = null) : SpecificationSource
{
    public override Specification Check(List<Problem> warnings)
    {
        if (!PauliListReader.IsOperator(Text))
        {
            return new OperatorSpecification(SymplecticMatrixCheck.Run(this, warnings));
        }

        // RowsXZ is the layout of Qiskit and Stim, so it agrees with what they print.
        if (Layout != MatrixLayout.RowsXZ)
        {
            string message = $"The layout {Layout} is ignored: this text is a printed operator, which names its own images.";
            warnings.Add(ProblemKind.LeftOut.At(Text.Whole, message));
        }

        return (Signs ?? PhaseVector) is { } signs
            ? throw ProblemKind.Conflict.Stop(signs.Whole, "The signs are given twice: the pasted operator has its own.")
            : new PauliMapSource(new InputList([Text], Text.Whole)).Check(warnings);
    }

    public override SpecificationSource WithText(Input text) => this with { Text = text };
}
