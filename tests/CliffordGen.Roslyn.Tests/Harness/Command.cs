using System.Diagnostics;

namespace CliffordGen.Roslyn.Tests;

/// <summary>Runs the built programs of this repository.</summary>
internal static class Command
{
    /// <summary>Runs a sample that was built with these tests, and returns what it printed.</summary>
    public static string RunSample(string name)
    {
        // This assembly is in bin/CONFIGURATION/FRAMEWORK, and so is the sample.
        DirectoryInfo own = new(AppContext.BaseDirectory);
        string assembly = Path.Combine(Repository.Root, "samples", name, "bin", own.Parent!.Name, own.Name, name + ".dll");
        using Process process = Process.Start(new ProcessStartInfo("dotnet", [assembly]) { RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output.ReplaceLineEndings("\n");
    }
}
