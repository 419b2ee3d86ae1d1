using Microsoft.CodeAnalysis;

namespace CliffordGen.Roslyn.Tests;

public sealed class FaultDistanceTests
{
    private const string Class = " partial class A { }";
    private const string TwoBits = "M 0 1; DETECTOR rec[-1] rec[-2]; OBSERVABLE_INCLUDE(0) rec[-1]";

    [Fact]
    public void A_memory_builds_until_two_layers_are_exchanged()
    {
        static TestProject Build(string circuit) =>
            new("""[GateSequence(File = "a.stim"), FaultDistance(5)]""" + Class, files: [new TestFile("/project/a.stim", circuit)]);
        string broken = SurfaceMemory.Write(5, exchangesLayers: true);

        Build(SurfaceMemory.Write(5)).AssertClean();
        Diagnostic error = Assert.Single(Build(broken).Diagnostics());

        Assert.Contains("error CLG039: The fault distance is 3, not 5.", error.ToString());
        Assert.Contains("check the order of the gates", error.ToString());
        Assert.Contains(error.AdditionalLocations.Prepend(error.Location).Select(location => location.GetLineSpan()), span =>
            span.Path == "/project/a.stim" && broken.Split('\n')[span.StartLinePosition.Line].StartsWith("CX", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("CLG039", $"""[GateSequence("{TwoBits}"), FaultDistance(«1»)]""", "2, which is more than 1")]
    [InlineData("CLG039", $"""[GateSequence("{TwoBits}"), FaultDistance(«0»)]""", "at least 1")]
    [InlineData("CLG039", $"""[GateSequence("«E(0.1) X0 X1»; {TwoBits}"), FaultDistance(2)]""", "X0*X1 of the E at line 1")]
    [InlineData("CLG039", $"""[GateSequence("«CX 0 1»; {TwoBits}"), FaultDistance(2)]""", "X0 at the start")]
    [InlineData("CLG039", """[StabilizerState("XX", "ZZ"), FaultDistance(«2»)]""", "no observable")]
    [InlineData(
        "CLG025",
        """[GateSequence("MX 0; «DETECTOR rec[-1]»; M 1; OBSERVABLE_INCLUDE(0) rec[-1]"), FaultDistance(1)]""",
        "detector"
    )]
    [InlineData("CLG025", """[GateSequence("MX 0; «OBSERVABLE_INCLUDE(0) rec[-1]»"), FaultDistance(1)]""", "Observable 0")]
    [InlineData("CLG002", $"""[GateSequence("{TwoBits}"), Proof(WorkFactor = «0»)]""", "at least 1")]
    [InlineData(
        "CLG041",
        $$"""[GateSequence("REPEAT 99999999 { M 2; DETECTOR rec[-1] }; {{TwoBits}}"), FaultDistance(«2»)]""",
        "[Proof(WorkFactor = 10)]"
    )]
    public void A_mistake_is_one_error_at_its_place(string id, string attributes, string expected) =>
        Assert.Contains(expected, TestProject.Expect(id, attributes + Class));

    [Theory]
    [InlineData($"""[GateSequence("{TwoBits}"), FaultDistance(2), Synthesize(GateSet = GateSet.CZ)]""")]
    [InlineData(
        """[GateSequence("OPENQASM 3; qubit q; x q;")] partial class B { } [GateSequence("B 0; """
            + TwoBits
            + """ ", Uses = [typeof(B)]), FaultDistance(2)]"""
    )]
    [InlineData(
        """[StabilizerState("XI", "IX")] partial class B { } [GateSequence("H 0 1; """
            + TwoBits
            + """ "), Requires(typeof(B)), FaultDistance(2)]"""
    )]
    [InlineData("""[GateSequence("MX 0; OBSERVABLE_INCLUDE(0) rec[-1]"), Ensures("X0 -> obs[0]"), FaultDistance(1)]""")]
    [InlineData($"""[GateSequence("X_ERROR(0) 0; {TwoBits}"), FaultDistance(2)]""")]
    public void A_true_claim_builds_beside_other_features(string attributes) => new TestProject(attributes + Class).AssertClean();
}
