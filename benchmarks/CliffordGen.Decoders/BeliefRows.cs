using CliffordGen.Compiler;
using CliffordGen.Decoding;
using CliffordGen.Noise;

namespace CliffordGen.Decoders;

/// <summary>Belief propagation at each effort, beside BP+OSD and Tesseract, on the corpus's fixed shots.</summary>
internal static class BeliefRows
{
    /// <summary>Each with as many of its first shots as take each peer some seconds. Tesseract does not finish the bicycle code's.</summary>
    private static readonly (string Name, (string Method, int Shots)[] Peers)[] Workloads =
    [
        ("superdense-d5-z", [("bposd", 500), ("tesseract", 200)]),
        ("transversal-cx-d5-z", [("bposd", 100), ("tesseract", 200)]),
        ("bicycle-72-z", [("bposd", 20)]),
    ];

    private static readonly SynthesisEffort[] Efforts = [SynthesisEffort.Low, SynthesisEffort.Default, SynthesisEffort.High];

    public static void Print(Func<string, bool> isWanted)
    {
        Console.WriteLine("| circuit | decoder | shots | failures | time for a shot |\n| --- | --- | --- | --- | --- |");
        foreach ((string name, (string Method, int Shots)[] peers) in Workloads.Where(row => isWanted(row.Name)))
        {
            var model = ErrorModel.FromCircuit(CircuitReader.Read(File.ReadAllText(Corpus.PathOf("decoding", $"{name}.stim"))));
            byte[] bytes = File.ReadAllBytes(Corpus.PathOf("decoding", $"{name}.b8"));
            void PrintRow(string decoder, int count, double failures, double seconds) =>
                Console.WriteLine($"| `{name}` | {decoder} | {count:N0} | {failures} | {seconds * 1e3:G3} ms |");

            var shots = Shots.FromB8(bytes, model);
            foreach (SynthesisEffort effort in Efforts)
            {
                // The first run lets the JIT reach its optimized code.
                BeliefDecoder decoder = new(model, new BeliefOptions { Effort = effort });
                (double seconds, int failures) = Enumerable.Range(0, 2).Select(_ => shots.DecodeWith(decoder)).Min();
                PrintRow($"belief, {effort}", shots.Count, failures, seconds);
            }

            foreach ((string method, int count) in peers)
            {
                if (Peer.RunCompiled(method, model, Shots.FromB8(bytes, model, count)) is [double seconds, double failures])
                {
                    PrintRow(method, count, failures, seconds);
                }
            }
        }
    }
}
