namespace CliffordGen.Roslyn.Tests;

public sealed class FaultToleranceTests
{
    private const string Class = " partial class A { }";
    private const string Cat = """[StabilizerState("XXXX", "ZZII", "IZZI", "IIZZ")]""";
    private const string Chain = "H 0; CX 0 1; CX 1 2; CX 2 3";
    private const string Check = "CX 0 4 3 4; M 4; DETECTOR rec[-1]";
    private const string Steane =
        """[StabilizerCode("IIIXXXX", "IXXIIXX", "XIXIXIX", "IIIZZZZ", "IZZIIZZ", "ZIZIZIZ")] partial class Steane { } [Requires(typeof(Steane))]""";
    private const string Readout = "MX 7; M 8; DETECTOR rec[-1]; DETECTOR rec[-2]";
    private const string Flagged = $"RX 7; R 8; CX 7 3 7 8 7 4 7 5 7 8 7 6; {Readout}";
    private const string Qasm =
        "OPENQASM 3; qubit[5] q; bit c; h q[0]; cx q[0], q[1]; cx q[1], q[2]; cx q[2], q[3]; cx q[0], q[4]; cx q[3], q[4];";

    private delegate void Compute(ReadOnlySpan<bool> results, Span<bool> detectors);

    [Theory]
    [InlineData($"""{Cat}[GateSequence("{Chain}; {Check}"), FaultTolerant(1)]""")]
    [InlineData($"""{Cat}[GateSequence("{Chain}; {Check}"), FaultTolerant(1), Synthesize(GateSet = GateSet.CZ)]""")]
    [InlineData($"""{Cat}[GateSequence("{Chain}; H 4 5; CZ 4 5")]""")]
    [InlineData($"""{Cat}[GateSequence("RX 0 1 2 3; MZZ 0 1; CX rec[-1] 1; MZZ 1 2; CX rec[-1] 2; MZZ 2 3; CX rec[-1] 3")]""")]
    [InlineData($"""{Cat}[GateSequence("{Qasm} c = measure q[4];"), FaultTolerant(1)]""")]
    [InlineData($$"""{{Cat}} partial class B { } {{Cat}}[GateSequence("{{Check}}"), Requires(typeof(B)), FaultTolerant(1)]""")]
    [InlineData($$"""{{Cat}} partial class B { } {{Cat}}[GateSequence("{{Chain}}; X 4"), EquivalentTo(typeof(B))]""")]
    [InlineData(
        $$"""{{Cat}}[GateSequence("{{Chain}}; {{Check}}")] partial class B { } [GateSequence("{{Chain}}"), EquivalentTo(typeof(B))]"""
    )]
    [InlineData($"""{Steane}[GateSequence("{Flagged}"), FaultTolerant(1), Ensures("1 -> rec[-2]", "Z0*Z1*Z2 -> Z0*Z3*Z4")]""")]
    [InlineData($$"""[GateSequence("I 0")] partial class B { } {{Steane}}[GateSequence("Z 3 4 5 6"), EquivalentTo(typeof(B))]""")]
    [InlineData(
        $"""{Cat}[GateSequence("{Chain}; {Check}", OutputPermutation = [1, 0, 2, 3, 4]), FaultTolerant(1), Synthesize(AllowPermutation = true)]"""
    )]
    public void A_true_claim_builds(string attributes) => new TestProject(attributes + Class).AssertClean();

    [Fact]
    public void Detectors_are_computed_against_the_required_input()
    {
        GeneratedType gadget = TestProject.Run(
            $"""[StabilizerState("-Z")] partial class B {"{ }"} [GateSequence("M 0; DETECTOR rec[-1]"), Requires(typeof(B))]{Class}"""
        );
        bool[] fired = [true];

        gadget.Method<Compute>("ComputeDetectors")([true], fired);

        Assert.Equal([false], fired);
    }

    [Fact]
    public void A_caller_keeps_the_flag_gates_of_a_fault_tolerant_callee()
    {
        const string Callee =
            """[StabilizerState("XX", "ZZ"), GateSequence("H 0; CX 0 2; CX 0 1; CX 0 2"), FaultTolerant(1)] partial class B { }""";

        Assert.Equal(
            3,
            TestProject.Run(Callee + """[GateSequence("B 0 1 2; S 0", Uses = [typeof(B)])]""" + Class).Circuit.TwoQubitGateCount
        );
    }

