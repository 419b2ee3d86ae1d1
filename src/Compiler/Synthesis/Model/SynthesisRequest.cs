using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Reading.Couplings;
using CliffordGen.Compiler.Synthesis.Model.Circuits;

namespace CliffordGen.Compiler.Synthesis.Model;

/// <summary>The checked options of one synthesis, as its parts hand them down.</summary>
internal sealed record SynthesisRequest(
    SynthesisMethod Method,
    SynthesisEffort Effort,
    NativeGate Native,
    bool AllowPermutation,
    CancellationToken CancellationToken
)
{
    /// <summary>Gets whether the search may use only CX.</summary>
    public bool CXOnly { get; init; }

    /// <summary>Gets the most work for this part, where several share a budget.</summary>
    public long WorkLimit { get; init; } = long.MaxValue;

    /// <summary>Gets the pairs that gates may join, or null for all.</summary>
    public CouplingGraph? Graph { get; init; }

    /// <summary>Gets the width of the whole result, with its spare qubits.</summary>
    public int QubitCount { get; init; }

    /// <summary>Gets whether <see cref="Native"/> was asked for, and is not just the default.</summary>
    public bool HasGateSet { get; init; }

    /// <summary>Gets whether the one-qubit gates of <see cref="Native"/> were asked for.</summary>
    public bool HasOneQubitGates { get; init; }

    /// <summary>Gets whether any option describes a device.</summary>
    public bool HasDevice => HasGateSet || HasOneQubitGates || Graph is not null;

    /// <inheritdoc cref="SynthesisOptions.OpenQasmVersion"/>
    public int? OpenQasmVersion { get; init; }

    /// <summary>Gets whether the gates of the result are marked as opaque.</summary>
    public bool IsOpaque { get; init; }

    /// <summary>Gets whether two-qubit depth is the objective. The number of two-qubit gates then only breaks ties.</summary>
    public bool MinimizesDepth { get; init; }

    /// <summary>Gets whether a circuit's gates may only cancel, which makes no path through it longer.</summary>
    public bool OnlyCancels { get; init; }

    /// <summary>Gets whether the circuit is only the start of another search, so that its ties are not worth breaking.</summary>
    public bool IsInner { get; init; }

    /// <summary>Gets whether one of the paper's two decompositions is wanted, and no search.</summary>
    public bool AsksForScheme => Method is SynthesisMethod.Transvections or SynthesisMethod.Layered;

    /// <summary>Gets whether anything matters besides the number of gates: a coupling graph, or depth.</summary>
    public bool IsConstrained => Graph is not null || MinimizesDepth;

    /// <summary>Gets the same request for the fewest gates on all pairs.</summary>
    public SynthesisRequest Unconstrained => this with { Graph = null, MinimizesDepth = false };

    /// <exception cref="SynthesisException">An option has no such value, or there are too many qubits.</exception>
    public static SynthesisRequest Create(SynthesisOptions? options, int declaredQubits, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        options ??= new SynthesisOptions();
        if (options.SpareQubits < 0)
        {
            throw new SynthesisException("SpareQubits cannot be negative.");
        }

        long qubitCount = (long)declaredQubits + options.SpareQubits;
        if (qubitCount > Limits.Qubits)
        {
            throw new SynthesisException(
                FormattableString.Invariant($"Synthesis is limited to {Limits.Qubits:N0} qubits, but this has {qubitCount:N0}.")
            );
        }

        NativeGate native = new(Defined(options.GateSet ?? GateSet.CX, nameof(options.GateSet)), ReadSpellings(options.OneQubitGates));
        return new(
            Defined(options.Method, nameof(options.Method)),
            Defined(options.Effort, nameof(options.Effort)),
            native,
            options.AllowPermutation,
            cancellationToken
        )
        {
            QubitCount = (int)qubitCount,
            HasGateSet = options.GateSet is not null,
            HasOneQubitGates = options.OneQubitGates is not null,
            OpenQasmVersion = options.OpenQasmVersion,
            IsOpaque = options.Opaque,
            MinimizesDepth = Defined(options.Objective, nameof(options.Objective)) == SynthesisObjective.TwoQubitDepth,
            Graph = options.Coupling is null ? null : ReadGraph(options.Coupling, (int)qubitCount),
        };
    }

    /// <summary>The error for a coupling on a search that places ancillas.</summary>
    public static SynthesisException NoCouplingFor(string subject) =>
        new(
            $"{subject} needs ancillas that can reach any qubit, so it cannot be searched for on a Coupling. "
                + "Leave the coupling out; on a type, Coupling = null overrides the assembly's. "
                + "A circuit of your own can be proved on one."
        );

    /// <summary>For the searches that place ancillas, which know no graph and have one method.</summary>
    /// <exception cref="SynthesisException">The request has such an option.</exception>
    public void RefuseCouplingAndSchemes(string subject)
    {
        if (Graph is not null)
        {
            throw NoCouplingFor(subject);
        }

        if (AsksForScheme || Method == SynthesisMethod.AsWritten)
        {
            throw new SynthesisException($"{subject} has a search of its own, so Method cannot be {Method}.");
        }
    }

    /// <summary>A key that sorts the better circuit first.</summary>
    public (long Objective, long TieBreak) Rank(long count, long depth) => MinimizesDepth ? (depth, count) : (count, depth);

    /// <summary>The request for some of the qubits, given in ascending order and numbered anew from 0.</summary>
    public SynthesisRequest Among(int[] qubits) => Graph is null ? this : this with { Graph = Graph.Among(qubits) };

    /// <summary>The request for a part of the job, with a share of the work in proportion.</summary>
    public SynthesisRequest Share(long part, long whole) => part >= whole ? this : this with { WorkLimit = WorkLimit / whole * part };

    /// <summary>A meter for all the work that the request allows.</summary>
    public WorkMeter StartMeter() => StartMeter(WorkLimit);

    public WorkMeter StartMeter(long work) => new(work, CancellationToken);

    /// <summary>The graph of a coupling, or null if it joins all pairs.</summary>
    private static CouplingGraph? ReadGraph(string coupling, int qubitCount)
    {
        try
        {
            CouplingGraph graph = new([.. Enumerable.Range(0, qubitCount)], CouplingReader.Read(new Input(0, coupling), qubitCount));
            return graph.IsComplete ? null : graph;
        }
        catch (InputException exception)
        {
            throw new SynthesisException($"Coupling: {exception.Message}");
        }
    }

    private static Gate[][]? ReadSpellings(string? oneQubitGates)
    {
        try
        {
            return oneQubitGates is null ? null : OneQubitGatesReader.ReadSpellings(new Input(0, oneQubitGates));
        }
        catch (InputException exception)
        {
            throw new SynthesisException($"OneQubitGates: {exception.Message}");
        }
    }

    private static T Defined<T>(T value, string option)
        where T : struct, Enum =>
        Enum.IsDefined(typeof(T), value)
            ? value
            : throw new SynthesisException($"{option} cannot be {value}. Its values are {string.Join(", ", Enum.GetNames(typeof(T)))}.");
}
