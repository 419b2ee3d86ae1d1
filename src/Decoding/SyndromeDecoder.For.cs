using CliffordGen.Decoding.Matching;
using CliffordGen.Noise;

namespace CliffordGen.Decoding;

// Choosing a decoder by the model.
public abstract partial class SyndromeDecoder
{
    /// <summary>The decoder that suits a model. Its <see cref="Name"/> tells which.</summary>
    /// <remarks>
    /// That is matching where the errors split into edges with no loss of distance, and correlated matching if there are heralds too.
    /// All other models get belief propagation, as colour codes, bicycle codes and transversal gates do.
    /// </remarks>
    /// <param name="model">The model, decomposed or not.</param>
    /// <param name="cancellationToken">Ends the work.</param>
    /// <exception cref="ArgumentException">A limit is passed.</exception>
    public static SyndromeDecoder For(ErrorModel model, CancellationToken cancellationToken = default) =>
        NoiseRefusal.AsArgumentException(
            () => Choose(Guard.NotNull(model), new BeliefOptions(), cancellationToken).Decoder,
            circuit: null,
            nameof(model)
        );

    /// <summary>The same, with a clause that says why.</summary>
    /// <exception cref="NoiseRefusal">A limit is passed.</exception>
    internal static (SyndromeDecoder Decoder, string Reason) Choose(ErrorModel model, BeliefOptions options, CancellationToken cancellation)
    {
        ModelEdges edges;
        MatchingGraph graph;
        try
        {
            (edges, graph) = MatchingDecoder.GraphOf(model, cancellation);
        }
        catch (NoiseRefusal)
        {
            return (BeliefDecoder.Create(model, options, cancellation), "the errors do not split into edges");
        }

        if (MatchingFit.LosesDistance(edges, graph))
        {
            return (BeliefDecoder.Create(model, options, cancellation), "matching would lose distance");
        }

        bool hasHeralds = MatchingFit.HasHeralds(edges, graph);
        MatchingDecoder matching = new(new MatchingTables(edges, graph, correlated: hasHeralds));
        return (matching, hasHeralds ? "the errors split into edges, and some are heralded" : "the errors split into edges");
    }
}
