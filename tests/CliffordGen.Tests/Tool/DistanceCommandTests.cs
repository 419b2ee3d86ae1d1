using System.Text.Json;
using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Tool.Distance;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tests;

public sealed class DistanceCommandTests
{
    /// <summary>Three bits of a repetition code, read out once. Only a fault on each of them goes unseen.</summary>
    private const string Readout = "M 0 1 2\nDETECTOR rec[-1] rec[-2]\nDETECTOR rec[-2] rec[-3]\nOBSERVABLE_INCLUDE(0) rec[-1]\n";

    [Theory]
    [InlineData("XZZXI\nIXZZX\nXIXZZ\nZXIXZ", 3)]
    [InlineData("XXXX\nZZZZ", 2)]
    [InlineData("XXX\nZZI\nIZZ", 2)]
    [InlineData(Readout, 3)]
    [InlineData("X_ERROR(0.1) 0 1 2\n" + Readout, 3)]
    [InlineData("CX 0 1\n" + Readout, 2)]
    [InlineData("error(0.1) D0\nerror(0.1) D0 D1\nerror(0.1) D1 D2\nerror(0.1) D2 L0", 4)]
    public void The_distance_of_a_code_a_circuit_or_a_model_is_exact(string text, int distance)
    {
        var run = ToolRun.Of("distance -", text);
        var json = JsonElement.Parse(ToolRun.Of("distance - --json", text).Output);
        JsonElement witness = json.GetProperty("witness");
        int weight = witness.ValueKind == JsonValueKind.Array ? witness.GetArrayLength() : PauliString.Parse(witness.ToString()).Weight;

        Assert.Equal((0, ""), (run.Code, run.Error));
        Assert.StartsWith($"distance: {distance}\n", run.Output);
        Assert.Equal(("exact", distance, distance, distance), (json.Text("status"), json.Number("lower"), json.Number("upper"), weight));
    }

    [Fact]
    public void The_faults_are_listed_by_the_lines_of_the_file()
    {
        string[] lines = ToolRun.Of("distance -", "# Noise\n\nX_ERROR(0.1) 0 1 2\n" + Readout).Output.TrimEnd().Split('\n');

        Assert.Equal("faults: the circuit's own noise", lines[1]);
        Assert.Equal(Enumerable.Range(0, 3).Select(qubit => $"  X{qubit} of the X_ERROR at line 3"), lines[3..].Order());
        Assert.Contains("faults: any fault of every operation", ToolRun.Of("distance -", Readout).Output);
    }

    [Fact]
    public void Added_noise_is_named_by_the_operation_that_it_follows()
    {
        // Only a fault of both qubits, after the last CX, flips both results.
        const string Circuit = "H 0 0\nCX 1 0 1 0\nCX 0 1\nM 0 1\nDETECTOR rec[-1] rec[-2]\nOBSERVABLE_INCLUDE(0) rec[-1]";

        Assert.Matches(
            @"\n  \S+ after the (H at line 1|CX at line [23])\n$",
            ToolRun.Of("distance - --noise uniform:0.01", Circuit).Output
        );
        Assert.EndsWith(
            "\n  flipped rec[0] of the M at line 2\n",
            ToolRun.Of("distance - --noise uniform:0.01", "\nM 0\nOBSERVABLE_INCLUDE(0) rec[-1]").Output
        );
    }

    [Fact]
    public void Faults_that_are_always_detected_have_no_finite_distance()
    {
        const string Circuit = "X_ERROR(0.1) 0\n" + Readout;
        var run = ToolRun.Of("distance -", Circuit);
        var json = JsonElement.Parse(ToolRun.Of("distance - --json", Circuit).Output);

        Assert.Equal((0, "distance: infinite"), (run.Code, run.Output.Split('\n')[0]));
        Assert.Equal(("infinite", "", "", ""), (json.Text("status"), json.Text("lower"), json.Text("upper"), json.Text("witness")));
    }

    [Fact]
    public void A_timeout_gives_the_last_bounds_and_no_distance()
    {
        DistanceRun run = new(new Terminal(() => Stream.Null, TextWriter.Null, TextWriter.Null), "file") { Timeout = TimeSpan.Zero };

        DistanceReport result = run.Run(new StalledClaim());

        Assert.Equal(Outcome.Failure, result.Outcome);
        Assert.Equal("distance: undecided, at least 4 and at most 6 (the time ran out)", result.Summary);
        Assert.Equal("""{"status":"timeout","lower":4,"upper":6,"witness":"faults"}""", result.ToJson(_ => "faults").ToJsonString());
    }

    [Theory]
    [InlineData("", "M 0\nDETECTOR rec[-1]", 1, "there is no observable")]
    [InlineData("", "error(0.1) D0", 1, "there is no observable")]
    [InlineData("", "H 0\nM 0 1\nDETECTOR rec[-2]\nOBSERVABLE_INCLUDE(0) rec[-1]", 1, "<stdin>(3,1): error CLG025")]
    [InlineData("", "XI\nZI", 1, "<stdin>(2,1): error CLG004")]
    [InlineData("--layout RowsXZ", "0 1\n1 0", 2, "pass --kind code")]
    [InlineData("--noise uniform:0.1", "XXXX\nZZZZ", 2, "is a code")]
    [InlineData("--timeout 0", "XXXX\nZZZZ", 2, "--timeout must be")]
    public void What_has_no_distance_is_refused(string flags, string text, int code, string cause)
    {
        var run = ToolRun.Of($"distance - {flags}", text);

        Assert.Contains(cause, run.Error);
        Assert.Equal((code, ""), (run.Code, run.Output));
    }

    /// <summary>Its search finds some bounds, and then nothing more until it is cancelled.</summary>
    private sealed record StalledClaim : Claim
    {
        protected override string Statement => "a distance";

        protected override Verdict Decide(Action<Verdict>? onProgress)
        {
            onProgress?.Invoke(Verdict.Undecided("") with { Bounds = new DistanceBounds(Lower: 4, Upper: 6) });
            Bound.Cancellation.WaitHandle.WaitOne();
            throw new OperationCanceledException(Bound.Cancellation);
        }
    }
}
