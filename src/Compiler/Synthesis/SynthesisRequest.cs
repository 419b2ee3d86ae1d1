namespace CliffordGen.Compiler.Synthesis;

/// <summary>The checked options of one synthesis, as its parts hand them down.</summary>
internal sealed record SynthesisRequest(SynthesisMethod Method, SynthesisEffort Effort, NativeGate Native, bool AllowPermutation, CancellationToken CancellationToken)
{
    /// <summary>Gets whether the search may use only CX.</summary>
    public bool CXOnly { get; init; }

    /// <summary>Gets the most work for this part, where several share a budget.</summary>
    public long WorkLimit { get; init; } = long.MaxValue;

    /// <exception cref="SynthesisException">An option has no such value, or there are too many qubits.</exception>
    public static SynthesisRequest Create(SynthesisOptions? options, int qubitCount, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (qubitCount > Limits.Qubits)
        {
            throw new SynthesisException(FormattableString.Invariant($"Synthesis is limited to {Limits.Qubits:N0} qubits, but this has {qubitCount:N0}."));
        }

        options ??= new SynthesisOptions();
        NativeGate native = new(Defined(options.GateSet ?? GateSet.CX, nameof(options.GateSet)));
        return new(Defined(options.Method, nameof(options.Method)), Defined(options.Effort, nameof(options.Effort)), native, options.AllowPermutation, cancellationToken);
    }

    /// <summary>The request for a part of the job, with a share of the work in proportion.</summary>
    public SynthesisRequest Share(long part, long whole) => part >= whole ? this : this with { WorkLimit = WorkLimit / whole * part };

    private static T Defined<T>(T value, string option)
        where T : struct, Enum => Enum.IsDefined(typeof(T), value)
        ? value
        : throw new SynthesisException($"{option} cannot be {value}. Its values are {string.Join(", ", Enum.GetNames(typeof(T)))}.");
}
