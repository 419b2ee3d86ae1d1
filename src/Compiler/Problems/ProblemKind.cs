using CliffordGen.Compiler.Inputs;

namespace CliffordGen.Compiler.Problems;

internal enum Severity
{
    Error,
    Warning,
    Suggestion,

    /// <summary>Says what was left out. A build shows it as it does a suggestion.</summary>
    Note,

    /// <summary>Shown only as an action in the editor.</summary>
    Hidden,
}

/// <summary>The one catalogue of diagnostics, for the analyzers and the command line alike. An id never changes its meaning.</summary>
internal sealed class ProblemKind
{
    private static readonly List<ProblemKind> Known = [];

    private ProblemKind(string id, string title, string mend, Severity severity = Severity.Error, bool isForToolOnly = false)
    {
        (Id, Title, Mend, Severity) = (id, title, mend, severity);
        if (!isForToolOnly)
        {
            Known.Add(this);
        }
    }

    public static ProblemKind NotSymplectic { get; } =
        new(
            "CLG001",
            "The matrix or map is not symplectic",
            "Check the two images that the message names: they must commute exactly as the Paulis "
                + "that they are images of. In a matrix, look for a mistyped bit."
        );

    public static ProblemKind Malformed { get; } =
        new(
            "CLG002",
            "The text is malformed",
            "Correct the text at the marked place. A gate sequence is Stim or OpenQASM, a matrix "
                + "is rows of bits, and a Pauli product looks like XZIY or X0*Z1."
        );

    public static ProblemKind NotClifford { get; } =
        new(
            "CLG003",
            "A gate is not Clifford",
            "Replace the gate with Clifford gates, or leave it out. A rotation must be by a multiple of pi/2."
        );

    public static ProblemKind BadStabilizers { get; } =
        new(
            "CLG004",
            "Stabilizers anticommute or contradict each other",
            "Correct a letter or a sign in the stabilizers that the message names. All must commute, and no product of them may be -I."
        );

    public static ProblemKind PinMismatch { get; } =
        new(
            "CLG005",
            "A pinned sequence does not meet its specification",
            "Correct the gate sequence, or delete it to have a new one found."
        );

    public static ProblemKind NotPartial { get; } =
        new(
            "CLG006",
            "The type cannot take generated members",
            "Make the type, and every type around it, partial. None of them may be file-local."
        );

    public static ProblemKind WrongShape { get; } =
        new(
            "CLG007",
            "A matrix or a list has the wrong shape",
            "Give all rows, or all dense Pauli products, the same length. The message says which size is expected."
        );

    public static ProblemKind QubitOutOfRange { get; } =
        new(
            "CLG008",
            "A qubit or a measurement result is out of range",
            "Correct the number, or raise Qubits. Qubits count from 0, and rec[-1] is the latest result."
        );

    public static ProblemKind RepeatedQubit { get; } =
        new("CLG009", "A gate names one qubit twice", "Give the gate different qubits. The targets of a two-qubit gate are read in pairs.");

    public static ProblemKind Conflict { get; } =
        new(
            "CLG010",
            "Attributes or their arguments conflict",
            "Remove one of the two attributes or arguments that conflict, or add the declaration that an option or a contract needs."
        );

    public static ProblemKind Limit { get; } =
        new("CLG011", "A limit is passed", "Split the declaration into smaller ones, or write repeated gates as a REPEAT loop.");

    public static ProblemKind NotInvertible { get; } =
        new("CLG012", "The linear map is not invertible", "Correct the row that the message names, so that no row is a sum of others.");

    public static ProblemKind Unsynthesizable { get; } =
        new(
            "CLG013",
            "The synthesis options cannot be met",
            "Change or remove the option in [Synthesize], on the type or on the assembly. For a coupling, add edges or SpareQubits."
        );

    public static ProblemKind MemberClash { get; } =
        new("CLG014", "A name clashes with a generated member", "Rename the type or the member.");

    public static ProblemKind InternalFailure { get; } =
        new(
            "CLG015",
            "CliffordGen failed on this declaration",
            "If memory ran out, build again. If an argument is a generated constant, write its value. "
                + "Otherwise report the bug, and try another Method or a pinned sequence."
        );

