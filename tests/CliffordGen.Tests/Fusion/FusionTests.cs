using CliffordGen.Compiler;
using CliffordGen.Compiler.Fusion;

namespace CliffordGen.Tests;

public sealed class FusionTests
{
    [Theory]
    [InlineData(2, 10)]
    [InlineData(3, 300)]
    [InlineData(12, 40)]
    [InlineData(40, 900)]
    public void A_fused_program_conjugates_as_the_circuit_does(int qubits, int gates)
    {
        Random random = new(gates);
        CircuitBuilder builder = new(qubits);
        for (int i = 0; i < gates; i++)
        {
            Gate gate = random.GetItems(Enum.GetValues<Gate>(), 1)[0];
            int first = random.Next(qubits);
            _ = gate.GetQubitCount() == 1 ? builder.Append(gate, first) : builder.Append(gate, first, (first + random.Next(1, qubits)) % qubits);
        }

        Circuit circuit = builder.ToCircuit();
        CompilerServices.XorProgram program = ProgramAssembler.Assemble(circuit, FusedCircuit.Fuse(circuit));

        FrameChecks.AssertConjugates(frames => program.Run(frames), circuit.ToClifford());
    }

    [Fact]
    public void Relabellings_cost_no_XOR()
    {
        static int Xors(string text) => ((Stretch)FusedCircuit.Fuse(CircuitReader.Read(text)).Single()).Nodes.Sum(node => Math.Max(0, node.Operands.Length - 1));

        Assert.Equal(0, Xors("H 0 1; X 0; SWAP 0 1; S 2; S_DAG 2"));
        Assert.Equal(2, Xors("H 0 1; CZ 0 1; SQRT_Y 0; Z 1"));
    }
}
