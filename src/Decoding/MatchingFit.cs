using CliffordGen.Decoding.Matching;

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

    /// <summary>This tells those circuits from the small colour codes, which have no invented edge.</summary>
    private const double MostMisread = 0.05;

    /// <summary>Distance shows where noise is faint. So trials are made there, and a circuit is judged alike at every strength.</summary>
    private const double Faintness = 1e-12;

    /// <summary>Whether fewer errors defeat matching than defeat the code.</summary>
    public static bool LosesDistance(ModelEdges model, MatchingGraph graph) =>
        InventedShare(graph) > MostInvented || (model.Compounds.Count > 0 && MisreadShare(model, graph) > MostMisread);

    /// <summary>The share, by probability, of the edges that are no error by themselves, among those that bear on an observable.</summary>
    private static double InventedShare(MatchingGraph graph)
    {
        ModelEdge[] observed = [.. graph.Edges.Where(edge => graph.Components.IsObserved[edge.First])];
        double all = observed.Sum(edge => edge.Surprise);
        return all > 0 ? observed.Where(edge => !edge.IsWholeError).Sum(edge => edge.Surprise) / all : 0;
    }

    /// <summary>The share, by probability, of the errors of several parts that defeat matching, though none of their parts does.</summary>
    private static double MisreadShare(ModelEdges model, MatchingGraph graph)
    {
        MatchingGraph faint = new(model, graph.Boundary, graph.ObservableCount, Faintness);
        MatchingDecoder decoder = new(new MatchingTables(model, faint, correlated: false));
        (double all, double misread) = (0, 0);
        int stride = (model.Compounds.Count / MostTrials) + 1;
        for (int index = 0; index < model.Compounds.Count; index += stride)
        {
            (double probability, int start, int count) = model.Compounds[index];
            List<ModelEdge> parts = model.CompoundEdges.GetRange(start, count).ConvertAll(edge => model.Edges[edge]);
            all += probability;
            misread +=
                !IsCorrected(parts, faint, decoder) && parts.TrueForAll(part => IsCorrected([part], faint, decoder)) ? probability : 0;
        }

        return misread / all;
    }

    private static bool IsCorrected(List<ModelEdge> edges, MatchingGraph graph, MatchingDecoder decoder)
    {
        HashSet<int> fired = [];
        bool[] wrong = new bool[graph.ObservableCount];
        edges.ForEach(edge => fired.SymmetricExceptWith([edge.First, edge.Second]));
        fired.Remove(ModelEdges.None);
        decoder.TryDecode([.. fired], wrong);
        foreach (int observable in edges.SelectMany(edge => graph.Observables[edge.Observables]))
        {
            wrong[observable] ^= true;
        }

        return !wrong.Contains(true);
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
