namespace CliffordGen.Tests;

public sealed class RuntimeSizeTests
{
    /// <summary>Every user's program ships the runtime. Whatever a shipped circuit does not need belongs in another package.</summary>
    [Theory]
    [InlineData("net8.0")]
    [InlineData("netstandard2.0")]
    public void The_runtime_stays_under_450_KB(string framework)
    {
        // This assembly is in bin/CONFIGURATION/FRAMEWORK, and so is the runtime.
        string configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name;
        FileInfo runtime = new(Path.Combine(Repository.Root, "src", "Runtime", "bin", configuration, framework, "CliffordGen.dll"));

        Assert.InRange(runtime.Length, 1, 450_000);
    }
}
