using CliffordGen.Decoding.Matching;
using CliffordGen.Noise;

namespace CliffordGen.Decoding;

/// <summary>Judges whether matching suits a model, from how its errors lie in its graph.</summary>
/// <remarks>
/// Matching takes each edge for one error. That keeps the distance where the parts of an error are errors too, which harm the code
/// apart, as the X and the Z of a Y do in a surface code. A colour code's errors also split, but into parts that are not of that kind.
/// </remarks>
internal static class MatchingFit
{
    /// <summary>The most errors of several parts that are tried on the decoder.</summary>
    private const int MostTrials = 10_000;

    /// <summary>Surface, toric, honeycomb and Bacon-Shor circuits have no invented edge. Colour codes that split have over 1%.</summary>
    private const double MostInvented = 0.002;

    /// <summary>A distance-3 surface code far above its threshold has 3% misread. Colour codes with no invented edge have over 18%.</summary>
    private const double MostMisread = 0.05;

    /// <summary>Whether fewer errors defeat a decoder of the model than defeat the code.</summary>
    public static bool LosesDistance(ModelEdges model, MatchingGraph graph, MatchingDecoder decoder) =>
        InventedShare(graph) > MostInvented || MisreadShare(model, decoder) > MostMisread;

    /// <summary>The share, by probability, of the edges that are no error by themselves, among those that bear on an observable.</summary>
    private static double InventedShare(MatchingGraph graph)
    {
        ModelEdge[] observed = [.. graph.Edges.Where(edge => graph.Components.IsObserved[edge.First])];
        double all = observed.Sum(edge => edge.Surprise);
        return all > 0 ? observed.Where(edge => !edge.IsWholeError).Sum(edge => edge.Surprise) / all : 0;
    }

    /// <summary>The share, by probability, of the errors of several parts that defeat the decoder by themselves.</summary>
    private static double MisreadShare(ModelEdges model, MatchingDecoder decoder)
    {
        bool[] predicted = new bool[decoder.ObservableCount];
        (double all, double misread) = (0, 0);
        int stride = (model.Compounds.Count / MostTrials) + 1;
        for (int index = 0; index < model.Compounds.Count; index += stride)
        {
            (double probability, int start, int count) = model.Compounds[index];
            HashSet<int> fired = [];
            bool[] flipped = new bool[decoder.ObservableCount];
            foreach (ModelEdge edge in model.CompoundEdges.GetRange(start, count).Select(edge => model.Edges[edge]))
            {
                fired.SymmetricExceptWith([edge.First, edge.Second]);
                foreach (Symptom observable in model.ObservableSets[edge.Observables].Items)
                {
                    flipped[observable.Index] ^= true;
                }
            }

            fired.Remove(ModelEdges.None);
            decoder.TryDecode([.. fired], predicted);
            all += probability;
            misread += predicted.AsSpan().SequenceEqual(flipped) ? 0 : probability;
        }

        return all > 0 ? misread / all : 0;
    }

    /// <summary>Whether some detector has no edge but one to the boundary, and fires with edges that bear on an observable.</summary>
    public static bool HasHeralds(ModelEdges model, MatchingGraph graph)
    {
        bool IsHerald(ModelEdge edge) =>
            edge is { First: not ModelEdges.None, Second: ModelEdges.None, Observables: 0 } && graph.ArcsOf(edge.First).Length == 1;
        bool IsObserved(ModelEdge edge) => edge.First != ModelEdges.None && graph.Components.IsObserved[edge.First];
        return model.Compounds.Exists(compound =>
            model.CompoundEdges.GetRange(compound.Start, compound.Count).ConvertAll(index => model.Edges[index]) is var edges
            && edges.Exists(IsHerald)
            && edges.Exists(IsObserved)
        );
    }
}
