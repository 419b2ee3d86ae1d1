using CliffordGen.Compiler.Synthesis;
using CliffordGen.Compiler.Synthesis.Model;
using CliffordGen.Compiler.Synthesis.Model.Jobs;
using CliffordGen.Compiler.Synthesis.Pipeline;
using CliffordGen.Compiler.Synthesis.Rewriting;

namespace CliffordGen.Compiler;

/// <summary>Finds short circuits, for up to 4,096 qubits.</summary>
/// <remarks>
/// The search is bounded by work, not by the clock, so the same request gives the same circuit on every machine.
/// By default it takes under 50 ms at 16 qubits, 1 s at 64, 10 s at 256 and 60 s at 1,024.
/// </remarks>
public static partial class Synthesizer
{
    /// <summary>Finds a circuit for an operator.</summary>
    /// <exception cref="SynthesisException">The operator is too wide, or an option does not apply to it.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static SynthesisResult Synthesize(
        Clifford clifford,
        SynthesisOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        var request = SynthesisRequest.Create(options, Guard.NotNull(clifford).QubitCount, cancellationToken);
        RefuseAsWritten("an operator", request);
        OperatorJob job = new(clifford.Widen(request.QubitCount));
        return SynthesisPipeline.Run(job, request).MarkedFor(request);
    }

    /// <summary>Finds CX gates that take each basis state |x⟩ to |Rx⟩. Another gate set replaces each CX.</summary>
    /// <remarks>With CX alone, both of the paper's schemes come down to Gauss-Jordan elimination.</remarks>
    /// <exception cref="SynthesisException">The matrix R is not invertible or is too large, or an option does not apply to it.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static SynthesisResult SynthesizeLinear(
        BitMatrix matrix,
        SynthesisOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        var request = SynthesisRequest.Create(options, Guard.NotNull(matrix).RowCount, cancellationToken);
        if (matrix.RowCount != matrix.ColumnCount || matrix.Rank() < matrix.RowCount)
        {
            throw new SynthesisException(
                $"A linear map needs an invertible matrix, but this {matrix.RowCount} x {matrix.ColumnCount} one has rank {matrix.Rank()}."
            );
        }

        RefuseAsWritten("a linear map", request);
        OperatorJob job = new(Clifford.LinearMap(matrix).Widen(request.QubitCount));
        return SynthesisPipeline.Run(job, request with { CXOnly = true }).MarkedFor(request);
    }

    /// <summary>Finds a circuit that has all the images of a map. What the map leaves free is spent on fewer gates.</summary>
    /// <inheritdoc cref="Synthesize(Clifford, SynthesisOptions?, CancellationToken)"/>
    public static SynthesisResult Synthesize(PauliMap map, SynthesisOptions? options = null, CancellationToken cancellationToken = default)
    {
        var request = SynthesisRequest.Create(options, Guard.NotNull(map).QubitCount, cancellationToken);
        RefuseAsWritten("a Pauli map", request);
        map = SpareQubits.Widen(map, request.QubitCount);
        return SynthesizePartial(new MapJob(map), map.Complete, request);
    }

    /// <summary>
    /// Finds a circuit that prepares a state from |0...0⟩. It does not depend on the choice of generators, and never relabels.
    /// </summary>
    /// <inheritdoc cref="Synthesize(Clifford, SynthesisOptions?, CancellationToken)"/>
    public static SynthesisResult Synthesize(
        StabilizerState state,
        SynthesisOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        var request = SynthesisRequest.Create(options, Guard.NotNull(state).QubitCount, cancellationToken);
        RefuseAsWritten("a state", request);
        state = SpareQubits.Widen(state, request.QubitCount);
        request = request with { AllowPermutation = false };
        return SynthesizePartial(
            new PreparationJob(state, keepsToCx: options?.AllowsAnyGates != true),
            () => SymplecticBasis.WithZImages(state.Generators),
            request
        );
    }

    /// <summary>
    /// Finds an encoder for a code, with its input on <see cref="StabilizerCode.InputQubits"/> and all other qubits in |0⟩.
    /// </summary>
    /// <remarks>
    /// It takes the X and Z of each input to that logical qubit's, up to a stabilizer, and the Z of every other qubit to a stabilizer.
    /// </remarks>
    /// <inheritdoc cref="Synthesize(Clifford, SynthesisOptions?, CancellationToken)"/>
    public static SynthesisResult Synthesize(
        StabilizerCode code,
        SynthesisOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        var request = SynthesisRequest.Create(options, Guard.NotNull(code).QubitCount, cancellationToken);
        RefuseAsWritten("a code", request);
        code = SpareQubits.Widen(code, request.QubitCount);
        return SynthesizePartial(new PreparationJob(code, keepsToCx: options?.AllowsAnyGates != true), () => code.Encoder, request);
    }

    /// <summary>
    /// Rewrites a circuit, one unitary segment at a time. Unless one of the paper's schemes is asked for or a gate must be routed,
    /// it gains no two-qubit gate.
    /// </summary>
    /// <remarks>
    /// No gate crosses a barrier. Comments and coordinates move to the head of their segment. <see cref="SynthesisMethod.Automatic"/>
    /// leaves a circuit as written if it measures, resets, or has noise, feedback or detectors.
    /// </remarks>
    /// <exception cref="SynthesisException">
    /// The circuit is too wide, an option has no such value, or the coupling cannot carry the circuit.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static SynthesisResult Synthesize(
        Circuit circuit,
        SynthesisOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        var request = SynthesisRequest.Create(options, Guard.NotNull(circuit).QubitCount, cancellationToken);
        circuit = circuit.Widen(request.QubitCount);

        SynthesisResult result;
        if (CircuitRewriter.LeavesAsWritten(circuit, request.Method))
        {
            FixedGates.RequireWrittenOnEdges(circuit, request);
            circuit = OpenQasmLowering.LowerIfAsked(circuit, request);
            result = new SynthesisResult(WrittenLowering.LowerIfAsked(circuit, request));
        }
        else
        {
            FixedGates.RequireOpaqueOnEdges(circuit, request);
            circuit = OpenQasmLowering.LowerIfAsked(circuit, request);
            result = CircuitRewriter.Rewrite(circuit, request);
        }

        Verification.CheckEdges(result, request);
        Verification.Check(result, circuit);
        return result.MarkedFor(request);
    }

    /// <summary>The paper's schemes need a whole operator, so they are given one completion of the job.</summary>
    private static SynthesisResult SynthesizePartial(PartialJob job, Func<Clifford> complete, SynthesisRequest request)
    {
        if (!request.AsksForScheme)
        {
            return SynthesisPipeline.Run(job, request).MarkedFor(request);
        }

        // Not every completion keeps within the components of a graph, but that of a circuit on the graph does.
        SynthesisRequest quickSearch = request with { Method = SynthesisMethod.Optimized, Effort = SynthesisEffort.Low };
        Clifford completion = request.Graph is { IsConnected: false }
            ? SynthesisPipeline.Solve(job, quickSearch).ToCliffordInPlace()
            : complete();
        return SynthesisPipeline.Run(new OperatorJob(completion), request, specification: job).MarkedFor(request);
    }

    private static void RefuseAsWritten(string subject, SynthesisRequest request)
    {
        if (request.Method == SynthesisMethod.AsWritten)
        {
            throw new SynthesisException(
                $"Method AsWritten needs a gate sequence, but {subject} has no gates written. Choose another method, or give the gates."
            );
        }
    }
}
