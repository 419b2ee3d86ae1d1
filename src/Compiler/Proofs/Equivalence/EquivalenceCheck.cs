using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Checks;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Proofs.Equivalence;

/// <summary>Decides whether two declarations do the same. The narrower has idle qubits added.</summary>
/// <remarks>If the first requires an input, both are compared on that input alone.</remarks>
internal static class EquivalenceCheck
{
    public static Verdict Compare(Side first, Side second, ProofBound bound)
    {
        if (first.Product.Requires is not { } input)
        {
            return CompareOnAnyInput(first, second, bound);
        }

        Verdict verdict = CompareOnAnyInput(After(input, first), After(input, second), bound);
        if (verdict.IsProved || input.Code.LogicalQubitCount == 0)
        {
            return verdict;
        }

        string inputs = Spelling.List(input.Code.InputQubits);
        string note = $" Both run after the encoder of {input.Name}, whose logical qubits enter on {inputs}.";
        return verdict with { Message = verdict.Message + note };
    }

    /// <summary>A side with the required input made first. Of its specification, only one that leaves freedom still describes it.</summary>
    private static Side After(RequiredInput input, Side side)
    {
        Product product = side.Product;
        Circuit circuit = input.Encoding.Then(product.DeclaredCircuit);
        Specification? open = product.Specification is { Operator: null } specification ? specification : null;
        int spareQubits = product.Circuit.QubitCount - product.SpareQubits >= input.Code.QubitCount ? product.SpareQubits : 0;
        return side with
        {
            Product = new Product(circuit, Tableau: null, [.. Enumerable.Range(0, circuit.QubitCount)], open) { SpareQubits = spareQubits },
        };
    }

    private static Verdict CompareOnAnyInput(Side first, Side second, ProofBound bound)
    {
        int width = Math.Max(first.Product.Circuit.QubitCount, second.Product.Circuit.QubitCount);
        NamedCircuit left = new(first.Name, first.Product.DeclaredCircuit.Widen(width));
        NamedCircuit right = new(second.Name, second.Product.DeclaredCircuit.Widen(width));

        // A specification that leaves freedom is met by many circuits, and the one that ships is no better than another.
        if (FindOpenSide(first, second) is { Product.Specification: { } specification } open)
        {
            Side candidate = ReferenceEquals(open, second) ? first : second;
            Verdict verdict = CompareWithSpecification(candidate, open, specification, width, bound);
            return verdict.Assuming(ParityComparison.DescribeUncompared(left, right, $"{open.Name} is met by many circuits"));
        }

        Difference? difference;
        if (first.Product.SpareQubits + second.Product.SpareQubits > 0)
        {
            Circuit zeros = ResetSpareQubits(first.Product).Then(ResetSpareQubits(second.Product));
            difference = ChannelComparison.FindDifference(
                left with
                {
                    Circuit = zeros.Then(left.Circuit),
                },
                right with
                {
                    Circuit = zeros.Then(right.Circuit),
                },
                bound
            );
        }
        else if (first.Product.Tableau is { } leftOperator && second.Product.Tableau is { } rightOperator)
        {
            difference = CompareOperators(first.Name, leftOperator.Widen(width), second.Name, rightOperator.Widen(width));
        }
        else
        {
            difference = ChannelComparison.FindDifference(left, right, bound);
        }

        return difference?.ToVerdict() ?? ParityComparison.Compare(left, right, bound);
    }

    /// <summary>
    /// The side whose specification the other must meet: one that leaves part of the operator free, or else one with spare qubits.
    /// </summary>
    private static Side? FindOpenSide(Side first, Side second)
    {
        Side[] sides = [second, first];
        return Array.Find(sides, side => side.Product.Specification is { Operator: null })
            ?? Array.Find(sides, side => side.Product is { Specification: not null, SpareQubits: > 0 });
    }

    private static Circuit ResetSpareQubits(Product product)
    {
        IEnumerable<int> spares = Enumerable.Range(product.Circuit.QubitCount - product.SpareQubits, product.SpareQubits);
        return new Circuit([new Instruction("R", spares.Select(qubit => Target.Qubit(qubit)))]);
    }

    private static Difference? CompareOperators(string firstName, Clifford first, string secondName, Clifford second)
    {
        if (first.FirstDifference(second) is not { } term)
        {
            return null;
        }

        var witness = PauliString.FromTerms(first.QubitCount, [term]);
        return Difference.Found(
            $"{firstName} takes {term} to {first.Conjugate(witness).Describe()}, "
                + $"but {secondName} takes it to {second.Conjugate(witness).Describe()}.",
            SpecificationCheck.Examine(new OperatorSpecification(second), first)
        );
    }

    private static Verdict CompareWithSpecification(Side candidate, Side owner, Specification specification, int width, ProofBound bound)
    {
        Product product = candidate.Product;
        int declaredQubits = product.Circuit.QubitCount - product.SpareQubits - product.AncillaCount;
        if (declaredQubits > owner.Product.Circuit.QubitCount)
        {
            return Verdict.Refuted(
                $"{owner.Name} has {Spelling.Count(owner.Product.Circuit.QubitCount, "qubit")}, but {candidate.Name} has {declaredQubits}. "
                    + $"If the rest only carry gates, give {owner.Name} that many spare qubits."
            );
        }

        Circuit circuit = product.DeclaredCircuit.Widen(width);
        Verdict verdict = (specification, product.Tableau) switch
        {
            (StateSpecification state, _) when product.AncillaCount + owner.Product.AncillaCount > 0 => SpecificationCheck.JudgeState(
                state,
                firstAncilla: product.AncillaCount > 0 ? Math.Max(declaredQubits, state.QubitCount) : state.QubitCount,
                circuit,
                input: null,
                bound.Start()
            ),
            (_, { } tableau) => Demand.Judge(SpecificationCheck.Examine(specification, tableau.Widen(width))),
            _ => SpecificationCheck.Judge(specification, circuit, bound.Start()),
        };
        return verdict.Status switch
        {
            ProofStatus.Undecided => Difference.Undecided(candidate.Name, owner.Name).ToVerdict(),
            ProofStatus.Refuted => verdict with
            {
                Message = $"{candidate.Name} does not do what {owner.Name} specifies: {verdict.Message}.",
            },
            _ => verdict,
        };
    }
}
