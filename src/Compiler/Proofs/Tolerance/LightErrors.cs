namespace CliffordGen.Compiler.Proofs.Tolerance;

/// <summary>Finds a light error on one block with a given signature.</summary>
/// <remarks>The lightest errors are in a table. For a heavier one, letters are tried until what is left is in the table.</remarks>
internal sealed class LightErrors
{
    private const int MostInTable = 100_000;

    private readonly WorkMeter _work;
    private readonly Dictionary<BitVector, PauliTerm[]> _table = [];

    /// <summary>The entries of the table that are heaviest.</summary>
    private List<BitVector> _heaviest;

    /// <summary>The table has every error up to this weight.</summary>
    private int _tableWeight;

    public LightErrors(ErrorKind kind, PauliTerm[] letters, int qubitCount, WorkMeter work)
    {
        _work = work;
        Letters = Array.ConvertAll(letters, letter => (letter, kind.SignatureOf(PauliString.FromTerms(qubitCount, [letter]))));
        _heaviest = [new BitVector(kind.Observables.Length)];
        _table.Add(_heaviest[0], []);
    }

    public (PauliTerm Letter, BitVector Signature)[] Letters { get; }

    /// <summary>An error of at most a weight. Null if there is none, or the work ran out.</summary>
    public PauliTerm[]? Find(BitVector signature, int weight)
    {
        while (_tableWeight < weight && _table.Count + ((long)_heaviest.Count * Letters.Length / (_tableWeight + 1)) <= MostInTable)
        {
            GrowTable();
        }

        _work.Spend(60);
        if (_table.TryGetValue(signature, out PauliTerm[]? lightest))
        {
            return lightest.Length <= weight ? lightest : null;
        }

        // Some letter of the error anticommutes with the first observable that the error does.
        int first = Words.Next(signature.Data);
        for (int i = 0; i < Letters.Length && weight > _tableWeight && !_work.IsSpent; i++)
        {
            if (Letters[i].Signature[first] && Find(signature ^ Letters[i].Signature, weight - 1) is { } rest)
            {
                return [.. rest, Letters[i].Letter];
            }
        }

        return null;
    }

    private void GrowTable()
    {
        List<BitVector> heavier = [];
        foreach (BitVector signature in _heaviest)
        {
            _work.Spend(60L * Letters.Length);
            PauliTerm[] error = _table[signature];
            foreach ((PauliTerm letter, BitVector ofLetter) in Letters)
            {
                BitVector sum = signature ^ ofLetter;
                if (!_table.ContainsKey(sum))
                {
                    _table.Add(sum, [.. error, letter]);
                    heavier.Add(sum);
                }
            }
        }

        (_heaviest, _tableWeight) = (heavier, _tableWeight + 1);
    }
}
