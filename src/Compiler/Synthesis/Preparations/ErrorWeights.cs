using System.Runtime.CompilerServices;
using CliffordGen.Compiler.Synthesis.Model.Circuits;

namespace CliffordGen.Compiler.Synthesis.Preparations;

/// <summary>
/// The least weight of an error with each <em>signature</em>, which says what generators it flips. An error that is heavier than the
/// number of faults is given as one heavier.
/// </summary>
internal sealed class ErrorWeights
{
    /// <summary>Up to this, a table of all signatures is at most 4 MB.</summary>
    private const int MostBitsForTable = 22;

    private readonly Dictionary<ulong, byte> _light = new() { [0] = 0 };
    private readonly byte[]? _all;
    private readonly byte _heavy;
    private readonly int _generatorCount;

    public ErrorWeights(BitMatrix generators, int faults)
    {
        _generatorCount = generators.RowCount;
        _heavy = (byte)(faults + 1);
        ulong[] singles = Forms.Of(generators, generators.ColumnCount, KeyOf);
        ulong[] heaviest = [0];
        for (byte weight = 1; weight < _heavy; weight++)
        {
            heaviest =
            [
                .. heaviest.SelectMany(error => singles.Select(single => error ^ single)).Distinct().Where(sum => !_light.ContainsKey(sum)),
            ];
            Array.ForEach(heaviest, signature => _light.Add(signature, weight));
        }

        if (_generatorCount <= MostBitsForTable)
        {
            _all = new byte[1 << _generatorCount];
            _all.AsSpan().Fill(_heavy);
            foreach (KeyValuePair<ulong, byte> error in _light)
            {
                _all[error.Key] = error.Value;
            }
        }
    }

    /// <summary>Whether there are at most about a million light errors.</summary>
    public static bool Fits(int qubitCount, int faults) => qubitCount <= (faults < 3 ? 1_400 : 180);

    /// <summary>
    /// A signature has 32 bits. Where that is too few it is a hash, and a heavy error may now and then pass for a light one.
    /// </summary>
    public ulong KeyOf(int generator) => _generatorCount <= 32 ? 1UL << generator : (uint)Forms.RandomKey(generator);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(ulong signature) =>
        _all is not null ? _all[signature]
        : _light.TryGetValue(signature, out byte weight) ? weight
        : _heavy;
}
