using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Problems;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool.Compiling;

/// <summary>A file as the declaration that it stands for, with the file of its Z checks if it has one.</summary>
internal sealed record DeclaredFile(InputFile Main, InputFile? ZChecks, Declaration Declaration)
{
    /// <summary>The flows that the command line claims of it, if it does.</summary>
    public InputFile? Flows { get; init; }

    /// <summary>A problem as compilers print it, in whichever of the texts it lies.</summary>
    public string Describe(Problem problem) =>
        (Array.Find([ZChecks, Flows], text => text?.Input.Slot == problem.Place.Slot) ?? Main).Describe(problem);
}
