using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CliffordGen.Architecture.Tests;

public sealed class LayerTests
{
    public static TheoryData<string> Parts => [.. Layers.ByPart.Keys];

    /// <summary>In the runtime, a public member may call upwards for its users' convenience. The compiler has no such exception.</summary>
    private static IEnumerable<Use> BindingUses => ProductSource.Uses.Where(use => !(use.IsInPublicMember && IsIn(use.From, "Runtime")));

    [Theory]
    [MemberData(nameof(Parts))]
    public void A_folder_uses_only_those_below_it(string part)
    {
        string[] layers = Layers.ByPart[part];
        string LayerOf(string folder) => folder == part ? "." : folder[(part.Length + 1)..].Split('/')[0];
        IEnumerable<string> present = ProductSource
            .Files.Select(ProductSource.FolderOf)
            .Where(folder => IsIn(folder, part))
            .Select(LayerOf);
        Use[] within = [.. BindingUses.Where(use => IsIn(use.From, part) && IsIn(use.To, part))];

        Assert.Equal(layers.Order(), present.Distinct().Order());
        Assert.NotEmpty(within);
        AssertNone(
            within
                .Where(use => Array.IndexOf(layers, LayerOf(use.From)) < Array.IndexOf(layers, LayerOf(use.To)))
                .Select(use => $"{use.Where} is in {use.To}")
        );
    }

    [Fact]
    public void No_folders_use_each_other_in_a_circle()
    {
        Use[] edges = [.. BindingUses.DistinctBy(use => (use.From, use.To))];
        ILookup<string, string> used = edges.ToLookup(use => use.From, use => use.To);
        bool Reaches(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && used[from].Any(next => Reaches(next, to, seen)));

        AssertNone(
            edges.Where(use => Reaches(use.To, use.From, [])).Select(use => $"{use.Where} is in {use.To}, which leads back to {use.From}")
        );
    }

    /// <summary>So the build, the command and the Prover cannot come to differ in what they prove.</summary>
    [Fact]
    public void Hosts_make_claims_and_never_reach_into_the_proofs()
    {
        string[] hosts = ["Tool", "Analyzers", "Generator", "CodeFixes", "Compiler/Declarations", "Compiler/Api"];
        Use[] uses = [.. ProductSource.Uses.Where(use => hosts.Any(host => IsIn(use.From, host)))];
        IEnumerable<SyntaxNode> names = ProductSource
            .Files.Where(file => hosts.Any(host => IsIn(ProductSource.FolderOf(file), host)))
            .SelectMany(file => file.GetRoot().DescendantNodes().OfType<IdentifierNameSyntax>());

        Assert.Contains(uses, use => IsIn(use.From, "Tool") && use.To == "Compiler/Claims");
        AssertNone(uses.Where(use => IsIn(use.To, "Compiler/Proofs")).Select(use => $"{use.Where} is in {use.To}"));

        // The Roslyn hosts are not bound, so their namespaces are checked as text.
        AssertNone(names.Where(name => name.ToString() == "Proofs").Select(ProductSource.Describe));
    }

    /// <summary>Public types keep the namespace that they were released in, and so does all of the runtime.</summary>
    [Fact]
    public void Internal_namespaces_follow_folders() =>
        AssertNone(
            from file in ProductSource.Files
            let folder = ProductSource.FolderOf(file)
            where !IsIn(folder, "Runtime")
            from space in file.GetRoot().ChildNodes().OfType<BaseNamespaceDeclarationSyntax>()
            where !space.Members.Any(type => type.Modifiers.Any(SyntaxKind.PublicKeyword))
            where space.Name.ToString() != "CliffordGen." + folder.Replace('/', '.')
            select $"{file.FilePath} has the namespace {space.Name}"
        );

    /// <summary>So a new kind of step fails here at every place that must learn of it.</summary>
    [Fact]
    public void Every_switch_over_step_kinds_names_them_all()
    {
        IEnumerable<SyntaxNode> nodes = ProductSource.Files.SelectMany(file => file.GetRoot().DescendantNodes());
        string[] kinds =
        [
            .. nodes
                .OfType<EnumDeclarationSyntax>()
                .Single(type => type.Identifier.Text == "StepKind")
                .Members.Select(kind => kind.Identifier.Text),
        ];
        (SyntaxNode Switch, string[] Named)[] switches =
        [
            .. nodes.Select(node => (node, KindsNamedByCases(node))).Where(found => found.Item2.Length > 0),
        ];

        Assert.NotEmpty(switches);
        AssertNone(
            from found in switches
            let missing = kinds.Except(found.Named).ToArray()
            where missing.Length > 0
            select $"{ProductSource.Describe(found.Switch)} lacks {string.Join(", ", missing)}"
        );
    }

    private static string[] KindsNamedByCases(SyntaxNode node)
    {
        IEnumerable<SyntaxNode> cases = node switch
        {
            SwitchStatementSyntax statement => statement.Sections.SelectMany(section => section.Labels),
            SwitchExpressionSyntax expression => expression.Arms.Select(arm => arm.Pattern),
            _ => [],
        };
        return
        [
            .. cases
                .SelectMany(label => label.DescendantNodes())
                .Select(name => name.ToString())
                .Where(name => name.StartsWith("StepKind.", StringComparison.Ordinal))
                .Select(name => name["StepKind.".Length..]),
        ];
    }

    private static bool IsIn(string folder, string part) => folder == part || folder.StartsWith(part + "/", StringComparison.Ordinal);

    private static void AssertNone(IEnumerable<string> faults)
    {
        string[] all = [.. faults.Distinct()];
        Assert.True(all.Length == 0, string.Join('\n', all));
    }
}
