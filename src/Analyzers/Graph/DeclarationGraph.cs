using CliffordGen.Analyzers.Attributes;
using CliffordGen.Analyzers.Files;
using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Declarations.Contracts;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Analyzers.Graph;

/// <summary>A declaration of another assembly, as its generator stored it.</summary>
internal sealed record StoredDeclaration(string Key, string Data);

/// <summary>
/// A declaration with all that it refers to. The list is flat, so comparing two graphs takes linear time
/// however many paths lead to one declaration.
/// </summary>
/// <param name="Root">The declaration itself.</param>
/// <param name="Others">
/// The declarations of this assembly that it uses or has contracts about, directly or not, each after those that it uses.
/// </param>
/// <param name="Stored">Those of other assemblies.</param>
internal sealed record DeclarationGraph(
    WrittenDeclaration Root,
    EquatableArray<WrittenDeclaration> Others,
    EquatableArray<StoredDeclaration> Stored
)
{
    public DeclarationGraph WithFiles(ProjectFiles files, CancellationToken cancellation) =>
        this with
        {
            Root = Root.WithFiles(files, cancellation),
            Others = [.. Others.Select(other => other.WithFiles(files, cancellation))],
        };

    /// <summary>Compiles the root and proves its contracts. Whatever was compiled or proved before comes from the cache.</summary>
    /// <remarks>A contract may be about a declaration that uses its own, so all are compiled before any is proved.</remarks>
    public CompiledDeclaration Compile(CancellationToken cancellation)
    {
        Dictionary<string, CompiledDeclaration> compiled = [];
        foreach (StoredDeclaration stored in Stored)
        {
            compiled[stored.Key] = CompilationCache.Get(
                stored.Key + " stored",
                stored.Data,
                () => StoredProduct.Read(stored.Data),
                cancellation
            );
        }

        // The root is among the others too, if one of them refers to it.
        foreach (WrittenDeclaration written in Others.Append(Root))
        {
            compiled[written.Key] = Build(written, compiled, cancellation);
        }

        // A callee's random detector is random in its caller too, and one mistake should be one error.
        IEnumerable<WrittenDeclaration> callees = Others.Where(other => Root.Declaration.Uses.Any(use => use.Key == other.Key));
        if (FindRefuted(callees, problem => problem.Kind == ProblemKind.RandomDetector, compiled, cancellation) is { } inherited)
        {
            return compiled[Root.Key].Withheld(inherited);
        }

        // A declaration that rests on a refuted one must not ship either.
        CompiledDeclaration root = Prove(Root, compiled, cancellation);
        return root.Product is not null && FindRefuted(Others, problem => problem.IsError, compiled, cancellation) is { } refuted
            ? root.Withheld(refuted)
            : root;
    }

    /// <summary>
    /// The root's problem if one of some declarations is refuted. It has no place, since that declaration shows the error.
    /// </summary>
    private static Problem? FindRefuted(
        IEnumerable<WrittenDeclaration> declarations,
        Func<Problem, bool> refutes,
        Dictionary<string, CompiledDeclaration> compiled,
        CancellationToken cancellation
    )
    {
        foreach (WrittenDeclaration written in declarations)
        {
            if (Prove(written, compiled, cancellation).Problems.FirstOrDefault(refutes) is { } error)
            {
                return Dependencies.Unusable(TypeKey.SimpleName(written.Key), error, Place.Elsewhere);
            }
        }

        return null;
    }

    private static CompiledDeclaration Build(
        WrittenDeclaration written,
        Dictionary<string, CompiledDeclaration> compiled,
        CancellationToken cancellation
    )
    {
        object inputs = (written.Declaration, Versions(written.Declaration.Needs, compiled));
        return CompilationCache.Get(
            written.Key,
            inputs,
            () => DeclarationCompiler.Compile(written.Declaration, new Dependencies(compiled), cancellation),
            cancellation
        );
    }

    private static CompiledDeclaration Prove(
        WrittenDeclaration written,
        Dictionary<string, CompiledDeclaration> compiled,
        CancellationToken cancellation
    )
    {
        CompiledDeclaration built = compiled[written.Key];
        if (written.Contracts.Count == 0 && built.Product?.Circuit is null or { DetectorCount: 0, ObservableCount: 0 })
        {
            return built;
        }

        ProofBound bound = new(written.Declaration.WorkFactor, cancellation);
        object inputs = (new Identity(built), written.Contracts, Versions(written.Contracts.Select(contract => contract.Other), compiled));
        return CompilationCache.Get(
            written.Key + " contracts",
            inputs,
            () => DeclarationProver.Prove(built, written.Contracts, new Dependencies(compiled), bound),
            cancellation
        );
    }

    /// <summary>The cache hands out one object for one result, so a dependency is unchanged exactly when it is the same object.</summary>
    private static EquatableArray<Identity> Versions(
        IEnumerable<Reference?> references,
        Dictionary<string, CompiledDeclaration> compiled
    ) =>
        [
            .. references.Select(reference => new Identity(
                reference is not null && compiled.TryGetValue(reference.Key, out CompiledDeclaration? found) ? found : null
            )),
        ];

    private readonly struct Identity(object? value) : IEquatable<Identity>
    {
        private readonly object? _value = value;

        public bool Equals(Identity other) => ReferenceEquals(_value, other._value);

        public override bool Equals(object? obj) => obj is Identity other && Equals(other);

        public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(_value);
    }
}
