using CliffordGen.Compiler.Specifications;
using static CliffordGen.Compiler.Proofs.Tolerance.PauliGroups;

namespace CliffordGen.Compiler.Proofs.Tolerance;

/// <summary>What a gadget leaves when nothing fails: a state, or the image of a code.</summary>
/// <remarks>
/// With the reference qubits of <see cref="RequiredInput.PreparationFor"/>, the image is a state too. Its stabilizers are the image's own,
/// and each of the image's logical operators times something on the references.
/// </remarks>
internal sealed class OutputCode
{
    private readonly PauliString[] _withReferences;
    private readonly int[] _references;

    /// <param name="gadget">The gadget.</param>
    /// <param name="withReferences">The stabilizers on the output and the references.</param>
    /// <param name="qubits">The output's qubits.</param>
    /// <param name="inPlace">Those of them, in order, on which blocks would lie if the gadget moves no data. Empty if it does.</param>
    private OutputCode(Gadget gadget, PauliString[] withReferences, int[] qubits, int[] inPlace)
    {
        (_withReferences, Qubits) = (withReferences, qubits);
        _references = ReferencesOf(gadget);
        Stabilizers = Avoiding(withReferences, _references);
        Blocks = gadget.Input is { Blocks: > 1 } input ? FindBlocks(input, inPlace) : [qubits];
        Kinds = IsProductOver(Blocks) ? [.. Blocks.SelectMany(block => KindsOn([block]))] : KindsOn(Blocks);
    }

    public int[] Qubits { get; }

    /// <summary>The output's own stabilizers.</summary>
    public PauliString[] Stabilizers { get; }

    /// <summary>The qubits of each part of the output on which errors are weighed by themselves.</summary>
    public int[][] Blocks { get; }

    public ErrorKind[] Kinds { get; }

    /// <summary>Whether all logical qubits of the input are still there. One that is measured or reset leaves its reference by itself.</summary>
    public bool KeepsLogicalQubits => Avoiding(_withReferences, Qubits).Length == 0;

    /// <summary>The work of <see cref="Of"/>.</summary>
    public static long Cost(Gadget gadget) =>
        gadget.State is null && gadget.Run is var run ? Math.Min(run.Summary.UnrolledOperations, int.MaxValue) * (30L + run.QubitCount) : 0;

    public static OutputCode Of(Gadget gadget)
    {
        Circuit run = gadget.Run;
        if (gadget.State is { } state)
        {
            PauliString Move(PauliString product) =>
                PauliString.FromTerms(run.QubitCount, product.Terms.Select(term => term with { Qubit = gadget.Landed(term.Qubit) }));
            int[] landed = [.. Enumerable.Range(0, state.QubitCount).Select(gadget.Landed)];
            return new OutputCode(gadget, [.. state.Stabilizers.Select(Move)], landed, inPlace: landed);
        }

        StabilizerSimulator simulator = new(run.QubitCount, seed: 0);
        simulator.Run(run);
        PauliString[] whole = [.. simulator.GetState().Stabilizers];
        IEnumerable<int> all = Enumerable.Range(0, gadget.Circuit.QubitCount);
        PauliString[] On(int[] output) => Avoiding(whole, all.Except(output));

        // The image is on every qubit that ends up entangled. If the input's own qubits are entangled with no others, they all count too.
        bool IsEntangled(int qubit) =>
            AnyLetter.All(letter => simulator.Expectation(PauliString.OnQubit(run.QubitCount, qubit, letter)) == 0);
        int[] own = [.. Enumerable.Range(0, gadget.Input?.Code.QubitCount ?? 0).Select(gadget.Landed)];
        int[] inPlace = On(own).Length == own.Length + ReferencesOf(gadget).Length ? own : [];
        int[] qubits = [.. all.Where(qubit => IsEntangled(qubit) || inPlace.Contains(qubit))];
        return new OutputCode(gadget, On(qubits), qubits, inPlace);
    }

    private static int[] ReferencesOf(Gadget gadget) =>
        [.. Enumerable.Range(gadget.Circuit.QubitCount, gadget.Input?.Code.LogicalQubitCount ?? 0)];

    /// <summary>
    /// Blocks lie where the input's did, unless the stabilizers show them elsewhere. Data that has moved and shows no blocks is weighed as
    /// a whole, which can only make an error heavier.
    /// </summary>
    private int[][] FindBlocks(RequiredInput input, int[] inPlace)
    {
        int size = input.BlockCode.QubitCount;
        IEnumerable<int[]> inOrder = inPlace
            .Select((qubit, index) => (qubit, index))
            .GroupBy(at => at.index / size, at => at.qubit)
            .Select(block => block.ToArray());
        int[][] byPlace = [.. inOrder.Append([.. Qubits.Except(inPlace)]).Where(block => block.Length > 0)];
        if (inPlace.Length > 0 && IsProductOver(byPlace))
        {
            return byPlace;
        }

        int[][] factors = FindFactors(Stabilizers, Qubits);
        return factors.Length == input.Blocks && Array.TrueForAll(factors, factor => factor.Length == size) ? factors : byPlace;
    }

    private bool IsProductOver(int[][] blocks) =>
        blocks.Sum(block => Avoiding(Stabilizers, Qubits.Except(block)).Length) == Stabilizers.Length;

    /// <summary>The kinds of error on some blocks, which no stabilizer ties to the others.</summary>
    private ErrorKind[] KindsOn(int[][] blocks)
    {
        int[] qubits = [.. blocks.SelectMany(block => block)];
        PauliString[] observables = Avoiding(_withReferences, Qubits.Except(qubits));
        PauliString[] own = Avoiding(observables, _references);
        PauliTerm[] xs = LettersOn(qubits, Pauli.X);
        PauliTerm[] zs = LettersOn(qubits, Pauli.Z);
        PauliTerm[][] ByBlock(params Pauli[] letters) => Array.ConvertAll(blocks, block => LettersOn(block, letters));

        bool isCss = Commuting(own, xs).Length + Commuting(own, zs).Length == own.Length;
        return isCss
            ? [new ErrorKind(ByBlock(Pauli.X), Commuting(observables, zs)), new ErrorKind(ByBlock(Pauli.Z), Commuting(observables, xs))]
            : [new ErrorKind(ByBlock(AnyLetter), observables)];
    }
}
