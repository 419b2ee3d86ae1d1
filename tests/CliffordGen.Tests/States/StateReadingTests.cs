namespace CliffordGen.Tests.States;

public sealed class StateReadingTests
{
    [Theory]
    [InlineData("+XY, +ZZ")]
    [InlineData("X0*Y1; Z0 Z1")]
    [InlineData("XY\r\nYX\r\n")]
    [InlineData("XY, II, YX, ZZ, XY")]
    public void Any_generating_list_gives_the_state(string text)
    {
        StabilizerState state = StabilizerState.Parse(text);
        DenseStates.AssertClose(DenseStates.Parse("+00i"), state.ToVector(Endian.Big));
        Assert.Equal(2, state.Stabilizers.Count);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(70)]
    public void A_state_parses_as_it_prints(int n)
    {
        StabilizerState state = StabilizerState.Zero(n).Apply(Clifford.Random(n, new Random(n)));
        Assert.Equal(state.Stabilizers, StabilizerState.Parse(state.ToString()).Stabilizers);
    }

    [Theory]
    [InlineData("XI, ZI", "1 (+XI) and 2 (+ZI) must commute")]
    [InlineData("XX, ZZ, YY", "their product is -I")]
    [InlineData("XX, XX", "needs 2 independent stabilizers, but has only 1")]
    [InlineData("Z16000000", "but has only 1")]
    [InlineData("XX, Z", "Stabilizer 2 has 1 letters")]
    [InlineData("XX, ZQ", "Stabilizer 2, at character 2")]
    [InlineData("iZ", "must be + or -")]
    public void A_refusal_names_the_stabilizers(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<FormatException>(() => StabilizerState.Parse(text)).Message);

    [Fact]
    public void Stabilizers_of_different_widths_are_refused() =>
        Assert.Throws<ArgumentException>(() => StabilizerState.FromStabilizers([PauliString.Parse("XX"), PauliString.Parse("Z")]));

    [Fact]
    public void The_examples_of_the_manual_hold()
    {
        StabilizerState state = StabilizerState.Parse("+XY, +ZZ");
        Assert.Equal("(|00> + i|11>)/sqrt(2)", state.ToKet());
        Assert.Equal("i/sqrt(2)", state.GetAmplitude(BitVector.Parse("11")).ToString());
        Assert.Equal(1, state.Expectation(PauliString.Parse("YX")));
        Assert.Equal("1/sqrt(2)", state.Overlap(StabilizerState.Zero(2)).ToString());
        Assert.Equal("-1/sqrt(2)", Clifford.FromGate(Gate.H).GetEntry(BitVector.Parse("1"), BitVector.Parse("1")).ToString());
    }
}
