using Microsoft.CodeAnalysis;

namespace CliffordGen.Roslyn.Tests;

/// <summary>A reading that is a guess gets a note in a build, which warnings as errors do not stop.</summary>
public sealed class ReadingNoteTests
{
    [Fact]
    public void An_alist_with_its_rows_first_is_read_with_a_note()
    {
        const string Hamming = @"3 7\n4 3\n4 4 4\n1 1 2 1 2 2 3\n1 3 5 7\n2 3 6 7\n4 5 6 7\n1\n2\n1 2\n3\n1 3\n2 3\n1 2 3";
        TestProject project = new(
            $$"""[StabilizerCode(XChecks = "{{Hamming}}", ZChecks = "{{Hamming}}", Distance = 3)] partial class A { }"""
        );

        Diagnostic[] notes = project.Diagnostics(DiagnosticSeverity.Info);

        Assert.Equal(2, notes.Length);
        Assert.All(notes, note => Assert.Equal(("CLG043", DiagnosticSeverity.Info), (note.Id, note.Severity)));
    }
}
