using CliffordGen.Compiler;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Reading.Paulis;

namespace CliffordGen.Tests;

/// <summary>The runtime's <c>Parse</c> methods take the texts that the attributes take, and mean the same by them.</summary>
public sealed class ParseAsAttributeTests
{
    [Theory]
    [InlineData("Z0*Z1, Z1*Z2", "+ZZI +IZZ")]
    [InlineData("Z0*Z1 -Z1*Z2", "+ZZI -IZZ")]
    [InlineData("Z0 Z1\rIZZ", "+ZZI +IZZ")]
    [InlineData("ZZI IZZ", "+ZZI +IZZ")]
    [InlineData("\uFEFF# keeps |000>, |111>\nZZ. // first; one\n.ZZ % second", "+ZZI +IZZ")]
    [InlineData("ZZ...\n.ZZ..\n...ZZ", "+ZZIII +IZZII +IIIZZ")]
    [InlineData("Stabilizers:\nS1 = ZZI\ng_2: Z1*Z2", "+ZZI +IZZ")]
    [InlineData("S = ⟨ZZI, IZZ⟩", "+ZZI +IZZ")]
    [InlineData("['ZZI',\n '-IIX']", "+ZZI -IIX")]
    [InlineData("[stim.PauliString(\"+ZZ_\"), stim.PauliString(\"-__X\")]", "+ZZI -IIX")]
    [InlineData("PauliList(['ZZI', '-IIX'])", "+IZZ -XII")]
    [InlineData("[Pauli('ZZI'), Pauli('-IIX')]", "+IZZ -XII")]
    [InlineData("PauliList(['ZZ...', 'XX...'])", null)]
    [InlineData("ZZI, ..., IZZ", null)]
    [InlineData("ZZI...I, IZZ...I", null)]
    [InlineData("ZZI\n#NAME?", null)]
    [InlineData("S1 = ZZI\nZ_L = ZII", null)]
    [InlineData("ZZ, Z1*Z2", null)]
    public void A_code_is_parsed_as_it_is_declared(string text, string? expected)
    {
        string Declare()
        {
            PauliEntry[] entries = PauliListReader.ReadProducts([new Input(0, text)]);
            PauliRows rows = PauliEntry.ToRows(entries, PauliEntry.CommonWidth(entries, null));
            return string.Join(" ", new StabilizerCode(rows.ToArray()).Stabilizers);
        }

        if (expected is null)
        {
            Assert.Throws<FormatException>(() => StabilizerCode.Parse(text));
            Assert.True(Record.Exception(Declare) is InputException or ArgumentException);
            return;
        }

        Assert.Equal(expected, string.Join(" ", StabilizerCode.Parse(text).Stabilizers));
        Assert.Equal(expected, Declare());
    }

    [Fact]
    public void Logical_operators_share_the_width_of_the_stabilizers() =>
        Assert.Equal("+ZZI, +IZZ | +XXX | +ZII", StabilizerCode.Parse("Z0*Z1, Z1*Z2 | XXX | Z0").ToString());

    [Theory]
    [InlineData("<XX, ZZ> # Bell")]
    [InlineData("X0*X1 Z0*Z1")]
    [InlineData("StabilizerState(['+XX', '+ZZ'])")]
    public void A_state_is_parsed_as_it_is_declared(string text) =>
        Assert.Equal(StabilizerState.FromStabilizers([PauliString.Parse("XX"), PauliString.Parse("ZZ")]), StabilizerState.Parse(text));

    [Theory]
    [InlineData("X0 → X0*X1 # control\rZ0 → Z0; X1 → .X, Z1 → ZZ")]
    [InlineData("XX -> X0, Z0 -> Z0, X1 -> X1, ZZ -> Z1, Y0 -> YX")]
    public void Any_images_that_fix_an_operator_are_parsed(string text)
    {
        Assert.Equal(Clifford.FromGate(Gate.CX), Clifford.Parse(text));
        Assert.Equal(Clifford.FromGate(Gate.CX), PauliMap.Parse(text).Complete());
    }

    [Theory]
    [InlineData("[[1, 1, 0],\n [0, 1,\n 1]]")]
    [InlineData("[1 1 0; 0 1 1]")]
    [InlineData("# checks; two\n1,1,0\n0,1,1 % last")]
    [InlineData("11|0\n01|1")]
    public void A_matrix_is_parsed_as_it_is_declared(string text)
    {
        Assert.Equal("110\n011", BitMatrix.Parse(text).ToString());
        Assert.Equal("110\n011", MatrixReader.Read(text).ToString());
    }

    [Theory]
    [InlineData("1,,1\n,1,1")]
    [InlineData("[[1, 0], [0, 1]")]
    [InlineData("10\n#N/A")]
    public void A_matrix_that_has_lost_entries_is_refused(string text) => Assert.Throws<FormatException>(() => BitMatrix.Parse(text));
}
