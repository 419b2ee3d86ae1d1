using System.Runtime.InteropServices;
using CliffordGen.Decoding.Belief;
using CliffordGen.Noise;

namespace CliffordGen.Decoding;

/// <summary>Decodes any model by belief propagation. It suits colour codes, LDPC codes, and others whose errors do not split into edges.</summary>
/// <remarks>
/// The method is Relay-BP (Müller et al., arXiv:2506.01779) with ordered statistics. It keeps the lightest explanation that it finds. The time
/// of a shot goes with the size of the model. Up to 32 shots share each instruction, so a batch is many times faster than its shots one by one.
/// Memory is linear in the model, with its loops unrolled. A shot that some errors explain is undecoded only if no leg converges and
/// elimination runs out of work, which takes tens of thousands of detectors with no order among them.
/// </remarks>
public sealed class BeliefDecoder : SyndromeDecoder
{
    private readonly TannerGraph _graph;
    private readonly RelayPlan _plan;
    private Relay? _relay;

    /// <summary>Prepares to decode a model.</summary>
    /// <param name="model">The model. A mechanism in parts counts as what they flip together.</param>
    /// <param name="options">The settings, if not the default ones.</param>
    /// <exception cref="ArgumentException">The mechanisms flip more than 4,000,000 things in all, or the effort is not a named one.</exception>
    public BeliefDecoder(ErrorModel model, BeliefOptions? options = null)
        : this(
            RelayPlan.For(options?.Effort ?? default),
            NoiseRefusal.AsArgumentException(() => GraphOf(Guard.NotNull(model), CancellationToken.None), circuit: null, nameof(model))
        ) { }

    internal BeliefDecoder(RelayPlan plan, TannerGraph graph)
        : base(graph.CheckOfDetector.Length, graph.ObservableCount) => (_plan, _graph) = (plan, graph);

    /// <inheritdoc/>
    public override string Name => "belief";

    private protected override int ShotsAtATime => _plan.ShotsInASlice(_graph);

    /// <summary>The working memory is large, so a decoder that is only copied has none.</summary>
    private Relay Relay => _relay ??= new Relay(_graph, _plan);

    /// <inheritdoc/>
    public override BeliefDecoder Copy() => new(_plan, _graph);

    /// <exception cref="NoiseRefusal">A limit is passed.</exception>
    internal static BeliefDecoder Create(ErrorModel model, BeliefOptions? options, CancellationToken cancellation) =>
        new(RelayPlan.For(options?.Effort ?? default), GraphOf(model, cancellation));

    private protected override bool DecodeShot(ReadOnlySpan<int> detectors, Span<ulong> flips)
    {
        Relay.Reset(shotCount: 1);
        Relay.Start(shot: 0, detectors);
        bool isDecoded = Relay.Finish(out _, out ReadOnlySpan<ulong> answer, CancellationToken.None);
        answer.CopyTo(flips);
        return isDecoded;
    }

    private protected override void DecodeFrames(
        FrameBits detectors,
        int first,
        Span<bool> undecoded,
        FrameBits observables,
        CancellationToken cancellation
    )
    {
        int[] frames = HardestFirst(detectors, first, undecoded.Length);
        List<int> fired = [];
        Relay.Reset(frames.Length);
        for (int started = 0, finished = 0; finished < frames.Length; finished++)
        {
            for (; started < frames.Length && Relay.HasRoom; started++)
            {
                fired.Clear();
                for (int detector = 0; detector < DetectorCount; detector++)
                {
                    if (Words.Get(detectors.GetRow(detector), frames[started]))
                    {
                        fired.Add(detector);
                    }
                }

                Relay.Start(frames[started], CollectionsMarshal.AsSpan(fired));
            }

            bool isDecoded = Relay.Finish(out int frame, out ReadOnlySpan<ulong> answer, cancellation);
            undecoded[frame - first] = !isDecoded;
            Store(isDecoded ? answer : [], observables, frame);
        }
    }

    private static TannerGraph GraphOf(ErrorModel model, CancellationToken cancellation)
    {
        CheckSize(model, TannerGraph.MostFlips);
        return new TannerGraph(model, cancellation);
    }

    /// <summary>Orders frames by how many detectors fired, so that few lanes stand idle while the last shots finish.</summary>
    private int[] HardestFirst(FrameBits detectors, int first, int count)
    {
        int[] keys = new int[count];
        for (int detector = 0; detector < DetectorCount; detector++)
        {
            ReadOnlySpan<ulong> row = detectors.GetRow(detector)[..((first + count + 63) / 64)];
            for (int frame = Words.Next(row, first); frame >= 0 && frame < first + count; frame = Words.Next(row, frame + 1))
            {
                keys[frame - first]--;
            }
        }

        int[] frames = [.. Enumerable.Range(first, count)];
        Array.Sort(keys, frames);
        return frames;
    }
}
