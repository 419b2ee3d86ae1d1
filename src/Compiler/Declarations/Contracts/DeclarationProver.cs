using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Declarations.Contracts;

/// <summary>
/// Proves what is claimed of a compiled declaration: its contracts, and that its detectors and observables are deterministic.
/// </summary>
/// <remarks>Every claim is about one circuit, <see cref="Product.DeclaredCircuit"/>. A budget alone counts the gates that ship.</remarks>
internal static class DeclarationProver
{
    /// <summary>The declaration with the verdicts added. A false claim withholds the product.</summary>
    public static CompiledDeclaration Prove(
        CompiledDeclaration compiled,
        IEnumerable<Contract> contracts,
        Dependencies dependencies,
        ProofBound bound
    )
    {
        if (compiled.Product is not { } product)
        {
            return compiled;
        }

        Findings findings = new(bound) { Problems = [.. compiled.Problems], Verdicts = [.. compiled.Verdicts] };
        ContractSubject subject = new(product, compiled.Sequence, dependencies, findings);
        foreach (Contract contract in contracts)
        {
            Problem.Catch(findings.Problems, contract.Other?.Place ?? default, () => contract.Check(subject));
        }

        if (compiled.Sequence is { } sequence && product.Circuit is { DetectorCount: > 0 } or { ObservableCount: > 0 })
        {
            Problem.Catch(findings.Problems, sequence.Input.Whole, () => ProveDetectors(subject, sequence.Input.Whole));
        }

        return compiled with
        {
            Problems = findings.Problems,
            Verdicts = findings.Verdicts,
            Product = findings.Problems.Exists(problem => problem.IsError) ? null : product,
        };
    }

    private static void ProveDetectors(ContractSubject subject, Place place)
    {
        DetectorClaim claim = new(subject.Product.DeclaredCircuit)
        {
            Input = subject.Product.Requires,
            NamedObservables = subject.NamedObservables,
        };
        Verdict verdict = subject.Judge(claim, place);

        // A proof about faults meets random detectors too, and one mistake should be one error.
        subject.Findings.Problems.RemoveAll(earlier => verdict.IsRefuted && earlier.Kind == ProblemKind.RandomDetector);
        subject.Report(verdict, ProblemKind.RandomDetector, ProblemKind.Undecided, place);
    }
}
