using CliffordGen.Compiler;
using CliffordGen.Decoding;
using CliffordGen.Noise;

namespace CliffordGen.Decoders;

/// <summary>Matching beside PyMatching, on the same model and the same shots.</summary>
internal static class MatchingRows
{
    /// <summary>Each with as many shots as take PyMatching up to a few seconds.</summary>
    private static IEnumerable<(string Path, int Shots)> Workloads =>
        [
            .. Corpus.Records("experiments.jsonl").Select(record => ($"experiments/{record.Text("file")}", 200_000)),
            ("noise/surface-d5.stim", 200_000),
            ("noise/surface-d11.stim", 50_000),
            ("noise/surface-d11-p01.stim", 4_000),
            ("noise/surface-d25.stim", 3_000),
        ];

    public static void Print(bool correlated, Func<string, bool> isWanted)
    {
        Console.WriteLine("| circuit | shots | CliffordGen | PyMatching | times faster | failures | its failures | other weights |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- | --- |");
        List<double> ratios = [];
        foreach ((string path, int count) in Workloads.Where(row => isWanted(row.Path)))
        {
            Circuit circuit = CircuitReader.Read(File.ReadAllText(Corpus.PathOf(path)));
            ErrorModel model = ErrorModel.FromCircuit(circuit, decompose: true);
            var shots = Shots.Draw(circuit, count);
            MatchingDecoder decoder = new(model, correlated);

            // The first run lets the JIT reach its optimized code.
            (double seconds, int failures) = Enumerable.Range(0, 4).Select(_ => shots.DecodeWith(decoder)).Min();
            double[]? peer = Peer.Run(decoder.Name, model, shots);
            ratios.AddRange(peer is null ? [] : [peer[0] / seconds]);
            int? otherWeights = peer is { Length: > 2 } ? CountOtherWeights(decoder, shots, peer[2..]) : null;
            Console.WriteLine(
                $"| `{path[..^5]}` | {count:N0} | {seconds * 1e6:G3} µs | {peer?[0] * 1e6:G3} µs | {peer?[0] / seconds:F1} | {failures} | {peer?[1]} | {otherWeights} |"
            );
        }

        Console.WriteLine(ratios.Count == 0 ? "" : $"\nGeometric mean: {Math.Exp(ratios.Average(Math.Log)):F2} times faster");
    }

    /// <summary>What a decoder of the distance-25 memory holds, for ever more rounds.</summary>
    public static void PrintMemory()
    {
        string text = File.ReadAllText(Corpus.PathOf("noise/surface-d25.stim"));
        Console.WriteLine("| rounds | correlated | held | peak of the process so far |\n| --- | --- | --- | --- |");
        foreach ((int rounds, bool correlated) in new[] { (25, false), (25, true), (50, false), (100, false) })
        {
            long held = BytesHeld(CircuitReader.Read(text.Replace("REPEAT 24", $"REPEAT {rounds - 1}")), correlated);
            long peak = System.Diagnostics.Process.GetCurrentProcess().PeakWorkingSet64;
            Console.WriteLine($"| {rounds} | {correlated} | {held / 1e6:F0} MB | {peak / 1e6:F0} MB |");
        }
    }

    /// <summary>In a method of its own, no earlier decoder is still alive.</summary>
    private static long BytesHeld(Circuit circuit, bool correlated)
    {
        ErrorModel model = ErrorModel.FromCircuit(circuit, decompose: true);
        long before = GC.GetTotalMemory(forceFullCollection: true);
        MatchingDecoder decoder = new(model, correlated);
        long held = GC.GetTotalMemory(forceFullCollection: true) - before;
        GC.KeepAlive(model);
        GC.KeepAlive(decoder);
        return held;
    }

    /// <summary>Both decoders round weights, each to about a part in a million.</summary>
    private static int CountOtherWeights(MatchingDecoder decoder, Shots shots, double[] weights)
    {
        bool[] predicted = new bool[decoder.ObservableCount];
        return Enumerable
            .Range(0, shots.Count)
            .Count(shot =>
                !decoder.TryDecode(shots.FiredIn(shot), predicted, out double weight)
                || Math.Abs(weight - weights[shot]) > 1e-6 * (1 + weight)
            );
    }
}
