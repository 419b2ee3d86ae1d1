using CliffordGen.Compiler;
using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Specifications;

namespace CliffordGen.Roslyn.Tests;

public sealed class DevicePinTests
{
    [Theory]
    [InlineData("H 0; CX 0 1; SQRT_X 0", GateSet.CZ, false)]
    [InlineData("H 0; SWAP 0 1; CY 0 1", GateSet.ECR, true)]
    [InlineData("H 0; CX 0 1; MX 0; CX rec[-1] 1", GateSet.SqrtXX, false)]
    public void A_pin_for_a_device_ships_the_same_gates_and_its_coupling_is_held(string text, GateSet gateSet, bool relabels)
    {
        SynthesisOptions options = new()
        {
            Method = SynthesisMethod.Optimized,
            GateSet = gateSet,
            OneQubitGates = "sx x s sdg z",
            Coupling = "0-2\n2-1",
            SpareQubits = 1,
            AllowPermutation = relabels,
        };
        Input input = new(0, text);
        Declaration declaration = new(input.Whole) { Sequence = new SequenceSource(input), Options = options };
        Product product = DeclarationCompiler.Compile(declaration).Product!;

        string source = PinnedDeclaration.Write(product, "A", space: null, device: options).Replace("using CliffordGen;", "");
        Assert.Equal(product.Circuit, TestProject.Run(source).Circuit);

        string offEdges = source.Replace("GateSequence(@\"", "GateSequence(@\"CZ 0 1 0 1");
        Assert.Equal("CLG013", Assert.Single(new TestProject(offEdges).Diagnostics()).Id);
    }
}
