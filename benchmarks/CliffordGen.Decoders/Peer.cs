using System.Diagnostics;
using System.Globalization;
using CliffordGen.Noise;

namespace CliffordGen.Decoders;

/// <summary>Runs another decoder on the same model and shots, through <c>peer_times.py</c> or <c>belief_peers.cc</c>.</summary>
internal static class Peer
{
    /// <summary>A Python that has the peers installed, if one is named.</summary>
    private static readonly string? Python = Environment.GetEnvironmentVariable("PEER_PYTHON");

    /// <summary>The program of <c>belief_peers.cc</c>, compiled against installed peers, if one is named.</summary>
    private static readonly string? Compiled = Environment.GetEnvironmentVariable("BELIEF_PEERS");

    /// <summary>The peer's seconds for a shot and its failures, and then whatever else it reports. Null if there is no peer.</summary>
    public static double[]? Run(string method, ErrorModel model, Shots shots) =>
        Python is null
            ? null
            : Run([Python, Path.Combine(Repository.Root, "benchmarks", "CliffordGen.Decoders", "peer_times.py")], method, model, shots);

    /// <inheritdoc cref="Run(string, ErrorModel, Shots)"/>
    public static double[]? RunCompiled(string method, ErrorModel model, Shots shots) =>
        Compiled is null ? null : Run([Compiled], method, model, shots);

    private static double[] Run(string[] command, string method, ErrorModel model, Shots shots)
    {
        using TemporaryFolder folder = new();
        File.WriteAllBytes(folder.PathOf("shots.b8"), shots.ToB8());
        string[] arguments = [.. command[1..], method, folder.Write("model.dem", model.ToString()), folder.PathOf("shots.b8")];
        using Process process = Process.Start(new ProcessStartInfo(command[0], arguments) { RedirectStandardOutput = true })
            ?? throw new InvalidOperationException($"{command[0]} did not start.");
        string[] words = process.StandardOutput.ReadToEnd().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        process.WaitForExit();
        return process.ExitCode == 0
            ? Array.ConvertAll(words, word => double.Parse(word, CultureInfo.InvariantCulture))
            : throw new InvalidOperationException($"The peer '{method}' failed.");
    }
}
