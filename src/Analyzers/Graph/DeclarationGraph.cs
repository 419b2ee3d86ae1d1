namespace CliffordGen.Analyzers;

/// <summary>A declaration of another assembly, as its generator stored it.</summary>
internal sealed record StoredDeclaration(string Key, string Data);

/// <summary>
/// A declaration with all that it refers to. The list is flat, so comparing two graphs takes linear time
/// however many paths lead to one declaration.
/// </summary>
/// <param name="Root">The declaration itself.</param>
/// <param name="Others">The declarations of this assembly that it needs, each after those that it uses.</param>
/// <param name="Stored">Those of other assemblies.</param>
internal sealed record DeclarationGraph(WrittenDeclaration Root, EquatableArray<WrittenDeclaration> Others, EquatableArray<StoredDeclaration> Stored)
{
    public DeclarationGraph WithFiles(ProjectFiles files, CancellationToken cancellation) =>
        this with { Root = Root.WithFiles(files, cancellation), Others = [.. Others.Select(other => other.WithFiles(files, cancellation))] };

    /// <summary>Compiles the root and proves its contracts. Whatever was compiled before comes from the cache.</summary>
    public CompiledDeclaration Compile(CancellationToken cancellation)
    {
        Dictionary<string, CompiledDeclaration> compiled = [];
        Dependencies dependencies = new(compiled);

        // The cache hands out one object for one result, so a dependency is unchanged exactly when it is the same object.
        EquatableArray<Identity> Versions(IEnumerable<Reference?> references) =>
            [.. references.Select(reference => new Identity(reference is not null && compiled.TryGetValue(reference.Key, out CompiledDeclaration? found) ? found : null))];
        CompiledDeclaration Build(WrittenDeclaration written) => compiled[written.Key] = CompilationCache.Get(
            written.Key, (written.Declaration, Versions(written.Declaration.Uses)), () => DeclarationCompiler.Compile(written.Declaration, dependencies, cancellation), cancellation);

        foreach (StoredDeclaration stored in Stored)
        {
            compiled[stored.Key] = CompilationCache.Get(stored.Key + " stored", stored.Data, () => StoredProduct.Read(stored.Data), cancellation);
        }

        // A contract may be about a declaration that uses this one, which then is among the others too.
        Others.ToList().ForEach(other => Build(other));
        CompiledDeclaration root = Build(Root);
        return Root.Contracts.Count == 0 ? root : CompilationCache.Get(
            Root.Key + " contracts",
            (new Identity(root), Root.Contracts, Versions(Root.Contracts.Select(contract => contract.Other))),
            () => Contract.CheckAll(root, Root.Contracts, dependencies, cancellation),
            cancellation);
    }

    private readonly struct Identity(object? value) : IEquatable<Identity>
    {
        private readonly object? _value = value;

        public bool Equals(Identity other) => ReferenceEquals(_value, other._value);

        public override bool Equals(object? obj) => obj is Identity other && Equals(other);

        public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(_value);
    }
}
