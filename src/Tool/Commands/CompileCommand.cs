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
        int? version = format switch
        {
            OutputFormat.Qasm2 => 2,
            OutputFormat.Qasm3 => 3,
            _ => null,
        };
        SynthesisOptions options = (_flags.Read(parsed) ?? new SynthesisOptions()) with { OpenQasmVersion = version };
        CompiledFile file = Compile(parsed, Source, options, claims: claims);
        if (format == OutputFormat.CSharp)
        {
            _output.Write(parsed, Terminal, WriteCSharp(file, typeName ?? NameAfter(file.Name), claims.Faults, options));
            return Outcome.Success;
        }

        _output.Write(parsed, Terminal, WriteCircuit(file.Product, version, file.Name));
        Circuit circuit = file.Product.Circuit;
        string?[] notes =
        [
            .. version is null ? OutputNotes.OfStim(circuit) : OutputNotes.OfOpenQasm(circuit, version.Value),
            typeName is null ? null : "--name changes nothing here. It is for --to csharp.",
            options.Opaque ? "--opaque changes nothing here. It is for --to csharp." : null,
        ];
        OutputNotes.Print(Terminal.Error, file.Name, notes);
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

    private static string WriteCircuit(Product product, int? openQasmVersion, string file)
    {
        Circuit circuit = QubitRoles.Annotate(product);
        try
        {
            return openQasmVersion is { } version ? circuit.ToOpenQasm(version) : circuit.ToStim();
        }
        catch (InvalidOperationException exception)
        {
            throw StopException.Failure(file, ProblemKind.Limit, exception.Message);
        }
    }

    private static string WriteCSharp(CompiledFile file, string typeName, int? faults, SynthesisOptions options)
    {
        string[] parts = [.. typeName.Split('.').Select(EscapeKeyword)];
        string? namespaceName = parts.Length > 1 ? string.Join('.', parts[..^1]) : null;
        return PinnedDeclaration.Write(file.Product, parts[^1], namespaceName, keepsChecks: file.IsFromChecks, faults, options);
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
