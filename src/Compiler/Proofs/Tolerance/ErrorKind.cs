using CliffordGen.Noise;

namespace CliffordGen.Compiler.Proofs.Tolerance;

/// <summary>A kind of error that is weighed by itself: X or Z on a CSS output, and otherwise any.</summary>
/// <param name="LettersByBlock">
/// The errors of weight 1 of this kind, on each block. An error's weight is that of its heaviest block. Blocks share a kind only
/// where a stabilizer ties them together.
/// </param>
/// <param name="Observables">
/// Products that are fixed at the end of a run. An error's <em>signature</em> says which of them it anticommutes with. Two errors of this
/// kind have the same signature exactly if they differ by a stabilizer of the output.
/// </param>
internal sealed record ErrorKind(PauliTerm[][] LettersByBlock, PauliString[] Observables)
{
    public BitVector SignatureOf(PauliString error) => BitVector.Create(Observables.Length, row => !Observables[row].CommutesWith(error));

    /// <summary>The signature in what some faults flip, where this kind's observables are numbered from a first one.</summary>
    public BitVector SignatureIn(SymptomSet flipped, int firstObservable) =>
        BitVector.Create(Observables.Length, row => flipped.Contains(Symptom.Observable(firstObservable + row)));
}