    public static ProblemKind RedundantStabilizer { get; } =
        new(
            "CLG016",
            "A stabilizer is redundant",
            "Remove the stabilizer, or correct it if it is mistyped. If a code should "
                + "have it as a bit of its syndrome, suppress this warning.",
            Severity.Warning
        );

    public static ProblemKind TooFewStabilizers { get; } =
        new(
            "CLG017",
            "There are too few stabilizers for a state",
            "Add independent stabilizers until there is one for each qubit, or declare a [StabilizerCode]."
        );

    public static ProblemKind WrongLogicals { get; } =
        new(
            "CLG018",
            "The logical operators do not suit the code",
            "Correct the logical operator that the message names, or leave LogicalX and LogicalZ out to have them found."
        );

    public static ProblemKind WrongDistance { get; } =
        new(
            "CLG019",
            "The distance is wrong",
            "Set Distance to the true value, or correct the stabilizers. The command 'cliffordgen distance' finds the true value."
        );

    public static ProblemKind DistanceUnproved { get; } =
        new(
            "CLG020",
            "The distance could not be proved",
            "Allow more work with [Proof(WorkFactor = 100)], give lighter stabilizers, or leave Distance out.",
            Severity.Warning
        );

    public static ProblemKind Unsupported { get; } =
        new(
            "CLG021",
            "An OpenQASM construct is not supported",
            "Write the circuit without that construct. Loops need fixed bounds, and a "
                + "condition must be a parity of results that guards Pauli gates."
        );

    public static ProblemKind FileNotFound { get; } =
        new(
            "CLG022",
            "A file cannot be read or written",
            "Correct the path, which is relative to the source file or to the project. If the "
                + "file exists, list it in the project as an AdditionalFiles item."
        );

    public static ProblemKind NoiseIgnored { get; } =
        new(
            "CLG023",
            "Apply and Propagate leave noise out",
            "To run the noise, give the declaration's Circuit to a DetectorSampler or a MeasurementSampler.",
            Severity.Suggestion
        );

    public static ProblemKind FlowBroken { get; } =
        new(
            "CLG024",
            "A flow does not hold",
            "Correct the gates or the flow. A flow holds for every input, so reset any qubit that must start in zero."
        );

    public static ProblemKind RandomDetector { get; } =
        new(
            "CLG025",
            "A detector or an observable is not deterministic",
            "Measure in the basis that was prepared, or add the missing results to the "
                + "parity. For a circuit on encoded input, add [Requires]."
        );

    public static ProblemKind NotEquivalent { get; } =
        new(
            "CLG026",
            "Two declarations are not equivalent",
            "Follow the Pauli, flow, detector or observable that the message gives "
                + "through both circuits, and correct the one that is wrong."
        );

    public static ProblemKind OverBudget { get; } =
        new(
            "CLG027",
            "The circuit is over its budget",
            "Raise the budget, or try Effort = SynthesisEffort.High or AllowPermutation = true in [Synthesize]."
        );

    public static ProblemKind NotLogicalGate { get; } =
        new(
            "CLG028",
            "The circuit is not the given logical gate",
            "Correct the gates or the logical circuit. If the code's logical operators were "
                + "left out, give LogicalX and LogicalZ to fix the basis."
        );

    public static ProblemKind Cycle { get; } =
        new("CLG029", "Declarations use each other in a cycle", "Remove one reference from the cycle. To repeat gates, use a REPEAT loop.");

    public static ProblemKind BadReference { get; } =
        new(
            "CLG030",
            "A type cannot be used as a declaration",
            "Name a type that has a declaration of the needed kind and no errors. If a "
                + "newer CliffordGen compiled it, upgrade the package."
        );

    public static ProblemKind Undecided { get; } =
        new(
            "CLG031",
            "A contract could not be decided",
            "Allow more work with [Proof(WorkFactor = 100)], state the contract on one pass of "
                + "the loop, or make the loops' bodies agree on every input.",
            Severity.Warning
        );

    public static ProblemKind CanShorten { get; } =
        new(
            "CLG032",
            "The sequence has a shorter equal",
            "Apply the code fix to write the shorter sequence into the source. To ship your own "
                + "gates, set Method = SynthesisMethod.AsWritten in [Synthesize].",
            Severity.Suggestion
        );

