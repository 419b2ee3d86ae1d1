namespace CliffordGen.Compiler.Proofs.Tolerance;

/// <summary>Weighs errors of one kind, up to the output's stabilizers. The weight of an error is that of its heaviest block.</summary>
internal sealed class ErrorScale(ErrorKind kind, int qubitCount, WorkMeter work)
{
    private readonly LightErrors[] _blocks = Array.ConvertAll(kind.LettersByBlock, letters => new LightErrors(
        kind,
        letters,
        qubitCount,
        work
    ));

    /// <summary>An error with a signature, of at most a weight. Null if there is none, or the work ran out.</summary>
    public PauliTerm[]? Find(BitVector signature, int weight) =>
        _blocks is [var only] ? only.Find(signature, weight) : Find(signature, room: Array.ConvertAll(_blocks, _ => weight));

    /// <summary>Tries letters until only one block has room for more, and leaves the rest to that block's table.</summary>
    private PauliTerm[]? Find(BitVector signature, int[] room)
    {
        work.Spend(100);
        int[] open = [.. Enumerable.Range(0, room.Length).Where(block => room[block] > 0)];
        if (signature.IsZero || open.Length == 0)
        {
            return signature.IsZero ? [] : null;
        }

        if (open is [int last])
        {
            return _blocks[last].Find(signature, room[last]);
        }

        // Some letter of the error anticommutes with the first observable that the error does.
        int first = Words.Next(signature.Data);
        foreach (int block in open)
        {
            int[] roomAfter = [.. room];
            roomAfter[block]--;
            foreach ((PauliTerm letter, BitVector ofLetter) in _blocks[block].Letters)
            {
                if (ofLetter[first] && !work.IsSpent && Find(signature ^ ofLetter, roomAfter) is { } rest)
                {
                    return [.. rest, letter];
                }
            }
        }

        return null;
    }
}
