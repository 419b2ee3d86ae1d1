namespace CliffordGen.Compiler.Synthesis;

/// <summary>Spends a budget on one connected graph: sweeps for a first answer, a greedy pass, and then beams from different starts.</summary>
internal sealed class GraphSearch(StateGraph graph, WorkMeter meter)
{
    private const int MostBeamWords = 1 << 20;

    // How steeply the cost falls in each beam, in sixteenths: no one value suits all states. A dense graph needs a longer reach.
    private const int DenseFall = 13;
    private static readonly int[] Falls = [10, 12, 9];

    private readonly Random _random = new(1);
    private StateGraph? _best;

    // A connected state needs at least a tree of gates.
    private bool IsOptimal => _best?.GateCount <= graph.QubitCount - 1 && graph.Size <= graph.QubitCount + 1;

    /// <summary>Returns the graph solved.</summary>
    public StateGraph Run()
    {
        StateGraph start = Sparsest();
        _best = Finish(start);
        long greedyBudget = meter.Left / 2;
        if (GreedyWork(start) > greedyBudget)
        {
            Keep(Finish(graph));
            start = new GraphSweep(start.Copy(), cautious: false, meter).Run(rest => GreedyWork(rest) <= greedyBudget);
        }

        long before = meter.Spent;
        Pass(start, 0, 1, 0);
        long perWidth = meter.Spent - before + 1;
        for (int pass = 0; pass < Falls.Length; pass++)
        {
            long share = meter.Left / (Falls.Length - pass);
            long width = Math.Min(share * 3 / 4 / perWidth, Math.Min(MostBeamWords / (graph.Size * (graph.Stride + 1)), 1L << Math.Min(graph.Size, 30)));
            if (width > 0)
            {
                before = meter.Spent;
                Pass(start, pass, (int)width, share / 6);
                perWidth = ((meter.Spent - before) * 5 / 6 / width) + 1;
            }
        }

        return _best;
    }

    /// <summary>About what a greedy pass takes: a gate removes a few edges, and a step visits each edge and most pairs of vertices.</summary>
    private static long GreedyWork(StateGraph rest) => (rest.IsDense ? 6L * rest.EdgeCount : (3L * rest.EdgeCount) + (rest.Size * rest.Size / 8)) * rest.EdgeCount;

    private StateGraph Sparsest()
    {
        GraphCost cost = new(graph, DenseFall, meter);
        StateGraph plain = graph.Copy();
        cost.Descend(plain, meter.Spent + (meter.Left / 16));
        bool isCss = CssForm.IsBipartite(graph);
        StateGraph css = isCss ? graph.Copy() : plain.Copy();
        if (!isCss && (plain.EdgeCount < plain.Size || !CssForm.TryReach(css, meter, meter.Left / 4)))
        {
            return plain;
        }

        new GraphCost(graph, DenseFall, meter) { PivotsOnly = true }.Descend(css, meter.Spent + (meter.Left / 8));
        return 4 * css.EdgeCount <= 5 * plain.EdgeCount ? css : plain;
    }

    private void Pass(StateGraph start, int pass, int width, long rootWork)
    {
        if (_best is not null && !IsOptimal)
        {
            GraphCost cost = new(graph, start.IsDense ? DenseFall - (pass % 2) : Falls[pass], meter) { PivotsOnly = pass < Falls.Length - 1 && CssForm.IsBipartite(start) };
            GraphBeam beam = new(graph.Size, cost, meter, _random);
            Keep(Finish(beam.Run(start, width, _best.GateCount - 1, rootWork)));
        }
    }

    private StateGraph Finish(StateGraph rest)
    {
        StateGraph cautious = new GraphSweep(rest.Copy(), cautious: true, meter).Run();
        StateGraph bold = new GraphSweep(rest.Copy(), cautious: false, meter).Run();
        return bold.GateCount < cautious.GateCount ? bold : cautious;
    }

    private void Keep(StateGraph solved) => _best = _best is null || solved.GateCount < _best.GateCount ? solved : _best;
}
