using System.CommandLine;
using System.Text.RegularExpressions;
using CliffordGen.Compiler;
using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Tool.Compiling;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Options;
using CliffordGen.Tool.Wording;

namespace CliffordGen.Tool.Commands;

internal enum OutputFormat
{
    Stim,
    Qasm2,
    Qasm3,
    CSharp,
}

internal sealed partial class CompileCommand : FileCommand
{
    private readonly Choice<OutputFormat> _format = new(
        "--to",
        "The format to write: by default the one that the output's extension names, or Stim. C# is a pinned declaration."
    );
    private readonly Option<string?> _name = new("--name")
    {
        Description = "The class to declare in C#, with or without a namespace. By default it is named after the file.",
    };
    private readonly OutputFile _output = new();
    private readonly CountOption _faults = new(
        "--faults",
        "Prepares a state so that it tolerates this many faults, with ancillas and detectors."
    )
    {
        Least = 1,
        HelpName = "T",
    };
    private readonly SynthesisFlags _flags;

    public CompileCommand(Terminal terminal)
        : base("compile", "Finds a short circuit, and writes it.", terminal)
    {
        Add(_format);
        Add(_output);
        Add(_name);
        Add(_faults);
        _flags = new SynthesisFlags(this);
    }

    protected override Outcome Run(ParseResult parsed)
    {
        string? typeName = parsed.GetValue(_name);
        if (typeName is not null && (!QualifiedName().IsMatch(typeName) || IsTaken(typeName.Split('.')[^1])))
        {
            throw StopException.Usage($"--name must be a C# name, like Bell or Codes.Steane, and no generated member's: not '{typeName}'.");
        }

        OutputFormat format = Format(parsed);
        FileClaims claims = new() { Faults = (int?)parsed.GetValue(_faults) };
        CompiledFile file = Compile(parsed, Source, _flags.Read(parsed) ?? new SynthesisOptions(), claims: claims);
        string text =
            format == OutputFormat.CSharp
                ? WriteCSharp(file, typeName ?? NameAfter(file.Name), claims.Faults)
                : WriteCircuit(file.Product, format, file.Name);
        _output.Write(parsed, Terminal, text);
        return Outcome.Success;
    }

    protected override bool WritesCode(ParseResult parsed) => Format(parsed) == OutputFormat.CSharp;

    private OutputFormat Format(ParseResult parsed) =>
        parsed.GetValue(_format)
        ?? Path.GetExtension(parsed.GetValue(_output))?.ToUpperInvariant() switch
        {
            ".QASM" => OutputFormat.Qasm2,
            ".CS" => OutputFormat.CSharp,
            ".SVG" => throw StopException.Usage("For a picture, use 'cliffordgen draw --svg'."),
            _ => OutputFormat.Stim,
        };

    private static bool IsTaken(string name) =>
        name is "State" or "Code" || GeneratedNames.Values.Contains(name) || GeneratedNames.Methods.Contains(name);

    private static string WriteCircuit(Product product, OutputFormat format, string file)
    {
        Circuit circuit = QubitRoles.Annotate(product);
        try
        {
            return format == OutputFormat.Stim ? circuit.ToStim() : circuit.ToOpenQasm(format == OutputFormat.Qasm2 ? 2 : 3);
        }
        catch (InvalidOperationException exception)
        {
            throw StopException.Failure(file, ProblemKind.Limit, exception.Message);
        }
    }

    private static string WriteCSharp(CompiledFile file, string typeName, int? faults)
    {
        string[] parts = [.. typeName.Split('.').Select(EscapeKeyword)];
        string? namespaceName = parts.Length > 1 ? string.Join('.', parts[..^1]) : null;
        return PinnedDeclaration.Write(file.Product, parts[^1], namespaceName, keepsChecks: file.IsFromChecks, faults);
    }

    /// <summary>Every C# keyword is in lower case, so any such name gets an <c>@</c>.</summary>
    private static string EscapeKeyword(string name) => name.All(char.IsAsciiLetterLower) ? "@" + name : name;

    /// <summary>The file's name in Pascal case. A class cannot be named like a member that it gets.</summary>
    private static string NameAfter(string file)
    {
        IEnumerable<string> words = Word().Matches(Path.GetFileNameWithoutExtension(file)).Select(match => match.Value);
        string name = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        bool isIdentifier = name.Length > 0 && !char.IsAsciiDigit(name[0]);
        return isIdentifier && !IsTaken(name) ? name : "Compiled" + name;
    }

    [GeneratedRegex(@"^[\p{L}_][\p{L}\d_]*(\.[\p{L}_][\p{L}\d_]*)*\z")]
    private static partial Regex QualifiedName();

    [GeneratedRegex("[A-Za-z0-9]+")]
    private static partial Regex Word();
}
