using System.Globalization;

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
    public void NativeAot_counts_pulses_on_a_struct() =>
        Assert.Contains("and 2 two-qubit pulses\nXII becomes +XXX", Command.RunSample("NativeAot"));

    [Fact]
    public void The_Steane_code_corrects_every_one_qubit_error() =>
        Assert.Contains("Corrected 21 of 21", Command.RunSample("SteaneCorrection"));

    // Each of the 21 pairs of bit flips defeats the code, so to leading order each of its two logical operators fails 21 (2p/3)² of the
    // time. Some of those failures coincide.
    [Fact]
    public void The_Steane_codes_error_rate_falls_as_the_square_of_p()
    {
        string row = Command.RunSample("ErrorRate").Split('\n').Single(line => line.StartsWith("0.0100", StringComparison.Ordinal));
        double rate = double.Parse(row.Split(' ', StringSplitOptions.RemoveEmptyEntries)[1], CultureInfo.InvariantCulture);
        double forOne = 21 * Math.Pow(2 * 0.01 / 3, 2);

        Assert.InRange(rate, forOne, 2 * forOne);
        Assert.Contains('*', row);
    }

    [Fact]
    public void Two_check_matrices_become_a_proved_memory_and_its_error_model() =>
        Assert.Matches("24 two-qubit gates.*\n.*fault distance 3.\n.* 24 detectors.*\nerror", Command.RunSample("ProvedMemory"));

    // Two or three of three bits flip with chance 0.028.
    [Fact]
    public void The_study_finds_the_rate_of_a_majority_vote() =>
        Assert.Matches(@"\n3 bits +0.1 +matching +20,000 +\d+ +0.0(2[4-9]|3[01])", Command.RunSample("Threshold"));

    [Fact]
    public void Teleportation_delivers_each_state() =>
        Assert.Matches("<X> = 1\n.*<Y> = 1\n.*<Z> = 1\n", Command.RunSample("Teleportation"));

    // Bennett et al., Phys. Rev. Lett. 76, 722, at F = 0.8: (F² + (1 - F)²/9) / (F² + 2F(1 - F)/3 + 5(1 - F)²/9).
    [Fact]
    public void Distillation_reaches_the_known_fidelity() =>
        Assert.Contains("0.769 of the runs are kept, and the fidelity rises from 0.8 to 0.838", Command.RunSample("Distillation"));

    [Fact]
    public void A_second_project_composes_a_librarys_circuits() => Assert.Contains("<XX> = 1, <ZZ> = 1", Command.RunSample("Composition"));

    [Fact]
    public void A_netstandard_consumer_runs_on_the_modern_runtime()
    {
        PauliFrames frames = new(2, 700);
        frames[699] = PauliString.Parse("ZI");
        NetStandardConsumer.Bell.Propagate(frames);

        Assert.Equal("+XX", frames[699].ToString());
        Assert.Equal(3003, NetStandardConsumer.Looped.GateCount);
    }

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
