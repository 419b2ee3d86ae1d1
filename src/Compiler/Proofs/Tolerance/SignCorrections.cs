using CliffordGen.Compiler.Proofs.Flows;
using CliffordGen.Compiler.Specifications;

namespace CliffordGen.Compiler.Proofs.Tolerance;

/// <summary>Finds the results that give the signs of a gadget's output, as those of a teleportation do. Software corrects by them.</summary>
/// <remarks>
/// Where several parities would give a sign, that of the earliest results is taken. So a sign that is fixed gets no result. The choice
/// matters only if the parities differ by one that is deterministic and is no detector.
/// </remarks>
internal sealed class SignCorrections
{
    private readonly int _qubitCount;
    private readonly int _resultCount;

    /// <summary>
    /// The flows from all zeros, in reduced form. The columns are the X and the Z part on each qubit, and then the results, the latest first.
    /// </summary>
    private readonly BitMatrix _flows = new(0, 0);
    private readonly List<int> _pivots = [];

    /// <summary>What it finds means nothing if the work runs out.</summary>
    public SignCorrections(Circuit run, WorkMeter work)
    {
        _qubitCount = run.QubitCount;
        Circuit fromZeros = new Circuit([Lines.On("R", Enumerable.Range(0, _qubitCount))]).Then(run);
        List<Flow> flows = new ForwardWalk(fromZeros, new PauliRows(_qubitCount, 0), work).Flows;
        double columns = (2.0 * _qubitCount) + run.MeasurementCount;
        work.Spend((long)Math.Min(flows.Count * columns * (8 + (flows.Count / 256)), long.MaxValue / 4));
        if (!work.IsSpent)
        {
            _resultCount = (int)run.MeasurementCount;
            _flows = new BitMatrix(flows.Count, (int)columns);
            for (int row = 0; row < flows.Count; row++)
            {
                Write(flows[row].Output, flows[row].Records, _flows.Row(row));
            }

            _pivots = _flows.Reduce(_flows.ColumnCount);
        }
    }

    /// <summary>Finds the results whose parity is the sign of a product at the end, each by how far back it is.</summary>
    /// <returns>False if no results tell the sign, as when a reset has hidden it.</returns>
    public bool TryFind(PauliString product, out int[] distances)
    {
        ulong[] rest = new ulong[Words.For(_flows.ColumnCount)];
        Write(product, results: [], rest);
        for (int row = 0; row < _pivots.Count; row++)
        {
            if (Words.Get(rest, _pivots[row]))
            {
                Words.Xor(rest, _flows.Row(row));
            }
        }

        distances = [.. SetBits.ToList(rest).Select(column => column - (2 * _qubitCount) + 1)];
        return Array.TrueForAll(distances, distance => distance > 0);
    }

    private void Write(PauliString product, IEnumerable<long> results, Span<ulong> row)
    {
        IEnumerable<int> xParts = product.Terms.Where(term => term.Pauli.HasX()).Select(term => 2 * term.Qubit);
        IEnumerable<int> zParts = product.Terms.Where(term => term.Pauli.HasZ()).Select(term => (2 * term.Qubit) + 1);
        foreach (int column in xParts.Concat(zParts).Concat(results.Select(result => (2 * _qubitCount) + _resultCount - 1 - (int)result)))
        {
            Words.Flip(row, column);
        }
    }
}
