namespace CliffordGen.Noise;

/// <summary>One thing that a noise channel may do to one qubit, pair or result.</summary>
/// <param name="Code">
/// The <see cref="Pauli"/> on the first qubit, plus 4 times that on the second, plus 16 if the result is flipped.
/// </param>
/// <param name="Probability">Its chance. At most one outcome of a channel happens.</param>
/// <param name="Independent">Its chance in the equal channel whose outcomes happen independently, if there is such a channel.</param>
internal readonly record struct ChannelOutcome(int Code, double Probability, double Independent = 0)
{
    public const int ResultBit = 16;

    public Pauli First => (Pauli)(Code & 3);

    public Pauli Second => (Pauli)((Code >> 2) & 3);

    public bool FlipsResult => (Code & ResultBit) != 0;
}

/// <summary>What a noisy line does to each of its qubits, pairs or results. This is the one place that knows Stim's channels.</summary>
internal sealed class Channel
{
    /// <summary>The number of codes that an outcome can have.</summary>
    private const int CodeCount = 32;

    /// <summary>The order of the letters in the arguments of Stim's channels.</summary>
    private static readonly int[] Letters = [(int)Pauli.I, (int)Pauli.X, (int)Pauli.Y, (int)Pauli.Z];

    public Channel(Instruction line)
    {
        ChannelOutcome[] outcomes = [.. OutcomesOf(line).Where(outcome => outcome.Probability > 0)];
        ChannelOutcome[]? independent = FindIndependent(outcomes);
        Outcomes = independent ?? outcomes;
        IsIndependent = independent is not null;
        IsMixture = OutcomesOf(line).Count() > 1;
    }

    /// <summary>The outcomes that can happen, apart from doing nothing.</summary>
    public ChannelOutcome[] Outcomes { get; }

    /// <summary>Whether <see cref="ChannelOutcome.Independent"/> describes the channel exactly.</summary>
    public bool IsIndependent { get; }

    /// <summary>Whether it is of a kind that has several outcomes, even if this one gives some of them no chance.</summary>
    public bool IsMixture { get; }

    /// <summary>
    /// Whether a line is <c>E</c> or <c>ELSE_CORRELATED_ERROR</c>, which apply one product, and so have no channel of this kind.
    /// </summary>
    public static bool IsCorrelated(Instruction line) => line.Info.Targets == TargetShape.Paulis;

    /// <summary>Whether a line acts only if no correlated error has since the last <c>E</c>, that one included.</summary>
    public static bool IsElse(Instruction line) => line.Name == "ELSE_CORRELATED_ERROR";

    private static IEnumerable<ChannelOutcome> OutcomesOf(Instruction line)
    {
        double[] chances = line.ArgumentArray;
        IEnumerable<int> pairs = Letters.SelectMany(first => Letters.Select(second => first | (second << 2))).Skip(1);
        IEnumerable<int> heralded = Letters.Select(letter => letter | ChannelOutcome.ResultBit);
        return line.Name switch
        {
            "I_ERROR" or "II_ERROR" => [],
            "X_ERROR" => [new((int)Pauli.X, chances[0])],
            "Y_ERROR" => [new((int)Pauli.Y, chances[0])],
            "Z_ERROR" => [new((int)Pauli.Z, chances[0])],
            "DEPOLARIZE1" => Letters.Skip(1).Select(code => new ChannelOutcome(code, chances[0] / 3)),
            "DEPOLARIZE2" => pairs.Select(code => new ChannelOutcome(code, chances[0] / 15)),
            "PAULI_CHANNEL_1" => Letters.Skip(1).Select((code, i) => new ChannelOutcome(code, chances[i])),
            "PAULI_CHANNEL_2" => pairs.Select((code, i) => new ChannelOutcome(code, chances[i])),
            "HERALDED_ERASE" => heralded.Select(code => new ChannelOutcome(code, chances[0] / 4)),
            "HERALDED_PAULI_CHANNEL_1" => heralded.Select((code, i) => new ChannelOutcome(code, chances[i])),
            _ when line.Info.RecordsResults => chances.Select(chance => new ChannelOutcome(ChannelOutcome.ResultBit, chance)),
            _ => throw new ArgumentException($"{line.Name} has no channel.", nameof(line)),
        };
    }

    /// <summary>Finds independent chances whose combined effect is exactly that of the disjoint outcomes, or returns null.</summary>
    /// <remarks>
    /// Codes combine by XOR, so a channel is known by the chance that it flips each parity of their bits. Take each independent outcome
    /// as the parity of a Poisson count. The mean for a parity is then the sum of the means of the outcomes that flip it, which a
    /// Walsh-Hadamard transform inverts. The channel is independent exactly when no mean comes out negative.
    /// </remarks>
    private static ChannelOutcome[]? FindIndependent(ChannelOutcome[] outcomes)
    {
        const double Rounding = 1e-13;
        if (outcomes.Length <= 1)
        {
            return Array.ConvertAll(outcomes, outcome => outcome with { Independent = outcome.Probability });
        }

        static bool Flips(int code, int parity) => Bits.Parity((ulong)(code & parity)) == 1;
        IEnumerable<int> parities = Enumerable.Range(0, CodeCount);
        double[] flipChances =
        [
            .. parities.Select(parity => outcomes.Where(outcome => Flips(outcome.Code, parity)).Sum(outcome => outcome.Probability)),
        ];

        // Complete depolarization has infinite means.
        if (Array.TrueForAll(flipChances, chance => chance == 0 || Math.Abs(chance - 0.5) < Rounding))
        {
            return Array.ConvertAll(outcomes, outcome => outcome with { Independent = 0.5 });
        }

        if (flipChances.Max() >= 0.5)
        {
            return null;
        }

        double[] parityMeans = Array.ConvertAll(flipChances, Probability.ToPoissonMean);
        double MeanOf(int code) =>
            2.0 / CodeCount * parities.Sum(parity => Flips(code, parity) ? parityMeans[parity] : -parityMeans[parity]);
        if (Enumerable.Range(1, CodeCount - 1).Any(code => MeanOf(code) < -Rounding * parityMeans.Max()))
        {
            return null;
        }

        return Array.ConvertAll(outcomes, outcome =>
            outcome with
            {
                Independent = Probability.FromPoissonMean(Math.Max(0, MeanOf(outcome.Code))),
            }
        );
    }
}

/// <summary>Makes the channel of each name and arguments once, since most lines of a circuit share a few.</summary>
internal sealed class ChannelCache
{
    private readonly Dictionary<Instruction, Channel> _channels = new(new SameChannel());

    public Channel Of(Instruction line)
    {
        if (!_channels.TryGetValue(line, out Channel? channel))
        {
            _channels.Add(line, channel = new Channel(line));
        }

        return channel;
    }

    private sealed class SameChannel : IEqualityComparer<Instruction>
    {
        public bool Equals(Instruction? x, Instruction? y) =>
            x?.Info.Code == y?.Info.Code && x!.ArgumentArray.AsSpan().SequenceEqual(y!.ArgumentArray);

        public int GetHashCode(Instruction obj) =>
            obj.ArgumentArray.Aggregate(obj.Info.Code, (hash, chance) => (hash * 31) + chance.GetHashCode());
    }
}
