namespace CliffordGen.Compiler.Synthesis;

/// <summary>An operator up to signs, with all of its one-qubit gates moved to the end.</summary>
/// <param name="Gates">The two-qubit gates, in order.</param>
/// <param name="Locals">The one-qubit gate that then acts on each wire.</param>
/// <param name="Wires">The wire on which each output qubit is left.</param>
internal sealed record Skeleton(List<ControlledPauli> Gates, Gate[] Locals, int[] Wires)
{
    /// <summary>Orders the moves of a search in time, carrying the output side's back through the reduced grid.</summary>
    public static Skeleton FromMoves(List<ControlledPauli> moves, BlockGrid reduced)
    {
        int size = reduced.Size;
        int[] wires = new int[size];
        var locals = new Gate[size];
        for (int output = 0; output < size; output++)
        {
            while (reduced.Block(output, wires[output]) == 0)
            {
                wires[output]++;
            }

            locals[wires[output]] = Frames.FromBlock(reduced.Block(output, wires[output]));
        }

        List<ControlledPauli> gates = new(moves.Count);
        gates.AddRange(moves.Where(move => move.First >= size).Select(move => new ControlledPauli(move.First - size, move.FirstAxis, move.Second - size, move.SecondAxis)));
        gates.AddRange(moves.Where(move => move.First < size).Reverse().Select(move => Before(locals, wires[move.First], move.FirstAxis, wires[move.Second], move.SecondAxis)));
        return new Skeleton(gates, locals, wires);
    }

    /// <summary>The gate which, acting before some one-qubit gates, does what the given one does after them.</summary>
    public static ControlledPauli Before(Gate[] locals, int first, Pauli firstAxis, int second, Pauli secondAxis) =>
        new(first, Frames.Preimage(locals[first], firstAxis), second, Frames.Preimage(locals[second], secondAxis));
}