    public static ProblemKind CanPin { get; } =
        new(
            "CLG033",
            "The synthesized circuit can be pinned",
            "Apply the code fix to write the circuit into the source. The search then "
                + "no longer runs, and upgrades leave the gates alone.",
            Severity.Hidden
        );

    public static ProblemKind ReadDifferently { get; } =
        new(
            "CLG034",
            "Other tools read this text differently",
            "Write it as the message suggests, so that all tools agree. For example, write 3*pi/2 in place of 3/2*pi.",
            Severity.Warning
        );

    public static ProblemKind ClassicalStatement { get; } =
        new(
            "CLG035",
            "A classical statement counts as a result",
            "If no result is meant, give the bit its value where it is declared.",
            Severity.Suggestion
        );

    public static ProblemKind UncheckedQubit { get; } =
        new(
            "CLG036",
            "A qubit is in no stabilizer",
            "Number the qubits from 0. If the qubit only carries gates, use SpareQubits in [Synthesize] in place of Qubits.",
            Severity.Suggestion
        );

    public static ProblemKind CalleeRewritten { get; } =
        new(
            "CLG037",
            "The optimizer changes the gates of a called declaration",
            "If the callee's gates must stay as they are, set Opaque = true in its [Synthesize].",
            Severity.Suggestion
        );

    public static ProblemKind NotCompared { get; } =
        new(
            "CLG038",
            "A proof leaves part of a circuit out",
            "Give both circuits the same detectors and observables to have them compared. "
                + "To prove what a sweep bit does, write its Pauli as a plain gate.",
            Severity.Note
        );

    public static ProblemKind WrongFaultDistance { get; } =
        new(
            "CLG039",
            "The fault distance is wrong",
            "If the distance is lower, check the order of the two-qubit gates near the faults, and "
                + "look for a missing detector. If it is higher, raise the claim."
        );

    public static ProblemKind NotFaultTolerant { get; } =
        new(
            "CLG040",
            "The circuit is not fault-tolerant",
            "Add a check that this error flips, or a flag around the gates that spread it. "
                + "For a state, delete the gate sequence to have one found."
        );

    public static ProblemKind FaultsUndecided { get; } =
        new(
            "CLG041",
            "A claim about faults could not be decided",
            "Allow more work with [Proof(WorkFactor = 100)], or judge a circuit with fewer rounds."
        );

    public static ProblemKind UncountedFaults { get; } =
        new(
            "CLG042",
            "Some operations cannot fail as a whole",
            "Set FaultSet on the attribute: to a larger set to count those faults too, or to the present one to say that it is meant.",
            Severity.Note
        );

    public static ProblemKind LeftOut { get; } =
        new(
            "CLG043",
            "Something is left out, or changes its place",
            "Nothing needs mending if that is meant. Otherwise the message says how to keep it.",
            Severity.Note
        );

    public static ProblemKind NotGraphlike { get; } =
        new(
            "CLG101",
            "An error has no decomposition",
            "Leave out --decompose, and decode with --decoder belief, which needs no graph.",
            isForToolOnly: true
        );

    public static ProblemKind ApproximateModel { get; } =
        new(
            "CLG102",
            "The error model is approximate",
            "Where first order is not enough, sample the circuit itself, and not its model.",
            Severity.Warning,
            isForToolOnly: true
        );

    public static ProblemKind CannotFail { get; } =
        new(
            "CLG103",
            "No fault flips an observable",
            "Add noise with --noise, or write noise channels into the file.",
            Severity.Warning,
            isForToolOnly: true
        );

    public static ProblemKind Undecoded { get; } =
        new(
            "CLG104",
            "Some shots are undecoded",
            "Check that the shots are of this circuit, and that its noise has every error that the device makes.",
            Severity.Warning,
            isForToolOnly: true
        );

    /// <summary>Those that a build can report.</summary>
    public static IReadOnlyList<ProblemKind> All => Known;

    public string Id { get; }

    public string Title { get; }

    /// <summary>
    /// What the user can do about it. An editor shows this as the description, where it would not follow a local help link.
    /// </summary>
    public string Mend { get; }

    public Severity Severity { get; }

    public Problem At(Place place, string message) => new(this, message, place);

    /// <summary>The exception that ends reading or checking with this problem.</summary>
    public InputException Stop(Place place, string message) => new(At(place, message));
}
