using System.Globalization;
using System.Text.RegularExpressions;
using CliffordGen.Analyzers;
using CliffordGen.Compiler;
using CliffordGen.Compiler.Problems;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CliffordGen.Roslyn.Tests;

public sealed partial class DocumentationTests
{
    private const string Usings =
        "using System.Collections.Generic; using System.IO; using System.Linq; using System.Numerics; using CliffordGen.Compiler;\n";

    private const string HammingChecks =
        "%%MatrixMarket matrix coordinate pattern general\n3 7 12\n1 4\n1 5\n1 6\n1 7\n2 2\n2 3\n2 6\n2 7\n3 1\n3 3\n3 5\n3 7\n";

    private static readonly TestFile[] Files =
    [
        new("/project/circuits/bell.stim", "H 0\nCX 0 1"),
        new("/project/bell.qasm", "qreg q[2]; h q[0]; cx q[0], q[1];"),
        new("/project/hx.mtx", HammingChecks),
        new("/project/hz.mtx", HammingChecks),
        new(
            "/project/random-80-qubits.txt",
            string.Join('\n', Enumerable.Range(1, 79).Select(Clifford.Random(80, new Random(1)).ImageOfZ))
        ),
    ];

    public static TheoryData<string> Ids => [.. ProblemKind.All.Select(kind => kind.Id)];

    public static TheoryData<string> Pages =>
        [
            "README.md",
            "CONTRIBUTING.md",
            "CHANGELOG.md",
            "src/Runtime/README.md",
            "src/Compiler/README.md",
            "src/Decoding/README.md",
            .. Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)),
        ];

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_diagnostics_help_link_reaches_its_description_and_a_failing_and_a_mended_example(string id)
    {
        DiagnosticDescriptor descriptor = Descriptors.All.Single(descriptor => descriptor.Id == id);
        string[] link = descriptor.HelpLinkUri.Split('#');
        string section = Read(link[0]).Split("\n## ").Single(part => part.StartsWith(link[1] + "\n", StringComparison.OrdinalIgnoreCase));
        string[] examples = Examples(section);
        string mend = descriptor.Description.ToString(CultureInfo.InvariantCulture);

        Assert.EndsWith(".", mend);
        Assert.Contains(mend, section.Replace("`", "").Replace('\n', ' '));

        // No known input makes CliffordGen itself fail.
        Assert.Equal(id == ProblemKind.InternalFailure.Id ? 0 : 2, examples.Length);
        for (int i = 0; i < examples.Length; i++)
        {
            Diagnostic[] found = Build(examples[i]).Diagnostics(DiagnosticSeverity.Hidden);
            Assert.Equal(
                i == 0 ? [id] : [],
                found
                    .Where(diagnostic => diagnostic.Id == id || diagnostic.Severity >= DiagnosticSeverity.Warning)
                    .Select(diagnostic => diagnostic.Id)
                    .Distinct()
            );
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_pages_examples_compile_and_its_links_resolve(string page)
    {
        // Some examples of these two pages are meant to fail. The test above has the one page, and .ci/try-docs has the other.
        foreach (string example in page is "docs/diagnostics.md" or "docs/tutorial.md" ? [] : Examples(Read(page)))
        {
            Assert.Equal(
                [],
                Build(example)
                    .Diagnostics()
                    .Where(diagnostic => diagnostic.Id is not ("CS0105" or "CS0219"))
                    .Select(diagnostic => diagnostic.ToString())
            );
        }

        foreach (Match link in Link().Matches(Read(page)))
        {
            string target = link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value);
            Assert.True(Path.Exists(Path.Combine(Repository.Root, target)), link.Value);
            Assert.True(
                !link.Groups[2].Success
                    || Read(target)
                        .Replace(",", "")
                        .Replace(".", "")
                        .Replace("'", "")
                        .Replace('-', ' ')
                        .Contains($"# {link.Groups[2].Value.Replace('-', ' ')}\n", StringComparison.OrdinalIgnoreCase),
                link.Value
            );
        }
    }

    [Fact]
    public void The_READMEs_mistake_gives_the_error_that_it_shows()
    {
        string readme = Read("README.md");
        Diagnostic error = Assert.Single(Build(Examples(readme)[0].Replace("CX 0 1", "CX 1 0")).Diagnostics(DiagnosticSeverity.Error));

        Assert.Contains($"error {error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)}\n", readme);
    }

    [Fact]
    public void Every_sample_is_in_the_index_and_every_page_in_the_sites_contents()
    {
        Assert.All(Directory.GetDirectories(Path.Combine(Repository.Root, "samples")), sample =>
            Assert.Contains($"| `{Path.GetFileName(sample)}` |", Read("samples/README.md"))
        );
        Assert.All(Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md"), page =>
            Assert.Contains($"href: {Path.GetFileName(page)}\n", Read("docs/toc.yml"))
        );
    }

    private static string Read(string page) => File.ReadAllText(Path.Combine(Repository.Root, page)).ReplaceLineEndings("\n");

    private static string[] Examples(string markdown) => [.. CodeBlock().Matches(markdown).Select(match => match.Groups[1].Value)];

    /// <summary>An example is either declarations, or statements, which get a method around them.</summary>
    private static TestProject Build(string example)
    {
        CompilationUnitSyntax unit = SyntaxFactory.ParseCompilationUnit(example);
        string statements = string.Concat(unit.Members.OfType<GlobalStatementSyntax>().Select(member => member.ToFullString()));
        string types = string.Concat(
            unit.Members.Where(member => member is not GlobalStatementSyntax).Select(member => member.ToFullString())
        );
        return new TestProject(
            $"{Usings}{unit.Usings}{unit.AttributeLists}\n{types}\nstatic class Statements {{ static void Run() {{ {statements}\n}} }}",
            references:
            [
                .. new[] { typeof(Synthesizer), typeof(Decoding.Study) }.Select(type =>
                    MetadataReference.CreateFromFile(type.Assembly.Location)
                ),
            ],
            files: Files
        );
    }

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)")]
    private static partial Regex Link();
}
