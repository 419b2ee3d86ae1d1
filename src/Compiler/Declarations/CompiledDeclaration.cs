namespace CliffordGen.Compiler;

/// <summary>What a valid declaration ships.</summary>
/// <param name="Circuit">The gates.</param>
/// <param name="Tableau">The declared operator, before any relabelling of outputs. Null where the circuit is not unitary.</param>
/// <param name="OutputPermutation">The qubit on which each output lands.</param>
/// <param name="Specification">What the circuit was made or proved to do, unless it is a plain gate sequence.</param>
internal sealed record Product(Circuit Circuit, Clifford? Tableau, IReadOnlyList<int> OutputPermutation, Specification? Specification)
{
    public bool IsRelabelled => OutputPermutation.Where((landing, qubit) => landing != qubit).Any();
}

/// <summary>The outcome of compiling a declaration. There is a product exactly when no problem is an error.</summary>
internal sealed record CompiledDeclaration(IReadOnlyList<Problem> Problems, Product? Product)
{
    public Problem? FirstError => Problems.FirstOrDefault(problem => problem.IsError);
}
