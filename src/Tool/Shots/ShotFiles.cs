using CliffordGen.Compiler.Problems;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool.Shots;

/// <summary>Writes a series of batches to some files. None of those is replaced unless the whole series is written.</summary>
internal static class ShotFiles
{
    /// <param name="outputs">The files, each with its rows of the table.</param>
    /// <param name="table">The current batch.</param>
    /// <param name="nextBatch">Puts the next shots in the first frames of the table, and returns their number: 0 at the end.</param>
    /// <param name="describe">Says how far the job is.</param>
    /// <param name="terminal">The streams of the run.</param>
    /// <param name="cancellation">Ends the job.</param>
    public static void Write(
        List<ShotFile> outputs,
        FrameBits table,
        Func<int> nextBatch,
        Func<string> describe,
        Terminal terminal,
        CancellationToken cancellation
    )
    {
        List<Destination> destinations = [];
        try
        {
            List<ShotWriter> writers = [];
            foreach (ShotFile output in outputs)
            {
                destinations.Add(Destination.Open(output.Path, terminal));
                writers.Add(new ShotWriter(destinations[^1], output.Format, output.Rows));
            }

            // A progress line among shots that go to the same screen would garble them.
            bool shotsGoToScreen = terminal.ShowsOutput && outputs.Exists(output => output.Path == "-");
            ProgressLine.ShowDuring(shotsGoToScreen ? terminal with { ShowsProgress = false } : terminal, describe, () =>
                Interruption.WaitFor(() => WriteBatches(outputs, writers, table, nextBatch, cancellation), cancellation)
            );

            // Ctrl+C also ends a program that feeds the shots in, and that looks like the end of its file.
            cancellation.ThrowIfCancellationRequested();
            destinations.ForEach(destination => destination.Complete());
        }
        finally
        {
            destinations.ForEach(destination => destination.Dispose());
        }

        foreach (ShotFile empty in outputs.Where(output => output.BitCount == 0 && !output.Format.CountsEmptyShots()))
        {
            terminal.Note(NameOf(empty), $"A shot has {empty.Contents}, so in the format {empty.Format.Name()} the output is empty.");
        }
    }

    /// <summary>Returns the number of shots.</summary>
    private static long WriteBatches(
        List<ShotFile> outputs,
        List<ShotWriter> writers,
        FrameBits table,
        Func<int> nextBatch,
        CancellationToken cancellation
    )
    {
        ShotFile? grouped = outputs.Find(output => output.Format == ShotFormat.Transposed);
        long shots = 0;
        while (nextBatch() is > 0 and int count)
        {
            cancellation.ThrowIfCancellationRequested();
            shots += count;
            if (grouped is not null && count % 64 != 0)
            {
                throw StopException.Failure(
                    NameOf(grouped),
                    ProblemKind.Malformed,
                    $"The format ptb64 holds shots in groups of 64, so it cannot hold {shots}. Use {grouped.FormatFlag} b8."
                );
            }

            writers.ForEach(writer => writer.Write(table, count));
        }

        writers.ForEach(writer => writer.Flush());
        return shots;
    }

    private static string NameOf(ShotFile output) => output.Path == "-" ? "<stdout>" : output.Path;
}
