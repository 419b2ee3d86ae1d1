using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Compiler.Specifications;

/// <summary>The assumption that a circuit's input lies in a code, on its first qubits. A state is a code with no logical qubit.</summary>
/// <param name="name">What messages call the code.</param>
/// <param name="code">The code.</param>
/// <param name="encoder">Gates on its qubits that encode its <see cref="StabilizerCode.InputQubits"/>.</param>
internal sealed class RequiredInput(string name, StabilizerCode code, Circuit encoder)
{
    public string Name => name;

    /// <summary>The code of all the blocks together.</summary>
    public StabilizerCode Code => code;

    /// <summary>The code of one block. Block b is the qubits from b n on.</summary>
    public StabilizerCode BlockCode
    {
        get => field ?? code;
        private init;
    }

    public int Blocks { get; private init; } = 1;

    /// <summary>
    /// Resets and gates that take any input into the code. What is on the encoder's input qubits becomes the logical state.
    /// </summary>
    public Circuit Encoding => new Circuit([new Instruction("R", FreshQubits.Select(qubit => Target.Qubit(qubit)))]).Then(encoder);

    private IEnumerable<int> FreshQubits => Enumerable.Range(0, code.QubitCount).Except(code.InputQubits);

    private Clifford Decoder => field ??= code.Encoder.Inverse();

    /// <summary>The input that has several blocks of this one, side by side.</summary>
    /// <exception cref="InputException">There is no block, or there are too many qubits.</exception>
    public RequiredInput InBlocks(NumberArgument blocks)
    {
        if (blocks.Value < 1)
        {
            throw ProblemKind.Malformed.Stop(blocks.Place, "The number of blocks is at least 1.");
        }

        if (blocks.Value == 1)
        {
            return this;
        }

        int n = code.QubitCount;
        if ((long)n * blocks.Value > Limits.Qubits)
        {
            throw ProblemKind.Limit.Stop(
                blocks.Place,
                $"{blocks.Value} blocks of {name} pass the limit of {Spelling.Count(Limits.Qubits, "qubit")}."
            );
        }

        int width = n * blocks.Value;
        int[] starts = [.. Enumerable.Range(0, blocks.Value).Select(block => block * n)];
        IEnumerable<PauliString> InEachBlock(IReadOnlyList<PauliString> products) =>
            starts.SelectMany(start => products.Select(product => PauliString.Identity(start).Tensor(product).Widen(width)));
        IEnumerable<Instruction> EncoderAt(int start) =>
            encoder.InstructionArray.Select(line => line.OnQubits([.. Enumerable.Range(start, n)]));

        Circuit encoders = new([.. starts.SelectMany(EncoderAt)], width);
        StabilizerCode all = new(
            PauliRows.From(width, [.. InEachBlock(code.Stabilizers)]),
            PauliRows.From(width, [.. InEachBlock(code.LogicalZ), .. InEachBlock(code.LogicalX)]),
            encoders.ToClifford(),
            [.. starts.SelectMany(start => code.InputQubits.Select(qubit => start + qubit))],
            code.Distance
        );
        return new RequiredInput($"{name} in {blocks.Value} blocks", all, encoders) { BlockCode = code, Blocks = blocks.Value };
    }

    /// <summary>
    /// Gates that take all zeros to the input of a circuit of some width. After its qubits they have a <em>reference</em> qubit for each
    /// logical one, entangled with it, so that one run stands for every state of the code.
    /// </summary>
    public Circuit PreparationFor(int width)
    {
        CircuitBuilder gates = new(width + code.LogicalQubitCount);
        for (int logical = 0; logical < code.LogicalQubitCount; logical++)
        {
            gates.Append(Gate.H, width + logical).Append(Gate.CX, width + logical, code.InputQubits[logical]);
        }

        return gates.ToCircuit().Then(encoder);
    }

    /// <summary>Whether two products have the same value on every such input: whether they differ by a stabilizer.</summary>
    public Agreement Compare(PauliString wanted, PauliString? actual)
    {
        if (actual is null)
        {
            return Agreement.Fails;
        }

        int width = wanted.QubitCount;
        HashSet<int> fresh = [.. FreshQubits];
        Requirement isStabilizer = new(RequirementKind.Stabilizer, PauliString.Identity(width), wanted * actual);
        return isStabilizer.Judge(Decoder.Widen(width).Conjugate(isStabilizer.Output), BitVector.Create(width, fresh.Contains));
    }
}
