using System.Diagnostics;
using System.Globalization;
using CliffordGen.Noise;

namespace CliffordGen.Decoders;

/// <summary>Runs another decoder on the same model and shots, through <c>peer_times.py</c>.</summary>
internal static class Peer
{
    /// <summary>A Python that has the peers installed, if one is named.</summary>
    private static readonly string? Python = Environment.GetEnvironmentVariable("PEER_PYTHON");

    /// <summary>The peer's seconds for a shot and its failures, and then whatever else it reports. Null if there is no peer.</summary>
    public static double[]? Run(string method, ErrorModel model, Shots shots)
    {
        if (Python is null)
        {
            return null;
        }

        using TemporaryFolder folder = new();
        File.WriteAllBytes(folder.PathOf("shots.b8"), shots.ToB8());
        string client = Path.Combine(Repository.Root, "benchmarks", "CliffordGen.Decoders", "peer_times.py");
        string[] arguments = [client, method, folder.Write("model.dem", model.ToString()), folder.PathOf("shots.b8")];
        using Process process = Process.Start(new ProcessStartInfo(Python, arguments) { RedirectStandardOutput = true })
            ?? throw new InvalidOperationException($"{Python} did not start.");
        string[] words = process.StandardOutput.ReadToEnd().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        process.WaitForExit();
        return process.ExitCode == 0
            ? Array.ConvertAll(words, word => double.Parse(word, CultureInfo.InvariantCulture))
            : throw new InvalidOperationException($"The peer '{method}' failed.");
    }
}