    [Fact]
    public void A_state_with_ancillas_is_still_a_state_in_another_assembly()
    {
        TestProject library = new($$"""{{Cat}}[GateSequence("{{Chain}}; {{Check}}"), FaultTolerant(1)] public partial class B { }""");
        string user = """[GateSequence("MZZ 0 3; DETECTOR rec[-1]"), Requires(typeof(B))]""" + Class;

        Assert.Equal(4, library.AssertClean().Load()["B"].Get<StabilizerState>("State").QubitCount);
        new TestProject(user, references: [Microsoft.CodeAnalysis.MetadataReference.CreateFromImage(library.Emit())]).AssertClean();
    }

    [Theory]
    [InlineData(
        "CLG040",
        $"""{Cat}[GateSequence("H 0; CX 0 1; «CX 1 2»; CX 2 3"), FaultTolerant(1)]""",
        "of weight 2 even up to stabilizers"
    )]
    [InlineData(
        "CLG040",
        $"""{Cat}[GateSequence("H 0; CX 0 1; «CX 1 2»; CX 2 3"), FaultTolerant(1), Synthesize(GateSet = GateSet.CZ)]""",
        "X2 at the start"
    )]
    [InlineData("CLG040", $"""{Cat}[GateSequence("{Chain}"), FaultTolerant(«0»)]""", "at least 1")]
    [InlineData(
        "CLG040",
        $"""{Steane}[GateSequence("RX 7; R 8; «CX 7 3 7 4 7 5 7 8 7 8 7 6»; {Readout}"), FaultTolerant(1)]""",
        "does not tolerate 1 fault"
    )]
    [InlineData("CLG040", $"""{Steane}[GateSequence("MPP Z0*Z1*Z2"), FaultTolerant(«1»)]""", "measure no logical operator")]
    [InlineData(
        "CLG025",
        $"""{Steane}[GateSequence("MPP Z0*Z1*Z2; «DETECTOR rec[-1]»"), FaultTolerant(1)]""",
        "no stabilizer of 'Steane' fixes it"
    )]
    [InlineData("CLG025", $"""{Cat}[GateSequence("{Chain}; MX 4; «DETECTOR rec[-1]»"), FaultTolerant(1)]""", "not deterministic")]
    [InlineData("CLG005", $"""{Cat}[GateSequence(«"{Chain}; CX 0 4; M 4"»)]""", "+XXXX is random")]
    [InlineData("CLG005", $"""{Cat}[GateSequence(«"{Chain}; X 4"»), Synthesize(SpareQubits = 1)]""", "spare qubit 4")]
    [InlineData("CLG024", $"""{Steane}[GateSequence("{Flagged}"), Ensures("«1 -> Z0*Z1*Z2»")]""", "does not hold")]
    [InlineData("CLG024", $"""{Steane}[GateSequence("X 3"), Ensures("«1 -> Z3*Z4*Z5*Z6»")]""", "only its sign")]
    [InlineData(
        "CLG026",
        $$"""[GateSequence("I 0")] partial class B { } {{Steane}}[GateSequence("Z 0 1 2"), EquivalentTo(«typeof(B)»)]""",
        "encoder of 'Steane'"
    )]
    [InlineData("CLG010", $"""[GateSequence("{Chain}"), FaultTolerant(«1»)]""", "add the [StabilizerState]")]
    [InlineData("CLG010", $$"""{{Cat}} partial class B { } [GateSequence("H 0", Qubits = 2), Requires(«typeof(B)»)]""", "has 4 qubits")]
    [InlineData("CLG010", $$"""{{Cat}} partial class B { } {{Cat}}[Requires(«typeof(B)»)]""", "starts from qubits in |0>")]
    [InlineData(
        "CLG030",
        """[GateSequence("H 0")] partial class B { } [GateSequence("H 0"), Requires(«typeof(B)»)]""",
        "neither a code nor a state"
    )]
    [InlineData("CLG002", $$"""{{Cat}} partial class B { } [GateSequence("H 0"), Requires(typeof(B), Blocks = «0»)]""", "at least 1")]
    [InlineData("CLG011", $$"""{{Cat}} partial class B { } [GateSequence("H 0"), Requires(typeof(B), Blocks = «2000000000»)]""", "limit")]
    [InlineData("CLG002", $"""{Cat}[FaultTolerant(1, FaultSet = «(FaultSet)8»)]""", "not a FaultSet")]
    [InlineData(
        "CLG010",
        $"""{Cat}[GateSequence("{Chain}"), FaultTolerant(«1», FaultSet = FaultSet.Noise)]""",
        "no fault of the set noise"
    )]
    [InlineData("CLG029", $"""{Cat}[GateSequence("I 0"), Requires(«typeof(A)»)]""", "cycle")]
    public void A_mistake_is_one_error_at_its_place(string id, string attributes, string expected) =>
        Assert.Contains(expected, TestProject.Expect(id, attributes + Class));
}
