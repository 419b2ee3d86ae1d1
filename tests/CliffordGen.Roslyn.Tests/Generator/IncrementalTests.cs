using CliffordGen.Analyzers;
using CliffordGen.Compiler;
using CliffordGen.Generator;
using Microsoft.CodeAnalysis;

namespace CliffordGen.Roslyn.Tests;

public sealed class IncrementalTests
{
    private const string Source = """
        [GateSequence("H 0; CX 0 1")] partial class A { }
        [GateSequence("H 0; CZ 0 1")] partial class B { }
        [SymplecticMatrix(MatrixLayout.RowsXZ, "01;10")] partial class C { }
        """;

    [Fact]
    public void An_unrelated_edit_reruns_no_search() => Assert.Equal(0, Recompiled("// moves everything down\nclass Other { }\n" + Source));

    [Fact]
    public void Editing_one_declaration_redoes_only_that_one() => Assert.Equal(1, Recompiled(Source.Replace("CZ", "CY")));

    [Fact]
    public void The_analyzer_and_the_generator_share_one_result()
    {
        static Declaration Declare() => new(default) { Sequence = new SequenceSource(new Input(0, "CX 0 1")) };

        Assert.Same(CompilationCache.Get("shared", Declare(), default), CompilationCache.Get("shared", Declare(), default));
    }

    private static int Recompiled(string edited)
    {
        TestProject project = new(Source);
        SyntaxTree tree = project.Source.SyntaxTrees.Single();
        GeneratorRunResult result = project.Driver.RunGenerators(project.Source.ReplaceSyntaxTree(tree, project.Parse(edited, tree.FilePath))).GetRunResult().Results.Single();

        IncrementalStepRunReason[] reasons = [.. result.TrackedSteps[CliffordGenerator.CompileStep].SelectMany(step => step.Outputs).Select(output => output.Reason)];
        Assert.Equal(3, reasons.Length);
        return reasons.Count(reason => reason != IncrementalStepRunReason.Cached);
    }
}
