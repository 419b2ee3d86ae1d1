using CliffordGen.Compiler.Reading;

namespace CliffordGen.Compiler;

/// <summary>Takes a declaration from text to a checked specification, and from that to a circuit.</summary>
internal sealed class DeclarationCompiler
{
    private readonly Declaration _declaration;
    private readonly CancellationToken _cancellation;
    private readonly List<Problem> _problems = [];

    private DeclarationCompiler(Declaration declaration, CancellationToken cancellation) => (_declaration, _cancellation) = (declaration, cancellation);

    /// <summary>Throws only on cancellation: every failure, our own included, comes back as a problem.</summary>
    public static CompiledDeclaration Compile(Declaration declaration, CancellationToken cancellation = default)
    {
        DeclarationCompiler compiler = new(declaration, cancellation);
        List<Problem> problems = compiler._problems;
        try
        {
            Product product = compiler.Build();
            return new CompiledDeclaration(problems, problems.Exists(problem => problem.IsError) ? null : product);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            problems.Add(exception switch
            {
                InputException input => input.Problem,
                SynthesisException => ProblemKind.Unsynthesizable.At(declaration.OptionsPlace, exception.Message),
                _ => ProblemKind.InternalFailure.At(declaration.Place, $"CliffordGen failed on this declaration, which is a bug in CliffordGen. {exception.GetType().Name}: {exception.Message}"),
            });
            return new CompiledDeclaration(problems, null);
        }
    }

    private Product Build()
    {
        if (_declaration.Defect is { } defect)
        {
            throw new InputException(defect);
        }

        Specification? specification = _declaration.Specification?.Check(_problems, _cancellation);
        if (specification?.QubitCount > Limits.Qubits)
        {
            throw ProblemKind.Limit.Stop(_declaration.Place, $"This passes the limit of {Spelling.Count(Limits.Qubits, "qubit")}.");
        }

        ParsedCircuit? sequence = _declaration.Sequence is { } source ? CircuitReader.Read(source.Text, new CircuitContext { QubitCount = DeclaredWidth.Check(source.Qubits) }) : null;
        SynthesisResult result = (specification, sequence) switch
        {
            (not null, not null) => throw ProblemKind.Conflict.Stop(_declaration.Place, "A type has one declaration."),
            (not null, null) => specification.Synthesize(_declaration.Options, _cancellation),
            (null, not null) => Synthesizer.Synthesize(sequence.Circuit, _declaration.Options, _cancellation),
            _ => throw new InvalidOperationException("The declaration is empty."),
        };

        Circuit circuit = result.Circuit;
        if (Math.Max(circuit.Summary.UnrolledOperations, circuit.TwoQubitGateCount) > int.MaxValue)
        {
            throw ProblemKind.Limit.Stop(_declaration.Place, $"A run of this circuit passes the limit of {Spelling.Count(int.MaxValue, "step")}, the most that its generated constants can count.");
        }

        Clifford? tableau = specification?.Operator ?? (circuit.IsUnitary ? circuit.ToClifford().Then(Clifford.Permutation(result.OutputPermutation).Inverse()) : null);
        return new Product(circuit, tableau, result.OutputPermutation, tableau is null ? null : specification?.RealizedBy(tableau));
    }
}
