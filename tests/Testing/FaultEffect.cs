namespace CliffordGen.Testing;

/// <summary>What some faults do, as masks.</summary>
/// <param name="Detectors">Those that fire.</param>
/// <param name="Observables">Those that are flipped.</param>
/// <param name="Error">The error on the first 32 qubits at the end. The Xs are the low half of the word, and the Zs the high half.</param>
internal readonly record struct FaultEffect(UInt128 Detectors, ulong Observables, ulong Error)
{
    public static FaultEffect operator ^(FaultEffect left, FaultEffect right) =>
        new(left.Detectors ^ right.Detectors, left.Observables ^ right.Observables, left.Error ^ right.Error);

    public static ulong Pack(IEnumerable<PauliTerm> terms) =>
        terms.Aggregate(0UL, (word, term) =>
            word
            | (term.Pauli is Pauli.X or Pauli.Y ? 1UL << term.Qubit : 0)
            | (term.Pauli is Pauli.Z or Pauli.Y ? 1UL << (32 + term.Qubit) : 0)
        );
}
