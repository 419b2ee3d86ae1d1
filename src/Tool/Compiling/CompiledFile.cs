using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Tool.Compiling;

/// <summary>A file that compiled without an error.</summary>
internal sealed record CompiledFile(string Name, Product Product)
{
    /// <summary>The circuit as it was written, if the file is one.</summary>
    public ParsedCircuit? Sequence { get; init; }

    /// <summary>The verdict on each claim about it. None is refuted.</summary>
    public IReadOnlyList<Verdict> Verdicts { get; init; } = [];

    /// <summary>Whether it is a code or a state that was given by check matrices.</summary>
    public bool IsFromChecks { get; init; }
}
