using System.Diagnostics;
using CliffordGen.Tool;

namespace CliffordGen.Tests;

/// <summary>What only a process of its own can show: limits, signals and redirection.</summary>
public sealed class ProcessTests : IDisposable
{
    private const string ManyDetectors = "REPEAT 9000000 { X_ERROR(0.001) 0; MR 0; DETECTOR rec[-1] }";
    private const string OneBit = "M(0.1) 0; DETECTOR rec[-1]; OBSERVABLE_INCLUDE(0) rec[-1]";

    private readonly TemporaryFolder _folder = new();

    private IEnumerable<string?> Names => _folder.Files.Select(Path.GetFileName).Order();

    public void Dispose() => _folder.Dispose();

    [LinuxTheory]
    [InlineData("detect c.stim --shots 1e5 -o out", "out: error CLG022")]
    [InlineData("draw c.stim --svg -o out", "out: error CLG022")]
    [InlineData("detect c.stim --shots 1e5 > out", "<stdout>: error CLG022")]
    public void A_limit_on_the_size_of_files_is_a_diagnostic(string arguments, string expected)
    {
        _folder.Write("out", "old");

        // With that protection on, .NET itself needs a file of several megabytes to start.
        ToolRun run = Finish(Start(OneBit + "; H 1 2 3 4 5 6 7 8 9", arguments, "export DOTNET_EnableWriteXorExecute=0; ulimit -f 1"));

        Assert.StartsWith(expected, run.Error);
        Assert.Equal(1, run.Code);
        Assert.Equal(["c.stim", "out"], Names);
    }

    [LinuxTheory]
    [InlineData("HUP")]
    [InlineData("QUIT")]
    [InlineData("TERM")]
    public void A_signal_leaves_no_file_even_while_the_input_is_silent(string signal)
    {
        Process process = Start(OneBit, "detect c.stim --measurements - -o out", "ulimit -c 0");
        process.StandardInput.Write("0\n1\n");
        process.StandardInput.Flush();
        SpinWait.SpinUntil(() => _folder.Files.Length > 1 || process.HasExited);

        using var kill = Process.Start("sh", ["-c", $"kill -{signal} {process.Id}"]);

        Assert.InRange(Finish(process).Code, 129, 143);
        Assert.Equal(["c.stim"], Names);
    }

    [LinuxTheory]
    [InlineData("detect")]
    [InlineData("sample")]
    public void Nine_million_bits_a_shot_fit_in_512_MB_and_a_smaller_heap_is_a_diagnostic(string command)
    {
        ToolRun small = Finish(Start(ManyDetectors, $"{command} c.stim -o out", "export DOTNET_GCHeapHardLimit=0x4000000"));

        Assert.StartsWith("cliffordgen: error CLG015: CliffordGen ran out of memory", small.Error);
        Assert.Equal(1, small.Code);
        Assert.Equal(["c.stim"], Names);

        ToolRun large = Finish(Start(ManyDetectors, $"{command} c.stim", "export DOTNET_GCHeapHardLimit=0x20000000"));

        Assert.Equal((0, 9_000_001, ""), (large.Code, large.Output.Length, large.Error));
        Assert.InRange(large.Output.Count(digit => digit == '1'), 8400, 9600);
    }

    [LinuxTheory]
    [InlineData("", "", 1)]
    [InlineData("", "--no-header", 0)]
    [InlineData("a line from elsewhere\n", "", 1)]
    [InlineData("     shots,    errors,  discards, seconds,decoder,strong_id,json_metadata,custom_counts\n", "", 0)]
    public void Appended_estimates_share_one_header(string before, string flag, int headers)
    {
        string path = _folder.Write("out", before);

        Finish(Start(OneBit, $"estimate c.stim --shots 100 --csv {flag} >> out"));
        Finish(Start(OneBit, $"estimate c.stim --shots 100 --csv {flag} >> out"));

        string[] starts = [.. File.ReadAllText(path)[before.Length..].TrimEnd().Split('\n').Select(line => line.Split(',')[0])];
        Assert.Equal([.. Enumerable.Repeat("shots", headers), "100", "100"], starts);
    }

    [Fact]
    public void A_lack_of_memory_is_seen_through_whatever_wraps_it()
    {
        TypeInitializationException wrapped = new("Table", new InsufficientMemoryException());

        Assert.True(LackOfMemory.Caused(new AggregateException(new OperationCanceledException(), wrapped)));
        Assert.False(LackOfMemory.Caused(new AggregateException(new InvalidOperationException())));
    }

    private static ToolRun Finish(Process process)
    {
        using (process)
        {
            Task<string> error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return new ToolRun(process.ExitCode, output, error.Result);
        }
    }

    /// <summary>Starts the tool from a shell in the test's folder, where the circuit is <c>c.stim</c>.</summary>
    private Process Start(string circuit, string arguments, string setup = "true")
    {
        // Tests that run in the background would hand down signals that are ignored.
        string script = $"{setup}; exec env --default-signal dotnet \"$0\" {arguments}";
        ProcessStartInfo start = new("sh", ["-c", script, typeof(Cli).Assembly.Location])
        {
            WorkingDirectory = Path.GetDirectoryName(_folder.Write("c.stim", circuit)),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        return Process.Start(start)!;
    }

    private sealed class LinuxTheoryAttribute : TheoryAttribute
    {
        public LinuxTheoryAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It needs Linux.";
    }
}
