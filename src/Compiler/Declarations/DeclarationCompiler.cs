using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Specifications.Sources;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Declarations;

/// <summary>Takes a declaration from text to a checked specification, and from that to a circuit.</summary>
/// <remarks>The proofs come next, in <c>DeclarationProver</c>. They are kept apart so that editing a contract repeats no search.</remarks>
internal sealed class DeclarationCompiler
{
    private readonly Declaration _declaration;
    private readonly Dependencies _dependencies;
    private readonly CancellationToken _cancellation;
    private readonly Findings _findings;
    private ParsedCircuit? _sequence;

    private DeclarationCompiler(Declaration declaration, Dependencies dependencies, CancellationToken cancellation)
    {
        (_declaration, _dependencies, _cancellation) = (declaration, dependencies, cancellation);
        _findings = new Findings(new ProofBound(declaration.WorkFactor, cancellation));
    }

    /// <summary>Throws only on cancellation: every failure comes back as a problem.</summary>
    public static CompiledDeclaration Compile(
        Declaration declaration,
        Dependencies? dependencies = null,
        CancellationToken cancellation = default
    )
    {
        DeclarationCompiler compiler = new(declaration, dependencies ?? Dependencies.None, cancellation);
        Product? product = null;
        Problem.Catch(compiler._findings.Problems, declaration.Place, () => product = compiler.Build());
        bool isValid = !compiler._findings.Problems.Exists(problem => problem.IsError);
        return new CompiledDeclaration(compiler._findings.Problems, isValid ? product : null)
        {
            Sequence = compiler._sequence,
            Verdicts = compiler._findings.Verdicts,
        };
    }

    private Product Build()
    {
        if (_declaration.Defect is { } defect)
        {
            throw new InputException(defect);
        }

        Specification? specification = CheckSpecification();
        StabilizerCode? measured = _declaration.Derivation is { Kind: DerivationKind.Round } round
            ? _dependencies.GetCode(round.Code)
            : null;
        RequiredInput? input = _declaration.Requires is { } required ? RequiredInputs.Of(required, _dependencies, _cancellation) : null;
        input = _declaration.Blocks is { } blocks ? input?.InBlocks(blocks) : input;
        if (_declaration.Sequence is { } source)
        {
            _sequence = SequenceReader.Read(_declaration, source, specification, _dependencies, _findings.Problems);

            // A gadget need not touch every qubit of its input.
            _sequence =
                specification is null && source.Qubits is null
                    ? _sequence.Widen(Math.Max(input?.Code.QubitCount ?? 0, measured?.QubitCount ?? 0))
                    : _sequence;
        }

        CheckRoomForInput(input, _sequence?.Circuit.QubitCount ?? specification?.QubitCount ?? measured?.QubitCount);
        Product product = new ProductMaker(_declaration, _sequence, input, _findings).Make(specification, measured);
        CheckLengthOfRun(product.Circuit);
        _findings.Problems.AddRange(Suggestions.For(_declaration, _sequence, product, _dependencies));
        _findings.Problems.AddRange(IdleOptions.NotesFor(_declaration, _sequence, product));
        _findings.Problems.AddRange(_sequence is null ? [] : new SequenceNotes(_declaration, _sequence, product).Find());
        return product with { InverseOnDevice = InvertOnDevice(product.Circuit) };
    }

    /// <summary>A device that has √X need not have its inverse.</summary>
    private Circuit? InvertOnDevice(Circuit circuit)
    {
        if (!_declaration.IsForCode || _declaration.Options.OneQubitGates is not { } gates || !circuit.IsUnitary)
        {
            return null;
        }

        SynthesisOptions translation = new()
        {
            Method = SynthesisMethod.AsWritten,
            GateSet = _declaration.Options.GateSet,
            OneQubitGates = gates,
        };
        return Synthesizer.Synthesize(circuit.Inverse(), translation, _cancellation).Circuit;
    }

    private Specification? CheckSpecification()
    {
        Specification? specification = _declaration.Derivation switch
        {
            { Kind: DerivationKind.LogicalZero, Code: var of } => new StateSpecification(_dependencies.GetCode(of).GetLogicalZero()),
            { Kind: DerivationKind.LogicalPlus, Code: var of } => new StateSpecification(_dependencies.GetCode(of).GetLogicalPlus()),
            _ => _declaration.Specification?.Check(_findings.Problems),
        };
        if (specification?.QubitCount + (long)_declaration.Options.SpareQubits > Limits.Qubits)
        {
            throw ProblemKind.Limit.Stop(_declaration.Place, $"This passes the limit of {Spelling.Count(Limits.Qubits, "qubit")}.");
        }

        // Zero is the default of the Distance property, and claims nothing.
        if (specification is CodeSpecification code && _declaration.Specification is CodeSource { Distance: { Value: not 0 } claim })
        {
            Verdict verdict = new CodeDistanceClaim(code.Code, claim.Value) { Place = claim.Place, Bound = _findings.Bound }.Judge();
            if (verdict.IsUndecided)
            {
                _findings.Report(verdict, ProblemKind.WrongDistance, ProblemKind.DistanceUnproved, claim.Place);
                return code;
            }

            _findings.Require(verdict, ProblemKind.WrongDistance, claim.Place);
            return code.WithDistance(claim.Value);
        }

        return specification;
    }

    private void CheckRoomForInput(RequiredInput? input, int? width)
    {
        if (input is null || _declaration.Requires is not { Place: var place })
        {
            return;
        }

        if (input.Code.QubitCount > width)
        {
            throw ProblemKind.Conflict.Stop(
                place,
                $"{input.Name} has {Spelling.Count(input.Code.QubitCount, "qubit")}, but this circuit has {width}."
            );
        }

        // A search, and the check of a pinned encoder, take these qubits to be zero.
        if (_declaration.Specification is CodeSource || (_declaration.DeclaresState && _sequence is null))
        {
            throw ProblemKind.Conflict.Stop(place, $"This circuit starts from qubits in |0>, so its input cannot be {input.Name}.");
        }
    }

    private void CheckLengthOfRun(Circuit circuit)
    {
        long largestCount = Math.Max(circuit.Summary.UnrolledOperations, circuit.TwoQubitGateCount);
        if (_declaration.IsForCode && largestCount > int.MaxValue)
        {
            string limit = Spelling.Count(int.MaxValue, "step");
            string message = $"A run of this circuit passes the limit of {limit}, the most that its generated constants can count.";
            throw ProblemKind.Limit.Stop(_declaration.Place, message);
        }
    }
}
