using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Paulis;

namespace CliffordGen.Compiler.Specifications.Sources;

/// <summary>The arguments of <see cref="PauliMapAttribute"/>.</summary>
internal sealed record PauliMapSource(InputList Images, NumberArgument? Qubits = null) : SpecificationSource
{
    public override Specification Check(List<Problem> warnings)
    {
        (PauliEntry Input, PauliEntry Output)[] images = PauliListReader.ReadImages(Images.Items, warnings);
        PauliEntry[] bothSides = [.. images.SelectMany(image => new[] { image.Input, image.Output })];
        int width = PauliEntry.CommonWidth(bothSides, DeclaredWidth.Check(Qubits));
        PauliRows inputs = PauliEntry.ToRows(images.Select(image => image.Input), width);
        PauliRows outputs = PauliEntry.ToRows(images.Select(image => image.Output), width);
        if (PauliMapCheck.FindFault(inputs, outputs) is { } fault)
        {
            throw ProblemKind.NotSymplectic.Stop(images[fault.Index].Output.Place, fault.Message);
        }

        PauliMap map = new(inputs, outputs);
        return map.CountIndependent() == 2 * width ? new OperatorSpecification(map.Complete()) : new MapSpecification(map);
    }

    public override SpecificationSource WithText(Input text) => this with { Images = new InputList([text], text.Whole) };
}
