namespace CliffordGen.Roslyn.Tests;

/// <summary>Fix All for the offer to pin, which is what <c>dotnet format analyzers --diagnostics CLG033</c> runs.</summary>
public sealed class PinAllTests
{
    private const string Steane = """
        [StabilizerCode(XChecks = "1010101; 0110011; 0001111", ZChecks = "1010101; 0110011; 0001111")] partial class C { }
        """;

    [Theory]
    [InlineData("StabilizerState(ZeroOf = typeof(C)), FaultTolerant(1)")]
    [InlineData("StabilizerState(PlusOf = typeof(C)), FaultTolerant(1), Synthesize(GateSet = GateSet.CZ)")]
    [InlineData("""StabilizerState("XXXX", "ZZII", "IZZI", "IIZZ"), FaultTolerant(1)""")]
    [InlineData("""StabilizerState("XX", "ZZ"), FaultTolerant(1)""")]
    [InlineData(
        """StabilizerState(ZeroOf = typeof(C)), FaultTolerant(1), Synthesize(GateSet = GateSet.ECR, OneQubitGates = "SQRT_X X S")"""
    )]
    [InlineData("SyndromeRound(typeof(C))")]
    [InlineData("SyndromeRound(typeof(C)), FaultDistance(2)")]
    [InlineData("SyndromeRound(typeof(C)), FaultDistance(2), Synthesize(GateSet = GateSet.CZ)")]
    public async Task A_type_with_a_claim_about_faults_is_pinned(string attributes)
    {
        string source = $"{Steane}\n[{attributes}] public partial class A {{ }}";

        string pinned = await PinAllAsync(source);

        Assert.Equal(2, pinned.Split("[GateSequence(").Length - 1);
        Assert.Equal(TestProject.Run(source).Circuit, TestProject.Run(pinned).Circuit);
    }

    [Fact]
    public async Task A_type_that_is_passed_over_has_one_comment_until_it_is_pinned()
    {
        const string Source = """  [StabilizerState("XX", "ZZ"), Budget(TwoQubitGates = 0)] partial class A { }""";
        string id = Assert.Single(new TestProject(Source).Diagnostics(Microsoft.CodeAnalysis.DiagnosticSeverity.Error)).Id;

        string once = await PinAllAsync(Source);
        string twice = await PinAllAsync(once);
        string mended = await PinAllAsync(twice.Replace("= 0", "= 1"));

        Assert.Equal($"  // Not pinned: this declaration has the error {id}.\n{Source}", once);
        Assert.Equal(once, twice);
        Assert.StartsWith("  [StabilizerState(", mended);
        Assert.Contains("[GateSequence(", mended);
    }

    private static async Task<string> PinAllAsync(string source)
    {
        using FixSession session = new("CLG033", source);
        return await session.FixAllAsync();
    }
}
