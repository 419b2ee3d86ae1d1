namespace CliffordGen.Analyzers;

/// <summary>A type's compiled declaration, with the way back from its problems to the source. For the analyzer and the code fixes.</summary>
internal sealed class AnalyzedType
{
    private readonly ProjectFiles _files;
    private readonly CancellationToken _cancellation;
    private readonly Sites _sites = new();
    private readonly WrittenDeclaration _written;

    public AnalyzedType(INamedTypeSymbol type, ProjectFiles files, CancellationToken cancellation)
    {
        (_files, _cancellation) = (files, cancellation);
        DeclarationGraph graph = GraphReader.Read(type, _sites);
        _written = graph.Root;
        Compiled = graph.WithFiles(files, cancellation).Compile(cancellation);
    }

    public CompiledDeclaration Compiled { get; }

    /// <summary>The characters in a file or a string literal; for any other expression, all of it.</summary>
    public Location? Locate(Place place) => place.Length is not null && _written.FileOf(place.Slot) is { } request && _files.Find(request) is { } file
        ? FileLocation.Of(file, place, _cancellation)
        : _sites.Locate(place, _cancellation);

    /// <summary>The attribute or the expression of a place, unless its text is in a file.</summary>
    public SyntaxNode? SyntaxOf(Place place) => _written.FileOf(place.Slot) is null ? _sites.SyntaxOf(place, _cancellation) : null;
}
