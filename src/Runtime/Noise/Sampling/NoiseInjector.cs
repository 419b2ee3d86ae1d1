using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CliffordGen.Noise;

/// <summary>Multiplies the noise of one line into Pauli frames, and flips the results that the line has just recorded.</summary>
internal sealed class NoiseInjector
{
    private readonly Instruction _line;
    private readonly ChannelOutcome[] _outcomes;

    /// <summary>The number of qubits, pairs or results that the channel acts on.</summary>
    private readonly int _sites;

    /// <summary>The qubit or the two qubits of each site in turn. A measurement that only misreports has none.</summary>
    private readonly int[] _qubits;
    private readonly int _width;

    /// <summary>The product that a correlated error applies.</summary>
    private readonly PauliTerm[] _product = [];

    // Rare independent outcomes are a Poisson count of hits, as in RareErrors. For any others, each site and shot is a trial.
    private readonly ulong[]? _slots;
    private readonly double _hitsInASite;
    private readonly double[] _runningSums;
    private readonly double _logOfNone;

    public NoiseInjector(Instruction line, ChannelCache channels)
    {
        _line = line;
        _width = line.Info.Targets == TargetShape.Pairs ? 2 : 1;
        bool appliesPaulis = line.Kind is InstructionKind.Noise or InstructionKind.HeraldedNoise;
        _qubits = appliesPaulis ? Array.ConvertAll(line.TargetArray, target => target.Value) : [];
        if (Channel.IsCorrelated(line))
        {
            _sites = 1;
            _outcomes = line.ArgumentArray[0] > 0 ? [new ChannelOutcome(0, line.ArgumentArray[0])] : [];
            _product = InstructionRules.Multiply(line.TargetArray).Terms;
        }
        else
        {
            Channel channel = channels.Of(line);
            _outcomes = channel.Outcomes;
            _sites = line.Info.RecordsResults ? (int)new Circuit([line]).MeasurementCount : line.TargetArray.Length / _width;
            if (
                channel.IsIndependent
                && _outcomes.Length > 0
                && Array.TrueForAll(_outcomes, outcome => outcome.Independent <= RareErrors.MostChance)
            )
            {
                double[] means = Array.ConvertAll(_outcomes, outcome => Probability.ToPoissonMean(outcome.Independent));
                _hitsInASite = means.Sum();
                _slots = AliasTable.Create(means);
            }
        }

        _runningSums = Distributions.RunningSums(_outcomes.Select(outcome => outcome.Probability));
        _logOfNone = Distributions.LogOfFailure(_runningSums.LastOrDefault());
    }

    public void Inject(NoisyFrames target, ref RandomBits random)
    {
        if (Channel.IsCorrelated(_line) && !Channel.IsElse(_line))
        {
            target.HadCorrelatedError.AsSpan().Clear();
        }

        if (_slots is not null)
        {
            InjectRare(target, _slots, ref random);
        }
        else if (_outcomes.Length > 0)
        {
            InjectByTrials(target, ref random);
        }
    }

    [MethodImpl(Bits.Optimized)]
    private void InjectRare(NoisyFrames target, ulong[] slots, ref RandomBits random)
    {
        const int HitsAtOnce = 64;
        Rows rows = new(target.Frames.Rows);
        (ChannelOutcome[] outcomes, int sites) = (_outcomes, _sites);
        int shots = target.Frames.FrameCount;
        for (long hits = Distributions.Poisson(ref random, _hitsInASite * _sites * shots); hits > 0; hits -= HitsAtOnce)
        {
            // One word picks the outcome and the shot, and the next one the site.
            ReadOnlySpan<ulong> words = target.Pool.TakeExactly(2 * (int)Math.Min(hits, HitsAtOnce));
            for (int i = 0; i < words.Length; i += 2)
            {
                ref readonly ChannelOutcome outcome = ref outcomes[AliasTable.Pick(ref slots[0], slots.Length - 1, words[i])];
                Apply(target, rows, outcome, Distributions.Below(sites, words[i + 1]), (int)words[i] & (shots - 1));
            }
        }
    }

    private void InjectByTrials(NoisyFrames target, ref RandomBits random)
    {
        int shots = target.Frames.FrameCount;
        Rows rows = new(target.Frames.Rows);
        long trials = (long)_sites * shots;
        long trial = Distributions.Geometric(ref random, _logOfNone, trials);
        while (trial < trials)
        {
            int shot = (int)(trial % shots);
            if (!Channel.IsCorrelated(_line))
            {
                Apply(target, rows, _outcomes[Distributions.Choose(ref random, _runningSums)], (int)(trial / shots), shot);
            }
            else if (!Words.Get(target.HadCorrelatedError, shot))
            {
                Words.Flip(target.HadCorrelatedError, shot);
                foreach ((Pauli pauli, int qubit) in _product)
                {
                    rows.Multiply(pauli, qubit, shot);
                }
            }

            trial += 1 + Distributions.Geometric(ref random, _logOfNone, trials);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Apply(NoisyFrames target, Rows rows, in ChannelOutcome outcome, int site, int shot)
    {
        if (outcome.FlipsResult)
        {
            Words.Flip(target.Flips.GetRow(target.Recorded - _sites + site), shot);
        }

        if (_qubits.Length > 0)
        {
            rows.Multiply(outcome.First, _qubits[site * _width], shot);
            if (_width == 2)
            {
                rows.Multiply(outcome.Second, _qubits[(2 * site) + 1], shot);
            }
        }
    }

    /// <summary>The words of the frames, in a form that the JIT keeps in registers.</summary>
    private readonly ref struct Rows(FrameBits rows)
    {
        private readonly Span<ulong> _words = rows.WordsFrom(row: 0, word: 0);
        private readonly nint _stride = rows.Stride;

        /// <summary>Multiplies a letter into one frame. The qubit and the shot are not checked.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Multiply(Pauli pauli, int qubit, int shot)
        {
            // No branch, since the letter is random.
            ref ulong x = ref Unsafe.Add(ref MemoryMarshal.GetReference(_words), (2 * qubit * _stride) + (shot >> 6));
            x ^= (ulong)((int)pauli & 1) << shot;
            Unsafe.Add(ref x, _stride) ^= (ulong)((int)pauli >> 1) << shot;
        }
    }
}
