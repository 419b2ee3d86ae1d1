namespace CliffordGen.Roslyn.Tests;

public sealed class SampleTests
{
    [Fact]
    public void QuickStart_prints_its_matrix_its_circuit_and_its_counts()
    {
        string output = Command.RunSample("QuickStart");

        Assert.Contains("000100\n011000\n001000\n111000\n000110\n000011\n", output);
        Assert.Contains("q2:", output);
        Assert.Contains("3 qubits, 3 gates, 2 two-qubit gates, two-qubit depth 2", output);
        Assert.Contains("comes out as +XXX", output);
    }

    [Fact]
    public void NativeAot_counts_pulses_on_a_struct() => Assert.Contains("and 2 two-qubit pulses\nXII becomes +XXX", Command.RunSample("NativeAot"));

    [Fact]
    public void A_netstandard_consumer_runs_on_the_modern_runtime()
    {
        PauliFrames frames = new(2, 700);
        frames[699] = PauliString.Parse("ZI");
        NetStandardConsumer.Bell.Propagate(frames);

        Assert.Equal("+XX", frames[699].ToString());
        Assert.Equal(3003, NetStandardConsumer.Looped.GateCount);
    }
}
