using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Checks;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Claims;

/// <summary>A claim about one circuit, on some input.</summary>
internal abstract record CircuitClaim(Circuit Circuit) : Claim
{
    /// <summary>The code in which its first qubits start, if there is one.</summary>
    public RequiredInput? Input { get; init; }

    /// <summary>Throws unless the detectors, and all observables but some, are deterministic. Returns false if the work ran out.</summary>
    protected bool RequireDeterministic(IEnumerable<int> exempt)
    {
        NoiseLimits.CheckRunnable(Circuit);
        Verdict verdict = DetectorCheck.Judge(Circuit, Input, Text, exempt, Bound);
        return verdict.IsRefuted
            ? throw ProblemKind.RandomDetector.Stop(verdict.Witness.Places.DefaultIfEmpty(Place).First(), verdict.Message)
            : verdict.IsProved;
    }
}
