using System.CommandLine;
using System.CommandLine.Parsing;

namespace CliffordGen.Tool.Options;

/// <summary>An argument that names a file to read.</summary>
internal sealed class FileArgument : Argument<string>
{
    public FileArgument(string name)
        : base(name)
    {
        Description = "Stim, OpenQASM, a matrix, Pauli images, stabilizers or checks; - for standard input.";
        Validators.Add(RefuseUnknownOption);
    }

    /// <summary>The parser takes an option that it does not know for the name of a file.</summary>
    public static void RefuseUnknownOption(ArgumentResult result)
    {
        if (result.Tokens.FirstOrDefault(token => token.Value is ['-', _, ..] && !File.Exists(token.Value)) is { } token)
        {
            result.AddError($"Unrecognized option '{token.Value}'.");
        }
    }
}
