using CliffordGen.Compiler.Checking;
using CliffordGen.Compiler.Reading;

namespace CliffordGen.Compiler;

/// <summary>Takes a declaration from text to a checked specification, and from that to a circuit.</summary>
internal sealed class DeclarationCompiler
{
    private readonly Declaration _declaration;
    private readonly CancellationToken _cancellation;
    private readonly List<Problem> _problems = [];

    private DeclarationCompiler(Declaration declaration, CancellationToken cancellation) => (_declaration, _cancellation) = (declaration, cancellation);

    private SynthesisOptions Options => _declaration.Options;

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

        ParsedCircuit? sequence = _declaration.Sequence is { } source ? Read(source, specification) : null;
        SynthesisResult result = (specification, sequence, _declaration.Sequence) switch
        {
            (not null, not null, { } pin) => Pin(specification, sequence, pin),
            (not null, _, _) => specification.Synthesize(Options, _cancellation),
            (_, not null, { OutputPermutation: null }) => Synthesizer.Synthesize(sequence.Circuit, Options, _cancellation),
            _ => throw ProblemKind.Conflict.Stop(_declaration.Sequence?.OutputPermutation?.Place ?? _declaration.Place, "OutputPermutation is for a pinned sequence, and needs a specification on the same type."),
        };

        Circuit circuit = result.Circuit;
        if (Math.Max(circuit.Summary.UnrolledOperations, circuit.TwoQubitGateCount) > int.MaxValue)
        {
            throw ProblemKind.Limit.Stop(_declaration.Place, $"A run of this circuit passes the limit of {Spelling.Count(int.MaxValue, "step")}, the most that its generated constants can count.");
        }

        Clifford? tableau = specification?.Operator ?? (circuit.IsUnitary ? circuit.ToClifford().Then(Clifford.Permutation(result.OutputPermutation).Inverse()) : null);
        return new Product(circuit, tableau, result.OutputPermutation, tableau is null ? null : specification?.RealizedBy(tableau));
    }

    private ParsedCircuit Read(SequenceSource source, Specification? specification)
    {
        int? width = DeclaredWidth.Check(source.Qubits);
        if (source.Qubits is { } stated && width is not null && specification is not null && width != specification.QubitCount)
        {
            throw ProblemKind.Conflict.Stop(stated.Place, $"The specification has {Spelling.Count(specification.QubitCount, "qubit")}, and so must its pinned sequence.");
        }

        ParsedCircuit sequence = CircuitReader.Read(source.Text, new CircuitContext { QubitCount = specification?.QubitCount ?? width });
        if (sequence.Circuit.HasNoise)
        {
            Instruction noisy = sequence.Circuit.WrittenSteps().Select(step => step.Source).FirstOrDefault(instruction => instruction.IsNoisy) ?? sequence.Circuit.InstructionArray[0];
            _problems.Add(ProblemKind.NoiseIgnored.At(sequence.PlaceOf(noisy), "The circuit has noise, first here. It is kept in Stim output, but Apply and Propagate run the noiseless circuit."));
        }

        return sequence;
    }

    /// <summary>A pinned sequence ships as it is, unless it has gates outside a gate set that was asked for.</summary>
    private SynthesisResult Pin(Specification specification, ParsedCircuit sequence, SequenceSource source)
    {
        int[] landing = PinCheck.Run(specification, sequence, source, Options.AllowPermutation);
        bool isNative = sequence.Circuit.WrittenSteps().TrueForAll(step => step.Kind switch
        {
            StepKind.OneQubitGate => SingleQubitClifford.Spell(step.Gate).Length <= 1,
            StepKind.TwoQubitGate => step.Gate.ToString() == Options.GateSet.ToString(),
            _ => true,
        });
        SynthesisOptions asWritten = Options with { Method = SynthesisMethod.AsWritten, GateSet = isNative ? null : Options.GateSet };
        return new SynthesisResult(Synthesizer.Synthesize(sequence.Circuit, asWritten, _cancellation).Circuit, landing);
    }
}
