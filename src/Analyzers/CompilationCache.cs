namespace CliffordGen.Analyzers;

/// <summary>
/// Compiles each declaration once, for the analyzer and the generator together. A type keeps only its latest
/// versions, so editing does not add to memory, and the types that were longest unused make room for new ones.
/// </summary>
internal static class CompilationCache
{
    private const int MostTypes = 4096;

    /// <summary>More than one, for a project with several target frameworks and for an undo.</summary>
    private const int VersionsOfAType = 3;

    private static readonly Dictionary<string, Versions> Types = [];
    private static long s_clock;

    public static CompiledDeclaration Get(string typeKey, Declaration declaration, CancellationToken cancellation) => Find(typeKey, declaration).Compile(cancellation);

    private static Entry Find(string typeKey, Declaration declaration)
    {
        lock (Types)
        {
            if (!Types.TryGetValue(typeKey, out Versions? versions))
            {
                MakeRoom();
                Types.Add(typeKey, versions = []);
            }

            Entry entry = versions.Find(known => known.Declaration == declaration) ?? new Entry(declaration);
            versions.Remove(entry);
            versions.Insert(0, entry);
            versions.RemoveRange(Math.Min(versions.Count, VersionsOfAType), Math.Max(0, versions.Count - VersionsOfAType));
            versions.LastUse = ++s_clock;
            return entry;
        }
    }

    private static void MakeRoom()
    {
        if (Types.Count >= MostTypes)
        {
            Types.OrderBy(type => type.Value.LastUse).Take(MostTypes / 4).ToList().ForEach(type => Types.Remove(type.Key));
        }
    }

    private sealed class Versions : List<Entry>
    {
        public long LastUse { get; set; }
    }

    private sealed class Entry(Declaration declaration)
    {
        private const int PollMilliseconds = 20;

        private CompiledDeclaration? _result;

        public Declaration Declaration { get; } = declaration;

        /// <summary>A second caller waits for the first, and takes over if that one is cancelled.</summary>
        public CompiledDeclaration Compile(CancellationToken cancellation)
        {
            while (!Monitor.TryEnter(this, PollMilliseconds))
            {
                cancellation.ThrowIfCancellationRequested();
            }

            try
            {
                return _result ??= DeclarationCompiler.Compile(Declaration, cancellation);
            }
            finally
            {
                Monitor.Exit(this);
            }
        }
    }
}
