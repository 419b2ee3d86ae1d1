using System.Collections.Immutable;
using CliffordGen.Analyzers;
using CliffordGen.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace CliffordGen.Roslyn.Tests;

public sealed class CodeFixTests
{
    private static readonly CodeFixProvider[] Providers = [new AddPartialFix(), new RepairTextFix(), new RemoveStabilizerFix(), new ShipCircuitFix()];

    /// <summary>Each case has its text before and after, written as «before|after».</summary>
    [Theory]
    [InlineData("CLG006", """public «|partial »record struct O { [GateSequence("H 0")] static «|partial »class A { } [GateSequence("H 0")] «|partial »struct B { } }""")]
    [InlineData("CLG002", """[GateSequence("H 0\n«CNTO|CNOT» 0 1")] partial class A { } [GateSequence(@"«sdg|S_DAG» 0")] partial class B { }""")]
    [InlineData("CLG002", """[GateSequence("qreg q[1]; «sdgg|sdg» q[0];")] partial class A { }""")]
    [InlineData("CLG001", """[SymplecticMatrix(MatrixLayout.RowsXZ, "1100;0100;0010;00«1»«0|1»")] partial class A { }""")]
    [InlineData("CLG016", """[StabilizerState("XX", "ZZ"«, "-YY"|»«, "XX"|»)] partial class A { } [StabilizerCode(["ZZI«, ZZI|», IZZ"«, "ZIZ"|»], Distance = 1)] partial class B { }""")]
    [InlineData("CLG016", "[StabilizerCode(«\"II\", |»\"\"\"\n  ZZ«\n  ZZ|»\n  \"\"\")] partial class A { }")]
    [InlineData("CLG005", """[PauliMap("X0 -> Y0"), GateSequence("S_DAG 0«|; X 0»")] partial class A { } [StabilizerState("-Z"), GateSequence("«|X 0»")] partial class B { }""")]
    [InlineData("CLG024", "[GateSequence(\"\"\"\r\n    R 0 # zero\r\n    H 0«|\r\n    Z 0»\r\n    \"\"\"), Ensures(\"1 -> -X0\")] partial class A { }")]
    [InlineData("CLG026", """[GateSequence("H 0«|; Z 0»"), EquivalentTo(typeof(B))] partial class A { } [GateSequence("X 0; H 0")] partial class B { }""")]
    [InlineData("CLG028", """[GateSequence("I 1«|; Z 0»"), LogicalGate(typeof(B), "Z 0")] partial class A { } [StabilizerCode("ZZ", LogicalX = ["XX"], LogicalZ = ["ZI"])] partial class B { }""")]
    [InlineData("CLG032", """[GateSequence("«H 1; CZ 0 1; H 1|CX 0 1»")] partial class A { } [GateSequence("«H 0; CX 0 1 0 1|I 1; H 0»")] partial class B { }""")]
    [InlineData("CLG033", "  [LinearMap(\"10;11\")]«|\n  [GateSequence(\"CX 0 1\")]» partial class A { }\n[CliffordGen.StabilizerState(\"X\")]«|\n[CliffordGen.GateSequence(\"H 0\")]» partial class B { }")]
    public async Task Fix_all_makes_the_expected_edits_and_the_result_is_clean(string id, string edits)
    {
        string Side(string pattern) => System.Text.RegularExpressions.Regex.Replace(edits, "«([^|»]*)\\|([^»]*)»", pattern).Replace("«", "").Replace("»", "");
        string usings = edits.Contains('\r') ? TestProject.Usings.Replace("\n", "\r\n") : TestProject.Usings;
        using AdhocWorkspace workspace = new();
        Document document = workspace.AddProject("Fixes", LanguageNames.CSharp)
            .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary))
            .WithMetadataReferences(TestProject.References)
            .AddDocument("Test.cs", usings + Side("$1"));
        CodeFixProvider provider = Providers.Single(candidate => candidate.FixableDiagnosticIds.Contains(id));
        Found found = new(id);

        List<CodeAction> offered = [];
        await provider.RegisterCodeFixesAsync(new CodeFixContext(document, (await found.GetDocumentDiagnosticsAsync(document, default)).First(), (action, _) => offered.Add(action), default));
        string? key = (id == "CLG001" ? offered.Single(action => action.Title.EndsWith("row 4, column 4", StringComparison.Ordinal)) : Assert.Single(offered)).EquivalenceKey;
        CodeAction all = (await provider.GetFixAllProvider()!.GetFixAsync(new FixAllContext(document, provider, FixAllScope.Document, key, [id], found, default)))!;
        Solution changed = (await all.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;

        Assert.Equal(usings + Side("$2"), (await changed.GetDocument(document.Id)!.GetTextAsync()).ToString());
        Assert.DoesNotContain(new TestProject(Side("$2")).AssertClean().Diagnostics(DiagnosticSeverity.Hidden), diagnostic => diagnostic.Id == id);
    }

    private sealed class Found(string id) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) => GetAllDiagnosticsAsync(document.Project, cancellationToken);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) => Task.FromResult(Enumerable.Empty<Diagnostic>());

        public override async Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken)
        {
            ImmutableArray<Diagnostic> all = await (await project.GetCompilationAsync(cancellationToken))!.WithAnalyzers([new DeclarationAnalyzer()]).GetAnalyzerDiagnosticsAsync(cancellationToken);
            return all.Where(diagnostic => diagnostic.Id == id).OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start);
        }
    }
}
