namespace CliffordGen;

/// <summary>What a block of constant data holds. Compiled assemblies store these values, so they never change.</summary>
internal enum DataKind
{
    Clifford = 1,
    Circuit = 2,
    Program = 3,
    State = 4,
    Code = 5,
    Declaration = 6,
}

/// <summary>The optional parts of a stored instruction.</summary>
[Flags]
internal enum StoredParts
{
    None = 0,
    Arguments = 1,
    Tag = 2,
    Comment = 4,
    Body = 8,
}
