using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Synthesis.Model.Circuits;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Declarations;

/// <summary>Makes the circuit that a declaration ships: from its specification, from its gate sequence, or with both by pinning.</summary>
internal sealed class ProductMaker(Declaration declaration, ParsedCircuit? sequence, RequiredInput? input, Findings findings)
{
    private SynthesisOptions Options => declaration.Options;

    private NumberList? StatedLanding => declaration.Sequence?.OutputPermutation;

    private CancellationToken Cancellation => findings.Bound.Cancellation;

    /// <param name="specification">What the circuit must do, if that is declared.</param>
    /// <param name="measured">The code, if the circuit is a syndrome round.</param>
    public Product Make(Specification? specification, StabilizerCode? measured)
    {
        if (StatedLanding is not null && specification is null)
        {
            const string Message = "OutputPermutation is for a pinned sequence, and needs a specification on the same type.";
            throw ProblemKind.Conflict.Stop(StatedLanding.Place, Message);
        }

        try
        {
            Product product = (specification, sequence) switch
            {
                _ when measured is not null => MakeRound(measured),
                (not null, not null) => Pin(specification, sequence),
                (StateSpecification state, null) when declaration.Faults is { } faults => ProductOf(
                    Synthesizer.SynthesizeFaultTolerant(state.State, faults, Options, findings.Bound),
                    state
                ),
                (not null, null) => WithSpareQubits(ProductOf(SearchWithinBudget(specification), specification)),
                (null, not null) => WithSpareQubits(
                    ProductOf(Synthesizer.Synthesize(sequence.Circuit, Options, Cancellation), specification: null)
                ),
                (null, null) => throw new InvalidOperationException("The declaration declares nothing."),
            };
            return product with { Requires = input, IsOpaque = Options.Opaque, IsAsWritten = Options.Method == SynthesisMethod.AsWritten };
        }
        catch (SynthesisException exception)
        {
            Place place = exception.Culprit is { } gate && sequence is not null ? sequence.PlaceOf(gate) : declaration.OptionsPlace;
            throw ProblemKind.Unsynthesizable.Stop(place, exception.Message);
        }
    }

    private static Product ProductOf(SynthesisResult result, Specification? specification) =>
        Product.From(result.Circuit, result.OutputPermutation, specification);

    private Product WithSpareQubits(Product product) => product with { SpareQubits = Options.SpareQubits };

    /// <summary>
    /// On a coupling, phase gates can spare a CSS code some two-qubit gates. They are used only if its budget needs that.
    /// </summary>
    private SynthesisResult SearchWithinBudget(Specification specification)
    {
        SynthesisResult found = Search(specification, Options);
        bool IsOverBudget(SynthesisResult result) => declaration.BudgetOnCoupling?.Check(result.Circuit).Any() == true;
        if (specification is not (StateSpecification or CodeSpecification) || !IsOverBudget(found))
        {
            return found;
        }

        SynthesisResult withAnyGates = Search(specification, Options with { AllowsAnyGates = true });
        return IsOverBudget(withAnyGates) ? found : withAnyGates;
    }

    private SynthesisResult Search(Specification specification, SynthesisOptions options) =>
        specification switch
        {
            LinearSpecification linear => Synthesizer.SynthesizeLinear(linear.Matrix, options, Cancellation),
            OperatorSpecification whole => Synthesizer.Synthesize(whole.Operator, options, Cancellation),
            MapSpecification map => Synthesizer.Synthesize(map.Map, options, Cancellation),
            StateSpecification state => Synthesizer.Synthesize(state.State, options, Cancellation),
            CodeSpecification code => Synthesizer.Synthesize(code.Code, options, Cancellation),
            _ => throw new ArgumentOutOfRangeException(nameof(specification), specification, "There is no search for this specification."),
        };

    private Product Pin(Specification specification, ParsedCircuit pinned)
    {
        // A state's sequence that is wider than its spare qubits make it has ancillas, and then no qubit counts as spare.
        bool hasAncillas =
            specification is StateSpecification && pinned.Circuit.QubitCount > specification.QubitCount + Options.SpareQubits;
        PinCheck check = new(pinned, StatedLanding, Options.AllowPermutation, findings);
        (Clifford? declared, int[] landing) =
            specification is StateSpecification state && (hasAncillas || input is not null || !pinned.Circuit.IsUnitary)
                ? check.RunWithAncillas(state, input, hasAncillas)
                : check.Run(specification);
        var product = Product.From(Translate(pinned.Circuit), landing, specification, declared);
        return hasAncillas ? product : WithSpareQubits(product);
    }

    private Product MakeRound(StabilizerCode code)
    {
        if (sequence is not null)
        {
            Verdict verdict = new RoundClaim(code, sequence.Circuit) { Text = sequence, Bound = findings.Bound }.Judge();
            string failure = $"The pinned sequence is not proved to be a syndrome round of the code: {verdict.Message}.";
            findings.Require(
                verdict.IsProved ? verdict : verdict with { Message = failure },
                ProblemKind.PinMismatch,
                sequence.Input.Whole
            );
        }

        Circuit round = sequence is null ? Synthesizer.SynthesizeRound(code, Options, Cancellation).Circuit : Translate(sequence.Circuit);
        return ProductOf(new SynthesisResult(round), specification: null) with { MeasuredCode = code };
    }

    /// <summary>A pinned sequence ships as it is, unless it has gates outside a gate set that was asked for.</summary>
    private Circuit Translate(Circuit pinned)
    {
        bool needsTranslation = Options.GateSet is { } gateSet && !new NativeGate(gateSet).Spells(pinned);

        // The sequence was read with the spare qubits already in its width.
        SynthesisOptions asWritten = Options with
        {
            Method = SynthesisMethod.AsWritten,
            GateSet = needsTranslation ? Options.GateSet : null,
            SpareQubits = 0,
        };
        return Synthesizer.Synthesize(pinned, asWritten, Cancellation).Circuit;
    }
}
