using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Specifications.Sources;

namespace CliffordGen.Compiler.Declarations;

/// <summary>
/// Everything that the user wrote on one type, unread and unchecked. It holds only values, so two equal
/// declarations compile alike, and it can be the key of a cache.
/// </summary>
/// <param name="Place">Where to report what belongs to no argument.</param>
internal sealed record Declaration(Place Place)
{
    public SpecificationSource? Specification { get; init; }

    /// <summary>What takes the place of a specification, where that comes from a code's declaration.</summary>
    public Derivation? Derivation { get; init; }

    public bool DeclaresState => Specification is StateSource || Derivation is { Kind: not DerivationKind.Round };

    /// <summary>The faults that a state's circuit must tolerate, where that circuit is to be searched for.</summary>
    public int? Faults { get; init; }

    /// <summary>The budget of a declaration with a coupling. Only there does a budget bear on the search.</summary>
    public GateBudget? BudgetOnCoupling { get; init; }

    public SequenceSource? Sequence { get; init; }

    /// <summary>The declarations that the sequence may call.</summary>
    public EquatableArray<Reference> Uses { get; init; }

    /// <summary>The code or the state in which the input lies.</summary>
    public Reference? Requires { get; init; }

    /// <summary>How many blocks of it there are, if that is given.</summary>
    public NumberArgument? Blocks { get; init; }

    /// <summary>The declarations that must be compiled before this one.</summary>
    public IEnumerable<Reference> Needs => Uses.Append(Requires).Append(Derivation?.Code).OfType<Reference>();

    public SynthesisOptions Options { get; init; } = new();

    /// <summary>The options without those that the assembly or a default gave. Only these get a note if they change nothing.</summary>
    public SynthesisOptions OwnOptions { get; init; } = new();

    /// <summary>Where to report options that cannot be met.</summary>
    public Place OptionsPlace { get; init; } = Place;

    /// <summary>What multiplies the work bound of each proof.</summary>
    public int WorkFactor { get; init; } = 1;

    /// <summary>Whether the result becomes C#, whose counts are 32-bit constants.</summary>
    public bool IsForCode { get; init; } = true;

    /// <summary>What is wrong with the attributes themselves. With this, nothing else is looked at.</summary>
    public Problem? Defect { get; init; }
}

/// <summary>What a declaration makes of a code.</summary>
internal enum DerivationKind
{
    LogicalZero,
    LogicalPlus,
    Round,
}

internal sealed record Derivation(Reference Code, DerivationKind Kind);

/// <summary>The arguments of <see cref="GateSequenceAttribute"/>.</summary>
internal sealed record SequenceSource(Input Text, NumberArgument? Qubits = null, NumberList? OutputPermutation = null);
