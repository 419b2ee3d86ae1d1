namespace CliffordGen.Roslyn.Tests;

public sealed class AmplitudesSampleTests
{
    [Fact]
    public void The_cluster_state_has_a_sign_for_each_pair_of_neighbouring_ones()
    {
        string output = Command.RunSample("Amplitudes");

        Assert.Contains("<0000...0|state> = 1/sqrt(2^500), about 5.53E-76\n", output);
        Assert.Contains("<1100...0|state> = -1/sqrt(2^500)", output);
        Assert.Contains("<1110...0|state> = 1/sqrt(2^500)", output);
        Assert.Contains("<1000...0|U|1000...0> = -1/sqrt(2^500)", output);
        Assert.Contains("has the expectation 1\n", output);
    }
}
