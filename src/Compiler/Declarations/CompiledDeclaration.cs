using CliffordGen.Compiler.Reading;

namespace CliffordGen.Compiler;

/// <summary>What a valid declaration ships.</summary>
/// <param name="Circuit">The gates.</param>
/// <param name="Tableau">The declared operator, before any relabelling of outputs. Null where the circuit is not unitary.</param>
/// <param name="OutputPermutation">The qubit on which each output lands.</param>
/// <param name="Specification">What the circuit was made or proved to do, unless it is a plain gate sequence.</param>
internal sealed record Product(Circuit Circuit, Clifford? Tableau, IReadOnlyList<int> OutputPermutation, Specification? Specification)
{
    public bool IsRelabelled => OutputPermutation.Where((landing, qubit) => landing != qubit).Any();

    /// <summary>The gates, then the SWAPs that bring each output back to its declared qubit.</summary>
    public Circuit DeclaredCircuit
    {
        get
        {
            CircuitBuilder swaps = new();
            int[] landing = [.. OutputPermutation];
            for (int qubit = 0; qubit < landing.Length; qubit++)
            {
                if (landing[qubit] != qubit)
                {
                    swaps.Append(Gate.Swap, qubit, landing[qubit]);
                    landing[Array.IndexOf(landing, qubit, qubit)] = landing[qubit];
                }
            }

            return IsRelabelled ? Circuit.Then(swaps.ToCircuit()) : Circuit;
        }
    }

    /// <summary>The product of a circuit that is known to meet a specification.</summary>
    public static Product From(Circuit circuit, IReadOnlyList<int> landing, Specification? specification)
    {
        Clifford? tableau = specification?.Operator ?? (circuit.IsUnitary ? circuit.ToClifford().Then(Clifford.Permutation(landing).Inverse()) : null);
        return new Product(circuit, tableau, landing, tableau is null ? null : specification?.RealizedBy(tableau));
    }
}

/// <summary>The outcome of compiling a declaration. There is a product exactly when no problem is an error.</summary>
internal sealed record CompiledDeclaration(IReadOnlyList<Problem> Problems, Product? Product)
{
    /// <summary>The gate sequence as it was written, if there is one.</summary>
    public ParsedCircuit? Sequence { get; init; }

    /// <summary>Whether this was loaded from another assembly.</summary>
    public bool IsPrecompiled { get; init; }

    public Problem? FirstError => Problems.FirstOrDefault(problem => problem.IsError);
}
