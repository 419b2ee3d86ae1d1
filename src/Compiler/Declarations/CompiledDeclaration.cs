using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Declarations;

/// <summary>The outcome of compiling a declaration. There is a product exactly when no problem is an error.</summary>
internal sealed record CompiledDeclaration(IReadOnlyList<Problem> Problems, Product? Product)
{
    /// <summary>The gate sequence as it was written, if there is one.</summary>
    public ParsedCircuit? Sequence { get; init; }

    /// <summary>The verdict on each of its claims.</summary>
    public IReadOnlyList<Verdict> Verdicts { get; init; } = [];

    /// <summary>Whether this was loaded from another assembly.</summary>
    public bool IsPrecompiled { get; init; }

    public Problem? FirstError => Problems.FirstOrDefault(problem => problem.IsError);

    /// <summary>The same outcome with one more error, and so with no product.</summary>
    public CompiledDeclaration Withheld(Problem error) => this with { Problems = [.. Problems, error], Product = null };
}
